export default {
  topic: 'checks',
  writtenFor: '6.8',
  target: '6.4',
  before: `
    TableView {
        id: table
        width: 80; height: 20; model: 1
        delegate: Item { required property bool editing; implicitWidth: 80; implicitHeight: 20 }
    }`,
  warnsAt: 4,
  until: 'table.itemAtCell(Qt.point(0, 0))',
  reads: 'table.itemAtCell(Qt.point(0, 0)).editing',
  prints: 'false',
  notes: [
    'A `TableView` fills `selected` from Qt 6.2, `current` from 6.4, `editing` from 6.5, `containsDrag` from 6.8 and `tableView` from 6.9.',
  ],
}
