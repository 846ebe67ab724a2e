import QtQuick

Rectangle { topLeftRadius: parent?.missing ?? Theme.gap }
