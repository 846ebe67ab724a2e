import QtQuick

Text { text: "alone" }
