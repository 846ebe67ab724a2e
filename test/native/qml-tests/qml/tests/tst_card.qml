import QtQuick
import QtTest
import ".."

TestCase {
    name: "Card"
    Card { id: card }
    function test_corner() { compare(card.topLeftRadius, 8) }
}
