import QtQuick

Item {
    objectName: "card"
    readonly property int hour: clock.hour
    Clock { id: clock }
}
