import QtQuick
import QtQuick.Controls
import QtQuick.Layouts

ApplicationWindow {
    id: window
    width: 420
    height: 440
    visible: true

    header: ToolBar {
        Label { id: title; anchors.centerIn: parent; text: "Corner shop" }
    }
    StackView {
        id: stack
        anchors.fill: parent
        initialItem: ColumnLayout {
            spacing: 8
            Rectangle { id: banner; Layout.fillWidth: true; Layout.preferredHeight: 70; color: "#2f6f9f"
                Rectangle { id: logo; x: 16; y: 11; width: 48; height: 48; color: "gold"; radius: 24 }
            }
            RowLayout {
                Layout.margins: 8
                Button { id: help; text: "Help"; onClicked: hint.open() }
                Label { id: offer; text: "Free delivery" }
                Item { Layout.fillWidth: true }
            }
            ListView {
                Layout.fillWidth: true
                Layout.fillHeight: true
                clip: true
                model: ["Apples", "Bread", "Cheese", "Dates", "Eggs", "Figs", "Grapes", "Honey"]
                delegate: Product { name: modelData }
            }
            Button { id: pay; Layout.margins: 8; text: "Basket"; onClicked: stack.push("Basket.qml") }
        }
    }
    Popup { id: hint; x: 150; y: 90
        Label { id: advice; text: "Pick what you like." }
    }
}
