import QtQuick

Item { objectName: "badge" }
