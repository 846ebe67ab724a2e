import QtQuick
import QtQuick.Controls
import QtQuick.Layouts
import Qt.labs.folderlistmodel
import "files.mjs" as Files

// Picks files or a folder where the system has no dialog for that.
DrawnView {
    id: view

    property FileRequest request
    property string folder
    // The names that are selected in the list.
    property var names: []
    property string problem
    // The file that the user is being asked to replace.
    property string replaced
    readonly property int acceptButton: request.saves ? DialogButtonBox.Save : DialogButtonBox.Open

    function enter(path) {
        folder = path
        names = []
        problem = ""
        list.currentIndex = -1
        if (!request.saves) field.text = ""
        request.entered(Files.urlOf(path))
    }

    function select(index, modifiers) {
        const nameAt = at => contents.get(at, "fileName")
        const name = nameAt(index)
        if (!request.picksSeveral || contents.isFolder(index) || !(modifiers & (Qt.ControlModifier | Qt.ShiftModifier))) {
            names = [name]
            list.currentIndex = index
        } else if (modifiers & Qt.ShiftModifier && list.currentIndex >= 0) {
            const first = Math.min(index, list.currentIndex)
            const range = Array.from({ length: Math.abs(index - list.currentIndex) + 1 }, (_, step) => first + step)
            names = range.filter(at => !contents.isFolder(at)).map(nameAt)
        } else {
            const kept = isOnFolder() ? [] : names
            names = kept.includes(name) ? kept.filter(each => each !== name) : kept.concat(name)
            list.currentIndex = index
        }
        problem = ""
        if (isOnFolder() && !request.picksFolder) return
        field.text = names.length > 1 ? names.map(each => `"${each}"`).join(" ") : names.join()
        report(names.map(each => Files.resolve(folder, each)))
    }

    function isOnFolder() {
        return names.length === 1 && contents.isFolder(list.currentIndex) && contents.get(list.currentIndex, "fileName") === names[0]
    }

    function report(paths) { request.select(paths.map(Files.urlOf)) }

    function finish(paths) {
        report(paths)
        dialog.accept()
    }

    function confirm() {
        if (replaced) return finish([replaced])
        if (isOnFolder() && !request.picksFolder) return enter(Files.resolve(folder, names[0]))
        if (names.length > 1) return finish(names.map(each => Files.resolve(folder, each)))
        if (!field.text) return request.picksFolder && finish([folder])
        const typed = Files.resolve(folder, field.text)
        lookIn(Files.folderOf(typed), kindOf => {
            if (Files.nameOf(typed) === "" || kindOf(typed) === "folder") {
                field.text = ""
                return request.picksFolder ? finish([typed]) : enter(typed)
            }
            const path = !request.saves && kindOf(typed) === "file" ? typed : Files.withSuffix(typed, request.suffix)
            const kind = request.picksFolder ? "" : kindOf(path)
            if (kind === "file" && request.saves && request.confirmsOverwrite) replaced = path
            else if (kind === "file" || kind === "new" && request.saves) finish([path])
            else problem = qsTr("\u201c%1\u201d was not found.").arg(path)
        })
    }

    // Gives `then` a function that tells what a path in that folder is: "file", "folder", "new", or "" with no such folder.
    function lookIn(path, then) {
        const model = allContents.createObject(view, { path })
        const { isThere } = model
        const answer = () => {
            if (isThere && model.status !== FolderListModel.Ready) return
            const ignoresCase = Qt.platform.os === "windows" || Qt.platform.os === "osx"
            const keyOf = name => ignoresCase ? name.toLowerCase() : name
            const kinds = new Map()
            for (let index = 0; index < model.count; index++)
                kinds.set(keyOf(model.get(index, "fileName")), model.isFolder(index) ? "folder" : "file")
            model.statusChanged.disconnect(answer)
            model.destroy()
            if (view.dialog.__view === view) then(each => isThere ? kinds.get(keyOf(Files.nameOf(each))) || "new" : "")
        }
        model.statusChanged.connect(answer)
        answer()
    }

    function label() {
        if (replaced) return
        if (request.acceptLabel) sheet.button(acceptButton).text = request.acceptLabel
        if (request.rejectLabel) sheet.button(DialogButtonBox.Cancel).text = request.rejectLabel
    }

    onReplacedChanged: Qt.callLater(label)
    Component.onCompleted: {
        const file = request.picksFolder ? "" : Files.pathOf(request.file)
        const start = Files.folderOf(file) || Files.pathOf(request.folder).replace(/([^/:])\/+$/, "$1")
        const model = allContents.createObject(view, { path: start })
        enter(model.isThere ? start : Files.pathOf(model.folder))
        model.destroy()
        field.text = Files.nameOf(file || decodeURIComponent(request.file))
        filter.currentIndex = Math.max(0, request.filterIndex)
        label()
    }

    readonly property Component allContents: Component { FolderContents { showHidden: true } }

    content: Sheet {
        id: sheet
        buttons: view.replaced ? DialogButtonBox.Yes | DialogButtonBox.No : view.acceptButton | DialogButtonBox.Cancel
        // Later, as the answer may replace the very button that is being clicked.
        onChosen: button => Qt.callLater(button === view.acceptButton || button === DialogButtonBox.Yes ? view.confirm : cancel)
        onConfirmed: if (!view.replaced) view.confirm()
        onDismissed: cancel()
        // These reach the list from the field for the name too, which has the focus at first.
        Keys.onUpPressed: if (!view.replaced && list.currentIndex > 0) view.select(list.currentIndex - 1, 0)
        Keys.onDownPressed: if (!view.replaced && list.currentIndex < list.count - 1) view.select(list.currentIndex + 1, 0)

        function cancel() {
            if (view.replaced) view.replaced = ""
            else view.dialog.reject()
        }

        RowLayout {
            enabled: !view.replaced

            Button {
                text: "\u2191"
                enabled: Files.folderOf(view.folder) !== view.folder
                focusPolicy: Qt.TabFocus
                onClicked: view.enter(Files.folderOf(view.folder))
                Accessible.name: qsTranslate("QFileDialog", "Parent Directory")
                Layout.preferredWidth: 48
            }
            TextField {
                text: view.folder
                selectByMouse: true
                Keys.onReturnPressed: view.enter(Files.resolve(view.folder, text))
                Keys.onEnterPressed: view.enter(Files.resolve(view.folder, text))
                Layout.fillWidth: true
                Layout.preferredWidth: 0
            }
        }
        Frame {
            enabled: !view.replaced
            padding: 1
            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.preferredWidth: 560
            Layout.preferredHeight: 280

            ListView {
                id: list
                anchors.fill: parent
                clip: true
                activeFocusOnTab: true
                boundsBehavior: Flickable.StopAtBounds
                keyNavigationEnabled: false
                highlightMoveDuration: 0
                currentIndex: -1
                ScrollBar.vertical: ScrollBar {}

                model: FolderContents {
                    id: contents
                    path: view.folder
                    showFiles: !view.request.picksFolder
                    nameFilters: Files.readFilter(view.request.filters[filter.currentIndex] || "*").globs
                }

                delegate: ListRow {
                    leftPadding: 36
                    text: model.fileName.replace(/&/g, "&&")
                    highlighted: view.names.includes(model.fileName)

                    Rectangle {
                        x: 18 - width / 2
                        anchors.verticalCenter: parent.verticalCenter
                        width: model.fileIsDir ? 18 : 12
                        height: model.fileIsDir ? 13 : 16
                        radius: 2
                        color: model.fileIsDir ? "#e0b050" : "white"
                        border.color: model.fileIsDir ? "#b88a2e" : "gray"
                    }
                    MouseArea {
                        anchors.fill: parent
                        onClicked: mouse => {
                            list.forceActiveFocus()
                            view.select(index, mouse.modifiers)
                        }
                        // For a screen with no keys.
                        onPressAndHold: view.select(index, Qt.ControlModifier)
                        onDoubleClicked: {
                            if (model.fileIsDir) return view.enter(Files.resolve(view.folder, model.fileName))
                            view.select(index, 0)
                            view.confirm()
                        }
                    }
                }
            }
        }
        RowLayout {
            enabled: !view.replaced

            TextField {
                id: field
                focus: true
                selectByMouse: true
                placeholderText: view.request.picksFolder ? qsTranslate("QFileDialog", "Directory:") : qsTranslate("QFileDialog", "File &name:").replace("&", "")
                onTextEdited: {
                    view.names = []
                    view.problem = ""
                }
                Layout.fillWidth: true
                Layout.preferredWidth: 300
            }
            ComboBox {
                id: filter
                visible: !view.request.picksFolder
                model: view.request.filters.map(each => view.request.hidesPatterns ? Files.readFilter(each).name : each)
                onActivated: index => view.request.filtered(index)
                Layout.fillWidth: true
                Layout.preferredWidth: 240
            }
        }
        Label {
            visible: text !== ""
            text: view.replaced ? qsTr("Replace \u201c%1\u201d?").arg(Files.nameOf(view.replaced)) : view.problem
            textFormat: Text.PlainText
            elide: Text.ElideMiddle
            font.bold: true
            Layout.fillWidth: true
            Layout.preferredWidth: 0
        }
    }
}
