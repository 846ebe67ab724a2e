import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, REPOSITORY, succeeded } from '../support/project.ts'
import { lacksNewestQt, NEWEST_QT, QTS } from '../support/qt.ts'
import { createBuild, lacksBuildTools, printed, reported, SLOW, UNITY } from './build.ts'

const [QT5, QT64] = QTS
const EXAMPLE = join(REPOSITORY, 'examples/cmake-module')

const buildQuietly = (build, ...args) => {
  const messages = printed(succeeded(build.configure(...args))) + printed(succeeded(build.make()))
  expect(messages).not.toMatch(/: warning:|CMake Warning/)
}

describe.skipIf(lacksBuildTools())('a stand-in', () => {
  test('ships to Qt 5 in the example of qmlpp_add_qml_module', SLOW, () => {
    const project = createProject().copy(EXAMPLE).link()
    const build = createBuild(project, QT5, 'make')
    buildQuietly(build, ...UNITY)
    expect(build.ship(['greeter'], ['--quit'])).toBe('info: Hello 0\n')
  })

  test.each([[QT5], ...(lacksNewestQt() ? [] : [[NEWEST_QT]])])(
    "ships with qmake where needed, and the module keeps the C++ types of the project's qmltypes (%#)",
    SLOW,
    (qt) => {
      const project = createProject({
        'app.pro': `QT += quick\nSOURCES = main.cpp\nHEADERS = counter.h\ninclude(node_modules/qmlpp/qmlpp.pri)
          QMLPP_URI = Hello\nqmlPreprocessResources(Main.qml)
          CONFIG += qmltypes\nQML_IMPORT_NAME = Hello\nQML_IMPORT_MAJOR_VERSION = 1\n`,
      })
      project.copy(EXAMPLE).link()
      project.write({
        'Main.qml': `import Hello\n${project.read('Main.qml')}`,
        'main.cpp': project.read('main.cpp').replace('/qt/qml', ''),
        'counter.h': project.read('counter.h').replace('qqmlregistration.h', 'qqml.h'),
      })
      const build = createBuild(project, qt, 'qmake', { source: 'app.pro' })
      buildQuietly(build)
      expect(build.ship(['app'], ['--quit'])).toBe('info: Hello 0\n')
    },
  )

  test.each([
    'qmlpp_add_qml_module(parts URI Parts QML_FILES parts/Card.qml NO_PLUGIN NO_CACHEGEN)',
    'qmlpp_add_qml(parts URI Parts FOLDERS parts MODULE_ARGS NO_PLUGIN NO_CACHEGEN)',
  ])("comes with an edit into a static library, and Qt's scan finds what it stands on: %s", SLOW, (call) => {
    const project = createProject({
      'source/CMakeLists.txt': `cmake_minimum_required(VERSION 3.19)
        project(app LANGUAGES CXX)
        find_package(Qt6 REQUIRED COMPONENTS Quick)
        find_package(qmlpp REQUIRED)
        add_library(parts STATIC)
        ${call}
        qt_add_executable(app main.cpp)
        target_link_libraries(app PRIVATE Qt6::Quick parts)\n`,
      'source/parts/Card.qml': 'import QtQuick\nItem {}\n',
    }).copy(join(EXAMPLE, 'main.cpp'), 'source/main.cpp')
    project.write({
      'source/main.cpp': project.read('source/main.cpp').replace('qt/qml/Hello/Main', 'Parts/parts/Card'),
    })
    const build = createBuild(project, QT64, 'make', { source: 'source' })
    succeeded(build.configure(...UNITY))

    const effect = 'MultiEffect { blurEnabled: true; Component.onCompleted: console.info(blurMax) }'
    project.write({ 'source/parts/Card.qml': `import QtQuick\nimport QtQuick.Effects\n${effect}\n` })
    succeeded(build.make())
    expect(reported(build.ship(['app'], ['--quit']))).toBe(32)
    const scanned = project.list('build').find((name) => name.endsWith('Imports_app.cmake'))
    expect(project.read(`build/${scanned}`)).toContain('NAME;Qt5Compat.GraphicalEffects;PATH;')
  })
})
