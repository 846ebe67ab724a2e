import QtQuick

Row {
    property string name
    padding: 6
    spacing: 10
    Rectangle { id: photo; width: 28; height: 28; color: "#7fb069" }
    Text { text: name; font.pixelSize: 15 }
}
