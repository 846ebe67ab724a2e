import { describe, expect, test } from 'vitest'
import { runBundle } from '../bundlers/drivers.ts'
import { QML, QML_FOR_5, SCRIPT, TARGETS } from '../bundlers/samples.ts'
import { loadFromRepository } from '../support/dev-server.ts'
import { createProject, succeeded } from '../support/project.ts'
import { devScenarios } from './dev-scenarios.ts'

devScenarios(() => loadFromRepository)

const FILES = {
  'vite.config.mjs': `import qmlpp from 'qmlpp/vite'
    export default { plugins: [qmlpp({ targets: ${JSON.stringify(TARGETS)} })] }`,
  'main.js': "import a from './a.js'\nimport b from './B.qml'\nexport default [a, b]",
  'a.js': SCRIPT,
  'B.qml': QML,
}

test('a build for the server sees preprocessed text', () => {
  const project = createProject(FILES).link('vite')
  succeeded(project.node('node_modules/vite/bin/vite.js', 'build', '--ssr', 'main.js', '--mode', 'legacy'))
  expect(runBundle(project)).toEqual(['five', QML_FOR_5])
})

test('a mode that names no target fails, and lists them', () => {
  const { status, stderr } = createProject(FILES)
    .link('vite')
    .node('node_modules/vite/bin/vite.js', 'build', '--mode', 'lgacy')
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('The targets are desktop, legacy. Did you mean "legacy"?'),
  ])
})

test('Vitest sees preprocessed text', () => {
  const project = createProject(FILES).link('vitest')
  project.write({
    'main.test.js': `import { expect, test } from 'vitest'
      import main from './main.js'
      test('main', () => expect(main).toEqual(${JSON.stringify(['five', QML_FOR_5])}))`,
  })
  expect(succeeded(project.node('node_modules/vitest/vitest.mjs', 'run', '--mode', 'legacy')).stdout).toContain(
    '1 passed',
  )
})

describe("with Vite's root in a subfolder", () => {
  const app = (options, more = {}) =>
    createProject({
      'vite.config.mjs': `import qmlpp from 'qmlpp/vite'\nexport default { root: 'web', plugins: [qmlpp(${options})] }`,
      'web/index.html': '<script type="module" src="./main.js"></script>',
      'web/main.js': "console.log('free') //@!Pro\n//console.log('paid') //@Pro\n",
      ...more,
    }).link('vite')
  const CONFIG = JSON.stringify({ targets: { free: { defines: '!Pro' }, pro: { defines: 'Pro' } } })
  const build = (project, ...flags) =>
    succeeded(
      project.run(process.execPath, ['node_modules/vite/bin/vite.js', 'build', ...flags], {
        env: { QMLPP_TARGET: 'pro' },
      }),
    )
  const shipped = (project) =>
    Object.values(project.contents('web/dist'))
      .join()
      .match(/free|paid/g)

  test.each([
    ['vite.config', { 'qmlpp.config.json': CONFIG }, []],
    [
      'a config that --config names',
      { 'tools/qmlpp.config.json': CONFIG, 'tools/v.mjs': "export { default } from '../vite.config.mjs'" },
      ['--config', 'tools/v.mjs'],
    ],
    ['vite.config, though the root has one too', { 'qmlpp.config.json': CONFIG, 'web/vite.config.js': '' }, []],
  ])('the config beside %s is found', (_, files, flags) => {
    const project = app('', files)
    build(project, ...flags)
    expect(shipped(project)).toEqual(['paid'])
  })

  test('the one in the root comes first', () => {
    const project = app('', {
      'qmlpp.config.json': CONFIG,
      'web/qmlpp.config.json': '{ "targets": { "pro": { "defines": "!Pro" } } }',
    })
    build(project)
    expect(shipped(project)).toEqual(['free'])
  })

  test("the plugin's own paths and globs still start from the root", () => {
    const files = { 'qmlpp.config.json': CONFIG, 'web/qml/A.qml': 'Item {}', 'web/qml/old/B.qml': 'Item {}' }
    const project = app("{ folders: ['qml'], omit: ['qml/old'] }", files)
    build(project)
    expect(Object.keys(project.contents('web/dist')).filter((name) => name.endsWith('.qml'))).toEqual(['qml/A.qml'])
  })

  test('a target that is named where none is declared draws a warning', () => {
    expect(build(app(''), '--logLevel', 'warn').stderr).toContain('QMLPP_TARGET is "pro", but no targets are declared')
  })
})
