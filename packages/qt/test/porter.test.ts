import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { createSourceMap } from '@qmlpp/core'
import { describe, expect, test } from 'vitest'
import { MORE_CASES } from './more-cases.ts'
import { portMain, portTree } from './port.ts'

const item = (body, header = 'import QtQuick') => `${header}\nItem {\n${body}\n}`
const bodyOf = ({ code }) => code.split('\n').slice(2, -1).join('\n')

describe('the settings', () => {
  const ported = MORE_CASES.filter(({ warning, same }) => !warning && !same)

  test.each(ported)('without ports, there is a warning or the same output for: $name', ({ files, targets }) => {
    const [results, withPorts] = [false, true].map((port) => Object.values(portTree(files, targets[0], { port })))
    const differs = results.some(({ code }, index) => code !== withPorts[index].code)
    expect(results.some(({ found }) => found.length > 0)).toBe(differs)
    // The version of an import is chosen with or without ports.
    const rules = results.flatMap(({ ports }) => ports.map(({ rule }) => rule))
    expect(rules.filter((rule) => rule !== 'import-versions' && rule !== 'module-versions')).toEqual([])
  })

  test.each(ported)('a second build changes nothing in: $name', ({ files, targets }) => {
    const codesOf = (tree) =>
      Object.fromEntries(Object.entries(portTree(tree, targets[0])).map(([name, { code }]) => [name, code]))
    const once = codesOf(files)
    expect(codesOf(once)).toEqual(once)
  })

  test('compat makes errors of the warnings, or silences them and leaves the ports', () => {
    const source = item('x: a?.b\nHoverHandler { blocking: true }')
    expect(portMain(source, '5.15', { compat: 'error' }).diagnostics).toMatchObject([{ severity: 'error', line: 4 }])
    expect(portMain(source, '5.15', { compat: 'off' })).toMatchObject({
      diagnostics: [],
      ports: [{ kind: 'syntax', line: 3, column: 5 }],
    })
  })

  test('//!noRewrite keeps ports and warnings off its line', () => {
    const body = 'x: a?.b //!noRewrite\nHoverHandler { blocking: true } //!noRewrite\nWindow {} //!noRewrite'
    expect(portMain(item(body), '5.15')).toMatchObject({ code: item(body, 'import QtQuick 2.15'), diagnostics: [] })
  })

  test('Qt 4 gets neither ports nor these warnings', () => {
    expect(portMain(item('x: a?.b'), '4.8')).toMatchObject({ ports: [], diagnostics: [] })
  })
})

test('ports see the lines that are on, and keep the map right to the column', () => {
  const source = item(
    '//x: a?.b + last //@Qt5\nHoverHandler { blocking: true } //@Qt6\n//font.weight: 400 //@Qt5 //@=Weight\nWindow {}',
  ).replace('Item', 'Text')
  const { code, edits, found } = portMain(source, '5.15', { values: { Weight: 700 } })
  expect(found).toEqual([])
  expect(code.split('\n').slice(0, 5)).toEqual([
    'import QtQuick 2.15; import QtQuick.Window 2.15',
    'Text {',
    'x: (a == null ? void 0 : a.b) + last //@Qt5',
    '//HoverHandler { blocking: true } //@Qt6',
    'font.weight: Font.Bold //@Qt5 //@=Weight',
  ])
  const map = new TraceMap(createSourceMap(source, edits, 'Main.qml').toString())
  const columnOf = (text) => text.split('\n')[2].indexOf('last')
  expect(originalPositionFor(map, { line: 3, column: columnOf(code) })).toMatchObject({
    line: 3,
    column: columnOf(source),
  })
})

