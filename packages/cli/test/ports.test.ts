import { expect, test } from 'vitest'
import { start } from '../../../test/support/processes.ts'
import { COMMAND, createProject, succeeded } from '../../../test/support/project.ts'

const CHAIN = 'import QtQuick 2.15\nText { text: parent?.objectName }\n'
const TOO_NEW = 'import QtQuick 2.15\nItem { FrameAnimation {} }\n'

test('a named file, standard input and a script of a folder are ported alike', () => {
  const project = createProject({ 'qml/A.qml': CHAIN, 'qml/a.js': 'function f(a) { return a?.b }\n' })
  succeeded(project.qmlpp('--qt', '5.15', '-o', 'out', 'qml'))
  const ported = project.read('out/qml/A.qml')
  expect(ported + project.read('out/qml/a.js')).not.toContain('?.')
  expect(project.qmlpp('--qt', '5.15', 'qml/A.qml')).toEqual({ status: 0, stdout: ported, stderr: '' })
  expect(project.run(process.execPath, [COMMAND, '--qt', '5.15', '-'], { input: CHAIN }).stdout).toBe(ported)
})

test.each([['-i'], ['--diff'], ['--no-port']])('%s ports nothing, and warns', (flag) => {
  const project = createProject({ 'A.qml': CHAIN, 'qmlpp.config.json': { qt: '5.15', port: true } })
  const { stdout, stderr } = succeeded(project.qmlpp(flag, 'A.qml'))
  expect([project.read('A.qml'), stdout]).toEqual([CHAIN, flag === '--no-port' ? CHAIN : ''])
  expect(stderr).toMatch(/A\.qml:2:\d+: warning: .*\[unavailable-syntax\]/)
})

test.each([
  [['--strict'], 0, 'warning'],
  [['--compat', 'error'], 1, 'error'],
  [['--compat', 'off', '--strict'], 0, undefined],
])('with %j, a type that the Qt lacks gives the status %d', (flags, status, severity) => {
  const result = createProject({ 'A.qml': TOO_NEW }).qmlpp('--qt', '5.15', ...flags, 'A.qml')
  expect([result.status, /: (\w+): .*\[unavailable-type\]/.exec(result.stderr)?.[1]]).toEqual([status, severity])
})

test('standard input sees the types beside the file that it is named for', () => {
  const project = createProject({ 'qml/FrameAnimation.qml': 'import QtQuick 2.15\nItem {}' })
  const warns = (...args) =>
    project.run(process.execPath, [COMMAND, '--qt', '5.15', ...args, '-'], { input: TOO_NEW }).stderr !== ''
  expect([warns(), warns('--stdin-name', 'qml/New.qml')]).toEqual([true, false])
})

test('-I gives a module its version, and --list and --watch follow what was read', async () => {
  const project = createProject({
    'app/qml/A.qml': 'import Vendor\nDial {}\n',
    'lib/Vendor/qmldir': 'module Vendor\nDial 2.3 Dial.qml\n',
    'lib/Vendor/Dial.qml': 'import QtQuick 2.0\nItem {}\n',
  })
  const args = [COMMAND, '--qt', '5.15', '-I', '../lib', '-o', 'out', '--list', '--watch', 'qml']
  const watcher = start(process.execPath, args, { cwd: project.path('app') })
  await expect.poll(() => watcher.output).toContain(`input ${project.path('lib/Vendor/qmldir')}\n`)
  expect(project.read('app/out/qml/A.qml')).toContain('import Vendor 2.3')
  project.write({ 'lib/Vendor/qmldir': 'module Vendor\nDial 2.4 Dial.qml\n' })
  await expect.poll(() => project.read('app/out/qml/A.qml')).toContain('import Vendor 2.4')
})

test('--check lists the modules that the stand-ins import, and writes none', () => {
  const project = createProject({ 'qml/A.qml': 'import QtQuick\nText { color: palette.text }\n' })
  const before = project.fingerprint()
  expect(project.qmlpp('--qt', '5.15', '--check', 'qml').stderr).toContain(
    '\n       Its stand-ins need QtQuick.Templates, QtQuick.Window.\n',
  )
  const { summary } = JSON.parse(project.qmlpp('--qt', '5.15', '--check', '--format', 'json', 'qml').stdout)
  expect(summary[0].standInModules).toEqual(['QtQuick.Templates', 'QtQuick.Window'])
  expect(project.fingerprint()).toEqual(before)
})

test('--check sums up each target: the files that are ported, and what is left by cause', () => {
  const project = createProject({
    'qmlpp.config.json': {
      folders: ['qml'],
      targets: { new: { qt: '6.4' }, old: { qt: '5.15', omit: 'qml/New.qml' } },
    },
    'qml/Chain.qml': CHAIN,
    'qml/A.qml': TOO_NEW,
    'qml/B.qml': TOO_NEW,
    'qml/New.qml': TOO_NEW,
    'qml/Dialog.qml': 'import QtQuick\nimport QtQuick.Dialogs\nFileDialog {}\n',
  })
  expect(project.qmlpp('--check', '--no-stand-ins').stderr.split('\n').slice(-10)).toEqual([
    'new (Qt 6.4): 0 files ported, nothing to mark',
    'old (Qt 5.15): 1 file ported, 3 places to mark in 3 files',
    expect.stringMatching(/^ {4}2 .*FrameAnimation +qml.A\.qml:2:8 and 1 more$/),
    expect.stringMatching(/^ {4}1 .*QtQuick\.Dialogs +qml.Dialog\.qml:2:8$/),
    expect.stringMatching(/^ {7}Files ported, by rule: [a-z-]+ 1\.$/),
    expect.stringMatching(/^To turn a rule off, pass --no-rule NAME/),
    'Left to do:',
    expect.stringContaining('qmlpp --compare'),
    'qmlpp: Checked 5 files in 2 targets, 3 warnings.',
    '',
  ])
  const { summary, diagnostics } = JSON.parse(project.qmlpp('--check', '--no-stand-ins', '--format', 'json').stdout)
  expect(summary[1]).toMatchObject({
    target: 'old',
    qt: '5.15',
    ported: [{ file: 'qml/Chain.qml', ports: [{ kind: 'syntax', line: 2 }] }],
    causes: [{ cause: diagnostics[0].cause, places: 2, files: 2 }, { places: 1 }],
  })
})
