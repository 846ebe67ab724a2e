export default {
  topic: 'types',
  writtenFor: '6.8',
  target: '5.15',
  before: `
    import QtQuick
    import QtMultimedia
    Item {
        MediaPlayer { id: clip; audioOutput: AudioOutput { volume: 0.5 } }
    }`,
  after: `
    import QtQuick 2.15
    import QtMultimedia 5.15; import "qmlpp-stand-ins/Multimedia" as QmlppMultimedia
    Item {
        QmlppMultimedia.MediaPlayer { id: clip; audioOutput: QmlppMultimedia.AudioOutput { volume: 0.5 } }
    }`,
  reads: 'clip.audioOutput.volume, clip.mediaStatus === MediaPlayer.NoMedia',
  prints: '0.5 true',
  notes: ['[Sound and film](stand-ins.md#sound-and-film) has the limits.'],
}
