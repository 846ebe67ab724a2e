export default {
  topic: 'names',
  writtenFor: '6.8',
  target: '6.4',
  before: `
    Repeater {
        id: rows
        model: [{ name: "Ada" }]
        Text { required property string name; text: name }
    }`,
  after: `
    Repeater {
        id: rows
        model: [{ name: "Ada" }]
        Text { required property var modelData; name: modelData.name; required property string name; text: name }
    }`,
  reads: 'rows.itemAt(0).text',
  prints: 'Ada',
  notes: [
    'Where a `var` may hold an array or an item model, the binding looks as the code runs. What a `TableView` fills itself, such as `selected`, is left to it.',
    'A delegate that has a `model` of its own, as a `ComboBox` has, cannot look. Unless its model is surely an array, it draws a warning.',
  ],
}
