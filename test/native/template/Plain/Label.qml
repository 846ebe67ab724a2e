import QtQuick

Item { readonly property url place: Qt.resolvedUrl("Label.qml") }
