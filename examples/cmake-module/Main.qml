import QtQuick

Window {
    id: window
    width: 320
    height: 120
    visible: true
    title: "Hello"

    Counter { id: frames }

    // Qt has had this type since 6.4. Qt 5.15 gets a stand-in.
    FrameAnimation {
        running: window.active
        onTriggered: frames.count++
    }

    Text {
        anchors.centerIn: parent
        text: frames.count + " frames"
    }

    Component.onCompleted: console.info(title, frames.count)
}
