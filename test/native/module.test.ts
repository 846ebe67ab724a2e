import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, REPOSITORY, succeeded } from '../support/project.ts'
import { everyQt, NEWEST_QT, QTS } from '../support/qt.ts'
import { AWKWARD_TEXT, createApp, createBuild, item, lacksBuildTools, printed, reported, SLOW, UNITY } from './build.ts'

const [QT5, QT64] = QTS
const CALLERS = ['app', 'widgets', 'Extras'].map((folder) => `source/${folder}/CMakeLists.txt`)
const NAMES =
  'theme config unlisted spaced knob tile extra moved renamed secret recent later above configured configured'

// Qt 6.8's call does what the newest's does, so it is tried only where that one is missing.
describe.skipIf(lacksBuildTools()).each([...new Set([QT5, QT64, everyQt().at(-1)])])('Qt $version', (qt) => {
  const prefix = qt === QT5 || qt === QT64 ? '' : '/qt/qml'
  const system = qt === NEWEST_QT || qt === QT5 ? 'ninja' : 'make'

  test(`the call gives what Qt 6's gives, whether or not its files need edits`, SLOW, () => {
    const project = createProject().copy(join(REPOSITORY, 'test/native/module'), 'source')
    const build = createBuild(project, qt, system, { source: 'source' })
    const rename = (from, to) =>
      project.write(
        Object.fromEntries(CALLERS.map((name) => [name, project.read(name).replace(`${from}_add`, `${to}_add`)])),
      )
    const buildAndRun = () => {
      expect(printed(succeeded(build.make()))).not.toMatch(/warning/i)
      const { stdout, stderr } = build.start('app/app', `qrc:${prefix}/Hello/Main.qml`)
      const resources = stdout.split('\n').sort()
      return { ...reported(stderr), resources, outputTargets: project.read('build/output-targets.txt') }
    }

    if (qt.major === 6) rename('qmlpp', 'qt')
    succeeded(build.configure(...UNITY))
    const first = buildAndRun()
    // With Qt 6.4's own call, a subfolder does not see its module.
    expect(first).toMatchObject({ names: NAMES.split(' '), numbers: [qt === QT64 ? 0 : 9, 5, 7, 3, 4], edited: 0 })
    expect(first.resources).toContain(`:${prefix}/Hello/note.txt `)
    if (qt === QT64) {
      const qmldir = first.resources.find((line) => line.startsWith(':/Hello/qmldir'))
      first.numbers[0] = 9
      first.resources = [...first.resources, qmldir.replace(':', ':/qt-project.org/imports')].sort()
    }
    if (qt.major === 6) {
      rename('qt', 'qmlpp')
      expect(buildAndRun()).toEqual(first)
    }

    project.write({ 'source/qmlpp.config.json': { defines: ['Edited'] } })
    expect(buildAndRun()).toEqual({ ...first, edited: first.names.length })
    expect(project.list('build').filter((name) => name.includes('..'))).toEqual([])
  })
})

describe.skipIf(lacksBuildTools())('an edit', () => {
  test.each(['make', 'ninja'])(
    'runs CMake again under %s only where a file starts or stops needing a copy',
    SLOW,
    (system) => {
      const project = createApp('qmlpp_add_qml_module(app URI Hello QML_FILES Main.qml logic.ts NO_CACHEGEN)', {
        'Main.qml': item(),
        'logic.ts': 'export const last = (): number => [1, 2, 3].at(-1)!\n',
      })
      const build = createBuild(project, QT64, system)
      const edit = (lines, imports = '') => {
        project.write({ 'Main.qml': item(`\n${lines}\nComponent.onCompleted: console.info(value)`, imports) })
        const configured = printed(succeeded(build.make())).includes('Configuring done')
        return [reported(build.start('app', 'qrc:/Hello/Main.qml').stderr), configured]
      }
      succeeded(build.configure(...UNITY))

      expect(edit('property int value: 1')).toEqual([1, false])
      expect(edit('//property int value: 2 //@Qt6')).toEqual([2, true])
      expect(edit('//property int value: 4 //@Qt6')).toEqual([4, false])
      project.write({ 'Main.qml': '//@endif\n' })
      expect(printed(build.make())).toContain(`${project.path('Main.qml')}:1:1: error`)
      expect(edit('property int value: Logic.last()', 'import "logic.ts" as Logic')).toEqual([3, true])
      expect(edit('property int value: 5')).toEqual([5, true])
      expect(printed(succeeded(build.make()))).not.toMatch(/qmlpp:|Linking/)
    },
  )
})

