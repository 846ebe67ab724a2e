// qmlpp's stand-in for Qt.ClickFocus in Item.focusPolicy of Qt 6.7. It leaves the press to the item.
import QtQuick
import QtQuick.Window

PointHandler {
    enabled: (parent.focusPolicy & Qt.ClickFocus) !== 0
    acceptedButtons: parent.acceptedButtons === undefined ? Qt.AllButtons : parent.acceptedButtons
    onActiveChanged: {
        if (active && !isOnFocusedChild())
            parent.forceActiveFocus(Qt.MouseFocusReason)
    }

    // Qt gives the focus before the press goes round, so a child that takes it for itself has the last word.
    function isOnFocusedChild() {
        const focused = parent.Window.activeFocusItem
        let item = focused && focused.parent
        while (item && item !== parent)
            item = item.parent
        return Boolean(item) && focused.contains(focused.mapFromItem(parent, point.position.x, point.position.y))
    }
}
