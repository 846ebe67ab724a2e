import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, REPOSITORY, succeeded } from '../support/project.ts'
import { lacksNewestQt, NEWEST_QT, QTS } from '../support/qt.ts'
import { createApp, createBuild, item, lacksBuildTools, printed, reported, SLOW, UNITY } from './build.ts'

const [QT5, QT64] = QTS

describe.skipIf(lacksBuildTools() || lacksNewestQt())('qmlpp_standard_project_setup', () => {
  test.each([
    { qt: NEWEST_QT, system: 'ninja' },
    { qt: QT64, system: 'make', installs: /Skipping runtime deployment/ },
    { qt: QT5, system: 'ninja', installs: /Qt 5\.15\.\d+ has no deploy script/ },
  ])("has a project in the shape of Qt Creator's template run on Qt $qt.version", SLOW, ({ qt, system, installs }) => {
    const project = createProject().copy(join(REPOSITORY, 'test/native/template'), 'source')
    const build = createBuild(project, qt, system, { source: 'source' })
    const flags = [...UNITY, '-DQT_QML_NO_CACHEGEN=ON', `-DCMAKE_INSTALL_PREFIX=${project.path('installed')}`]
    expect(printed(succeeded(build.configure(...flags)))).not.toMatch(/qmlpp: warning|warning: /)
    succeeded(build.make())
    // Where singletons use each other, an older Qt says so, and runs them all the same.
    expect(reported(build.ship(['appShop']).replace(/^warning: Cyclic dependency .*\n/gm, ''))).toEqual({
      home: ['card', 9, 18, 4, 15, 4, 'home'],
      alone: 'alone',
      card: 12,
      parts: ['dot', 'qrc:/qt/qml/Plain/Label.qml'],
      texts: [true, true, true],
    })
    expect(printed(succeeded(build.make()))).not.toContain('qmlpp:')
    // The newest Qt's own script would copy all of Qt.
    if (installs) expect(printed(succeeded(project.run('cmake', ['--install', 'build'])))).toMatch(installs)
    else expect(project.read('build/deploy-script.txt')).toMatch(/deploy_qml_app_appShop/)
  })

  const configure = (qt, lines) => {
    const project = createApp(lines, { 'Main.qml': item() })
    const result = createBuild(project, qt, 'ninja').configure()
    return printed(result).replace(/\s+/g, ' ')
  }
  const PREFIXES = [
    ['', '', '/A'],
    ['qmlpp_standard_project_setup()', '', '/B'],
    ['qt_policy(SET QTP0001 NEW)', '', '/qt/qml/C'],
    ['qt_policy(SET QTP0001 OLD)\nqmlpp_standard_project_setup(REQUIRES 6.5)', '', '/D'],
    ['qt_policy(SET QTP0001 NEW)', 'RESOURCE_PREFIX /own', '/own/E'],
    ['', 'NO_RESOURCE_TARGET_PATH', '/'],
  ]

  test.each([QT5, QT64, NEWEST_QT])('gives the prefix that the policy asks for, on Qt $version', (qt) => {
    const calls = PREFIXES.map(([setup, args], index) => {
      const name = 'ABCDEF'[index]
      return `${setup}
        add_executable(${name}_app main.cpp)
        qmlpp_add_qml_module(${name}_app URI ${name} ${args})
        get_target_property(prefix ${name}_app QT_QML_MODULE_RESOURCE_PREFIX)
        message(STATUS "<\${prefix}>")`
    })
    const found = configure(qt, calls.join('\n')).match(/(?<=-- <).*?(?=>)/g)
    expect(found).toEqual(PREFIXES.map(([, , prefix]) => prefix))
  })

  test.each([
    ['REQUIRES', '', 'REQUIRES takes a release of Qt'],
    ['REQUIRE 6.8', '', 'unknown arguments: REQUIRE;6.8'],
    ['', 'qt_policy(SET QTP0001 ON)', 'write qt_policy(SET QTP0001 NEW)'],
    ['', 'qt_add_shaders(app shaders FILES a.frag)', 'Qt 5 has nothing for this call'],
    ['', 'qt_add_resources(app screens FILES Main.qml)', 'ships QML as it is written'],
  ])('says what it cannot do (%#)', (args, call, message) => {
    expect(configure(QT5, `qmlpp_standard_project_setup(${args})\n${call}`)).toContain(message)
  })
})

test.skipIf(lacksBuildTools())(
  'a subfolder sees its module on Qt 6.4 with no import path, and only files that need to change',
  SLOW,
  () => {
    const project = createApp(
      'qmlpp_add_qml_module(app URI Hello NO_CACHEGEN QML_FILES Card.qml Row.qml a/Main.qml a/Row.qml a/Plain.qml)',
      {
        'Card.qml': item('objectName: "card"'),
        'Row.qml': item('objectName: "top row"'),
        'a/Row.qml': item('objectName: "row beside"'),
        'a/Plain.qml': item('objectName: "Card" // Card\n'),
        'a/Main.qml': item(
          'property list<QtObject> all: [Card {}, Row {}]\nComponent.onCompleted: console.info(JSON.stringify([all[0].objectName, all[1].objectName]))',
        ),
      },
    )
    const build = createBuild(project, QT64, 'ninja')
    succeeded(build.configure(...UNITY))
    succeeded(build.make())
    expect(reported(build.ship(['app'], ['qrc:/Hello/a/Main.qml']))).toEqual(['card', 'row beside'])
    expect(project.read('build/qmlpp-output/app_qmlpp_1.list').match(/^changed .*/gm)).toEqual([
      `changed ${project.path('a/Main.qml')}`,
    ])
  },
)
