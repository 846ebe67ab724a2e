import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { start } from '../../../test/support/processes.ts'
import { COMMAND, createProject, IS_WINDOWS, REPOSITORY } from '../../../test/support/project.ts'
import { CODES } from '../src/check/codes.ts'

const PAGE = readFileSync(join(REPOSITORY, 'docs/ci-and-editors.md'), 'utf8')
const CONFIG = { folders: ['qml'], targets: { old: { qt: '5.15' }, mid: { qt: '6.4' } } }
const LACKS_TYPE = 'import QtQuick\nimport QtQuick.Controls\nSearchField {}\n'
const saying = (text) => `//@if Qt5\n//@warning ${text}\n//@endif\n`

const setUp = (files) => createProject({ 'qmlpp.config.json': CONFIG, ...files })
const check = (project, args, { cwd = project.root, workspace = '' } = {}) =>
  project.run(process.execPath, [COMMAND, '--check', ...args], { cwd, env: { GITHUB_WORKSPACE: workspace } })

describe('--format github', () => {
  test('prints one annotation for a place, with the targets that it concerns', () => {
    const { status, stdout, stderr } = check(setUp({ 'qml/Main.qml': LACKS_TYPE }), ['--format', 'github'])
    expect([status, stderr]).toEqual([0, ''])
    expect(stdout.split('\n')).toEqual([
      expect.stringMatching(
        /^::warning file=qml\/Main.qml,line=3,col=1,title=qmlpp unavailable-type::Qt 5.15 .*\(target old\)$/,
      ),
      expect.stringMatching(/^::warning .*::Qt 6.4 .*\(target mid\)$/),
      '',
    ])
  })

  test.skipIf(IS_WINDOWS)("keeps users' text from being read as a command or a field", () => {
    const project = setUp({ 'qml/a,line=9\n::error::b.js': saying('100%0A::stop-commands::x') })
    expect(check(project, ['--format', 'github']).stdout).toBe(
      '::warning file=qml/a%2Cline=9%0A%3A%3Aerror%3A%3Ab.js,line=2,col=1,title=qmlpp user-warning::100%250A::stop-commands::x (target old)\n',
    )
  })

  test('names a file from the top of the checkout', () => {
    const project = createProject({ 'app/qmlpp.config.json': CONFIG, 'app/qml/a.js': saying('x') })
    const { stdout } = check(project, ['--format', 'github'], { cwd: project.path('app'), workspace: project.root })
    expect(stdout).toContain('file=app/qml/a.js,')
  })
})

describe('--format sarif', () => {
  const runOf = (files) => {
    const project = setUp(files)
    const log = JSON.parse(check(project, ['--format', 'sarif']).stdout)
    expect(log).toMatchObject({ version: '2.1.0', runs: [{ tool: { driver: { name: 'qmlpp' } } }] })
    return { project, ...log.runs[0] }
  }

  test('gives each finding its rule, and a URI that leads to the file', () => {
    const { project, results, tool, originalUriBaseIds } = runOf({ 'qml/50% #1 é.qml': LACKS_TYPE })
    const [{ ruleId, ruleIndex, level, locations }] = results
    expect([results.length, ruleId, tool.driver.rules[ruleIndex].id, level]).toEqual([
      2,
      'unavailable-type',
      ruleId,
      'warning',
    ])
    const { artifactLocation, region } = locations[0].physicalLocation
    const url = new URL(artifactLocation.uri, originalUriBaseIds[artifactLocation.uriBaseId].uri)
    expect([fileURLToPath(url), region]).toEqual([project.path('qml/50% #1 é.qml'), { startLine: 3, startColumn: 1 }])
  })

  test('describes each rule', () => {
    const [{ id, shortDescription, fullDescription, help }] = runOf({ 'qml/A.qml': LACKS_TYPE }).tool.driver.rules
    expect([id, shortDescription.text]).toEqual([
      'unavailable-type',
      "The target's Qt refuses the file, as it lacks a type.",
    ])
    expect(fullDescription.text).toBe(`${shortDescription.text} ${help.text}`)
  })

  test('has a description for each code of the manual, and for no other', () => {
    const manual = readFileSync(new URL('../../../docs/diagnostics.md', import.meta.url), 'utf8')
    const listed = new Set(Array.from(manual.matchAll(/^\| `([\w-]+)`/gm), ([, code]) => code))
    expect(Object.keys(CODES).sort()).toEqual([...listed].sort())
  })

  test("makes no placeholder and no link of users' text", () => {
    const { results } = runOf({ 'qml/a.js': saying('"{0}" a[1] [here](x)') })
    expect(results[0].message.text).toBe('"{{0}}" a[1] \\[here\\](x) (target old)')
  })

  test('is a whole log where there is nothing to tell', () => {
    expect(runOf({ 'qml/a.js': '' }).results).toEqual([])
  })
})

test.each([
  ['a type that a target lacks', LACKS_TYPE, 1],
  ['a module that a target lacks', 'import QtQuick\nimport QtGraphs\nGraphsView {}\n', 1],
  ['a file that is ported', 'import QtQuick\nText { text: parent?.objectName }\n', 0],
])("the manual's CI step, given %s, ends with the right status", (_, source, status) => {
  const args = /run: npx qmlpp --check (.*)/.exec(PAGE)[1].split(' ')
  const result = check(setUp({ 'qml/Main.qml': source }), args)
  expect([result.status, result.stdout.startsWith('::error ')]).toEqual([status, status === 1])
})

test("the manual's VS Code task shows the problems of each save", async () => {
  const [{ command, problemMatcher }] = JSON.parse(/^```json\n([\s\S]*?)^```/m.exec(PAGE)[1]).tasks
  const { pattern, background } = problemMatcher
  const project = setUp({ 'qml/My Page.qml': LACKS_TYPE.replace('{}', '{} // a.qml:1:1: error: no [code]') })
  const watcher = start(process.execPath, [COMMAND, ...command.split(' ').slice(2)], { cwd: project.root })

  /** What the panel shows after the last run that has ended. */
  const panel = () => {
    let [shown, found] = [undefined, []]
    for (const line of watcher.output.split('\n')) {
      const match = new RegExp(pattern.regexp).exec(line)
      if (new RegExp(background.beginsPattern).test(line)) found = []
      else if (new RegExp(background.endsPattern).test(line)) shown = [...found]
      else if (match)
        found.push(['file', 'line', 'column', 'severity', 'code'].map((key) => match[pattern[key]]).join('|'))
    }
    return shown
  }
  const file = join('qml', 'My Page.qml')
  await expect.poll(panel).toEqual(Array(2).fill(`${file}|3|1|warning|unavailable-type`))
  project.write({ [file]: 'a //@Qt5 &&\n' })
  await expect.poll(panel).toEqual([`${file}|1|12|error|bad-condition`])
  project.write({ [file]: 'import QtQuick\nItem {}\n' })
  await expect.poll(panel).toEqual([])
})
