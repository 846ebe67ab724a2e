// Code that only looks like what a rule ports keeps working.
import { testProbes } from './probes.ts'

testProbes([
  {
    name: 'a radius that is read from a var',
    writtenFor: '6.8',
    target: '6.4',
    members: `
      property var look: ({ topLeftRadius: 3 })
      property var unknown: look
      function radiusOf(style) { return style.topLeftRadius }
      function last(item) { return item.children[item.children.length - 1] }
      Rectangle { id: box; radius: root.look.topLeftRadius + radiusOf(root.unknown); Text { id: label } }`,
    script: 'return [box.radius, last(box) === label]',
    prints: '6,true',
  },
  {
    name: 'a radius that is written to a record',
    writtenFor: '6.8',
    target: '6.4',
    members: `
      property var look: ({ corners: {} })
      function last(item) { return item.children[item.children.length - 1] }
      Rectangle { id: box; Text { id: label } }`,
    script: 'look.corners.topLeftRadius = 3; return last(box) === label',
    prints: 'true',
  },
  {
    name: "a radius that is written to an object of the project's",
    writtenFor: '6.8',
    target: '6.4',
    members: `
      function round(shape) { shape.topLeftRadius = 3 }
      function last(item) { return item.children[item.children.length - 1] }
      Blob { id: blob }
      Rectangle { id: box; Text { id: label } }`,
    script: 'round(blob); return [blob.topLeftRadius, last(box) === label]',
    files: {
      'Blob.qml': `
      import QtQuick
      Item { property real topLeftRadius }`,
    },
    prints: '3,true',
  },
  {
    name: 'a test for one radius guards the others',
    writtenFor: '6.8',
    target: '6.4',
    members: `
      function last(item) { return item.children[item.children.length - 1] }
      Rectangle { id: box; Text { id: label } }`,
    script:
      'if (box.topLeftRadius !== undefined) { box.topLeftRadius = 0; box.topRightRadius = 0 } return last(box) === label',
    prints: 'true',
  },
  {
    name: 'an own radius, built for the release that it was written for',
    writtenFor: '6.4',
    target: ['6.4', '5.15'],
    members: `
      property real topLeftRadius: 12
      Rectangle { id: box; radius: topLeftRadius }`,
    script: 'return box.radius',
    prints: '12',
  },
  {
    name: 'an own radius, which a written version keeps in sight',
    writtenFor: '6.8',
    target: '6.4',
    main: `
      import QtQuick 2.15
      Item {
          property real topLeftRadius: 12
          Rectangle { id: box; radius: topLeftRadius }
          Probe { function result() { return box.radius } }
      }`,
    prints: '12',
  },
  {
    name: 'a record with a font of its own',
    writtenFor: '6.8',
    target: '5.15',
    members: 'property var theme: ({ font: { weight: 700 } })',
    script: 'const wasBold = theme.font.weight >= 700; theme.font.weight = 300; return [wasBold, theme.font.weight]',
    prints: 'true,300',
  },
  {
    name: 'a record with a field that is named as a style',
    writtenFor: '5.15',
    target: '6.8',
    imports: ['QtQuick.Controls 2.15', 'QtQuick.Controls.Material 2.15'],
    members: `
      property var part: ({ Material: "steel" })
      property var unknown: button
      Button { id: button; Material.elevation: 3 }`,
    script: 'return [part.Material, part.Material.length, button.Material.elevation, unknown.Material.elevation]',
    prints: 'steel,5,3,3',
  },
  {
    name: 'an index or an item for removeItem()',
    writtenFor: '5.15',
    target: '6.8',
    imports: ['QtQuick.Controls 2.15'],
    members: `
      SwipeView { id: view; Item {} Item { id: second } Item {} Item {} function drop(which) { removeItem(which) } }
      function drop(tabIndex) { view.removeItem(tabIndex) }`,
    script: 'drop(second); drop(0); view.drop(0); return view.count',
    prints: '1',
  },
  {
    name: 'the Dialog of the controls, before a version of Dialogs 1 that has one',
    writtenFor: '5.15',
    target: '6.8',
    imports: ['QtQuick.Dialogs 1.3', 'QtQuick.Controls 2.15', 'QtQuick.Controls.Material 2.15'],
    members: 'Dialog { id: dialog; modal: true } MessageDialog { id: message; text: "a" }',
    script: 'return [dialog.focus, dialog.modal, message.text]',
    prints: 'false,true,a',
  },
])
