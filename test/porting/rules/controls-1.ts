export default {
  topic: 'checks',
  writtenFor: '5.15',
  target: '6.8',
  before: `
    import QtQuick 2.15
    import QtQuick.Controls 1.4
    Item {
        Button { id: save; text: "Save" }
    }`,
  warnsAt: 2,
  reads: 'save.text',
  prints: 'Save',
  notes: [
    'Each type and member that Controls 2 lacks draws a warning of its own, which names its counterpart. Those stay once you have mapped the import.',
    'See [Moving from Controls 1](qt5-and-qt6.md#moving-from-controls-1).',
  ],
}
