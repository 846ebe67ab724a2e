// One edit of a QML file, built with qmlpp_add_qml_module and with Qt's own call. `QT=trixie` or `QT=forky` takes that root's Qt.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { execute, ms, REPOSITORY, race, ratio, report, scratch } from './measure.mjs'

const MODULES = ['Basics', 'Forms', 'Charts', 'Pages', 'Shell']
const FILES_EACH = 12
const BAR = 1.15

const source = (index, round = 0) => `import QtQuick

Rectangle {
    id: root
    property int round: ${round}
    property string title: "Part ${index}"
    width: label.implicitWidth + 16
    height: 40
    color: area.pressed ? "gray" : "white"
    // border.width: 1 //@Desktop

    Text { id: label; anchors.centerIn: parent; text: root.title + " " + root.round }
    MouseArea { id: area; anchors.fill: parent; onClicked: root.round++ }
}
`

/** Five modules in one program. Only the file that is edited is compiled ahead of time, so that the first build is short. */
function createProject(call) {
  const names = Array.from({ length: FILES_EACH }, (_, index) => `Part${index}.qml`)
  const modules = MODULES.flatMap((uri) => [
    ...names.map((name, index) => [`${uri}/${name}`, source(index)]),
    [
      `${uri}/CMakeLists.txt`,
      `set_source_files_properties(${names.slice(uri === MODULES[0] ? 1 : 0).join(' ')} PROPERTIES QT_QML_SKIP_CACHEGEN TRUE)
      ${call}(${uri} STATIC URI ${uri} VERSION 1.0 NO_PLUGIN QML_FILES ${names.join(' ')})\n`,
    ],
  ])
  const lists = `cmake_minimum_required(VERSION 3.19)
    project(bench LANGUAGES CXX)
    find_package(Qt6 REQUIRED COMPONENTS Quick)
    find_package(qmlpp REQUIRED PATHS "${REPOSITORY}")
    set(CMAKE_AUTOMOC ON)
    ${MODULES.map((uri) => `add_subdirectory(${uri})`).join('\n')}
    add_executable(app main.cpp)
    target_link_libraries(app PRIVATE Qt6::Quick ${MODULES.join(' ')})\n`
  return scratch([
    ...modules,
    ['CMakeLists.txt', lists],
    ['main.cpp', 'int main() {}\n'],
    ['qmlpp.config.json', '{ "defines": ["Desktop"] }'],
  ])
}

const prefix = process.env.QT ? [join(REPOSITORY, '.ci/in-root'), process.env.QT, 'cmake'] : ['cmake']
const cmake = (root, ...args) => execute(prefix[0], [...prefix.slice(1), ...args], root)

for (const generator of ['Ninja', 'Unix Makefiles']) {
  const contenders = ['qt_add_qml_module', 'qmlpp_add_qml_module'].map((call) => {
    const root = createProject(call)
    const build = () => cmake(root, '--build', 'build', '--parallel', '2')
    cmake(root, '-B', 'build', '-G', generator)
    build()
    const edit = (round) => {
      writeFileSync(join(root, MODULES[0], 'Part0.qml'), source(0, round + 1))
      build()
    }
    return [call, edit]
  })
  const { qt_add_qml_module: qts, qmlpp_add_qml_module: ours } = race(21, Object.fromEntries(contenders))
  report(
    `one edit in ${MODULES.length} modules of ${FILES_EACH} files, ${generator}`,
    `qmlpp_add_qml_module ${ms(ours)}, qt_add_qml_module ${ms(qts)}`,
    ratio(ours / qts),
    ratio(BAR),
    ours / qts <= BAR,
  )
}
