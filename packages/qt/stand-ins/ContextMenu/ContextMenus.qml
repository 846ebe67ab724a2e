// qmlpp's stand-in for the attached ContextMenu of Qt 6.9. Each window gets one watcher of the right mouse button.
pragma Singleton
import QtQuick
import QtQuick.Window

QtObject {
    id: root

    // For a binding, which runs again when the item comes into another window.
    function watch(item) {
        const window = item.Window.window
        if (window && !windows.includes(window)) {
            let top = window.contentItem
            while (top.parent)
                top = top.parent
            windows.push(window)
            watcher.createObject(top, { window: window })
        }
        return true
    }

    readonly property var windows: []
    readonly property Component watcher: Watcher {
        property QtObject window

        Component.onDestruction: root.windows.splice(root.windows.indexOf(window), 1)
    }
}
