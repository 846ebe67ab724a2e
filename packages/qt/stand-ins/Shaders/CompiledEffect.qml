import QtQuick

// Takes compiled shaders, whatever the `vertexShader` and `fragmentShader` that a type derived from it declares anew.
ShaderEffect {
    property var qmlppCompiled: ["", ""]

    vertexShader: qmlppCompiled[0]
    fragmentShader: qmlppCompiled[1]
}
