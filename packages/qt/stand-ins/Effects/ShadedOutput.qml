import QtQuick
import "composition.mjs" as Composition

// All of a MultiEffect in one shader.
ProgramEffect {
    id: output

    property Item effect
    property Item input

    readonly property Item image: input.texture
    readonly property Item source: hasProgram ? null : image
    readonly property vector3d tone: Qt.vector3d(1 + effect.contrast, effect.brightness, 1 + effect.saturation)
    readonly property vector4d tint: Composition.colorizationTint(effect.colorizationColor, effect.colorization)

    readonly property var blurSoft: softened.item ? softened.item.blur : null
    readonly property real blurSharp: blurSoft ? blurSoft.sharp : 1
    readonly property bool hasBlur: blurSharp < 1

    readonly property var shadowSoft: softened.item ? softened.item.shadow : null
    readonly property real shadowSharp: shadowSoft ? shadowSoft.sharp : 1
    readonly property vector4d shadowTint: Composition.shadowTint(effect.shadowColor, effect.shadowOpacity)
    readonly property bool hasShadow: shadowSoft !== null && shadowTint.length() > 0
    readonly property vector4d shadowPlace: {
        var zoom = 1 / effect.shadowScale
        var centre = (1 - zoom) / 2
        return Qt.vector4d(zoom, zoom, centre - zoom * effect.shadowHorizontalOffset / width,
                           centre - zoom * effect.shadowVerticalOffset / height)
    }

    readonly property Item mask: effect.maskEnabled ? effect.maskSource : null
    readonly property bool hasMask: mask !== null
    readonly property real inversion: effect.maskInverted ? 1 : 0
    readonly property vector4d ramps: Composition.ramps(effect.maskThresholdMin, effect.maskSpreadAtMin,
                                                        effect.maskThresholdMax, effect.maskSpreadAtMax)

    // A mask with no source is clear all over.
    visible: effect.source !== null && (hasMask || !effect.maskEnabled || effect.maskInverted)
    program: Composition.program(hasBlur, hasShadow, hasMask)
    onProgramChanged: effect.shaderChanged()

    Loader {
        id: softened

        width: input.area.width
        height: input.area.height
        visible: false
        active: input.softens
        sourceComponent: BlurSteps {
            id: steps

            readonly property alias blur: blurLoader.item
            readonly property alias shadow: shadowLoader.item

            source: input.texture
            reach: 0.75 * (1 + effect.blurMultiplier)

            Loader {
                id: blurLoader
                active: effect.blurEnabled
                sourceComponent: BlurMix { copies: steps.all; amount: effect.blur; blurMax: effect.blurMax }
            }

            Loader {
                id: shadowLoader
                active: effect.shadowEnabled
                sourceComponent: BlurMix { copies: steps.all; amount: effect.shadowBlur; blurMax: effect.blurMax }
            }
        }
    }
}
