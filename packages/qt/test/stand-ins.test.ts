import { describe, expect, test } from 'vitest'
import { portMain, portTree } from './port.ts'

const port = (source, qt, others = {}, options = {}) => portMain(source, qt, { standIns: true, ...options }, others)
const kindsOf = ({ ports }) => ports.map(({ kind, line }) => `${kind}@${line}`)

describe('a module that the target lacks', () => {
  test('gives its place and its qualifier to the stand-ins, and each use is a port', () => {
    const result = port(
      'import QtQuick\nimport QtQuick.Effects as Fx\nItem {\nFx.MultiEffect {}\nproperty Fx.MultiEffect one }',
      '6.4',
    )
    expect(result.code.split('\n')[1]).toBe('import "qmlpp-stand-ins/Effects" as Fx')
    expect([result.found, kindsOf(result), result.standIns]).toEqual([
      [],
      ['stand-in@4', 'stand-in@5'],
      ['Effects/MultiEffect'],
    ])
  })

  test.each([
    ['its line is pinned', 'import QtQuick.Effects //!noRewrite', {}],
    ['"imports" maps it', 'import QtQuick.Effects', { imports: { 'QtQuick.Effects': 'My.Effects 1.0' } }],
  ])('gets none where %s', (_, line, options) => {
    expect(port(`import QtQuick\n${line}\nMultiEffect {}`, '6.4', {}, options)).toMatchObject({
      standIns: [],
      ports: [],
    })
  })

  test('gets a qualifier where a type of its folder would hide one that the source means', () => {
    const source = (version) =>
      `import QtQuick.Controls 2.15\nimport QtQuick.Dialogs ${version}\nDialog { MessageDialog { icon: StandardIcon.Warning } }`
    expect(port(source('1.3'), '6.8').code).toContain('\nDialog { MessageDialog { icon: StandardIcon')
    expect(port(source('1.1'), '6.8').code).toMatch(/\nDialog {.* (Qmlpp\w+)\.MessageDialog { icon: \1\.StandardIcon/)
  })

  test('goes from a qmldir, where it would keep the module from loading', () => {
    const tree = portTree(
      {
        'Lib/qmldir': 'module Lib\nimport QtQuick.Effects\nShadow 1.0 Shadow.qml\n',
        'Lib/Shadow.qml': 'import QtQuick.Effects\nMultiEffect {}',
        'Main.qml': 'import Lib\nShadow {}',
      },
      '6.4',
      { standIns: true },
    )
    expect(tree['Lib/qmldir'].code).toContain('# import QtQuick.Effects')
    expect(Object.values(tree).map(({ found }) => found)).toEqual([[], [], []])
  })

  test('keeps its warning in a release that gets none', () => {
    expect(port('import QtQuick.Effects\nMultiEffect {}', '5.9').found).toEqual(['unavailable-module@1'])
  })

  test("is checked by the original's API on the target's Item, also through a type that derives from it", () => {
    const source = `import QtQuick
      Shadow { id: shadow; shadowBlur: 1; onShadowBlurChanged: print(shadow.blurMax)
        Shadow { layer.live: false }
        Shadow { onFragmentShaderChanged: {} }
        property string text: shadow.vertexShader }`
    const { found, standIns } = port(source, '6.4', { 'Shadow.qml': 'import QtQuick.Effects\nMultiEffect {}' })
    expect([found, standIns]).toEqual([['unavailable-member@3', 'runtime-difference@4', 'runtime-difference@5'], []])
  })

  test('ships one that only a script with no imports of its own names', () => {
    const source = 'import QtQuick\nimport QtQuick.Effects\nimport "is.js" as Is\nItem {}'
    const others = { 'is.js': 'function effect(item) { return item instanceof MultiEffect }' }
    expect(port(source, '6.4', others).standIns).toEqual(['Effects/MultiEffect'])
  })
})

describe('a type that is missing from a module', () => {
  test('comes in after that import, and leaves the others to Qt', () => {
    const result = port('import QtQuick.Effects\nMultiEffect { RectangularShadow {} }', '6.8')
    expect(result.code).toContain('import QtQuick.Effects; import "qmlpp-stand-ins/Effects"\n')
    expect([result.found, result.standIns]).toEqual([[], ['Effects/RectangularShadow']])
  })

  test("gives way to the project's own type of that name", () => {
    const others = { 'FrameAnimation.qml': 'import QtQuick\nTimer {}' }
    expect(port('import QtQuick\nFrameAnimation {}', '5.15', others)).toMatchObject({ ports: [], found: [] })
  })

  test("gets a qualifier where its folder would hide the project's own type", () => {
    const others = { 'RectangularShadow.qml': 'import QtQuick\nItem {}' }
    const source = 'import QtQuick\nimport QtQuick.Effects\nimport "."\nMultiEffect { RectangularShadow {} }'
    expect(port(source, '6.4', others).standIns).toEqual(['Effects/MultiEffect'])
    const qualified = port(
      source.replace('QtQuick.Effects', 'QtQuick.Effects 6.5').replace('import "."', ''),
      '6.4',
      others,
    )
    expect(qualified.code).toContain('QmlppEffects.MultiEffect { RectangularShadow {} }')
  })
})

describe('an import that the target lacks', () => {
  const file = (imports, body = '') => `import QtQuick 2.15\n${imports}\nItem { ${body} }`

  test.each([
    ['import QtQuick.Controls 1.4', ''],
    ['import QtQuick.Controls.Styles 1.4 as Styles;', ''],
    ['import QtQuick.Controls 1.4; import QtQuick.Controls 2.15', 'Button {}'],
    ['import QtQuick.Dialogs 1.3', '/* FileDialog {} */ objectName: "MessageDialog"'],
  ])('goes where the file does not use it: %s', (imports, body) => {
    const result = portMain(file(imports, body), '6.8')
    expect([result.found, kindsOf(result)]).toEqual([[], ['import@2']])
    expect(result.code).not.toMatch(/ 1\.\d/)
  })

  test.each([
    ['a type is used', 'import QtQuick.Controls 2.15; import QtQuick.Controls 1.4', 'Button {}'],
    ['an enum is used', 'import QtQuick.Controls 1.4', 'x: SelectionMode.NoSelection'],
    ['its qualifier is used', 'import QtQuick.Controls 1.4 as Old', 'Old.Unheard {}'],
    ['a script shares it', 'import QtQuick.Controls 1.4; import "a.js" as A', ''],
    ['a script cannot be read', 'import QtQuick.Controls 1.4; import "qrc:/a.js" as A', ''],
    ['there is an eval()', 'import QtQuick.Controls 1.4', 'x: eval(objectName)'],
    ['its types are not known', 'import QtWinExtras 1.0', ''],
    ['it picks a style', 'import QtQuick.Controls.FluentWinUI3', ''],
  ])('stays, with its warning, where %s', (_, imports, body) => {
    const others = { 'a.js': 'var mode = SelectionMode.NoSelection' }
    expect(portMain(file(imports, body), '6.4', {}, others).found.slice(0, 1)).toEqual(['unavailable-module@2'])
  })

  test('stays where there are no ports', () => {
    expect(portMain(file('import QtQuick.Controls 1.4'), '6.8', { port: false }).found).toEqual([
      'unavailable-module@2',
    ])
  })
})

test.each([
  'Text { color: parent.palette.text }',
  'property Button button; Component.onCompleted: button.click()',
  'property StackView stack; Component.onCompleted: stack.pushItem(this)',
])('what a derived type may have of its own is ported only for a newer writtenFor: %s', (body) => {
  const source = `import QtQuick 2.15\nimport QtQuick.Controls 2.15\nItem { ${body} }`
  expect(port(source, '5.15')).toMatchObject({ ports: [], wantsWrittenFor: true })
  expect(port(source, '5.15', {}, { writtenFor: '6.11' }).ports).toHaveLength(1)
})

describe('what a stand-in cannot do is a warning', () => {
  const file = (body) => `import QtQuick\nimport QtQuick.Controls\nItem {\n${body}\n}`

  test.each([
    'Component.onCompleted: Qt.styleHints.colorScheme = Qt.Dark',
    'Connections { target: Qt.styleHints; function onColorSchemeChanged() {} function onTabFocusBehaviorChanged() {} }',
    'Button { id: b; onPressed: {} Component.onCompleted: b.click() }',
    'MouseArea { focusPolicy: Qt.WheelFocus }',
    'Pane { palette.placeholderText: "red" }',
    'Button { palette { button: "red"; disabled.button: "gray" } }',
    'palette.text: "red"',
  ])('%s', (body) => {
    expect(port(file(body), '5.15').found).toEqual(['runtime-difference@4'])
  })

  test("a loaded font's weight, which is that of a plain font", () => {
    const { code, found } = port(file('FontLoader { id: loader } x: loader.font.weight'), '5.15')
    expect([code, found]).toEqual([
      expect.stringContaining('Qt.font({ family: loader.name }).weight'),
      ['runtime-difference@4'],
    ])
  })

  test('the colour scheme in a script, whose keys are ported all the same', () => {
    const { 'a.js': result } = portTree({ 'a.js': 'var isDark = Qt.styleHints.colorScheme === Qt.Dark' }, '6.4', {
      standIns: true,
    })
    expect([result.code, result.found]).toEqual([
      'var isDark = Qt.styleHints.colorScheme === 2',
      ['runtime-difference@1'],
    ])
  })
})

test.each([
  'property var theme; property color c: theme.palette.accent',
  'SystemPalette { id: palette } property color c: palette.text',
  'Button { function click() {} Component.onCompleted: click() }',
  'property int focusPolicy: 1',
  'property bool isDark: Qt.styleHints.colorScheme !== undefined && Qt.styleHints.colorScheme === 2',
  'property color c: Qt.alpha ? Qt.alpha("red", 1) : Qt.lighter("red")',
  'property var lib; property var c: lib.mix().alpha(1)',
])("a name of the project's own is left alone: %s", (body) => {
  const source = `import QtQuick\nimport QtQuick.Controls\nItem { ${body} }`
  expect(port(source, '5.15')).toMatchObject({ ports: [], found: [] })
})