describe.skipIf(lacksBuildTools())('the arguments', () => {
  const configure = (qt, lines, files = {}, options = {}) => {
    const project = createApp(lines, { 'Main.qml': item('\nproperty string text: "" //@=Text\n'), ...files })
    const result = createBuild(project, qt, 'ninja', options).configure()
    return { project, status: result.status, messages: printed(result).replace(/\s+/g, ' ') }
  }

  test('of qmlpp reach the command, and those of a later Qt are spelled for Qt 6.4', () => {
    const { project, status, messages } = configure(
      QT64,
      `set(text [==[${AWKWARD_TEXT}]==])
      qmlpp_add_qml_module(parts STATIC URI Parts OUTPUT_DIRECTORY libraries/Parts)
      qmlpp_add_qml_module(app URI Hello VALUES "Text=\${text}" AUTO_RESOURCE_PREFIX QML_FILES Main.qml Gone.qml
        NO_GENERATE_EXTRA_QMLDIRS DEPENDENCIES TARGET parts QMLPP_CONFIG other.json QMLPP_TARGET second FLAGS --source-map)
      qt6_target_qml_sources(app QML_FILES Raw.qml)`,
      {
        'Gone.qml': item(),
        'Raw.qml': item(),
        'other.json': { targets: { first: {}, second: { omit: ['Gone.qml'] } } },
      },
    )
    expect([status, messages]).toEqual([0, expect.stringMatching(/ship as they are written.*Raw\.qml/)])
    expect(project.read('build/Hello/Main.qml')).toContain(JSON.stringify(AWKWARD_TEXT).slice(0, 30))
    expect(project.read('build/Hello/qmldir').split('\n').slice(2, -2)).toEqual([
      'depends Parts',
      'prefer :/qt/qml/Hello/',
      'Main 254.0 Main.qml',
      'Raw 254.0 Raw.qml',
    ])
    expect(project.list('build/qmlpp-output')).toContain('app_qmlpp_1/Main.qml.map')
  })

  test.each([
    [QT64, 'DISCARD_QML_CONTENTS', 'has nothing for DISCARD_QML_CONTENTS'],
    [QT5, 'ENABLE_TYPE_COMPILER', 'has nothing for ENABLE_TYPE_COMPILER'],
    [QT5, 'QML_FILES Main.qml SOURCE model.h', 'SOURCE is neither a file of app, nor a keyword'],
    [QT5, `QML_FILES "\${CMAKE_SOURCE_DIR}/Main.qml"`, 'Give it one with the source file property QT_RESOURCE_ALIAS'],
  ])('that cannot be met are an error (%#)', (qt, args, message) => {
    const { status, messages } = configure(qt, `qmlpp_add_qml_module(app URI Hello ${args})`)
    expect([status, messages]).toEqual([1, expect.stringContaining(message)])
  })

  test('of a build in the source folder never have Qt copy an output over its source', () => {
    const source = item('\n//objectName: "on" //@On\n')
    const { project, status } = configure(
      QT64,
      'add_subdirectory(Parts)',
      {
        'Parts/CMakeLists.txt': 'qmlpp_add_qml_module(parts STATIC URI Parts QML_FILES Part.qml DEFINES On)',
        'Parts/Part.qml': source,
      },
      { folder: '.' },
    )
    expect([status, project.read('Parts/Part.qml')]).toEqual([0, source])
    expect(project.read('Parts/.qmlpp-modules/parts_qmlpp_1/Parts/Part.qml')).toContain('\nobjectName')
  })

  test('tell the ports of the types that a file sees with no import', () => {
    const { messages } = configure(QT5, 'qmlpp_add_qml_module(app URI Hello QML_FILES Main.qml parts/Card.qml)', {
      'Main.qml': 'import QtQuick\nCard { palette: null }\n',
      'parts/Card.qml': 'import QtQuick\nItem {}\n',
    })
    expect(messages).toMatch(/Main\.qml:2:8: warning: .*\[unavailable-member\]/)
  })
})