describe('what cannot be known draws no warning:', () => {
  test.each([
    [
      'a type from C++, and all that derives from it',
      item('Gauge { focusPolicy: 1; palette.base: 2 }\nOwn { blocking: true }'),
      '5.15',
    ],
    ['a name of no known release', item('Rectangle { shininess: 1 }\nSparkle {}\nx: Qt.sparkle'), '6.4'],
    [
      "a common name beside another vendor's import",
      item('TreeView {}\nPalette {}', 'import QtQuick; import Vendor 1.0'),
      '5.15',
    ],
    [
      "a newer name in a source for Qt 5, beside another vendor's import",
      item('FrameAnimation {}', 'import QtQuick 2.15; import Vendor 1.0'),
      '5.15',
    ],
    ['a member of whatever a property holds', item('x: parent.palette.base'), '5.15'],
    [
      'a local, an id and a context property',
      item('id: focusPolicy\nfunction f(palette) { return palette + focusPolicy.x + backend.y }'),
      '5.15',
    ],
    ['a name with no date, between two releases of the data', item('x: Qt.Dark'), '6.6'],
    ['syntax, for a release newer than the data', item('function f() { a ??= 1 }\nfinal property int b'), '6.99'],
  ])('%s', (_, source, qt) => expect(portMain(source, qt, {}, { 'Own.qml': 'Gauge {}' }).found).toEqual([]))

  test('a type of a module that has a warning of its own', () => {
    expect(portMain(item('MultiEffect { blur: 1 }', 'import QtQuick; import QtQuick.Effects'), '5.15').found).toEqual([
      'unavailable-module@1',
    ])
  })

  test('a type of a Qt module that the data lacks, even where the project has a stand-in for it', () => {
    const source = item('Timeline {}', 'import QtQuick; import QtQuick.Timeline')
    expect(portMain(source, '5.15', {}, { 'mock/qmldir': 'module QtQuick.Timeline' }).found).toEqual([])
  })

  test('a type that derives from itself', () => {
    expect(
      portMain('import QtQuick\nA { blocking: true }', '5.15', {}, { 'A.qml': 'B {}', 'B.qml': 'A {}' }).found,
    ).toEqual([])
  })
})

describe('the releases before and between those of the data', () => {
  test.each([
    ['HoverHandler {}', '5.11', '5.12', 'unavailable-type'],
    ['containmentMask: null', '5.10', '5.11', 'unavailable-member'],
    ['Popup { closePolicy: 0; topInset: 1 }', '5.11', '5.12', 'unavailable-member'],
    ['SplitView {}', '5.12', '5.13', 'unavailable-type'],
    ['property var f: () => 1', '5.11', '5.12', 'unavailable-syntax'],
    ['required property int a', '5.14', '5.15', 'unavailable-syntax'],
    ['Connections { function onA() {} }', '5.13', '5.14', 'runtime-difference'],
    ['HoverHandler { blocking: true }', '6.2', '6.3', 'unavailable-member'],
    ['FrameAnimation {}', '6.3', '6.4', 'unavailable-type'],
    ['Rectangle { topLeftRadius: 1 }', '6.6', '6.7', 'unavailable-member'],
  ])('%s is refused by %s and taken by %s', (body, before, since, code) => {
    const source = item(body, 'import QtQuick; import QtQuick.Controls')
    expect(portMain(source, before).diagnostics).toMatchObject([
      { code, line: 3, message: expect.stringContaining(`Qt ${since}`) },
    ])
    expect(portMain(source, since).found).toEqual([])
  })

  test.each([
    ['function f(a: int): real { return (a as Item).x }', '5.13', 'function f(a) { a |= 0; return (a).x }'],
    ['signal s(a: int)', '5.13', 'signal s(int a)'],
    ['x: a ?? 1', '5.14', 'x: { var _v1; return ((_v1 = a ) != null ? _v1 : 1) }'],
    ['x: a ?? 1', '5.15', 'x: a ?? 1'],
    ['x: a?.b', '6.2', 'x: a?.b'],
    ['ListView { reuseItems: true; spacing: 1 }', '5.12', 'ListView {  spacing: 1 }'],
    ['RegularExpressionValidator { regularExpression: /a+/ }', '5.12', 'RegExpValidator { regExp: /a+/ }'],
  ])('%s, for %s', (body, qt, expected) => {
    const ported = portMain(item(body), qt)
    expect([bodyOf(ported), ported.found]).toEqual([expected, []])
  })
})

