import { describe, expect, test } from 'vitest'
import { createProject, succeeded } from './project.ts'
import { everyQt, HEADLESS, lacksQt, NEWEST_QT } from './qt.ts'

/** The installed Qt of that release. One that is named as the newest may have become a later one. */
export const qtOf = (version) =>
  everyQt().find((qt) => (version === '6.11' ? qt === NEWEST_QT : qt.version === version))

/** Runs `Main.qml` of a folder. Gives what follows each `@@ ` that it prints, and the other lines. */
export function runMain(qt, project, folder, { env: more, style } = {}) {
  const ofStyle = style && qt.major === 6 ? { QT_QUICK_CONTROLS_STYLE: style } : {}
  const env = { ...HEADLESS, ...ofStyle, ...more, XDG_CONFIG_HOME: project.path(`settings/${folder}`) }
  const { stderr } = project.run(qt.tool('qml'), [`${folder}/Main.qml`], { env, timeout: 60_000 })
  const lines = stderr.split('\n').filter(Boolean)
  const marked = lines.filter((line) => line.includes('@@ '))
  return {
    prints: marked.map((line) => line.slice(line.indexOf('@@ ') + 3)).join('\n'),
    log: lines.filter((line) => !marked.includes(line)),
  }
}

/** A project with the files in `app`. */
export const createApp = (files) =>
  createProject(Object.fromEntries(Object.entries(files).map(([name, text]) => [`app/${name}`, text])))

/** Builds `app` into `out/app` with the command. Gives its warnings, each as `Main.qml:3 runtime-difference`. */
export function buildApp(project, target, ...flags) {
  const { stderr } = succeeded(project.qmlpp('--qt', target, ...flags, '-o', 'out', 'app'))
  return [...stderr.matchAll(/^app\/(.+?:\d+):\d+: warning: .*\[([\w-]+)\]$/gm)].map(([, at, code]) => `${at} ${code}`)
}

/**
 * Each case prints `@@ ` and then `prints` in the release `writtenFor`. Built for `target`, which may be a list, it
 * must print the same with no warning. One that lists `warns` must draw just those instead, and must need them.
 */
export function testRunCases(cases) {
  const hasQt = !lacksQt()
  const canRun = (version) => hasQt && qtOf(version) !== undefined

  describe.each(cases)('$name', ({ files, writtenFor, target, prints, warns = [], noNotices, ...how }) => {
    test.runIf(canRun(writtenFor))(`runs in Qt ${writtenFor}`, () => {
      expect(runMain(qtOf(writtenFor), createApp(files), 'app', how)).toMatchObject({ prints })
    })

    for (const version of [target].flat()) {
      // The warnings need no Qt, so they have a test of their own. Whichever of the two runs first builds for both.
      let built
      const build = () => (built ??= buildCase(files, version, writtenFor))

      test(`draws ${warns.length > 0 ? 'its warnings' : 'no warning'} for Qt ${version}`, () => {
        expect(build().warnings).toEqual(warns)
      })

      test.runIf(canRun(version))(`runs ${warns.length > 0 ? 'differently' : 'the same'} in Qt ${version}`, () => {
        const result = runMain(qtOf(version), createProject(build().output), 'out/app', how)
        if (warns.length > 0) expect(result.prints).not.toBe(prints)
        else expect(result.prints, result.log.join('\n')).toBe(prints)
        if (noNotices) expect(result.log.filter((line) => /deprecated/.test(line))).toEqual([])
      })
    }
  })
}

/** The output is held in memory, as a project's folder goes when its test ends. */
function buildCase(files, target, writtenFor) {
  const project = createApp(files)
  const warnings = buildApp(project, target, '--written-for', writtenFor)
  return { warnings, output: project.contents('.') }
}
