pragma Singleton
import QtQuick

QtObject {
    property int gap: 8
    readonly property Sizes sizes: Sizes {}
}
