import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, REPOSITORY, succeeded } from '../support/project.ts'
import { allQts, QT68, QTS } from '../support/qt.ts'
import { createBuild, ENV, lacksBuildTools, printed, reported, SLOW } from './build.ts'

const createOwn = () =>
  createProject()
    .copy(join(REPOSITORY, 'test/native/own-rules'))
    .copy(join(REPOSITORY, 'test/native/shop/main.cpp'), 'main.cpp')
    .link()

const NPX = `npx() { node node_modules/qmlpp/dist/cli/qmlpp.cjs "\${@:2}"; }`

const PYSIDE = { 5.15: 'PySide2', 6.8: 'PySide6' }

describe.skipIf(lacksBuildTools('/usr/lib/python3/dist-packages/PySide2')).each(allQts())('Qt $version', (qt) => {
  const compileResources = (project) => {
    const tools = `${NPX}; rcc() { "$RCC" "$@"; }`
    const env = { ...ENV, QT: qt.version, RCC: qt.rcc }
    succeeded(project.run('bash', ['-ec', `${tools}\n${project.read('resources.sh')}`], { env }))
  }

  if (PYSIDE[qt.version]) {
    test('PySide loads the output through a hand-written .qrc', () => {
      const project = createOwn()
      compileResources(project)
      const script = `from ${PYSIDE[qt.version]} import QtCore, QtQml
import app_rc
app = QtCore.QCoreApplication([])
engine = QtQml.QQmlApplicationEngine("qrc:/own/Start.qml")`
      const python = qt.command('/usr/bin/python3')
      const { stderr } = succeeded(project.run(python, ['-c', script], { cwd: project.path('build'), env: ENV }))
      expect(reported(stderr)).toBe('desktop')
    })
  } else {
    test('a C++ program loads the output through a hand-written .qrc', SLOW, () => {
      const project = createOwn().write({ 'app.pro': 'QT = qml\nSOURCES = main.cpp build/qrc_app.cpp\n' })
      compileResources(project)
      const build = createBuild(project, qt, 'qmake')
      succeeded(build.configure('-o', 'Makefile'))
      succeeded(build.make())
      expect(reported(build.ship(['app'], ['qrc:/own/Start.qml']))).toBe('desktop')
    })
  }

  if (qt !== QT68) return
  test('a project keeps its own qt_add_qml_module', SLOW, () => {
    const project = createOwn()
    const build = createBuild(project, qt, 'ninja')
    succeeded(build.configure())
    project.write({ 'qml/Main.qml': project.read('qml/Main.qml').replace('"desktop"', '"edited"') })
    succeeded(build.make())
    expect(reported(build.ship(['app'], ['qrc:/Own/qml/Main.qml']))).toBe('edited')
  })
})

test.skipIf(lacksBuildTools())(
  "Qt's errors, at build time and at run time, name the source's path and line",
  SLOW,
  () => {
    const main = (line) => `import QtQml\n//@if Off\n//@| // a\n//@endif\nQtObject {\n  ${line}\n}\n`
    const project = createOwn().write({
      'qml/Main.qml': main('objectName: "a"; objectName: "b" "c"'),
      'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
      project(app LANGUAGES CXX)
      find_package(Qt6 REQUIRED COMPONENTS Qml)
      find_package(qmlpp REQUIRED PATHS node_modules/qmlpp)
      add_executable(app main.cpp)
      qmlpp_add_qml(app URI Hello FOLDERS qml)\n`,
    })
    const build = createBuild(project, QTS[1], 'ninja')
    succeeded(build.configure())
    expect(printed(build.make())).toMatch(/qmlpp-output\/app_qmlpp_1\/qml\/Main\.qml:6:\d+: error/)

    project.write({ 'qml/Main.qml': main('objectName: gap') })
    succeeded(build.make())
    expect(build.ship(['app'], ['qrc:/Hello/qml/Main.qml'])).toMatch(
      /qrc:\/Hello\/qml\/Main\.qml:6:.* gap is not defined/,
    )
  },
)

describe.skipIf(lacksBuildTools()).each(QTS)('Tests of QML run on the ported files in Qt $version', (qt) => {
  const createTested = () => createProject().copy(join(REPOSITORY, 'test/native/qml-tests')).link()
  const PASSED = /PASS +: \w+::Card::test_corner/

  test('with the command', () => {
    const project = createTested()
    const env = { ...ENV, QT: qt.version, PATH: `${dirname(qt.tool('qmltestrunner'))}:${process.env.PATH}` }
    const run = (script) => project.run('bash', ['-ec', `${NPX}\n${script}`], { env })
    expect(succeeded(run(project.read('run.sh'))).stdout).toMatch(PASSED)
    expect(run('qmltestrunner -input qml/tests').status).not.toBe(0)
  })

  test('with CMake', SLOW, () => {
    const project = createTested()
    const build = createBuild(project, qt, 'ninja')
    succeeded(build.configure())
    succeeded(build.make())
    expect(succeeded(project.run('ctest', ['--test-dir', 'build', '-V'], { env: ENV })).stdout).toMatch(PASSED)
  })
})
