import QtQuick

Badge { objectName: "dot" }
