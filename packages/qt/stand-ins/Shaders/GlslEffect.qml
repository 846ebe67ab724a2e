import QtQuick

// A ShaderEffect that takes GLSL as Qt 5's does: as text, or as the URL of a file.
CompiledEffect {
    id: effect

    property string vertexShader
    property string fragmentShader
    // The file and the line that the log names.
    property url qmlppFile
    property int qmlppLine

    // Before the effect has a window, Qt does not know what to compile for. The software renderer has no shaders.
    qmlppCompiled: GraphicsInfo.shaderType === GraphicsInfo.UnknownShadingLanguage
        ? ["", ""] : Shaders.compile(effect, vertexShader, fragmentShader)
}
