export default {
  topic: 'types',
  writtenFor: '5.15',
  target: '6.8',
  before: `
    import QtQuick 2.15
    import QtMultimedia 5.15
    Item {
        MediaPlayer { id: clip; volume: 0.5 }
        VideoOutput { source: clip }
    }`,
  after: `
    import QtQuick
    import QtMultimedia; import "qmlpp-stand-ins/Multimedia5" as QmlppMultimedia5
    Item {
        QmlppMultimedia5.MediaPlayer { id: clip; volume: 0.5 }
        QmlppMultimedia5.VideoOutput { source: clip }
    }`,
  reads: 'clip.volume, clip.status === MediaPlayer.NoMedia',
  prints: '0.5 true',
  notes: ['[Sound and film](stand-ins.md#sound-and-film) has the limits.'],
}
