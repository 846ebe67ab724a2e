// Each example on each Qt: EXAMPLES=all npm test -- qt-examples
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, succeeded } from '../support/project.ts'
import { lacksNewestQt, lacksQt68, NEWEST_QT, QT68, QTS } from '../support/qt.ts'
import { createBuild, printed, SLOW, UNITY } from './build.ts'

/** Once the event loop runs, it counts the windows that are shown, and quits. */
const PROBE = `#include <QGuiApplication>
#include <QTimer>
#include <QWindow>
static void probe()
{
    QTimer::singleShot(0, [] {
        int shown = 0;
        for (QWindow *window : QGuiApplication::topLevelWindows())
            shown += window->isVisible();
        qInfo("%d", shown);
        QCoreApplication::exit();
    });
}
Q_COREAPP_STARTUP_FUNCTION(probe)
`

const [QT5, QT64] = QTS
const EXAMPLES = [
  { example: 'qml/tutorials/extending-qml/chapter1-basics', program: 'chapter1-basics', qt: QT64 },
  { example: 'quick/responsivelayouts', program: 'responsivelayoutsexample', qt: NEWEST_QT },
  { example: 'quickcontrols/contactlist', program: 'contactlistexample', qt: QT5 },
].flatMap((each) => (process.env.EXAMPLES === 'all' ? [NEWEST_QT, QT64, QT5].map((qt) => ({ ...each, qt })) : each))

/** The edits that the README lists, and no others. */
function edit(name, text, qt) {
  if (name.endsWith('.cpp') && (qt === QT5 || qt === QT64)) {
    const url = '(QUrl("qrc:/qt/qml/$1/$2.qml"))'
    return text
      .replace(/engine\.loadFromModule\("(\w+)", "(\w+)"\)/, `engine.load${url}`)
      .replace(/view\.loadFromModule\("(\w+)", "(\w+)"\)/, `view.setSource${url}`)
      .replace(/QObject::connect\(\s*&engine,\s*&QQmlApplicationEngine::objectCreationFailed[\s\S]*?Connection\);/, '')
  }
  if (!name.endsWith('CMakeLists.txt')) return text
  return text
    .replace(/\bQt6\b/g, `Qt${qt.major}`)
    .replace('qt_standard_project_setup', 'find_package(qmlpp REQUIRED)\nqmlpp_standard_project_setup')
    .replace(/qt6?_add_qml_module/g, 'qmlpp_add_qml_module')
}

test
  .skipIf(lacksQt68() || lacksNewestQt())
  .each([...EXAMPLES, { example: 'quickcontrols/flatstyle', program: 'flatstyleexample', qt: QT68 }])(
  "Qt 6.8's example $example runs on Qt $qt.version with its calls renamed",
  SLOW,
  ({ example, program, qt }) => {
    const project = createProject({
      'probe.cpp': PROBE,
      'setup.cmake': `cmake_language(DEFER CALL target_sources ${program} PRIVATE "\${CMAKE_SOURCE_DIR}/../probe.cpp")\n`,
    }).copy(join(QT68.root, 'usr/src/qtdeclarative/examples', example), 'source')
    for (const name of project.list('source').filter((each) => /(?:\.txt|\.cpp)$/.test(each))) {
      project.write({ [`source/${name}`]: edit(name, project.read(`source/${name}`), qt) })
    }
    const build = createBuild(project, qt, 'ninja', { source: 'source' })
    succeeded(
      build.configure(...UNITY, '-DQT_QML_NO_CACHEGEN=ON', `-DCMAKE_PROJECT_INCLUDE=${project.path('setup.cmake')}`),
    )
    expect(printed(succeeded(build.make()))).toMatch(/qmlpp: Wrote .* up to date\.$/m)
    // The first example draws a warning of its own, as its properties have no NOTIFY.
    expect(build.start(program).stderr).toMatch(
      /^(?:warning: QQmlExpression.*\n(?:warning: +PieChart.*\n)*)?info: 1\n$/,
    )
  },
)
