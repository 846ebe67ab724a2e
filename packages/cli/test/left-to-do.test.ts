import { expect, test } from 'vitest'
import { createProject } from '../../../test/support/project.ts'

const check = (files, ...args) => createProject(files).qmlpp('--check', ...args)

test.each([
  { 'CMakeLists.txt': 'qt_add_qml_module(app\n  URI Shop.Ui # the screens\n  QML_FILES ui/Main.qml)' },
  {
    'CMakeLists.txt': `project(Shop)\nadd_subdirectory(ui)`,
    'ui/CMakeLists.txt': `qmlpp_add_qml_module(a URI "\${PROJECT_NAME}.Ui")`,
  },
  {
    'CMakeLists.txt': '',
    'ui/CMakeLists.txt': '',
    'lib/CMakeLists.txt': `set(name Shop.Ui)\nqmlpp_add_qml(a URI \${name})`,
  },
  { 'shop.pro': 'QMLPP_URI = Shop.Ui' },
])("no version is asked for a module that the project's build makes (%#)", (files) => {
  const sources = {
    'ui/Main.qml': 'import QtQuick\nimport Shop.Ui\nimport Other\nItem {}',
    'old.cmake': '# qt_add_qml_module(b URI Other)',
  }
  const { stderr } = check({ ...files, ...sources }, '--qt=5.15', 'ui')
  expect(stderr.match(/Give "[\w.]+" one/g)).toEqual(['Give "Other" one'])
  expect(stderr).toContain('only they add the version of Shop.Ui.')
})

const OF_5 = 'import QtQuick.Controls 2.15\nButton {}'
const OF_6 = 'import QtQuick.Controls\nButton {}'

test.each([
  [OF_5, '6.8', {}, '"Basic"'],
  [OF_6, '5.15', {}, '"Fusion"'],
  [OF_5, '6.8', { 'qtquickcontrols2.conf': '[Material]\nTheme=Dark\n' }, '"Basic"'],
  [OF_5, '6.8', { 'qtquickcontrols2.conf': '[Controls]\nStyle=Material\n' }, undefined],
  [OF_5, '6.8', { 'src/main.cpp': 'QQuickStyle::setStyle("Material");' }, undefined],
  [OF_5, '6.8', { 'main.py': 'os.environ["QT_QUICK_CONTROLS_STYLE"] = "Basic"' }, undefined],
  [OF_5, '5.12', {}, undefined],
  [OF_6, '6.4', {}, undefined],
  [`import QtQuick.Controls.Material\n${OF_6}`, '5.15', {}, undefined],
  ['import QtQuick 2.15\nItem {}', '6.8', {}, undefined],
])('a default style that differs is named once, unless the project chooses one (%#)', (source, qt, files, style) => {
  const { status, stderr } = check(
    { 'qml/A.qml': source, 'qml/B.qml': source, 'CMakeLists.txt': '', ...files },
    '--strict',
    `--qt=${qt}`,
    'qml',
  )
  expect([...stderr.matchAll(/Choose a style.*setStyle\((.*?)\)/g)].map(([, name]) => name)).toEqual(
    style ? [style] : [],
  )
  expect([status, stderr]).toEqual([0, expect.stringMatching(/nothing to mark[\s\S]*Left to do:[\s\S]*--compare/)])
})

test('a .qrc stands for the files that it lists', () => {
  const files = { 'qml/A.qml': 'import QtQuick\nHoverHandler { blocking: true }', 'qml/B.qml': '//@endif', 'a.png': '' }
  const qrc = (more) => `<RCC><qresource><file>qml/A.qml</file>\n<file>a.png</file>${more}</qresource></RCC>`
  expect(check({ ...files, 'qml.qrc': qrc('') }, '--qt=5.15', 'qml.qrc')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^qml\/A\.qml:2:16: [\s\S]*Checked 1 file, 1 warning/),
  })
  expect(check({ ...files, 'qml.qrc': qrc('<file>C.qml</file>') }, 'qml.qrc')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('qml.qrc:2:19: error: There is no "C.qml"'),
  })
})
