pragma Singleton
import QtQuick

QtObject { readonly property int gap: 8 }
