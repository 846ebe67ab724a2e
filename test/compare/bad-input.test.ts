import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { lacksCamera } from '../support/camera.ts'
import { start } from '../support/processes.ts'
import { COMMAND, createProject, succeeded } from '../support/project.ts'
import { HEADLESS, QTS } from '../support/qt.ts'
import { PLANTED, targetFor } from './comparing.ts'

const [QT5, QT64] = QTS
const TARGETS = { home: targetFor(QT64), away: targetFor(QT5, 'planted') }

function setUp(body = '', targets = TARGETS, files = {}) {
  const project = createProject({
    'qmlpp.config.json': { folders: ['qml'], targets },
    'qml/Main.qml': `import QtQuick\nRectangle { width: 99; height: 99\n${body} }`,
    ...files,
  })
  mkdirSync(project.path('temp'))
  const env = { ...HEADLESS, TMPDIR: project.path('temp') }
  const begin = (args, more = {}) =>
    start(process.execPath, [COMMAND, '--compare', ...args], { cwd: project.root, env: { ...env, ...more } })
  /** The processes and the temporary files of this project. */
  const left = () => [
    ...readdirSync('/proc').filter((pid) => environmentOf(pid).includes(env.TMPDIR)),
    ...readdirSync(env.TMPDIR),
  ]
  const compare = async (args, more) => {
    const started = begin(args, more)
    const [status] = await started.closed
    await expect.poll(left).toEqual([])
    return [status, started.output]
  }
  return { ...project, begin, left, compare }
}

function environmentOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/environ`, 'utf8')
  } catch {
    return ''
  }
}

const refusal = (text) => [2, expect.stringContaining(text)]

describe.skipIf(lacksCamera())('--compare leaves nothing behind, and says what is wrong with', () => {
  test.each([
    [{ a: {}, b: {} }, ['qml/Main.qml'], 'No target has "run"'],
    [{ a: TARGETS.home, b: {} }, ['qml/Main.qml'], 'Only "a" has "run"'],
    [{ ...TARGETS, c: {} }, ['qml/Main.qml', '--target=c'], '"c" has no "run"'],
    [{ a: { run: 'qml {}' } }, ['qml/Main.qml'], 'targets.a.run'],
    [
      { ...TARGETS, away: { run: ['no-such-qml', '{}'] } },
      ['qml/Main.qml'],
      'Cannot start no-such-qml for "away": there is no such program',
    ],
    [{ ...TARGETS, away: { run: ['app'] } }, ['qml/Main.qml'], 'has no "{}"'],
    [{ a: { run: ['true'] }, b: { run: ['true'] } }, [], 'no probe has answered. Build "a" with --probe'],
    [TARGETS, [], 'opens a QML file. Name one'],
    [TARGETS, ['qml/Gone.qml'], 'qml/Gone.qml is no QML file'],
    [TARGETS, ['Other.qml'], 'is in none of the config\'s "folders"'],
    [TARGETS, ['qml/Main.qml', '--clicks=many'], '--clicks takes a number'],
    [TARGETS, ['qml/Main.qml', '--record=kept'], 'Name it with --target'],
    [TARGETS, ['qml/Main.qml', '--target=home', '--record=qml/kept'], 'would lie among the sources'],
    [TARGETS, ['qml/Main.qml', '--report=qml/report.html'], 'would lie among the sources'],
    [TARGETS, ['qml/Main.qml', '--report=index.html'], 'qmlpp did not write it'],
    [TARGETS, ['qml/Main.qml', '--report=Other.qml'], '--report needs the name of a page'],
    [TARGETS, ['qml/Main.qml', '--target=away', '--against=kept'], 'is not there'],
  ])('the usage (%#)', async (targets, args, message) => {
    const project = setUp('', targets, { 'Other.qml': '', 'index.html': 'mine' })
    const before = project.fingerprint()
    expect(await project.compare(args)).toEqual(refusal(message))
    expect(project.fingerprint()).toEqual(before)
  })

  test('no display', async () => {
    expect(await setUp().compare(['qml/Main.qml'], { QT_QPA_PLATFORM: 'xcb', DISPLAY: '' })).toEqual(
      refusal('"home" (Qt 6.4) finds no display'),
    )
  })

  test('a Qt with no QtTest', async () => {
    const project = setUp(
      '',
      { ...TARGETS, away: { qt: '5.15', run: ['bin/qml', '{}'] } },
      { 'bin/qt.conf': `[Paths]\nQml2Imports=imports\nPlugins=${QT5.lib('plugins')}\n` },
    )
    cpSync(QT5.tool('qml'), project.path('bin/qml'), { dereference: true })
    mkdirSync(project.path('bin/imports'))
    for (const name of ['QtQuick', 'QtQuick.2', 'QtQml'])
      symlinkSync(QT5.lib(`qml/${name}`), project.path(`bin/imports/${name}`))
    expect(await project.compare(['qml/Main.qml'])).toEqual(refusal('lacks the QML module QtTest'))
  })

  test('a recording that is cut short, of a later format, or of other sources', async () => {
    const project = setUp('', TARGETS, { 'kept/notes.txt': 'mine' })
    const [record, against] = [
      ['qml/Main.qml', '--target=home', '--record=kept'],
      ['--target=away', '--against=kept'],
    ]
    expect(await project.compare(record)).toEqual([0, 'qmlpp: Recorded 1 screen in kept.\n'])
    const name = 'kept/qmlpp-recording.json'
    const text = project.read(name)
    project.write({ 'qml/Main.qml': project.read('qml/Main.qml').replaceAll('\n', '\r\n') })
    expect((await project.compare(against))[0]).toBe(0)
    expect(await project.compare([...against, '--clicks=2'])).toEqual(refusal('was made with --clicks 0'))
    project.write({ 'qml/Main.qml': `${project.read('qml/Main.qml')} ` })
    expect(await project.compare(against)).toEqual(refusal('other sources: qml/Main.qml has changed'))
    project.write({ [name]: text.replace(':1,', ':2,') })
    expect(await project.compare(against)).toEqual(refusal('has the format 2'))
    project.write({ [name]: text.slice(0, -99) })
    expect(await project.compare(against)).toEqual(refusal('is cut short'))
    expect((await project.compare(record))[0]).toBe(0)
    expect(project.read('kept/notes.txt')).toBe('mine')
  })

  test('an app that crashes, floods its log or hangs, and a program that never answers', async () => {
    const onClick = (code) =>
      setUp(`MouseArea { anchors.fill: parent; onClicked: if (${PLANTED}) { ${code} } }`).compare([
        'qml/Main.qml',
        '--clicks=1',
      ])
    const finding = (text) => [
      1,
      expect.stringMatching(
        new RegExp(`Main.qml:3:1: warning: After a click on this MouseArea, the app in "away" .Qt 5.15. ${text}`),
      ),
    ]
    const script = { run: ['sh', '-c', 'sleep 999 & wait'] }
    const crashing = { ...TARGETS, away: { run: ['sh', '-c', 'kill -SEGV $$', '{}'] } }
    expect(
      await Promise.all([
        onClick('Qt.exit(3)'),
        onClick('for (;;) console.warn("x".repeat(9999))'),
        onClick('for (;;) {}'),
        setUp('', { a: script, b: script }).compare([]),
        setUp('', crashing).compare(['qml/Main.qml']),
      ]),
    ).toEqual([
      finding('ends with status 3'),
      finding('logged over 16 MiB'),
      finding('hangs .* after 20 seconds'),
      refusal('ran for 20 seconds, and no probe has answered'),
      [1, expect.stringContaining('Main.qml:2:1: warning: The app in "away" crashes (SIGSEGV)')],
    ])
  })

  test('an interrupt', async () => {
    const script = { run: ['sh', '-c', 'touch started; sleep 999 & wait'] }
    const project = setUp('', { a: script, b: script })
    const { child, closed } = project.begin([])
    await expect.poll(() => project.list()).toContain('started')
    child.kill('SIGINT')
    expect(await closed).toEqual([null, 'SIGINT'])
    await expect.poll(project.left).toEqual([])
  })

  test('a source that cannot be built', async () => {
    const project = setUp('//@endif\n')
    expect(await project.compare(['qml/Main.qml'])).toEqual([
      1,
      expect.stringMatching(/stray-directive[\s\S]*Nothing was run/),
    ])
  })
})

test('probes go into no source', () => {
  const project = createProject({
    'qmlpp.config.json': { folders: ['qml'], probe: true },
    'qml/A.qml': 'import QtQuick\nItem {}',
  })
  expect(project.qmlpp('-i', '--probe').stderr).toContain('--probe needs -o')
  succeeded(project.qmlpp('-i'))
  expect(project.read('qml/A.qml')).toBe('import QtQuick\nItem {}')
})
