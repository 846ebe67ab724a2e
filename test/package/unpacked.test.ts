import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, test, vi } from 'vitest'
import { createBuild, item, lacksBuildTools, printed, reported, SLOW } from '../native/build.ts'
import { install } from '../support/install.ts'
import {
  COMMAND,
  createProject,
  IS_WINDOWS,
  makeTemporaryFolder,
  REPOSITORY,
  removeFolder,
  succeeded,
} from '../support/project.ts'
import { QTS } from '../support/qt.ts'

const [QT5, QT64] = QTS
const VENDORED = 'third_party/qmlpp'

let nodes
const nodeOf = (name) => join(nodes, 'node_modules', name, 'bin/node')

beforeAll(() => {
  if (IS_WINDOWS) return
  nodes = makeTemporaryFolder()
  const build = `npm:node-${process.platform}-${process.arch}`
  install(nodes, `oldest@${build}@18.19.0`, `too-old@${build}@16.20.2`)
})
afterAll(() => nodes && removeFolder(nodes))

/** A project with the package's files in it, and no `node_modules`. */
function createVendoring(files) {
  // The test runner's would lead to the workspace's packages.
  vi.stubEnv('NODE_PATH', '')
  const project = createProject(files)
  mkdirSync(project.path(VENDORED), { recursive: true })
  succeeded(project.run('tar', ['-xzf', inject('tarball'), '--strip-components=1', '-C', VENDORED]))
  const env = { XDG_CACHE_HOME: project.path('.cache') }
  const qmlpp = (...args) => project.run(nodeOf('oldest'), [`${VENDORED}/dist/cli/qmlpp.cjs`, ...args], { env })
  return { ...project, qmlpp }
}

