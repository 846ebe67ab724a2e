// Compiles each pair of Qt 5's shaders once, and knows the text of those that lie in files.
pragma Singleton
import QtQuick
import Qt5Compat.GraphicalEffects.private
import "translation.mjs" as Translation

QtObject {
    // QML may not read a local file, so the build hands over each text with the string that names its file.
    readonly property var files: ({})
    readonly property var compiled: new Map()

    // `texts` are by the folder of a file selector, and the plain file's is under "".
    function file(name, texts) {
        files[name.replace(/^\w+:\/*|^(\.\.?\/)+/, "")] = texts
        return name
    }

    function compile(effect, vertex, fragment) {
        const key = vertex + "\0" + fragment
        const warn = text => console.warn(`${effect.qmlppFile}:${effect.qmlppLine}: The shader of this ShaderEffect ${text}`)
        if (!compiled.has(key)) {
            try {
                compiled.set(key, build([vertex, fragment], warn))
            } catch (error) {
                warn(error.message)
                compiled.set(key, ["", ""])
            }
        }
        return compiled.get(key)
    }

    function build(given, warn) {
        const texts = given.map(shader => textOf(shader, warn))
        if (texts.includes(undefined) || texts.every(text => text === ""))
            return given
        return Translation.translate(texts[0], texts[1]).map((text, stage) => {
            const url = text === "" ? "" : String(stage === 0 ? ShaderBuilder.buildVertexShader(text) : ShaderBuilder.buildFragmentShader(text))
            if (text !== "" && url === "")
                throw new Error("does not compile, or Qt cannot write to the app's cache folder. Qt's own message is above.")
            return url
        })
    }

    // Gives nothing for a file that Qt 6 can take as it is.
    function textOf(shader, warn) {
        if (shader === "" || /[\n;{]/.test(shader))
            return shader
        if (shader.endsWith(".qsb"))
            return undefined
        const name = Object.keys(files).filter(each => ("/" + shader.replace(":", "/")).endsWith("/" + each))
            .sort((a, b) => b.length - a.length)[0]
        if (name === undefined) {
            warn(`is in ${shader}, which the build did not find. Unless that file is compiled, write its name as one string, and end it with .frag or .vert.`)
            return undefined
        }
        const texts = files[name]
        if ("+qsb" in texts)
            return undefined
        const [, chosen] = /\/(\+[^\/]+)\/[^\/]*$/.exec(Qt.resolvedUrl(shader)) || []
        const selectors = [chosen, "+" + Qt.locale().name, Qt.platform.os === "windows" ? "" : "+unix", "+" + Qt.platform.os]
        return texts[selectors.find(each => each && each in texts) || ""]
    }
}
