import QtQuick
import Shop.Parts
import Plain

Window {
    Home { id: home }
    Alone { id: alone }
    Dot { id: dot }
    Label { id: label }
    Card { id: card }
    Component.onCompleted: {
        Theme.gap++
        console.info(JSON.stringify({
            home: home.seen,
            alone: alone.text,
            card: card.hour,
            parts: [dot.objectName, String(label.place)],
            texts: [Basket.has(":/texts/welcome.txt"), Basket.has(":/texts/label.txt"), Basket.has(":/assets/goodbye.txt")]
        }))
    }
}
