import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createBuild, lacksBuildTools, SLOW, UNITY } from '../native/build.ts'
import { lacksCamera } from '../support/camera.ts'
import { createProject, REPOSITORY, succeeded } from '../support/project.ts'
import { QTS } from '../support/qt.ts'
import { findingsOf, PLANTED, qmlpp } from './comparing.ts'

const [QT5, QT64] = QTS

describe.skipIf(lacksCamera() || lacksBuildTools('/usr/lib/python3/dist-packages/PySide2'))('--compare runs', () => {
  test('a C++ app that is built with probes, also through a recording', SLOW, async () => {
    const project = createProject().copy(join(REPOSITORY, 'examples/cmake-module')).link()
    const configure = (...words) =>
      project.write({
        'qmlpp.config.json': {
          probe: true,
          targets: { new: { qt: '6.4', run: ['new/greeter'] }, old: { qt: '5.15', run: ['old/greeter', ...words] } },
        },
      })
    const planted = `    Rectangle { width: ${PLANTED} ? 9 : 90; height: 9; color: "red" }\n    Text { text: ${PLANTED} ? missing : ""; y: 20 }\n    Counter {`
    configure().write({ 'Main.qml': project.read('Main.qml').replace('    Counter {', planted) })
    for (const [qt, folder] of [
      [QT64, 'new'],
      [QT5, 'old'],
    ]) {
      const build = createBuild(project, qt, 'ninja', { folder })
      succeeded(build.configure(...UNITY, '-DQT_QML_NO_CACHEGEN=ON'))
      succeeded(build.make())
    }
    expect(await findingsOf(project.root, [])).toEqual([])
    succeeded(await qmlpp(project.root, ['--compare', '--target=new', '--record=kept']))
    expect(await findingsOf(project.root, ['--target=old', '--against=kept'])).toEqual([])

    configure('planted')
    const expected = [
      expect.stringMatching(/^Main.qml:11 .*missing is not defined/),
      expect.stringMatching(/^Main.qml:10 This Rectangle is 9 wide in "old"/),
    ]
    expect(await findingsOf(project.root, [])).toEqual(expected)
    expect(await findingsOf(project.root, ['--target=old', '--against=kept'])).toEqual(expected)

    project.write({ 'Main.qml': `\n${project.read('Main.qml')}` })
    await expect(findingsOf(project.root, [])).rejects.toThrow(
      'Main.qml has changed since the program of "new" (Qt 6.4) was built',
    )
  })

  test('a PySide app that gives its item no window, and sends its log elsewhere', async () => {
    const run = ['/usr/bin/python3', 'main.py', '{}']
    const project = createProject({
      'qmlpp.config.json': { folders: ['qml'], qt: '5.15', targets: { a: { run }, b: { run: [...run, 'planted'] } } },
      'qml/Main.qml': `import QtQuick\nText { text: ${PLANTED} }`,
      'main.py': `import sys
from PySide2 import QtCore, QtGui, QtQml
QtCore.qInstallMessageHandler(lambda *_: None)
app = QtGui.QGuiApplication(sys.argv)
engine = QtQml.QQmlApplicationEngine(sys.argv[1])
app.exec_()`,
    })
    expect(await findingsOf(project.root, ['qml/Main.qml'])).toEqual([
      expect.stringContaining('qml/Main.qml:2 This Text reads "true"'),
    ])
  })
})
