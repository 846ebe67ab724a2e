export default {
  topic: 'members',
  writtenFor: '6.8',
  target: '6.4',
  before: `
    import QtQuick
    Rectangle {
        radius: 4
        topLeftRadius: 12
    }`,
  after: `
    import "qmlpp-stand-ins/Corners" as QmlppCorners; import QtQuick
    QmlppCorners.CornerRectangle {
        radius: 4
        topLeftRadius: 12
    }`,
  reads: 'topLeftRadius, topRightRadius',
  prints: '12 4',
  notes: [
    'The `Rectangle` gets one more child, and clips.',
    'A file that tests for a radius, as in `"topLeftRadius" in box`, is taken to do without it, and its scripts swap nothing.',
    'To read a radius from an unknown object swaps nothing. To assign one swaps the rectangles of that file, unless your project declares such a property itself.',
  ],
}
