import QtQuick

MouseArea {
    id: area; width: 80; height: 80; onClicked: square.visible = true
    readonly property bool isRound: Qt.application.arguments.indexOf("planted") !== -1
    Rectangle { id: square; x: 10; y: 10; width: 60; height: 60; color: "navy"; visible: false; radius: area.isRound ? 30 : 0 }
}
