// qmlpp's stand-in for click() and animateClick() of Qt 6.8's buttons. QML cannot send their "pressed" signal.
pragma Singleton
import QtQuick
import QtQuick.Templates as T

QtObject {
    id: root

    // What stands in an object's place before `.click()`. Anything else stays itself, as does a button with its own.
    function of(button) {
        if (!(Qt.isQtObject(button) && button instanceof T.AbstractButton))
            return button
        return {
            click: () => button.click ? button.click() : click(button),
            animateClick: () => button.animateClick ? button.animateClick() : animateClick(button)
        }
    }

    function click(button) {
        if (press(button))
            release(button)
    }

    function animateClick(button) {
        if (!press(button))
            return
        let timer = timers.find(each => each.button === button)
        if (!timer)
            timers.push(timer = delay.createObject(root, { button: button, holdsDown: pushDown(button) }))
        timer.restart()
    }

    function press(button) {
        if (button.enabled && button.focusPolicy & Qt.ClickFocus)
            button.forceActiveFocus(Qt.MouseFocusReason)
        return button.enabled
    }

    // Says whether the button is now held down. One whose `down` has a binding gets that back at once, as Qt leaves it alone.
    function pushDown(button) {
        if (button.down)
            return false
        const held = hold.createObject(root, { target: button })
        held.when = true
        held.when = false
        held.destroy()
        return button.down
    }

    function release(button) {
        const action = button.action && button.action.enabled ? button.action : null
        // An action toggles its buttons itself.
        const isOwn = !action || !action.checkable
        if (isOwn ? advance(button) : !isLocked(button))
            button.toggled()
        button.released()
        if (action)
            action.trigger(button)
        else
            button.clicked()
    }

    // Says whether that counts as toggling, which a step to the next check state does not.
    function advance(button) {
        const hasOwnStep = typeof button.nextCheckState === "function"
        if (hasOwnStep || button.tristate) {
            button.checkState = hasOwnStep ? button.nextCheckState() : (button.checkState + 1) % 3
            return false
        }
        const wasChecked = button.checked
        if (button.checkable && !isLocked(button))
            button.toggle()
        return button.checked !== wasChecked
    }

    // A click does not uncheck the checked one of an exclusive set.
    function isLocked(button) {
        const group = button.T.ButtonGroup.group || (button.action && button.action.T.ActionGroup.group)
        return button.checked && (group ? group.exclusive : button.autoExclusive)
    }

    readonly property var timers: []
    readonly property Component hold: Binding {
        property: "down"
        value: true
        when: false //!noRewrite
        restoreMode: Binding.RestoreBinding //@Qt>=5.14
    }
    readonly property Component delay: Timer {
        id: timer

        property Item button
        property bool holdsDown

        interval: 100
        onTriggered: {
            root.timers.splice(root.timers.indexOf(timer), 1)
            timer.destroy()
            if (button && holdsDown)
                button.down = undefined
            if (button)
                root.release(button)
        }
    }
}
