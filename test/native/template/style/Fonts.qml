pragma Singleton
import QtQuick

QtObject { readonly property int size: Theme.gap * 2 }