test.each([
  ['a call that would lose its object', 'x: (a?.b)()', '5.15', 'unavailable-syntax@3'],
  ["a temporary in a method's parameter", 'function f(a = g()?.b) {}', '5.15', 'unavailable-syntax@3'],
  [
    'a pattern that the old validator cannot read',
    'RegularExpressionValidator { regularExpression: /a+?/ }',
    '5.12',
    'unavailable-type@3',
  ],
  ['a list that would convert its value', 'property list<date> a: ["2024-03-09"]', '5.15', 'unavailable-syntax@3'],
  ['JavaScript that no Qt has', 'function f() { return { ...a } }', '6.8', 'unavailable-syntax@3'],
  ['a file that cannot be read', 'x: a?.b\ny: ]', '5.15', 'unavailable-syntax@4'],
])('there is a warning and no port for %s', (_, body, qt, warning) => {
  const ported = portMain(item(body), qt)
  expect([bodyOf(ported), ported.found]).toEqual([body, [warning]])
})

describe('importPaths', () => {
  const installed = {
    '/qml/org/acme.2/qmldir': 'module org.acme\nplugin acme\ntypeinfo acme.qmltypes\nCard 2.4 Card.qml',
    '/qml/org/acme.2/Card.qml': 'import QtQuick 2.15\nRectangle {}',
    '/qml/org/acme.2/acme.qmltypes': `// by qmltyperegistrar\nModule {
      Component { name: "Dial"; prototype: "QQuickItem"; exports: ["org.acme/Dial 2.0", "org.acme/Dial 2.20"]; Property { name: "turn"; type: "int" } } }`,
  }
  const source = item(
    'A.Dial { turn: 1\nfocusPolicy: 1 }\nA.Card { topLeftRadius: 1 }',
    'import QtQuick; import org.acme as A',
  )

  test('give a module its version, and its types their bases', () => {
    const { code, found } = portMain(source, '5.15', { importPaths: ['/qml'] }, installed)
    expect(code).toContain('import org.acme 2.20 as A')
    expect(found).toEqual(['unavailable-member@4', 'unavailable-member@5'])
  })

  test('are all that is read outside the project', () => {
    const { found, dependencies } = portMain(source, '5.15', {}, installed)
    expect(found).toEqual(['missing-import-version@1'])
    expect(dependencies.filter((path) => !path.startsWith('/app'))).toEqual([])
  })
})

test('a result names what it depends on, also where an earlier file has read that', () => {
  const user = 'import QtQuick\nCard { x: 1 }'
  const results = portTree(
    {
      'A.qml': user,
      'B.qml': user,
      'Card.qml': 'import "ui"\nBase {}',
      'ui/Base.qml': item(''),
      'Other.qml': item(''),
    },
    '5.15',
  )
  expect(results['B.qml'].dependencies.sort()).toEqual([
    '/app',
    '/app/Card.qml',
    '/app/qmldir',
    '/app/ui',
    '/app/ui/Base.qml',
    '/app/ui/qmldir',
  ])
})

test('a script is ported after its directives, and a module under the wrong name is told so', () => {
  const results = portTree({ 'a.js': '.pragma library\r\nvar a = b()?.c', 'b.js': '\nexport const a = 1' }, '5.15')
  expect(results['a.js'].code).toBe('.pragma library\r\nvar _v1; var a = ((_v1 = b()) == null ? void 0 : _v1.c)')
  expect(results['b.js'].diagnostics).toMatchObject([
    { line: 2, message: expect.stringContaining('only in an .mjs file') },
  ])
})

test.each([
  ['depends QtQuick auto', '5.15', 'depends QtQuick 2.15'],
  ['depends QtQuick 2.0', '5.15', 'depends QtQuick 2.0'],
  ['default import QtQuick.Controls 6.2', '5.12', 'depends QtQuick.Controls 2.12'],
  ['depends Qt5Compat.GraphicalEffects', '5.15', 'depends QtGraphicalEffects 1.15'],
  ['depends Unknown', '5.15', '# depends Unknown'],
  ['optional plugin a', '5.15', 'plugin a'],
  ['singleton A A.qml', '5.15', 'singleton A 1.0 A.qml'],
  ['import QtGraphicalEffects 1.0', '6.4', 'import Qt5Compat.GraphicalEffects'],
  ['import QtQuick auto', '6.4', 'import QtQuick auto'],
])('in a qmldir, "%s" reads for Qt %s: %s', (line, qt, expected) => {
  expect(portTree({ 'M/qmldir': `module M\r\n${line}\r\n` }, qt)['M/qmldir'].code).toBe(`module M\r\n${expected}\r\n`)
})
