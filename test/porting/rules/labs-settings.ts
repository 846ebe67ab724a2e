export default {
  topic: 'imports',
  writtenFor: '5.15',
  target: '6.8',
  before: `
    import QtQuick 2.15
    import Qt.labs.settings 1.0
    Item {
        Settings { id: kept; fileName: "app.ini"; property int starts }
    }`,
  after: `
    import QtQuick
    import QtCore
    Item {
        Settings { id: kept; location: "file:app.ini"; property int starts }
    }`,
  does: 'kept.setValue("starts", ++kept.starts); kept.sync()',
  starts: 2,
  reads: 'kept.starts',
  prints: '2',
  notice: 'is deprecated',
  isSilentWhenOff: true,
  notes: [
    'This needs `writtenFor`. The saved values stay where they are. You must then deploy the QML module `QtCore`.',
    'The import stays if `fileName` is anything but a plain path in quotes, or if a type of `QtCore` would hide one that the file uses.',
  ],
}
