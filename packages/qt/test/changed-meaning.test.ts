import { describe, expect, test } from 'vitest'
import { portMain, portTree } from './port.ts'

const OTHERS = {
  'parts/Picture.qml': 'import QtQuick 2.15\nImage { fillMode: Image.Tile }',
  'parts/Badge.qml': 'import QtQuick 2.15\nItem { property url picture; property string caption }',
  'art/dot.png': '',
}
const MODULES = ['QtQuick 2.15', 'QtQuick.Controls 2.15', 'QtQuick.Shapes 1.15', 'QtQuick.Window 2.15', '"parts"']
const port = (members, writtenFor, target, options) =>
  portMain(
    `${MODULES.map((each) => `import ${each}`).join('; ')}\nItem {\n${members}\n}`,
    target,
    { writtenFor, ...options },
    OTHERS,
  )
const request = (url, method = 'GET') => `var request = new XMLHttpRequest(); request.open("${method}", ${url})`

describe('what the target runs rightly stays as it is', () => {
  test.each([
    'Image { source: "art/dot.png" }\nLoader { source: "Page.qml" }\nButton { icon.source: "art/dot.png" }',
    'Picture { source: "art/dot.png" }',
    'Badge { picture: "qrc:/dot.png"; caption: "art/dot.png" }\nBadge { picture: "https://example.org/" + objectName }',
    'property url at: Qt.resolvedUrl("a")\nBadge { picture: at }',
    'Loader { source: Qt.resolvedUrl("Page.qml") }\nproperty string path: Qt.resolvedUrl("a") + "/b"',
    'Text { font.weight: visible ? Font.Bold : Font.Light }\nText { id: a }\nText { font.weight: a.font.weight }',
    'property int weight: 75\nListModel { ListElement { weight: 75 } }\nonWidthChanged: weight = 50',
    'property var tint: "red"\nproperty variant word: "hello"',
    'property string shown: Qt.formatDateTime(new Date(), "yyyy-MM-dd hh:mm") + Qt.formatDate(new Date(), Qt.ISODate)',
    'property var model: []\nproperty bool isArray: Array.isArray(model)',
    'MouseArea { onClicked: Qt.quit() }\nWindow { onClosing: function (close) { close.accepted = true } }',
    'Shape { }\nShape { anchors.fill: parent }\nRow { Shape { width: 1; height: 1 } }',
    'TabBar { onCountChanged: removeItem(itemAt(0)) }\nfunction doLayout() { }\nonWidthChanged: doLayout()',
    'ApplicationWindow { Item { id: overlay; property Item me: overlay } }',
    `function load(url) { ${request('url')}; ${request('"https://example.org/" + url')} }`,
  ])('from Qt 5 to 6: %s', (members) => {
    expect(port(members, '5.15', '6.8')).toMatchObject({ ports: [], found: [] })
  })

  test.each([
    'Image { source: "art/dot.png" }\nBadge { picture: "art/dot.png" }',
    'Image { property bool isEmpty: source == "" }',
    'property string shown: Qt.formatDate(parent.day, "d.M.")',
    'Window { property bool isSure; onClosing: close.accepted = isSure; onTitleChanged: { isSure = true; Qt.quit() } }',
  ])('from Qt 6 to 5: %s', (members) => {
    expect(port(members, '6.8', '5.15')).toMatchObject({ ports: [], found: [] })
  })

  test('a style stays unqualified where the file has no control, or no other import to take them from', () => {
    for (const rest of ['import QtQuick.Controls 2.15\nItem { Material.accent: "red" }', 'Button { }']) {
      const source = `import QtQuick 2.15\nimport QtQuick.Controls.Material 2.15\n${rest}`
      expect(portMain(source, '6.8', { writtenFor: '5.15' }).code).not.toContain(' as ')
    }
  })
})

describe('what no port can keep draws a warning', () => {
  test.each([
    `function load() { ${request('"towns.txt"')} }`,
    `function load(name) { ${request('"data/" + name')} }`,
    `function load() { var url = "qrc:/towns.txt"; ${request('url')} }`,
    `function load(url) { ${request('url')} } Component.onCompleted: load(Qt.resolvedUrl("towns.txt"))`,
    `property url list: "towns.txt"; function load() { ${request('list')} }`,
    `function save(path) { ${request('"file://" + path', 'PUT')} }`,
    'Text { id: a; property int heavier: a.font.weight + 12 }',
    'property int format: Qt.DefaultLocaleLongDate',
    'RegExpValidator { regExp: /[^\\W\\d]+/ }',
  ])('from Qt 5 to 6: %s', (members) => {
    expect(port(members, '5.15', '6.8').found).toEqual(['runtime-difference@3'])
  })

  test('a style whose attached type is named in quotes', () => {
    const imports = 'import QtQuick 2.15; import QtQuick.Controls 2.15\nimport QtQuick.Controls.Material 2.15'
    const ported = portMain(`${imports}\nButton { NumberAnimation { property: "Material.elevation" } }`, '6.8', {
      writtenFor: '5.15',
    })
    expect(ported).toMatchObject({ ports: [], found: ['runtime-difference@2'] })
  })

  test('a folder that selects a style by its name in Qt 5', () => {
    const tree = {
      '+material/Page.qml': 'import QtQuick 2.15\nItem { }',
      '+Material/Other.qml': 'import QtQuick 2.15\nItem { }',
    }
    const found = Object.values(portTree(tree, '6.8', { writtenFor: '5.15' })).map((each) => each.found)
    expect(found).toEqual([['runtime-difference@2'], []])
  })

  test('a port is a warning where ports are off, but for a default', () => {
    expect(port('Badge { picture: "art/dot.png" }\nTextField { }', '5.15', '6.8', { port: false }).found).toEqual([
      'runtime-difference@3',
    ])
  })
})

test.each([
  ['6.1', 'Qt.application.name + Qt.inputMethod.visible'],
  ['6.2', 'Application.name + Qt.inputMethod.visible'],
  ['6.4', 'Application.name + InputMethod.visible'],
])('Qt %s gets the singletons that it has', (target, expected) => {
  expect(
    portMain('import QtQuick\nItem { objectName: Application.name + InputMethod.visible }', target).code,
  ).toContain(expected)
})

test.each([
  ['5.15', '6.4', true],
  ['6.11', '6.8', true],
  ['6.4', '6.8', false],
  ['5.15', '6.11', false],
])("a gradient's stop, written for %s, gets its position for %s: %s", (writtenFor, target, expected) => {
  expect(port('Gradient { GradientStop { color: "red" } }', writtenFor, target).code.includes('position: 0')).toBe(
    expected,
  )
})
