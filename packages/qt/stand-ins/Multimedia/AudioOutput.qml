import QtQuick

// Qt 6's AudioOutput. In Qt 5 the player has these itself.
QtObject {
    property real volume: 1
    property bool muted: false
}
