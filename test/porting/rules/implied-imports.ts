export default {
  topic: 'imports',
  writtenFor: '6.8',
  target: '5.15',
  before: `
    import QtQuick
    Window {
        title: "Notes"
    }`,
  after: `
    import QtQuick 2.15; import QtQuick.Window 2.15
    Window {
        title: "Notes"
    }`,
  reads: 'title',
  prints: 'Notes',
  notes: [
    'In Qt 5, `Window`, `Screen` and `Application.screens` need `QtQuick.Window`, and `ObjectModel` needs `QtQml.Models`.',
    'A file that imports only a style, such as `QtQuick.Controls.Material`, gets `QtQuick.Controls` too.',
    'Where a `qmldir` has an `import` line, each file that needs that module gets its own import in Qt 5.',
  ],
}
