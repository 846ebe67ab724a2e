import { describe, expect, test, vi } from 'vitest'
import { COMMAND, createProject } from '../../../test/support/project.ts'
import { allQts, compileInQt, lacksQt, QTS } from '../../../test/support/qt.ts'

const config = { folders: ['qml'], targets: { desktop: { qt: '6.4' }, legacy: { qt: '5.15' } } }

const findings = (project, ...args) =>
  JSON.parse(project.qmlpp('--check', '--format', 'json', ...args).stdout).diagnostics.map(
    ({ target, file, line, column, severity, code }) => `${target} ${file}:${line}:${column} ${severity} ${code}`,
  )

test('every target is tried, each finding names its targets, and nothing is written', () => {
  const project = createProject({
    'qmlpp.config.json': config,
    'qml/A.qml': 'import QtQuick3D.Particles3D\nParticleSystem3D {\n  a: 1 //@Andriod\n}',
    'qml/Good.qml': 'import QtQuick\nWindow { //@Qt6\n//Item { //@Qt5\n}',
  })
  const before = project.fingerprint()
  const { status, stdout, stderr } = project.qmlpp('--check')
  expect([status, stdout]).toEqual([0, ''])
  expect(stderr).toContain('[unknown-define] (targets desktop, legacy)')
  expect(stderr).toContain('[unavailable-module] (target legacy)')
  expect(stderr).toContain('Checked 2 files in 2 targets, 2 warnings.')
  expect(findings(project, '--target', 'desktop')).toEqual(['desktop qml/A.qml:3:11 warning unknown-define'])
  expect(project.qmlpp('--check', '--strict', '--format', 'json').status).toBe(1)
  expect(project.fingerprint()).toEqual(before)
})

test('brackets that balance in one target and not in another are an error', () => {
  const project = createProject({
    'qmlpp.config.json': { ...config, compat: 'off' },
    'qml/A.qml': 'Item {\n  Glow { //@Qt6\n    text: "}"\n  }\n}\n',
    'qml/Always.qml': 'Item { {\n  a: 1 //@Qt6\n}',
  })
  expect(findings(project)).toEqual(['legacy qml/A.qml:5:1 error unbalanced-brackets'])
  expect(project.qmlpp('--check')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/has no partner.*see line 2/),
  })
})

test('a linter that cannot be run is wrong usage', () => {
  const project = createProject({ 'qml/A.qml': '' })
  expect(project.qmlpp('--check', '--qmllint', './gone', 'qml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot run'),
  })
})

describe.skipIf(lacksQt(...QTS.map(({ tool }) => tool('qmllint'))))('with qmllint', () => {
  const [five, six] = QTS.map(({ tool }) => tool('qmllint'))
  const files = {
    'qml/Syntax.qml': 'import QtQuick\nItem {\n  //width: * //@Qt5\n}\n',
    'qml/a b/Type.qml': 'import QtQuick\nItem {\n  //NoSuchType {} //@Qt6\n  Sibling {}\n}\n',
    'qml/a b/Sibling.qml': 'import QtQuick\nItem {}\n',
  }

  test("each target's own linter reports against the sources", () => {
    const targets = { desktop: { qt: '6.4', qmllint: six }, legacy: { qt: '5.15', qmllint: five } }
    const project = createProject({ ...files, 'qmlpp.config.json': { targets, compat: 'off' } })
    const expected = ['desktop qml/a b/Type.qml:3:5 warning qmllint', 'legacy qml/Syntax.qml:3:1 error qmllint']
    expect([...new Set(findings(project, '--qmllint', 'qml'))]).toEqual(expected)
  })

  test('the flag names the linter for the other targets', () => {
    const project = createProject({ ...files, 'qmlpp.config.json': { ...config, compat: 'off' } })
    expect(findings(project, '--qmllint', five)).toEqual(['legacy qml/Syntax.qml:3:1 error qmllint'])
  })
})

