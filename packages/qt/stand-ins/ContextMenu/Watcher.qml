import QtQuick
import QtQuick.Window
import "../Writing"

// Sees each right click before all other items of its window, and takes none from them. A pointer handler on the item
// that has the menu would not do: a control then takes the right button for a click, and a Pane keeps it from its parents.
Item {
    id: watcher

    readonly property Writer writer: Writer {}
    // The items under the last press, the topmost first, and those of them that have had its release.
    property var hit: []
    property var released: []
    property point place

    function itemsAt(item, found) {
        if (!item.visible || !item.enabled || item === watcher)
            return found
        const isWithin = item.contains(item.mapFromItem(watcher, place.x, place.y))
        if (item.clip && !isWithin)
            return found
        const children = Array.from(item.children).map((child, index) => ({ child, index }))
            .sort((a, b) => b.child.z - a.child.z || b.index - a.index).map(each => each.child)
        children.filter(child => child.z >= 0).forEach(child => itemsAt(child, found))
        if (isWithin)
            found.push(item)
        children.filter(child => child.z < 0).forEach(child => itemsAt(child, found))
        return found
    }

    function notePress(position) {
        place = Qt.point(position.x, position.y)
        hit = itemsAt(parent, [])
        released = []
        for (const area of hit.filter(item => item instanceof MouseArea)) {
            const note = () => {
                area.released.disconnect(note)
                released.push(area)
            }
            area.released.connect(note)
        }
    }

    // Qt asks for a menu only where no item has taken the press.
    function takesPress(item) {
        if (item instanceof MouseArea && (item.pressedButtons & Qt.RightButton || released.includes(item)))
            return true
        return Array.from(item.resources).some(each => each instanceof TapHandler && each.enabled
            && each.gesturePolicy === TapHandler.DragThreshold && each.acceptedButtons & Qt.RightButton)
    }

    function answer() {
        const items = hit.filter(item => item && item.mapFromItem)
        hit = []
        // A field of the controls has a menu of its own in the newer releases, so the one around it does not open.
        const item = items.find(each => each.qmlppMenus || each.placeholderText !== undefined && each.selectAll)
        if (!item || !item.qmlppMenus || items.some(takesPress))
            return
        const position = item.mapFromItem(watcher, place.x, place.y)
        for (const name in item) {
            if (name.indexOf("qmlppRequested_") === 0)
                item[name](position)
        }
        if (item.qmlppContextMenu)
            open(item.qmlppContextMenu, item, position)
    }

    // A text would drop its selection as the menu takes the focus, and older releases do not give the focus back.
    function open(menu, item, position) {
        const focused = Window.activeFocusItem
        if (focused && focused.persistentSelection === false) {
            const restore = () => {
                // A menu also closes as it is destroyed.
                if (!menu.closed || !focused.forceActiveFocus)
                    return
                menu.closed.disconnect(restore)
                if (!Window.activeFocusItem || Window.activeFocusItem === Window.contentItem || Window.activeFocusItem === parent)
                    focused.forceActiveFocus(Qt.PopupFocusReason)
                writer.write(focused, "persistentSelection", false)
            }
            writer.write(focused, "persistentSelection", true)
            menu.closed.connect(restore)
        }
        menu.popup(item, position)
    }

    objectName: "qmlppMenus"
    // Over the popups.
    z: 1e9

    PointHandler {
        // The item has no size, so that it adds nothing to the window's childrenRect.
        margin: 1e6
        acceptedButtons: Qt.RightButton
        acceptedDevices: PointerDevice.Mouse | PointerDevice.TouchPad
        // Windows opens a menu when the button is let go, and the others when it is pressed.
        onActiveChanged: {
            if (active)
                watcher.notePress(point.position)
            if (active !== (Qt.platform.os === "windows"))
                Qt.callLater(watcher.answer)
        }
    }
}
