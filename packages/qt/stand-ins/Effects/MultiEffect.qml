import QtQuick

Item {
    id: root

    property Item source
    property bool autoPaddingEnabled: true
    property rect paddingRect
    property real brightness
    property real contrast
    property real saturation
    property real colorization
    property color colorizationColor: "#ff0000"
    property bool blurEnabled
    property real blur
    property int blurMax: 32
    property real blurMultiplier
    property bool shadowEnabled
    property real shadowOpacity: 1
    property real shadowBlur: 1
    property real shadowHorizontalOffset
    property real shadowVerticalOffset
    property color shadowColor: "#000000"
    property real shadowScale: 1
    property bool maskEnabled
    property Item maskSource
    property real maskThresholdMin
    property real maskSpreadAtMin
    property real maskThresholdMax: 1
    property real maskSpreadAtMax
    property bool maskInverted
    readonly property rect itemRect: texture.isPadded && source ? texture.area : texture.bounds
    readonly property bool hasProxySource: source !== null && !texture.isLayered && texture.isCopied
    readonly property string fragmentShader: ""
    readonly property string vertexShader: ""

    signal shaderChanged
    signal itemSizeChanged

    SourceTexture {
        id: texture
        effect: root
    }

    ShadedOutput { //@Qt5 || Qt>=6.4
    //ChainedOutput { //@Qt6 && Qt<6.4
        effect: root
        input: texture
        x: texture.bounds.x
        y: texture.bounds.y
        width: texture.bounds.width
        height: texture.bounds.height
        onWidthChanged: root.itemSizeChanged()
        onHeightChanged: root.itemSizeChanged()
    }
}
