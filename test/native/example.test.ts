import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { install } from '../support/install.ts'
import { createProject, REPOSITORY, succeeded } from '../support/project.ts'
import { allQts } from '../support/qt.ts'
import { createBuild, lacksBuildTools, printed, SLOW, UNITY } from './build.ts'

/** A Qt 6 module takes long to compile, so each release gets one of CMake's two build tools. */
const SYSTEMS = { 5.15: ['qmake', 'make', 'ninja'], 6.4: ['qmake', 'make'], 6.8: ['qmake', 'ninja'] }

describe.skipIf(lacksBuildTools()).each(allQts())('Qt $version', (qt) => {
  test.each(SYSTEMS[qt.version])('%s builds the example, follows each change, and then rests', SLOW, (system) => {
    const project = createProject().copy(join(REPOSITORY, 'examples/native'))
    install(project.root, inject('tarball'))
    const build = createBuild(project, qt, system)
    const products = () =>
      project.fingerprint('build').filter(([name]) => /(?:native|\.o|\.cpp|\.qml|\.stamp|Makefile)$/.test(name))
    const buildsAndSays = (greeting) => {
      const output = printed(succeeded(build.make()))
      expect(build.ship(['native'], ['--quit'])).toBe(`info: ${greeting} from Qt ${qt.major}\n`)
      const before = products()
      expect(printed(succeeded(build.make()))).not.toContain('qmlpp:')
      expect(products()).toEqual(before)
      return output
    }

    const sources = project.fingerprint('qml')
    expect(printed(succeeded(build.configure(...(system === 'qmake' || qt.major === 5 ? [] : UNITY))))).not.toMatch(
      /warning/i,
    )
    buildsAndSays('Hello world')
    expect(project.fingerprint('qml')).toEqual(sources)

    const main = project.read('qml/Main.qml')
    project.write({ 'qml/Main.qml': `${main}//@endif\n` })
    const place = `${project.path('qml/Main.qml')}:${main.split('\n').length}:1: error:`
    for (const failed of [build.make(), build.make()]) {
      expect([failed.status === 0, printed(failed)]).toEqual([false, expect.stringContaining(place)])
    }

    project.write({ 'qml/Main.qml': main.replace('Theme.guest', '"edit"') })
    const output = buildsAndSays('Hello edit')
    if (system === 'ninja') expect(output).not.toContain('Re-running CMake')

    const guest = 'import QtQml\nQtObject { property string word: "guest" }\n'
    project.write({
      'qml/Main.qml': main.replace('NameField', 'Added').replace('Theme.guest', 'String(Guest.word)'),
      'qml/Added.qml': project.read('qml/NameField.qml'),
      'qml/Guest.qml': guest,
    })
    rmSync(project.path('qml/NameField.qml'))
    buildsAndSays('Hello undefined')
    expect(project.list(build.outputs).flatMap((name) => /(?:NameField|Added)\.qml$/.exec(name) ?? [])).toEqual([
      'Added.qml',
    ])

    project.write({ 'qml/Guest.qml': `pragma Singleton\n${guest}` })
    buildsAndSays('Hello guest')
  })
})
