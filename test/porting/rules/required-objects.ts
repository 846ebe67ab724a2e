export default {
  topic: 'declarations',
  writtenFor: '6.8',
  target: '5.15',
  imports: ['QtQuick.Controls'],
  before: `
    Action { id: copy; text: "Copy" }
    Repeater { id: tools; model: [copy]; Item { required property Action modelData } }`,
  after: `
    Action { id: copy; text: "Copy" }
    Repeater { id: tools; model: [copy]; Item { required property var modelData } }`,
  reads: 'tools.itemAt(0).modelData.text',
  prints: 'Copy',
  notes: ['The controls are written in QML, and so are your own files and inline components.'],
}
