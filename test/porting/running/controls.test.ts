// The stand-ins for menus, clicks, focus and palettes, worked with the mouse and the keys.
import { testProbes } from './probes.ts'

testProbes([
  {
    name: 'the items that keep a right click from the menu around them',
    writtenFor: '6.11',
    target: ['6.8', '6.4', '5.15'],
    imports: ['QtQuick.Controls'],
    members: `
      property var log: []
      Page { id: page; anchors.fill: parent; ContextMenu.menu: Menu { id: menu; MenuItem { text: "a" } }
          Flow { id: all; anchors.fill: parent; spacing: 4
              Frame { objectName: "frame"; width: 40; height: 40 }
              ScrollView { objectName: "scroll"; width: 40; height: 40; Label { text: "x" } }
              ListView { objectName: "list"; width: 40; height: 40; model: 3; delegate: ItemDelegate { onClicked: log.push("clicked") } }
              CheckBox { objectName: "check"; onClicked: log.push("clicked") }
              Slider { objectName: "slider"; width: 40 }
              MouseArea { objectName: "left"; width: 40; height: 40 }
              MouseArea { objectName: "right"; width: 40; height: 40; acceptedButtons: Qt.RightButton; onClicked: log.push("area") }
              MouseArea { objectName: "passes"; width: 40; height: 40; acceptedButtons: Qt.RightButton; onPressed: mouse => mouse.accepted = false }
              Item { objectName: "tap"; width: 40; height: 40; TapHandler { acceptedButtons: Qt.RightButton; onTapped: log.push("tapped") } }
              Item { objectName: "tapin"; width: 40; height: 40; TapHandler { acceptedButtons: Qt.RightButton; gesturePolicy: TapHandler.WithinBounds; onTapped: log.push("tapped") } }
              Item { objectName: "null"; width: 40; height: 40; ContextMenu.menu: null }
              Item { objectName: "handler"; width: 40; height: 40; ContextMenu.onRequested: log.push("requested") }
              Item { objectName: "disabled"; width: 40; height: 40; enabled: false; ContextMenu.onRequested: log.push("requested") }
              Item { objectName: "hidden"; width: 40; height: 40; Item { anchors.fill: parent; visible: false; ContextMenu.onRequested: log.push("requested") } }
              TextField { objectName: "nullfield"; width: 40; ContextMenu.menu: null }
              TextInput { objectName: "input"; width: 40; height: 40 }
              TextEdit { objectName: "edit"; width: 40; height: 40 }
              Item { objectName: "under"; width: 40; height: 40; Item { anchors.fill: parent; ContextMenu.onRequested: log.push("under") } Pane { anchors.fill: parent } }
              Item { objectName: "z"; width: 40; height: 40; Item { z: 1; anchors.fill: parent; ContextMenu.onRequested: log.push("high") } Item { anchors.fill: parent; ContextMenu.onRequested: log.push("low") } }
              MouseArea { objectName: "ownarea"; width: 40; height: 40; acceptedButtons: Qt.RightButton; onPressed: log.push("area"); ContextMenu.onRequested: log.push("requested") }
              MouseArea { objectName: "inarea"; width: 40; height: 40; acceptedButtons: Qt.RightButton; onPressed: log.push("area"); Item { anchors.fill: parent; ContextMenu.onRequested: log.push("requested") } }
              ComboBox { objectName: "combo"; width: 40 }
              Text { objectName: "text"; text: "mmmm" }
              TextArea { objectName: "area"; width: 40; height: 40 }
              TextField { objectName: "field"; width: 40 }
          }
      }`,
    script:
      'return Array.from(all.children).map(item => { rightClick(item); const said = item.objectName + ":" + menu.visible + log.splice(0); press(Qt.Key_Escape); return said }).join(" ")',
    prints:
      'frame:true scroll:true list:true check:true slider:true left:true right:falsearea passes:true tap:falsetapped tapin:truetapped null:false handler:falserequested disabled:true hidden:true nullfield:false input:true edit:true under:falseunder z:falsehigh ownarea:falsearea inarea:falsearea combo:true text:true area:false field:false',
  },
  {
    name: 'a menu under a popup, and one within it',
    writtenFor: '6.11',
    target: ['6.8', '6.4', '5.15'],
    imports: ['QtQuick.Controls'],
    members: `
      property var log: []
      ContextMenu.onRequested: log.push("root")
      Popup { id: modal; modal: true; x: 100; y: 100; width: 100; height: 100; closePolicy: Popup.NoAutoClose
          Item { width: 30; height: 30; ContextMenu.onRequested: log.push("inner") } }`,
    script: `
      const tell = (x, y) => { rightClick(root, x, y); return log.splice(0) + ";" }
      const all = () => { modal.open(); wait(50); const said = tell(5, 5) + tell(120, 120) + tell(190, 190); modal.close(); wait(50); return said }
      const first = all(); modal.modal = false; return first + " " + all() + " " + tell(120, 120)`,
    prints: 'root;inner;root; root;inner;root; root;',
  },
  {
    name: 'a second right click',
    writtenFor: '6.11',
    target: ['6.8', '6.4', '5.15'],
    imports: ['QtQuick.Controls'],
    members: 'ContextMenu.menu: Menu { id: menu; MenuItem { text: "a" } }',
    script:
      'rightClick(root, 5, 5); wait(50); rightClick(root, 150, 200); wait(50); return [menu.visible, menu.x, menu.y]',
    prints: 'true,150,200',
  },
  {
    name: 'a field keeps its selection under its menu',
    writtenFor: '6.11',
    target: ['6.8', '6.4', '5.15'],
    imports: ['QtQuick.Controls'],
    members: `
      property string copied
      TextField { id: field; text: "some words"; ContextMenu.menu: Menu { id: menu; MenuItem { id: copy; text: "Copy"; onTriggered: copied = field.selectedText } } }
      TextField { id: other; y: 200 }`,
    script: `
      field.forceActiveFocus(); field.selectAll(); rightClick(field, 30, 15); until(() => menu.opened)
      const open = field.selectedText; click(copy); until(() => !menu.visible); wait(20)
      const closed = [field.selectedText, field.activeFocus, field.persistentSelection]; other.forceActiveFocus()
      return [open, copied, closed, field.selectedText]`,
    prints: 'some words,some words,some words,true,false,',
  },
  {
    name: 'an area keeps its selection under its menu',
    writtenFor: '6.11',
    target: ['6.8', '6.4', '5.15'],
    imports: ['QtQuick.Controls'],
    members:
      'TextArea { id: field; text: "some words"; ContextMenu.menu: Menu { id: menu; MenuItem { text: "Copy" } } }',
    script:
      'field.forceActiveFocus(); field.selectAll(); rightClick(field, 30, 15); until(() => menu.opened); return field.selectedText',
    prints: 'some words',
  },
  {
    name: 'an object replaces or clears the menu of its type',
    writtenFor: '6.11',
    target: ['6.8', '6.4', '5.15'],
    imports: ['QtQuick.Controls'],
    members: `
      property var log: []
      Card { id: plain }
      Card { id: none; y: 100; ContextMenu.menu: null }
      Card { id: other; y: 200; ContextMenu.menu: Menu { id: menu; onAboutToShow: log.push("own") } ContextMenu.onRequested: log.push("both") }`,
    script:
      'return [plain, none, other].map(card => { rightClick(card); press(Qt.Key_Escape); return log.splice(0).sort() }).join(" ")',
    files: {
      'Card.qml': `
      import QtQuick
      import QtQuick.Controls
      Item {
          width: 50; height: 50
          ContextMenu.menu: Menu { onAboutToShow: log.push("card") }
          ContextMenu.onRequested: log.push("asked")
      }`,
    },
    prints: 'asked,card asked asked,both,own',
  },
  {
    name: "the focus on a click, for the project's own types",
    writtenFor: '6.8',
    target: ['6.4', '5.15'],
    imports: ['QtQuick.Controls', 'QtQuick.Window'],
    members: `
      Button { id: other; y: 300 }
      Row { id: row
          Plain { focusPolicy: Qt.StrongFocus }
          Field { focusPolicy: Qt.StrongFocus }
          Area { focusPolicy: Qt.StrongFocus }
          Tapped { focusPolicy: Qt.StrongFocus }
          Plain { focusPolicy: Qt.StrongFocus; TapHandler {} TextInput { objectName: "inner"; anchors.fill: parent } }
          Plain { focusPolicy: Qt.StrongFocus; HoverHandler {} }
          Flickable { width: 40; height: 40; focusPolicy: Qt.StrongFocus; TextInput { objectName: "inner"; width: 40; height: 40 } }
          MouseArea { width: 40; height: 40; focusPolicy: Qt.StrongFocus; Button { objectName: "inner"; anchors.fill: parent } }
          MouseArea { width: 40; height: 40; focusPolicy: Qt.StrongFocus; onPressed: first.forceActiveFocus(); Item { id: first; objectName: "inner" } }
          Plain { focusPolicy: Qt.StrongFocus; Item { objectName: "inner"; anchors.fill: parent; TapHandler { onPressedChanged: if (pressed) parent.forceActiveFocus() } } }
      }`,
    script:
      'return Array.from(row.children).map(item => { other.forceActiveFocus(); click(item); const now = root.Window.activeFocusItem; return now === item ? "self" : now === other ? "none" : now.objectName }).join(" ")',
    files: {
      'Plain.qml': `
      import QtQuick
      Rectangle { width: 40; height: 40 }`,
      'Field.qml': `
      import QtQuick
      Plain { TextInput { objectName: "inner"; anchors.fill: parent } }`,
      'Area.qml': `
      import QtQuick
      Plain { MouseArea { objectName: "inner"; anchors.fill: parent } }`,
      'Tapped.qml': `
      import QtQuick
      Plain { TapHandler {} }`,
    },
    prints: 'none inner none self inner self inner inner inner inner',
  },
  {
    name: 'click() on what only running shows to be a button',
    writtenFor: '6.8',
    target: ['6.4', '5.15'],
    imports: ['QtQuick.Controls'],
    members: `
      property var log: []
      property var none: null
      property var own: ({ click: () => log.push("own") })
      property Item held: Button { onClicked: log.push("held") }
      Repeater { id: all; model: 1; Button { onClicked: log.push("item") } }
      MouseArea { id: area; signal click(); onClick: log.push("signal") }
      function press(thing) { thing.click() }`,
    script:
      'all.itemAt(0).click(); all.itemAt(0)?.click(); none?.click(); none?.child.click(); root?.held.click(); root.press(own); root.press(area); return log',
    prints: 'item,item,held,own,signal',
  },
  {
    name: 'click() leaves a binding of down',
    writtenFor: '6.8',
    target: ['6.4', '5.15'],
    imports: ['QtQuick.Controls'],
    members: `
      property bool held
      property var log: []
      Button { id: bound; down: root.held; onClicked: log.push("clicked") }
      Button { id: plain; y: 100; onDownChanged: log.push(down) }`,
    script: `
      bound.click(); bound.animateClick(); log.push(bound.down); until(() => log.length > 2); held = true; log.push(bound.down); held = false; log.push(bound.down)
      const first = log.join(); plain.animateClick(); until(() => !plain.down); log = []; click(plain); return first + " " + log`,
    prints: 'clicked,false,clicked,true,false true,false',
  },
  {
    name: 'animateClick() in a script',
    writtenFor: '6.8',
    target: '6.4',
    imports: ['QtQuick.Controls', '"keys.js" as Shortcuts'],
    members: 'Button { id: button }',
    script: 'Shortcuts.press(button); return button.down',
    files: { 'keys.js': 'function press(button) { button.animateClick() }' },
    prints: 'true',
    warns: ['keys.js:1 runtime-difference'],
  },
  {
    name: 'palettes of objects that only running shows, and in a chain',
    writtenFor: '6.8',
    target: ['6.4', '5.15'],
    imports: ['QtQuick.Controls'],
    members: `
      property var theme: QtObject { property var palette: ({ accent: "own", disabled: { text: "too" } }) }
      property var none: null
      Button { id: button; palette.accent: "teal" } Item { id: item; Pane { id: pane; palette.text: "navy"; Item { id: inner } } }
      function accentOf(thing) { return thing.palette.accent }`,
    script:
      'return [accentOf(button), accentOf(theme), theme.palette.disabled.text, inner?.palette.text, none?.palette.accent, button?.palette.accent]',
    prints: '#008080,own,too,#000080,,#008080',
  },
  {
    name: 'a colour group that a script assigns',
    writtenFor: '6.8',
    target: '5.15',
    imports: ['QtQuick.Controls'],
    members: 'Button { id: button }',
    script: 'button.palette.disabled.text = "red"; return button.palette.disabled.text',
    prints: '#ff0000',
    warns: ['Main.qml:4 runtime-difference'],
  },
  {
    name: 'a ContextMenu that is reached through an unknown object',
    writtenFor: '6.11',
    target: '6.8',
    imports: ['QtQuick.Controls'],
    members: `
      Item { id: item; ContextMenu.menu: Menu { title: "a" } }
      function titleOf(thing) { return thing.ContextMenu.menu.title }`,
    script: 'return titleOf(item)',
    prints: 'a',
    warns: ['Main.qml:4 runtime-difference'],
  },
  {
    name: 'a menu that a script gives later',
    writtenFor: '6.11',
    target: '6.4',
    imports: ['QtQuick.Controls'],
    members: `
      Menu { id: menu; MenuItem {} }
      Item { id: item; anchors.fill: parent; ContextMenu.menu: null }`,
    script: 'item.ContextMenu.menu = menu; rightClick(item); return menu.visible',
    prints: 'true',
  },
  {
    name: 'menus in a layout and in delegates',
    writtenFor: '6.11',
    target: ['6.8', '6.4', '5.15'],
    imports: ['QtQuick.Controls', 'QtQuick.Layouts'],
    members: `
      property var log: []
      ColumnLayout { id: column; ContextMenu.onRequested: log.push("column")
          Repeater { id: all; model: 2; ItemDelegate { implicitWidth: 50; onClicked: log.push("clicked"); ContextMenu.onRequested: at => log.push(index, at.x) } } }`,
    script:
      'rightClick(all.itemAt(1), 7); all.model = 1; wait(50); rightClick(all.itemAt(0)); click(all.itemAt(0)); return [log, column.children.length]',
    prints: '1,7,0,5,clicked,2',
  },
])
