export default {
  topic: 'members',
  writtenFor: '6.8',
  target: '5.15',
  before: `
    import QtQuick
    import QtQuick.Controls
    Item {
        Pane {
            palette.highlight: "teal"
            Rectangle { id: marker; color: marker.palette.highlight }
        }
    }`,
  after: `
    import QtQuick 2.15
    import "qmlpp-stand-ins/Palettes" as QmlppPalettes; import QtQuick.Controls 2.15
    Item {
        Pane {
            palette.highlight: "teal"
            Rectangle { id: marker; color: QmlppPalettes.Palettes.around(marker).palette.highlight }
        }
    }`,
  reads: 'marker.color',
  prints: '#008080',
  notes: [
    'Any item has a `palette` from Qt 6.0. `placeholderText` came with Qt 6.2, and `accent` with 6.6.',
    "If you set a colour that the target lacks, your bindings see it, but Qt's controls do not inherit it.",
    'That draws a warning, except for `accent`, which no older style draws with.',
    'A script that assigns a colour which the target lacks draws a warning.',
  ],
}
