import QtQuick

// A ShaderEffect that takes GLSL as Qt 5's does: as text, or as the URL of a file.
CompiledEffect {
    id: effect

    property string vertexShader
    property string fragmentShader
    // The file and the line that the log names.
    property url qmlppFile
    property int qmlppLine
    // Later versions of GLSL have taken these names, so a uniform that has one is renamed.
    readonly property var qmlpp_texture: effect.texture
    readonly property var qmlpp_buffer: effect.buffer
    readonly property var qmlpp_sample: effect.sample
    readonly property var qmlpp_filter: effect.filter
    readonly property var qmlpp_active: effect.active
    readonly property var qmlpp_inverse: effect.inverse
    readonly property var qmlpp_round: effect.round
    readonly property var qmlpp_smooth: effect.smooth

    // Before the effect has a window, Qt does not know what to compile for. The software renderer has no shaders.
    qmlppCompiled: GraphicsInfo.shaderType === GraphicsInfo.UnknownShadingLanguage
        ? ["", ""] : Shaders.compile(effect, vertexShader, fragmentShader)
}
