import { readdirSync } from 'node:fs'
import { posix } from 'node:path'
import { parseQtRelease } from '@qmlpp/core'
import { Porter, RULES } from '@qmlpp/qt'
import { describe, expect, test } from 'vitest'
import { StandInLibrary } from '../../packages/project/src/folders/stand-in-library.ts'
import { createProject } from '../support/project.ts'
import { HEADLESS, lacksQt } from '../support/qt.ts'
import { qtOf } from '../support/run-case.ts'
import { dedent, fileOf, lineInFile, portFiles, shownPartOf, sourcesOf } from './rule-example.ts'
import { writeManual } from './rule-manual.ts'

const EXAMPLES = new Map()
for (const file of readdirSync(new URL('rules', import.meta.url))) {
  const name = posix.basename(file, '.ts')
  EXAMPLES.set(name, (await import(`./rules/${name}.ts`)).default)
}

/** It runs unported in every release, and prints one result, whatever becomes of the example. */
const DRIVER = `import QtQuick 2.0
Item {
  width: 400; height: 400
  property var main
  property int ticks
  function finish(result) {
    if (!clock.running) return
    clock.stop()
    console.info("@@ " + result)
    Qt.exit(0)
  }
  function step() {
    if (ticks === 0) {
      var component = Qt.createComponent("app/Main.qml")
      main = component.status === Component.Ready && component.createObject(clock.host)
      if (!main) finish("does not load: " + component.errorString())
    } else if (ticks === 1) main.exampleDoes()
    else if (main.exampleIsReady() || ticks > 1000) finish(main.exampleReads())
    ticks++
  }
  Timer {
    id: clock
    property Item host: parent
    interval: 10; repeat: true; running: true
    onTriggered: { try { step() } catch (error) { finish("throws " + error) } }
  }
  Component.onCompleted: Qt.application.aboutToQuit.connect(function () { finish("quits") })
}`

function appOf(example) {
  const { does = '', until = 'true', reads = '' } = example
  return sourcesOf(example, [
    `function exampleDoes() { ${does} }`,
    `function exampleIsReady() { return ${until} }`,
    `function exampleReads() { return [${reads}].map(String).join(" ") }`,
  ])
}

const port = (example, rulesOff = []) => portFiles(Porter, appOf(example), example, rulesOff)

/** What ships: the ported files, and their stand-ins. */
function build(example, rulesOff = []) {
  const results = port(example, rulesOff)
  const files = Object.fromEntries(Object.entries(results).map(([name, { code }]) => [name, code]))
  const library = StandInLibrary.of(parseQtRelease(example.target, 'qt'))
  const parts = library.gather(Object.values(results).flatMap(({ standIns = [] }) => standIns))
  for (const name of parts) {
    files[`qmlpp-stand-ins/${name}`] = library.part(name).bytes
    const qmldir = library.qmldir(posix.dirname(name), parts)
    if (qmldir) files[`qmlpp-stand-ins/${posix.dirname(name)}/qmldir`] = qmldir
  }
  return files
}

/** Gives what the driver prints, and all that Qt does. */
function run({ starts = 1, style, env: more }, version, files) {
  const project = createProject({ 'Driver.qml': DRIVER })
  for (const [name, text] of Object.entries(files)) project.write({ [`app/${name}`]: text })
  const env = {
    ...HEADLESS,
    ...more,
    XDG_CONFIG_HOME: project.path('settings'),
    QT_QUICK_CONTROLS_STYLE: style ?? (version.startsWith('5') ? 'Default' : 'Basic'),
  }
  const args = ['-I', project.path('app/imports'), 'Driver.qml']
  const start = () => project.run(qtOf(version).tool('qml'), args, { env, timeout: 60_000 })
  const { stderr, signal } = Array.from({ length: starts }, start).at(-1)
  if (signal === 'SIGSEGV') return { prints: 'crashes', log: stderr }
  const result = /^info: @@ (.*)$/m.exec(stderr)
  if (!result) throw new Error(`Qt ${version} ended with no result.\n${stderr}`)
  return { prints: result[1], log: stderr }
}

const hasNoQt = lacksQt()
const lacks = (version) => hasNoQt || !qtOf(version)
const warningsOf = (results) =>
  Object.entries(results).flatMap(([file, { diagnostics }]) => diagnostics.map((each) => ({ file, ...each })))
const rulesThatPort = (results) => Object.values(results).flatMap(({ ports }) => ports.map(({ rule }) => rule))

function testPort(name, example) {
  const { target, prints, untried, fallback, isSilentWhenOff, notice } = example

  test('ports its example as the manual shows, with no warning', () => {
    const results = port(example)
    expect(shownPartOf(example, results[fileOf(example)].code)).toBe(dedent(example.after))
    expect(rulesThatPort(results)).toContain(name)
    expect(warningsOf(results)).toEqual([])
  })

  test(`makes no port when it is off, and ${isSilentWhenOff ? 'does not warn' : 'warns instead'}`, () => {
    const results = port(example, [name])
    expect(rulesThatPort(results)).not.toContain(name)
    expect(shownPartOf(example, results[fileOf(example)].code)).not.toBe(dedent(example.after))
    expect(warningsOf(results).length === 0).toBe(Boolean(isSilentWhenOff))
  })

  if (untried) return
  test.skipIf(lacks(target))(`makes its example run the same in Qt ${target}`, () => {
    const result = run(example, target, build(example))
    expect(result.prints, result.log).toBe(prints)
    if (notice) expect(result.log).not.toContain(notice)
  })

  test.skipIf(lacks(target))(`is needed in Qt ${target}`, () => {
    const result = run(example, target, build(example, fallback ? [name, fallback] : [name]))
    if (notice) expect(result.log).toContain(notice)
    else expect(result.prints).not.toBe(prints)
  })
}

function testCheck(name, example) {
  const { target, prints, untried, warnsAt } = example

  test('warns at the line that the manual shows, and nowhere else', () => {
    const warning = { rule: name, file: fileOf(example), line: lineInFile(example, warnsAt) }
    expect(warningsOf(port(example))).toMatchObject([warning])
  })

  if (untried) return
  test.skipIf(lacks(target))(`is borne out by Qt ${target}`, () => {
    expect(run(example, target, build(example)).prints).not.toBe(prints)
  })
}

const SHOWN = RULES.filter(({ name }) => EXAMPLES.has(name))

for (const { name, isCheck } of SHOWN) {
  const example = EXAMPLES.get(name)
  describe(name, () => {
    if (example.prints !== undefined) {
      test.skipIf(lacks(example.writtenFor))(`has an example that runs as written in Qt ${example.writtenFor}`, () => {
        const result = run(example, example.writtenFor, appOf(example))
        expect(result.prints, result.log).toBe(example.prints)
      })
    }
    if (isCheck) testCheck(name, example)
    else testPort(name, example)
  })
}

test('each rule has an example, and each example a rule', () => {
  expect([...EXAMPLES.keys()].sort()).toEqual(RULES.map(({ name }) => name).sort())
})

test('each example says what it prints, or why it is not run', () => {
  const unproven = [...EXAMPLES].filter(([, { prints, untried }]) => !prints && !untried)
  expect(unproven.map(([name]) => name)).toEqual([])
})

test('the reference in the manual is up to date', async () => {
  const entries = SHOWN.map((rule) => {
    const example = EXAMPLES.get(rule.name)
    return { ...rule, example, warning: rule.isCheck ? warningsOf(port(example))[0] : undefined }
  })
  await expect(writeManual(entries)).toMatchFileSnapshot('../../docs/rules.md')
})