describe.skipIf(lacksQt()).each(allQts())("with Qt $version's linter", (qt) => {
  const lint = (project, ...args) =>
    findings(project, '--qt', qt.version, '--compat', 'off', '--qmllint', qt.tool('qmllint'), ...args, 'qml')
  const filesOf = (found) => [...new Set(found.map((finding) => /(\w+)\.qml/.exec(finding)[1]))].sort()

  test('--only-fatal names the files that the engine refuses, and no others', () => {
    const refused = {
      Syntax: 'Item { width: * }',
      Import: 'import Nope 1.0\nNope { a: 1 }',
      Type: 'Item { Nope {} }',
      Property: 'Item { nope: 1 }',
      Group: 'Item { nope.x: 1 }',
      Target: 'Item { Behavior on nope {} }',
      Handler: 'Item { onNope: 1 }',
      Id: 'Item { id: a; Item { id: a } }',
      Literal: 'Item { width: "a" }',
      Child: 'Item { states: Item {} }',
      Default: 'QtObject { Item {} }',
      Alias: 'Item { property alias a: nope.b }',
    }
    const loaded = {
      Unqualified: 'Item { width: nope }',
      Member: 'Item { id: a; width: a.nope }',
      Assignment: 'Text { function f() { contentWidth = 1 } }',
      Binding: 'Item { id: a; property Text text: a }',
      Roles: 'ListModel { ListElement { notes: [ ListElement { a: 1 } ] } }',
      Animated: 'Item { ListView.onRemove: SequentialAnimation {} }',
      Connected: 'Connections { target: Qt.application; onStateChanged: f() }',
      Qualified: 'import "../shared" as Shared\nShared.Label {}',
    }
    const project = createProject({
      'qml/shared/qmldir': 'Label 2.2 Label.qml',
      'qml/shared/Label.qml': 'import QtQuick 2.0\nText {}',
    })
    const cases = Object.entries({ ...refused, ...loaded })
    for (const [name, body] of cases) project.write({ [`qml/cases/${name}.qml`]: `import QtQuick 2.15\n${body}\n` })
    const errors = compileInQt(
      qt,
      cases.map(([name]) => project.path(`qml/cases/${name}.qml`)),
    )
    expect(cases.filter((_, index) => errors[index]).map(([name]) => name)).toEqual(Object.keys(refused))

    // Qt 5's linter checks syntax only.
    expect(filesOf(lint(project, '--only-fatal'))).toEqual(qt.major === 5 ? ['Syntax'] : Object.keys(refused).sort())
    expect(filesOf(lint(project)).includes('Unqualified')).toBe(qt.major === 6)
  })

  test("it is given the import paths, and finds the project's own modules", () => {
    const project = createProject({
      'qml/Main.qml': 'import Vendor.Ui 1.0\nimport My.Own 1.0\nDial { Card {} }\n',
      'qml/My/Own/qmldir': 'module My.Own\nCard 1.0 Card.qml\n',
      'qml/My/Own/Card.qml': 'import QtQuick 2.0\nItem {}\n',
      'a lib/Vendor/Ui/qmldir': 'module Vendor.Ui\nDial 1.0 Dial.qml\n',
      'a lib/Vendor/Ui/Dial.qml': 'import QtQuick 2.0\nItem {}\n',
    })
    const fromLinter = (...args) => lint(project, ...args).filter((finding) => finding.endsWith('qmllint'))
    expect(fromLinter('-I', 'a lib')).toEqual([])
    expect(fromLinter('--only-fatal')).toEqual(qt.major === 5 ? [] : ['null qml/Main.qml:1:1 warning qmllint'])
  })
})

test('each file is read once, for any number of targets', () => {
  const project = createProject({
    'qmlpp.config.json': config,
    'qml/Main.qml': 'import QtQuick\nimport "a.js" as A\nCard {}',
    'qml/Card.qml': 'import QtQuick\nItem {}',
    'qml/a.js': '',
    'qml/qmldir': 'Card 1.0 Card.qml',
    'qml/large.png': '',
    'log.cjs': `const fs = require('node:fs')
      for (const name of ['openSync', 'readFileSync']) {
        const real = fs[name]
        fs[name] = (path, ...rest) => (/qml[\\\\/][\\w.]+$/.test(path) && console.log(require('node:path').basename(path)), real(path, ...rest))
      }`,
  })
  const { stdout } = project.node('-r', './log.cjs', COMMAND, '--check')
  expect(stdout.trim().split('\n').sort()).toEqual(['Card.qml', 'Main.qml', 'a.js', 'qmldir'])
})

describe('a module with no version draws one warning, with the count,', () => {
  const files = Object.fromEntries(
    ['A', 'B', 'C'].map((name) => [
      `qml/${name}.qml`,
      `import Vendor\n${name === 'B' ? 'import Other\n' : ''}Thing {}\n`,
    ]),
  )
  const warningsIn = (text) => text.split('\n').filter((line) => line.includes('[missing-import-version]'))

  test.each([['--check'], ['-o', 'out'], ['-i'], ['--diff']])('with %s', (...flags) => {
    expect(warningsIn(createProject(files).qmlpp('--qt', '5.15', ...flags, 'qml').stderr)).toEqual([
      expect.stringMatching(/^qml\/A\.qml:1:8: .*"Vendor".* This is the first of 3 such imports\. \[/),
      expect.stringMatching(/^qml\/B\.qml:2:8: .*"Other".*\}\. \[/),
    ])
  })

  test('in the JSON too, whose summary still counts every place', () => {
    const { diagnostics, summary } = JSON.parse(
      createProject(files).qmlpp('--qt', '5.15', '--check', '--format', 'json', 'qml').stdout,
    )
    expect([diagnostics.length, summary[0].causes[0]]).toEqual([2, { cause: 'import Vendor', places: 3, files: 3 }])
  })

  test('and still fails a strict build, which writes nothing', () => {
    const project = createProject(files)
    const { status, stderr } = project.qmlpp('--qt', '5.15', '--strict', '-o', 'out', 'qml')
    expect([status, warningsIn(stderr).length, Object.keys(project.contents('.'))]).toEqual([1, 2, Object.keys(files)])
  })
})

test.each([['--check'], ['-o', 'out']])(
  '%s says that QMLPP_TARGET is ignored where no target is declared',
  (...flags) => {
    vi.stubEnv('QMLPP_TARGET', 'pro')
    const { status, stderr } = createProject({ 'qml/A.qml': 'Item {}' }).qmlpp(...flags, 'qml')
    expect([status, stderr]).toEqual([0, expect.stringContaining('QMLPP_TARGET is "pro", but no targets are declared')])
  },
)
