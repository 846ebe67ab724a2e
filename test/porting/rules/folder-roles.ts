export default {
  topic: 'members',
  writtenFor: '6.8',
  target: '6.11',
  imports: ['Qt.labs.folderlistmodel'],
  before: `
    Repeater {
        id: files
        model: FolderListModel { folder: Qt.resolvedUrl("."); nameFilters: ["Main.qml"] }
        Text { text: fileURL }
    }`,
  after: `
    Repeater {
        id: files
        model: FolderListModel { folder: Qt.resolvedUrl("."); nameFilters: ["Main.qml"] }
        Text { text: fileUrl }
    }`,
  until: 'files.count > 0',
  reads: 'files.itemAt(0).text.endsWith("Main.qml")',
  prints: 'true',
  notes: [
    'Where the model is not known, `fileURL` is tried first, as another model may have that role.',
    'A required property named `fileURL` draws a warning.',
  ],
}
