import QtQuick
import QtQuick.Controls

Page {
    Column {
        padding: 12
        spacing: 8
        Label { text: "Your basket" }
        Rectangle { id: total; width: 200; height: 40; color: "#ddd" }
        Label { text: "Nothing in it yet" }
    }
}
