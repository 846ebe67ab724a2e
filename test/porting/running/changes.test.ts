import { testRunCases } from '../../support/run-case.ts'

const main = (imports, members, result) => `${imports.map((each) => `import ${each}\n`).join('')}Item {
  ${members}
  Component.onCompleted: { Qt.callLater(Qt.quit); console.warn("@@ " + ${result}) }
}`

const REFUSING = `import QtQuick 2.15
import QtQuick.Window 2.15
import "parts"
Window {
  visible: true
  onClosing: function(close) { close.accepted = false; console.warn("@@ asked"); Qt.callLater(Qt.exit, 0) }
  Quitter { }
  Connections { target: Qt.application; function onAboutToQuit() { console.warn("@@ quits") } }
}`

testRunCases([
  ...['Qt.quit()', 'Qt.callLater(Qt.quit)'].map((call) => ({
    name: `${call} in another file than the window that refuses to close`,
    writtenFor: '5.15',
    target: '6.11',
    files: {
      'Main.qml': REFUSING,
      'parts/Quitter.qml': `import QtQuick 2.15\nTimer { interval: 1; running: true; onTriggered: ${call} }`,
    },
    prints: 'quits',
  })),
  {
    name: 'Qt.quit() that the window is meant to refuse',
    writtenFor: '6.8',
    target: '5.15',
    files: {
      'Main.qml': REFUSING.replace('import "parts"', '').replace(
        'Quitter { }',
        'Timer { interval: 1; running: true; onTriggered: Qt.quit() }',
      ),
    },
    prints: 'asked\nquits',
    warns: ['Main.qml:7 runtime-difference'],
  },
  {
    name: "a script that uses its importer's Window, Application and StandardPaths",
    writtenFor: '6.8',
    target: '5.15',
    files: {
      'Main.qml': main(
        ['QtQuick', 'QtQuick.Controls', 'QtCore as Core', '"facts.js" as Facts'],
        'Menu { id: menu }',
        '[Facts.all(), menu.modal]',
      ),
      'facts.js':
        'function all() { return [Window.Windowed, Application.layoutDirection, Core.StandardPaths.TempLocation] }',
    },
    prints: '2,0,7,false',
  },
  ...['Application', 'Qt.application', '(Qt.application as Application)'].map((application) => ({
    name: `the screens of ${application}`,
    writtenFor: '6.8',
    target: '5.15',
    files: {
      'Main.qml': main(['QtQuick'], `Repeater { id: all; model: ${application}.screens; Item {} }`, 'all.count'),
    },
    prints: '1',
  })),
  {
    name: "a script's StandardPaths, whose module would hide a type of the folder",
    writtenFor: '6.8',
    target: '5.15',
    files: {
      'Main.qml': main(['QtQuick', 'QtCore', '"facts.js" as Facts'], 'Menu { }', 'Facts.temp()'),
      'Menu.qml': 'import QtQuick\nItem { }',
      'facts.js': 'function temp() { return StandardPaths.TempLocation }',
    },
    prints: '7',
    warns: ['Main.qml:3 runtime-difference'],
  },
  {
    name: 'the keys, formats and weights of Qt 5 in a library',
    writtenFor: '5.15',
    target: '6.11',
    files: {
      'Main.qml': main(['QtQuick 2.15', '"old.js" as Old'], 'Text { id: label }', 'Old.all(label)'),
      'old.js': `.pragma library
        function all(label) {
          label.font.weight = 75
          var day = Qt.formatDate(new Date(2024, 2, 9), Qt.SystemLocaleLongDate)
          return [Qt.MidButton, label.font.bold, day, Qt.resolvedUrl("a.sh").slice(-4)]
        }`,
    },
    prints: '4,true,Saturday, 9 March 2024,a.sh',
  },
  {
    name: "the URL of a folder's entry",
    writtenFor: '5.15',
    target: '6.11',
    files: {
      'Main.qml': `import QtQuick 2.15
        import Qt.labs.folderlistmodel 2.15
        Item { Repeater {
          model: FolderListModel { id: files; folder: "towns" }
          Item {
            property string fileUrl
            Component.onCompleted: {
              Qt.callLater(Qt.quit)
              console.warn("@@ " + [fileURL, model.fileURL, files.get(0, "fileURL")].map(url => String(url).slice(-4)))
            }
          }
        } }`,
      'towns/Oslo': '',
    },
    prints: 'Oslo,Oslo,Oslo',
  },
  {
    name: "the icon of a platform's menu",
    writtenFor: '5.15',
    target: '6.4',
    files: {
      'Main.qml': main(
        ['QtQuick 2.15', 'Qt.labs.platform 1.1'],
        'MenuItem { id: entry; iconName: "edit-copy" }',
        'entry.iconName',
      ),
    },
    prints: 'edit-copy',
  },
  {
    name: 'a Shape that a row gives room',
    writtenFor: '6.8',
    target: '6.4',
    files: {
      'Main.qml': main(
        ['QtQuick', 'QtQuick.Shapes'],
        'Row { Shape { id: shape; ShapePath { strokeWidth: -1; PathLine { x: 50; y: 30 } } } }',
        '(shape.width > 40)',
      ),
    },
    prints: 'true',
    warns: ['Main.qml:4 runtime-difference'],
  },
])
