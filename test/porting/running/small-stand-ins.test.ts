import { describe, expect, test } from 'vitest'
import { lacksQt } from '../../support/qt.ts'
import { buildApp, createApp, qtOf, runMain } from '../../support/run-case.ts'

/** A window that runs `script` once it is shown. `say()` prints a line, and `tap()` uses the mouse. */
const scene = (body, script, imports = '') => `import QtQuick
import QtQuick.Controls.Basic
import QtTest
${imports}
ApplicationWindow {
    id: window
    visible: true; width: 400; height: 400
    property var log: []
    function say(...words) { console.warn("@@ " + words.concat(log.splice(0)).join(" ")) }
    function until(test) { for (let i = 0; i < 3000 && !test(); i++) clock.wait(10) }
    function tap(item, x = 5, y = 5, button = Qt.LeftButton) { events.mouseClick(item, x, y, button, Qt.NoModifier, -1) }
    TestResult { id: clock }
    TestEvent { id: events }
    ${body}
    Timer { interval: 1; running: true; onTriggered: { until(() => window.active); try { ${script} } finally { Qt.quit() } } }
}
`

const SCENES = [
  {
    name: 'the functions of colours',
    targets: ['5.15'],
    shows: '#80ff0000 #ff0000 #00ff0000 null #4d336699',
    files: {
      'Main.qml': scene(
        `property color base: "#80336699"
        property var held: ({ color: base, myColor: { darker: () => "its own" } })
        Rectangle { id: box; color: { window.log.length
            Qt.alpha(base, 0.25) } border.color: color.alpha(1).darker(Qt.color("red").r + 1) }
        Image { id: image; property url where: Qt.url("file:///a b.png") }`,
        `say(Qt.alpha("red", 0.5), Qt.alpha("red", 1), Qt.alpha("red", 0), String(Qt.alpha("no", 1)), base.alpha(0.3))
        say(base.lighter(), base.lighter(1.2), base
            .darker(), base.tint("#40ff0000"), box.color, box.border.color, window.palette.highlight.darker(2))
        say(held.color.darker(3), held.color.alpha(1), held.myColor.darker(), Shades.faint("teal"), (held.none ?? base) + "")
        say(Qt.color("teal").g.toFixed(3), Qt.color(base), ["red", "#abc"].map(name => Qt.color(name)), image.where)
        const none = null; say(String(none?.color.alpha(1)), box?.color.darker().alpha(0.5), held?.color?.lighter(), (none ?? box).color.tint("red"))
        say(base?.lighter(1.5), window?.base.darker(2), Qt.alpha(base, 0.5)?.lighter(1.5), String(none?.tint("red")))
        try { Qt.color("no") } catch (error) { say(error.message) }`,
        'import "shades.js" as Shades',
      ),
      'shades.js': 'function faint(name) { return Qt.color(name).alpha(0.5) }',
    },
  },
  {
    name: 'the colour scheme',
    targets: ['5.15', '6.4'],
    shows: 'false false true true',
    files: {
      'Main.qml': scene(
        `readonly property bool isDark: Application.styleHints.colorScheme === Qt.ColorScheme.Dark
        Connections { target: Qt.styleHints; function onColorSchemeChanged() { say("changed") } }`,
        `say(isDark, Qt.styleHints.colorScheme === Qt.Light, Qt.styleHints.colorScheme === Qt.Unknown, Qt.styleHints.colorScheme != Qt.Dark)
        Qt.styleHints.colorSchemeChanged.connect(say)
        say(Qt.application.styleHints.colorScheme, Qt.Dark.toFixed(1), Qt.ColorScheme.Light, Application.styleHints.startDragTime)`,
      ),
    },
  },
  {
    name: 'FrameAnimation',
    targets: ['5.15'],
    shows: 'reset true false 0 1 2',
    files: {
      'Ticker.qml': 'import QtQuick as Q\nQ.FrameAnimation { property real total; onTriggered: total += frameTime }',
      'Main.qml': scene(
        `property bool on: false
        Ticker { id: ticker; running: window.on; onTriggered: log.push(currentFrame) }`,
        `say(ticker.running, ticker.paused, ticker.currentFrame, ticker.frameTime, ticker.smoothFrameTime, ticker.elapsedTime)
        ticker.start(); until(() => log.length > 3); log = []
        say(ticker.elapsedTime > 0, Math.abs(ticker.total - ticker.elapsedTime) < 1e-6, ticker.smoothFrameTime < ticker.elapsedTime / 5)
        for (const step of ["reset", "pause", "resume", "restart", "pause", "restart", "stop", "start", "stop"]) {
            ticker[step]()
            const state = [step, ticker.running, ticker.paused, ticker.elapsedTime && 1]
            if (ticker.running && !ticker.paused) until(() => log.length > 2); else clock.wait(50)
            log = step === "resume" ? [log[0] > 2] : log.slice(0, 2)
            say(...state)
        }
        on = true; say(ticker.running)`,
      ),
    },
  },
  {
    name: 'focusPolicy on any item',
    targets: ['5.15', '6.4'],
    shows: 'area true true 11 clicked',
    files: {
      'Main.qml': scene(
        `Button { id: other; y: 100 }
        Row {
            id: row
            Item { objectName: "plain"; width: 50; height: 50; focusPolicy: Qt.StrongFocus }
            MouseArea { objectName: "area"; width: 50; height: 50; focusPolicy: Qt.StrongFocus; onClicked: log.push("clicked") }
            Rectangle { objectName: "tapped"; width: 50; height: 50; focusPolicy: Qt.ClickFocus; TapHandler { onTapped: log.push("tapped") } }
            MouseArea { id: last; objectName: "bound"; width: 50; height: 50; focusPolicy: other.checked ? Qt.StrongFocus : Qt.NoFocus }
            Text { objectName: "tab"; width: 50; height: 50; focusPolicy: Qt.TabFocus }
        }`,
        `for (const round of [0, 1]) {
            for (const item of Array.from(row.children)) {
                other.forceActiveFocus(); tap(item)
                say(item.objectName, item.activeFocus, item.activeFocusOnTab, item.focusPolicy)
            }
            other.checked = true
        }
        say(last.focusPolicy)`,
      ),
    },
  },
  {
    name: 'click() and animateClick()',
    targets: ['5.15', '6.4'],
    shows: 'true true toggled released clicked',
    files: {
      'Logged.qml': `import QtQuick
import QtQuick.Controls.Basic
Button { onToggled: log.push("toggled"); onReleased: log.push("released"); onClicked: log.push("clicked") }`,
      'Main.qml': scene(
        `Logged { id: plain; function again() { [1].forEach(() => click()) } }
        Logged { id: check; checkable: true }
        Logged { id: off; enabled: false }
        Logged { id: acts; action: Action { onTriggered: source => log.push("triggered", source === acts) } }
        Logged { id: flips; action: Action { checkable: true; onTriggered: log.push("triggered") } }
        ButtonGroup { id: group }
        Logged { id: one; checkable: true; checked: true; ButtonGroup.group: group }
        Logged { id: two; checkable: true; ButtonGroup.group: group }
        CheckBox { id: box; tristate: true; onClicked: log.push(checkState); onToggled: log.push("toggled") }
        RadioButton { id: radio; onToggled: log.push("toggled") }`,
        `function tell(button) { say(button.checked, button.activeFocus) }
        plain.click(); tell(plain); plain.again(); tell(plain); off.click(); tell(off); acts.click(); tell(acts)
        for (const round of [0, 1]) { check.click(); tell(check); flips.click(); tell(flips); radio.click(); tell(radio) }
        one.click(); tell(one); two.click(); tell(one); box.click(); box.click(); box.click(); tell(box)
        check.animateClick(); check.animateClick(); say(check.down); until(() => !check.down); clock.wait(30); tell(check)`,
      ),
    },
  },
  {
    name: 'the attached ContextMenu',
    targets: ['5.15', '6.4', '6.8'],
    shows: 'true 50 60 true outer 50 200',
    files: {
      'Main.qml': scene(
        `Pane {
            id: pane; width: 200; height: 200; padding: 0
            ContextMenu.menu: Menu { id: menu; MenuItem { id: entry; text: "Copy"; onTriggered: log.push(text) } }
            ContextMenu.onRequested: position => log.push("outer", position.x, width)
            Item { width: 20; height: 20; ContextMenu.onRequested: log.push("inner") }
            MouseArea { x: 20; width: 20; height: 20; acceptedButtons: Qt.RightButton }
            Button { x: 40; width: 20; height: 20 }
            TextField { y: 150; ContextMenu.menu: null }
        }`,
        `for (const [x, y] of [[50, 60], [5, 5], [25, 5], [45, 5]]) {
            tap(pane, x, y, Qt.RightButton); clock.wait(20)
            say(menu.visible, menu.x, menu.y, menu.parent === pane)
            if (menu.visible) { until(() => menu.opened); tap(entry); until(() => !menu.visible); say() }
        }
        tap(pane, 100, 100); say(menu.visible, pane.ContextMenu.menu === menu)`,
      ),
    },
  },
  {
    name: "Qt 6's palettes",
    targets: ['5.15', '6.4'],
    shows: '#ff0000 #ff0000 #00ff00',
    files: {
      'Swatch.qml': 'import QtQuick\nRectangle { color: palette.highlight; border.color: palette.window }',
      'Main.qml': scene(
        `palette { highlight: "red"; accent: "lime" }
        palette.link: "blue"
        Pane { id: pane; palette { accent: "navy"
                                   text: "gray" }
            Text { id: label; color: palette.text } }
        Swatch { id: swatch }
        TextField { id: field; palette.placeholderText: "red" }
        TextField { id: plain }
        Button { id: button; palette { active { button: "pink" } active.buttonText: "brown" } }
        Item { id: item }`,
        `say(field.placeholderTextColor, field.palette.placeholderText, plain.palette.accent, label.palette.accent)
        say(plain.palette.placeholderText, item.palette.placeholderText, swatch.color, swatch.border.color, label.color)
        say(item.palette.text, item.palette.link, item.palette.disabled.text, plain.palette.disabled.text, plain.palette.active.text)
        say(button.palette.button, button.palette.buttonText)
        window.palette.highlight = "teal"; say(swatch.color, item.palette.highlight.darker())`,
      ),
    },
  },
  {
    name: 'several of them on one object, among other ports',
    targets: ['5.15', '6.4'],
    shows: '#308cc6 #80308cc6',
    files: {
      'Tiles.qml': `pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls
import QtQuick.Controls.Material
Column {
    id: root
    property alias first: repeater
    property var user: null
    property color faded: fade(Material.accent)
    function fade(shade) { return shade.alpha(0.5) }
    component Tile: Rectangle {
        topLeftRadius: 3; focusPolicy: Qt.StrongFocus; ContextMenu.onRequested: print(palette.text)
        color: palette.accent; border.color: palette.highlight.alpha(0.5)
        TapHandler {}
    }
    Repeater { id: repeater; model: 1
        Tile {
            required property int index
            property color ink: root.user?.color.darker() ?? root.palette.windowText.alpha(index + 0.5)
            property color paper: timer.paper
            ContextMenu.onRequested: print(index)
            ContextMenu.menu: Menu { title: root.user?.name ?? "none" }
            Timer { id: timer; property color paper: palette.window }
            states: State { when: true; PropertyChanges { target: root; opacity: palette.base.a / 2 } }
        }
    }
}`,
      'Main.qml': scene(
        'Tiles { id: tiles }',
        `const tile = tiles.first.itemAt(0)
        say(tile.color, tile.border.color, tile.ink, tile.paper, tiles.opacity, tile.activeFocusOnTab, tiles.faded.a.toFixed(1))`,
      ),
    },
  },
  {
    name: 'PathRectangle',
    targets: ['5.15', '6.4'],
    shows: '##########',
    files: {
      'Main.qml': scene(
        `Shape { id: shape; width: 100; height: 60; containsMode: Shape.FillContains
            ShapePath { PathRectangle { id: box; x: 4; y: 6; width: 90; height: 50; radius: 12; topLeftRadius: 40; bottomRightRadius: 0; strokeAdjustment: 4 } } }`,
        `say(box.topLeftRadius, box.topRightRadius, box.bottomRightRadius); until(() => shape.status === Shape.Ready)
        for (let y = 0.5; y < 60; y += 3) say(Array.from(Array(34).keys()).map(x => shape.contains(Qt.point(3 * x + 0.5, y)) ? "#" : ".").join(""))`,
        'import QtQuick.Shapes',
      ),
    },
  },
  {
    name: 'LayoutItemProxy',
    targets: ['5.15', '6.4'],
    shows: 'false 0 0',
    files: {
      'Main.qml': scene(
        `property bool isWide: true
        Rectangle { id: one; implicitWidth: 40; implicitHeight: 30; Layout.fillWidth: true; Layout.margins: 4; Layout.leftMargin: 9 }
        Rectangle { id: two; implicitWidth: 50; implicitHeight: 20; Layout.alignment: Qt.AlignBottom; Layout.preferredWidth: 70 }
        Rectangle { id: three; implicitWidth: 10; implicitHeight: 10 }
        RowLayout { id: row; anchors.fill: parent; visible: isWide
            LayoutItemProxy { target: one } LayoutItemProxy { target: two; Layout.margins: 2 } }
        ColumnLayout { id: column; anchors.fill: parent; visible: !isWide
            LayoutItemProxy { target: two; Layout.fillHeight: true } LayoutItemProxy { target: one; Layout.maximumWidth: 99 }
            LayoutItemProxy { target: three } }`,
        `for (const round of [0, 1, 2]) {
            until(() => (isWide ? row : column).children[1].x + (isWide ? row : column).children[1].y > 100); clock.wait(20)
            for (const item of [one, two, three]) {
                const { x, y } = item.mapToItem(null, 0, 0)
                if (item.visible) say(true, x, y, item.width, item.height); else say(false, 0, 0)
            }
            isWide = !isWide
        }`,
        'import QtQuick.Layouts',
      ),
    },
  },
  {
    name: 'newer members that have an older name',
    targets: ['5.15', '6.4'],
    shows: 'DejaVu Sans DejaVu Sans',
    files: {
      'Main.qml': scene(
        `FontLoader { id: loader; source: "file:///usr/share/fonts/truetype/dejavu/DejaVuSans.ttf" }
        Text { id: text; font.family: loader.font.family }
        SystemPalette { id: system }
        StackView { id: stack; Component { id: page; Item {} } }`,
        `say(loader.font.family, text.font.family, system.accent)
        const tell = item => say(item && item.objectName, stack.depth, stack.currentItem.objectName)
        const first = stack.pushItem(page, { objectName: "a" }); tell(first)
        tell(stack.pushItems([page, { objectName: "b" }, page, { objectName: "c" }], StackView.Immediate))
        tell(stack.replaceCurrentItem(page, { objectName: "d" }, StackView.Immediate))
        tell(stack.popCurrentItem(StackView.Immediate)); stack.pushItem(page)
        stack.popToItem(first, StackView.Immediate); tell(first)`,
      ),
    },
  },
]

const ORIGINAL = qtOf('6.11')
const faultsIn = ({ log }) => log.filter((line) => /\.(?:qml|js)\b/.test(line))

describe.skipIf(lacksQt() || !ORIGINAL).each(SCENES)('$name', ({ files, targets, shows }) => {
  let original
  test('the original runs the scene', () => {
    original = runMain(ORIGINAL, createApp(files), 'app')
    expect(faultsIn(original)).toEqual([])
    expect(original.prints).toContain(shows)
  })

  test.each(targets.filter(qtOf))('Qt %s prints the same, with no warning', (target) => {
    const project = createApp(files)
    expect(buildApp(project, target, '--written-for', '6.11')).toEqual([])
    const result = runMain(qtOf(target), project, 'out/app')
    expect(faultsIn(result)).toEqual([])
    expect(result.prints).toBe(original.prints)
  })
})
