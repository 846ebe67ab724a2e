// Delegates get from their views and models what they do at home.
import { testProbes } from './probes.ts'

testProbes([
  {
    name: "a tree's delegate requires what the view fills, and a role",
    writtenFor: '6.8',
    target: '6.4',
    imports: ['Qt.labs.qmlmodels'],
    members: `
      property var rows: TableModel { TableModelColumn { display: "name" } rows: [{ name: "a" }] }
      TreeView { id: tree; anchors.fill: parent; model: root.rows
          delegate: Item { implicitWidth: 50; implicitHeight: 20
              required property TreeView treeView; required property int depth; required property bool isTreeNode
              required property bool expanded; required property int hasChildren; required property string display } }`,
    script:
      'const cell = tree.itemAtCell(Qt.point(0, 0)); return [cell.treeView === tree, cell.depth, cell.isTreeNode, cell.expanded, cell.display]',
    prints: 'true,0,true,false,a',
  },
  {
    name: "the same through a type of the project's",
    writtenFor: '6.8',
    target: '6.4',
    imports: ['Qt.labs.qmlmodels'],
    members: `
      property var rows: TableModel { TableModelColumn { display: "name" } rows: [{ name: "a" }] }
      Sheet { id: sheet; model: root.rows
          delegate: Item { implicitWidth: 50; implicitHeight: 20; required property bool selected; required property string display } }`,
    script:
      'sheet.table.selectionModel.select(rows.index(0, 0), ItemSelectionModel.Select); const cell = sheet.table.itemAtCell(Qt.point(0, 0)); return [cell.selected, cell.display]',
    files: {
      'Sheet.qml': `
      import QtQuick
      Item {
          property alias table: table; property alias model: table.model; property alias delegate: table.delegate
          TableView { id: table; width: 99; height: 99; selectionModel: ItemSelectionModel { model: table.model } }
      }`,
    },
    prints: 'true,a',
  },
  {
    name: "a list's role that is named as a table's",
    writtenFor: '6.8',
    target: ['6.4', '5.15'],
    members: `
      property var rows: [{ selected: true, depth: 2 }]
      Repeater { id: all; model: root.rows; Item { required property bool selected; required property int depth } }`,
    script: 'return [all.itemAt(0).selected, all.itemAt(0).depth]',
    prints: 'true,2',
  },
  {
    name: 'a cell that requires what only later tables fill',
    writtenFor: '6.8',
    target: '6.4',
    members: `
      TableView { id: table; anchors.fill: parent; model: 1
          delegate: Item { implicitWidth: 9; implicitHeight: 9; required property bool editing } }`,
    script: 'return table.itemAtCell(Qt.point(0, 0)).editing',
    prints: 'false',
    warns: ['Main.qml:4 runtime-difference'],
  },
  {
    name: 'a delegate with a model of its own, over an array that another file replaces',
    writtenFor: '6.8',
    target: '6.4',
    members: 'Choices { id: choices; rows: [{ label: "a" }] }',
    script: 'return choices.all.itemAt(0).label',
    files: {
      'Choices.qml': `
      import QtQuick
      Item { id: root
          property var rows: []
          property alias all: all
          Repeater { id: all; model: root.rows; ListView { required property string label } }
      }`,
    },
    prints: 'a',
  },
  {
    name: 'the same over a model that the file holds',
    writtenFor: '6.8',
    target: '6.4',
    members: `
      property var rows: ListModel { ListElement { label: "a"; size: 2 } }
      Repeater { id: all; model: root.rows; ListView { required property string label } }`,
    script: 'return all.itemAt(0).label',
    prints: 'a',
  },
  {
    name: 'the same over an array that only running shows',
    writtenFor: '6.8',
    target: '6.4',
    imports: ['"rows.js" as Rows'],
    members: 'Repeater { id: all; model: Rows.load(); ListView { required property string label } }',
    script: 'return all.itemAt(0).label',
    files: { 'rows.js': 'function load() { return [{ label: "a" }] }' },
    prints: 'a',
    warns: ['Main.qml:3 runtime-difference'],
  },
  {
    name: 'required properties of types from QML',
    writtenFor: '6.8',
    target: '5.15',
    members: `
      component Inline: QtObject {}
      Thing { id: thing; objectName: "a" } Inline { id: inline; objectName: "b" }
      Repeater { id: a; model: [thing]; Item { required property Thing modelData } }
      Repeater { id: b; model: [inline]; Item { required property Inline modelData } }
      Repeater { id: c; model: ListModel { id: rows } Item { required property Thing thing } }
      Repeater { id: d; model: rows; ThingRow {} }`,
    script:
      'rows.append({ thing: thing, size: 1 }); return [a.itemAt(0).modelData, b.itemAt(0).modelData, c.itemAt(0).thing, d.itemAt(0).thing].map(each => each.objectName)',
    files: {
      'Thing.qml': `
      import QtQuick
      QtObject { property int size }`,
      'ThingRow.qml': `
      import QtQuick
      Item { required property Thing thing }`,
    },
    prints: 'a,b,a,a',
  },
  {
    name: 'a method in an array that a property holds',
    writtenFor: '6.8',
    target: '5.15',
    members: `
      function save() { return "saved" }
      property var actions: [{ label: "Save", run: save }]
      Repeater { id: all; model: root.actions; Item { required property var run } }`,
    script: 'return all.itemAt(0).run()',
    prints: 'saved',
    warns: ['Main.qml:4 runtime-difference'],
  },
  {
    name: 'a function that is called through the array',
    writtenFor: '6.8',
    target: '5.15',
    members: `
      property var actions: [{ label: "Save", run: () => "saved" }]
      Repeater { id: all; model: root.actions; Text { text: modelData.label + root.actions[index].run() } }`,
    script: 'return all.itemAt(0).text',
    prints: 'Savesaved',
  },
  {
    name: 'roles that are named as newer members of the root',
    writtenFor: '6.11',
    target: ['6.4', '5.15'],
    main: `
      import QtQuick
      Rectangle {
          ListModel { id: rows; ListElement { focusPolicy: 3; topLeftRadius: 4 } }
          property var unknown: rows
          Repeater { id: a; model: rows; Sized { size: topLeftRadius } }
          Instantiator { id: b; model: unknown; QtObject { property int size: focusPolicy + topLeftRadius } }
          Probe { function result() { return [a.itemAt(0).size, b.object.size, children.length] } }
      }`,
    files: {
      'Sized.qml': `
      import QtQuick
      Item { property int size }`,
    },
    prints: '4,7,2',
  },
  {
    name: 'a role that is named as a member that Qt 6 has dropped',
    writtenFor: '5.15',
    target: '6.8',
    main: `
      import QtQuick 2.15
      import QtQuick.Controls 2.15
      ApplicationWindow { id: window; visible: true
          property var rows: ListModel { ListElement { overlay: "grid"; size: 1 } }
          property var plain: 1
          Repeater { id: a; model: window.rows; Item { property var got: overlay } }
          Repeater { id: b; model: window.plain; Item { property var got: overlay } }
          Probe { function result() { return [a.itemAt(0).got, b.itemAt(0).got === window.Overlay.overlay] } }
      }`,
    prints: 'grid,true',
  },
  {
    name: 'a role fileURL of another model',
    writtenFor: '5.15',
    target: '6.11',
    imports: ['Qt.labs.folderlistmodel 2.15'],
    members: `
      property var recent: ListModel { ListElement { fileURL: "recent"; size: 1 } }
      property var folder: FolderListModel { folder: Qt.resolvedUrl("."); nameFilters: ["Main.qml"] }
      Repeater { id: a; model: root.recent; Text { text: fileURL + model.fileURL } }
      Repeater { id: b; model: root.folder; Text { text: String(fileURL).slice(-8) + String(model.fileURL).slice(-8) } }`,
    script: 'until(() => b.count > 0); return [a.itemAt(0).text, b.itemAt(0).text]',
    prints: 'recentrecent,Main.qmlMain.qml',
  },
])
