import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createProject, succeeded } from '../support/project.ts'
import { QTS } from '../support/qt.ts'
import { createBuild, lacksBuildTools, printed, reported, SLOW } from './build.ts'

const [QT5, QT64] = QTS

/** Prints the resources' paths, and then loads the app in the locale of its argument. */
const MAIN = `#include <QDirIterator>
#include <QGuiApplication>
#include <QQmlApplicationEngine>
#include <cstdio>
int main(int argc, char *argv[])
{
    Q_INIT_RESOURCE(qml);
    QGuiApplication app(argc, argv);
    QLocale::setDefault(QLocale(argv[1]));
    for (QDirIterator files(":/", QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
        printf("%s\\n", qPrintable(files.next()));
    QQmlApplicationEngine engine(QUrl("qrc:/app/Main.qml"));
    return engine.rootObjects().isEmpty();
}
`
const word = (text) => `import QtQuick\nRectangle { objectName: parent?.missing ?? "${text}"; topLeftRadius: 2 }\n`
const qrc = (more = '') => `<RCC>
  <qresource prefix="/app">
    <file alias="Main.qml">ui/start.qml</file>
    <file alias="Word.qml">words/en.qml</file>
    <file alias="logic.ts">ui/logic.ts</file>
    <file>../shared/Above.qml</file>
    <file alias="a &amp; b.txt" compress="9">note.txt</file>
    <file>note.txt</file>
    <file>pictures</file>${more}
  </qresource>
  <qresource prefix="app/" lang="de"><file alias="Word.qml">words/de.qml</file></qresource>
</RCC>\n`

const FILES = {
  'app/qml.qrc': qrc(),
  'app/more/other.qrc': '<RCC><qresource><file>../note.txt</file></qresource></RCC>',
  'app/ui/start.qml': `import QtQuick
    import "shared"
    import "logic.ts" as Logic
    Word {
      Above { id: above }
      property bool isMarked: false //@Marked
      Component.onCompleted: console.info(JSON.stringify([objectName, above.objectName, topLeftRadius, Logic.last(), isMarked]))
    }`,
  'app/ui/logic.ts': 'export const last = (): number => [1, 2, 3].at(-1)!\n',
  'app/words/en.qml': word('hello'),
  'app/words/de.qml': word('hallo'),
  'app/note.txt': 'note',
  'app/pictures/a.svg': '',
  'app/pictures/deep/b.svg': '',
  'app/pictures/.hidden': '',
  'app/extra/Extra.qml': word('extra'),
  'shared/Above.qml': word('above'),
  'app/main.cpp': MAIN,
  'app/app.pro': `QT = quick
    SOURCES = main.cpp
    include(../node_modules/qmlpp/qmlpp.pri)
    QMLPP_PREFIX = /folders
    qmlPreprocessResources(qml.qrc extra more/other.qrc, Marked)\n`,
  'app/CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
    project(app LANGUAGES CXX)
    set(CMAKE_AUTORCC ON)
    find_package(Qt\${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)
    find_package(qmlpp REQUIRED)
    add_library(screens STATIC)
    qmlpp_add_qml(screens FOLDERS qml.qrc extra more/other.qrc PREFIX /folders DEFINES Marked)
    add_executable(app main.cpp)
    target_link_libraries(app PRIVATE screens Qt\${QT_VERSION_MAJOR}::Quick)\n`,
}

describe.skipIf(lacksBuildTools())('A .qrc', () => {
  test.each([
    ['qmake', QT5],
    ['ninja', QT64],
    ['make', QT5],
  ])('gives the paths that rcc gives it, and is followed, with %s', SLOW, (system, qt) => {
    const project = createProject(FILES).link()
    const build = createBuild(project, qt, system, { source: 'app' })
    const runs = (locale, text) => {
      const { stdout, stderr } = build.start('app', locale)
      expect(reported(stderr)).toEqual([text, 'above', 2, 3, false])
      const mapping = succeeded(project.run(qt.rcc, ['--list-mapping', 'app/qml.qrc', 'app/more/other.qrc'])).stdout
      const expected = [...mapping.match(/^:[^\t]+/gm), ':/folders/extra/Extra.qml'].map((path) =>
        path.replace(/\.ts$/, '.mjs'),
      )
      const own = stdout.split('\n').filter((path) => path && !/qmlpp|qt-project|qpdf|qgradient/.test(path))
      expect(new Set(own)).toEqual(new Set(expected))
    }
    expect(printed(succeeded(build.configure()))).not.toMatch(/warning/i)
    succeeded(build.make())
    runs('en', 'hello')
    runs('de', 'hallo')

    project.write({ 'app/qml.qrc': qrc('\n    <file>Later.qml</file>') })
    expect(printed(build.make())).toContain(`${project.path('app/qml.qrc')}:10:5: error: There is no "Later.qml"`)
    project.write({ 'app/Later.qml': word('later'), 'app/words/en.qml': word('edited'), 'app/pictures/c.svg': '' })
    rmSync(project.path('app/pictures/a.svg'))
    succeeded(build.make())
    runs('en', 'edited')
    expect(printed(succeeded(build.make()))).not.toContain('qmlpp:')
  })

  test.each(['qmake', 'ninja'])('cannot be a module, with %s', (system) => {
    const project = createProject({
      ...FILES,
      'app/app.pro': 'include(../node_modules/qmlpp/qmlpp.pri)\nQMLPP_URI = Shop\nqmlPreprocessResources(qml.qrc)\n',
      'app/CMakeLists.txt': FILES['app/CMakeLists.txt'].replace(/FOLDERS .*/, 'URI Shop FOLDERS qml.qrc)'),
    }).link()
    const result = createBuild(project, QT5, system, { source: 'app' }).configure()
    expect([result.status > 0, printed(result)]).toEqual([
      true,
      expect.stringContaining('a .qrc gives its files their paths'),
    ])
  })
})
