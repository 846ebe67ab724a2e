import QtQuick
import "price.js" as Price
import "Util.js" as Util

Card {
    readonly property var seen: [objectName, Theme.gap, Fonts.size, Theme.sizes.slots, Price.total(), Util.twice(2), title.text]
    Text { id: title; text: "home" }
}
