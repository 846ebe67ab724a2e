export default {
  topic: 'scripts',
  writtenFor: '6.8',
  target: '5.15',
  before: `
    property url page: "Home.qml"
    property bool isHome: page == "Home.qml"`,
  after: `
    property url page: "Home.qml"
    property bool isHome: page == Qt.resolvedUrl("Home.qml")`,
  reads: 'isHome',
  prints: 'true',
  notes: [
    'That also holds for a path in a variable, for the cases of a `switch`, and for `indexOf()` and `includes()` of an array.',
  ],
}
