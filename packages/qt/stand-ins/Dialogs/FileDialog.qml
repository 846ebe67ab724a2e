import QtQuick
import "../DialogParts/files.mjs" as Files

PathDialog {
    id: root

    enum FileMode { OpenFile, OpenFiles, SaveFile }

    property int fileMode: FileDialog.OpenFile
    property url selectedFile
    readonly property var selectedFiles: currentFiles
    property alias currentFile: root.selectedFile
    property var currentFiles: []
    property var nameFilters: __anyFile
    readonly property NameFilter selectedNameFilter: NameFilter {
        __filters: root.nameFilters === root.__anyFile ? [] : Files.listOf(root.nameFilters)
    }
    property string defaultSuffix

    readonly property var __anyFile: [qsTranslate("QFileDialog", "All Files (*)")]

    function __agree() { return String(selectedFile) === String(currentFiles[0] || "") }

    // Says whether it has given the name of a file to save the default suffix.
    function __addSuffix() {
        const url = String(selectedFile)
        const named = fileMode === FileDialog.SaveFile && Files.nameOf(url) ? Files.withSuffix(url, defaultSuffix) : url
        if (named !== url) __write(root, "selectedFile", named)
        return named !== url
    }

    onDefaultSuffixChanged: {
        if (/^\../.test(defaultSuffix)) __write(root, "defaultSuffix", defaultSuffix.slice(1))
        if (__isComplete) __addSuffix()
    }
    onCurrentFilesChanged: if ((__isComplete || currentFiles.length > 0) && !__agree()) __write(root, "selectedFile", currentFiles[0] || "")
    onSelectedFileChanged: if (!(__isComplete && __addSuffix()) && !__agree()) currentFiles = String(selectedFile) ? [selectedFile] : []
    Component.onCompleted: {
        __addSuffix()
        if (!__agree()) currentFiles = [selectedFile]
    }

    __createView: () => {
        const request = __request({
            picksSeveral: fileMode === FileDialog.OpenFiles,
            saves: fileMode === FileDialog.SaveFile,
            file: selectedFile,
            filters: Files.listOf(nameFilters),
            filterIndex: selectedNameFilter.index,
            suffix: defaultSuffix
        })
        request.selected.connect(urls => currentFiles = urls)
        request.filtered.connect(index => __write(selectedNameFilter, "index", index))
        return request.createView(__viewProperties())
    }
}