describe.skipIf(IS_WINDOWS)('The unpacked package, on Node 18.19,', () => {
  test('gives in each mode what the installed one gives on this Node', () => {
    const project = createVendoring({
      'qmlpp.config.json': { folders: ['qml'], writtenFor: '6.11', qt: '5.15', omit: ['**/*.txt'], qrc: true },
      'qml/notes.txt': '',
      'qml/Main.qml': `import QtQuick\nimport QtQuick.Effects\nimport QtQuick.Dialogs\nimport Other\nWindow {
        title: transientParent?.title ?? "" //@!Kiosk
        Rectangle { topLeftRadius: 1_0; layer.effect: MultiEffect {} }
        FileDialog {}
      }\n`,
    })
    const results = (run, out) => [
      ...[['qml/Main.qml'], ['--check', '--format=sarif'], ['--diff', '-dKiosk']].map((args) => run(...args)),
      run('-o', out, '--source-map', '--prune').status,
      project.list(out).map((name) => (name.startsWith('.') ? name : project.read(`${out}/${name}`))),
    ]
    const expected = results((...args) => project.node(COMMAND, ...args), 'new')
    expect(expected.at(-1).length).toBeGreaterThan(10)
    expect(results(project.qmlpp, 'old')).toEqual(expected)
    succeeded(project.qmlpp('-i', '-dKiosk'))
    expect(project.read('qml/Main.qml')).toContain('//title')
  })

  test.each([
    ['module.exports = { values: { A: require("node:path").basename("a/found") } }', {}],
    ['import { defineConfig } from "qmlpp"\nexport default defineConfig({ values: { A: "found" } })', {}],
    [
      'const config = { values: { A: word } }\nimport word from "./word.json" with { type: "json" }\nexport { config as default }',
      { 'word.json': '"found"' },
    ],
    [
      `#!/usr/bin/env node
      import path, * as all from 'node:path'
      import { createRequire } from 'node:module'
      import join, { a, b as second, more } from './parts.mjs'
      const require = createRequire(import.meta.url)
      const __dirname = all.dirname(import.meta.filename)
      export default ({ values: { A: join(a, second, more.c, require(path.join(__dirname, 'last.cjs'))) } })`,
      {
        'parts.mjs': `export const { a, list: [b] } = { a: 'f', list: ['o'] }
          export * from './more.js'
          export default function join(...parts) { return parts.join('') }`,
        'more.js': `export * as more from './more.js'\nexport let c = 'un'`,
        'last.cjs': 'module.exports = "d"',
      },
    ],
  ])('runs a config in JavaScript (%#)', (config, files) => {
    const project = createVendoring({ 'qmlpp.config.js': config, 'a.js': 'a = "" //@=A\n', ...files })
    expect(project.qmlpp('a.js')).toMatchObject({ stdout: 'a = "found" //@=A\n', stderr: '' })
  })

  test.each([
    ['qmlpp.config.js', 'import "node:fs"\n\nexport default { qt: "6",, }', 'qmlpp.config.js:3:26: Unexpected token'],
    [
      'qmlpp.config.js',
      'import {\n join } from "node:path"\nexport default missing',
      'qmlpp.config.js:3: missing is not defined',
    ],
    ['qmlpp.config.js', 'import "dotenv"\nexport default {}', "Cannot find module 'dotenv'"],
    ['qmlpp.config.ts', 'export default {}', 'needs the package jiti'],
    ['qmlpp.config.json', '{}', 'takes esbuild, which is not installed'],
  ])('says what is wrong or missing (%#)', (name, config, message) => {
    const project = createVendoring({ [name]: config, 'qml/A.qml': item('', 'import "a.ts" as A'), 'qml/a.ts': '' })
    const { status, stderr } = project.qmlpp('-o', 'out', 'qml')
    expect([status > 0, stderr, project.list('out')]).toEqual([true, expect.stringContaining(message), []])
  })

  test('builds TypeScript, once the project has esbuild and jiti', () => {
    const project = createVendoring({
      'qmlpp.config.ts': 'export default { qt: "5.15" as string }',
      'qml/A.qml': item('', 'import "a.ts" as A'),
      'qml/a.ts': 'export const last = (list: number[]) => list.at(-1)',
    }).link('esbuild', 'jiti')
    succeeded(project.qmlpp('-o', 'out', 'qml', '--source-map'))
    expect(project.list('out')).toEqual(expect.arrayContaining(['qml/a.mjs', 'qml/a.mjs.map']))
  })

  test('has the licence of each library in it', () => {
    const licences = createVendoring().read(`${VENDORED}/dist/LICENSES.txt`)
    const names = [...licences.matchAll(/^== (\S+) [\d.]+ ==\n\n[^=]*Copyright/gm)].map(([, name]) => name)
    expect(names).toEqual([
      '@jridgewell/sourcemap-codec',
      'acorn',
      'core-js',
      'magic-string',
      'picomatch',
      'pixelmatch',
      'pngjs',
    ])
  })

  describe.skipIf(lacksBuildTools())('builds an app', () => {
    const main = item(
      '\nproperty string text: "" //@=Text\nComponent.onCompleted: console.info(JSON.stringify(parent?.a ?? text)); property var parent',
    )
    const app = (lines) => `cmake_minimum_required(VERSION 3.16)
      project(app LANGUAGES CXX)
      find_package(Qt\${QT_VERSION_MAJOR} REQUIRED COMPONENTS Qml)
      ${lines}
      add_executable(app main.cpp)
      qmlpp_add_qml_module(app URI Hello QML_FILES qml/Main.qml NO_CACHEGEN)
      target_link_libraries(app PRIVATE Qt\${QT_VERSION_MAJOR}::Qml)\n`
    const recipe = (name) =>
      createProject()
        .copy(join(REPOSITORY, 'test/package/recipes', name), name)
        .read(name)

    test.each([
      ['a vendored copy and CMake', QT64, 'ninja', 'vendored.cmake'],
      ['FetchContent', QT5, 'make', 'fetched.cmake'],
      ['a vendored copy and qmake', QT5, 'qmake', 'vendored.cmake'],
    ])('with %s', SLOW, (_, qt, system, name) => {
      const project = createVendoring({
        'CMakeLists.txt': app(recipe(name)),
        'app.pro': `QT = qml\nSOURCES = main.cpp\nQMLPP_PREFIX = /Hello\ninclude(${VENDORED}/qmlpp.pri)\nqmlPreprocessResources(qml)\n`,
        'package.json': '{}',
        'qmlpp.config.js': 'export default { values: { Text: process.versions.node } }',
        'qml/Main.qml': main,
      }).copy(join(REPOSITORY, 'test/native/shop/main.cpp'), 'main.cpp')
      symlinkSync(inject('tarball'), project.path('third_party/qmlpp-0.1.0.tgz'))
      const build = createBuild(project, qt, system)
      succeeded(
        build.configure(
          `${system === 'qmake' ? '' : '-D'}QMLPP_NODE=${system === 'qmake' ? `"${nodeOf('oldest')}"` : nodeOf('oldest')}`,
        ),
      )
      expect(printed(succeeded(build.make()))).not.toMatch(/warning:/)
      expect(reported(build.ship(['app'], ['qrc:/Hello/qml/Main.qml']))).toBe('18.19.0')
    })
  })
})

test.skipIf(IS_WINDOWS).each(['qmlpp.cjs', 'build-step.cjs'])('an older Node gets one sentence from %s', (program) => {
  expect(createProject().run(nodeOf('too-old'), [join(COMMAND, '..', program), '--help'])).toEqual({
    status: 1,
    stdout: '',
    stderr: `qmlpp needs Node.js 18.19 or later, and ${nodeOf('too-old')} is 16.20.2.\n`,
  })
})
