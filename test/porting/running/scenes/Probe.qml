import QtQuick 2.15
import QtTest 1.15

// Prints what its `result()` gives once the file is shown. That may use the mouse and the keys.
Timer {
    readonly property TestEvent events: TestEvent {}
    readonly property TestResult loop: TestResult {}

    function wait(milliseconds) { loop.wait(milliseconds) }
    function until(isMet) { for (let count = 0; count < 1000 && !isMet(); count++) wait(10) }
    function click(item, x = 5, y = 5, button = Qt.LeftButton) { events.mouseClick(item, x, y, button, Qt.NoModifier, -1); wait(20) }
    function rightClick(item, x, y) { click(item, x, y, Qt.RightButton) }
    function press(key, modifiers = Qt.NoModifier) { events.keyClick(key, modifiers, -1); wait(20) }

    interval: 100
    running: true
    onTriggered: {
        try { console.warn("@@ " + result()) } catch (error) { console.warn("@@ throws " + error.message) }
        Qt.exit(0)
    }
}
