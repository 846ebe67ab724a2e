import { describe, expect, test } from 'vitest'
import { lacksNewestQt, lacksQt, NEWEST_QT, QTS } from '../../support/qt.ts'
import { buildApp, createApp, runMain, testRunCases } from '../../support/run-case.ts'

const app = (body, does, imports = '') => `import QtQuick 2.15
${imports}
Item {
  id: root
  property var heard: []
  function hear() { heard.push([].join.call(arguments, "/")) }
  ${body}
  Timer { interval: 20; running: true; onTriggered: { ${does}; console.warn("@@ " + heard.join(" ")); Qt.quit() } }
}`
const caseOf = (name, prints, main, more = {}) => ({
  name,
  writtenFor: '5.15',
  target: ['6.4', '6.11'],
  prints,
  noNotices: true,
  files: { 'Main.qml': main, ...more },
})

testRunCases([
  caseOf(
    'handlers of every form, with `this`',
    '2/true 3 u 4 5/6 big 8',
    app(
      `signal a(int one, int two); signal b(int one); signal c(var one); signal d(int one); signal e(int one, int two); signal f(int one); signal g(int one)
      onA: hear(two, this === root); onB: { hear(one) } onC: hear(one ?? "u") // a comment
      onD: { let twice = one * 2
        hear(twice) }
      onE: [0].forEach(() => hear(one, two))
      onF: if (one > 6) hear("big"); else hear("small")
      onG: function (other) { hear(other) }`,
      'a(1, 2); b(3); c(undefined); d(2); e(5, 6); f(7); g(8)',
    ),
  ),
  caseOf(
    "Qt's own signals, an attached one, and one of another file",
    'new 65 7 x',
    app(
      `Text { id: label; onTextChanged: hear(text) }
      Item { id: field; focus: true; Keys.onPressed: hear(event.key) }
      MouseArea { id: area; width: 20; height: 20; onClicked: hear(mouse.x) }
      Part { id: part; onPicked: hear(name) }
      TestEvent { id: events }`,
      'label.text = "new"; field.forceActiveFocus(); events.keyClick(Qt.Key_A, 0, -1); events.mouseClick(area, 7, 1, 1, 0, -1); part.picked("x")',
      'import QtTest 1.2',
    ),
    { 'Part.qml': 'import QtQuick 2.15\nItem { signal picked(string name) }' },
  ),
  caseOf(
    'each form of a handler in Connections',
    '1/true 2 3 w plain 5',
    app(
      `QtObject { id: store; signal a(int one); signal b(int one); signal c(int one); signal e(int one); property int width }
      property var unknown: store
      Connections { id: first; target: store
        onA: hear(one, this === first); onB: function (n) { hear(n) }; onC: n => hear(n)
        onWidthChanged: { hear("w") }
        onE
          : hear(one) }
      Connections { target: root.unknown; onE: root.hear("plain") }`,
      'store.a(1); store.b(2); store.c(3); store.width = 4; store.e(5)',
    ),
  ),
  caseOf(
    'a variable that is named like a parameter',
    '1/2 9/4 NaN',
    app(
      `signal a(int one, int two); signal b(int one, int two); signal c(int one)
      onA: { var one = one || 9; hear(one, two) }
      onB: { let one = 9; hear(one, two) }
      Connections { target: root; onC: { var one = one + 1; hear(one) } }`,
      'a(1, 2); b(3, 4); c(5)',
    ),
  ),
  {
    ...caseOf(
      'handlers whose names are not sure stay as they are',
      '1 1 back old off 9',
      app(
        `QtObject { id: store; signal a(int width, int other); signal b(int one); signal c(); signal d(int one, int two); property bool enabled: true }
        property var unknown: store
        Connections { target: root.unknown; onA: hear(width) }
        Item { id: other; signal d(int two, int one) }
        Connections { target: root.unknown; onA: root.hear(other) }
        Connections { id: turned; target: store; onD: hear(one) }
        property var onB: () => hear("back")
        Connections { target: store; onB: onB() }
        Connections { target: store; onC: hear("old"); function onB() { hear("ignored") } }
        Connections { target: store; onEnabledChanged: hear("off") }`,
        'store.a(1, 1); store.b(2); store.c(); store.enabled = false; turned.target = other; other.d(8, 9)',
      ),
    ),
    noNotices: false,
  },
])

describe.skipIf(lacksQt() || lacksNewestQt())('Settings that Qt 5 has saved', () => {
  test.each(['', 'fileName: "a 100% #file.ini"'])('are read in the newest Qt, with no notice: %s', (fileName) => {
    const project = createApp({
      'Main.qml': app(
        `Loader { id: loader; active: false; sourceComponent: Settings { category: "view"; property int starts; property color tint; ${fileName} } }`,
        `Qt.application.organization = "shop"; Qt.application.name = "app"; loader.active = true; var kept = loader.item
        hear(kept.starts, kept.tint); kept.setValue("starts", ++kept.starts); kept.setValue("tint", kept.tint = Qt.rgba(1, 0, 0, 1)); kept.sync()`,
        'import Qt.labs.settings 1.0',
      ),
    })
    expect(buildApp(project, '6.11', '--written-for', '5.15')).toEqual([])
    expect(runMain(QTS[0], project, 'app').prints).toBe('0/#000000')
    if (fileName === '') project.copy(project.path('settings/app'), 'settings/out/app')
    expect(runMain(NEWEST_QT, project, 'out/app')).toEqual({ prints: '1/#ff0000', log: [] })
  })
})
