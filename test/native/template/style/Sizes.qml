import QtQuick

QtObject { readonly property int slots: Basket.count + 1 }
