export default {
  topic: 'checks',
  writtenFor: '6.8',
  target: '5.15',
  before: `
    Repeater {
        id: tools
        model: [{ label: "Save", run: () => "saved" }]
        Item { function trigger() { return modelData.run() } }
    }`,
  warnsAt: 3,
  reads: 'tools.itemAt(0).trigger()',
  prints: 'saved',
  notes: ['It sees the arrays that are written in the same file.'],
}
