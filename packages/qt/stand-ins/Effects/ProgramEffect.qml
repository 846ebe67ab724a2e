import QtQuick
import Qt5Compat.GraphicalEffects.private //@Qt6
import "programs.mjs" as Programs

// A ShaderEffect whose one program serves Qt 5 and Qt 6.
ShaderEffect {
    property var program
    readonly property bool hasShaders: GraphicsInfo.shaderType !== GraphicsInfo.UnknownShadingLanguage

    // With no shader, Qt draws the `source` as it is.
    readonly property bool hasProgram: String(fragmentShader) !== ""

    fragmentShader: hasShaders ? Programs.forRhi(program, ShaderBuilder) : "" //@Qt6
    //fragmentShader: Programs.forOpenGl(program, GraphicsInfo.profile === GraphicsInfo.OpenGLCoreProfile) //@Qt5
}
