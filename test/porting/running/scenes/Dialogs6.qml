import QtQuick
import QtQuick.Controls
import QtQuick.Dialogs
import QtQuick.Window

ApplicationWindow {
    id: window
    width: 800; height: 640; visible: true
    property bool wanted
    property color paint: "teal"

    Component { id: message; MessageDialog { text: "Sure?" } }
    Component { id: bound; MessageDialog { text: "Sure?"; visible: window.wanted } }
    Component { id: file; FileDialog { currentFolder: user.folder } }
    Component { id: filtered; FileDialog { currentFolder: user.folder; nameFilters: ["Text (*.txt)", "Pictures (*.png *.jpg)", "All (*)"]; selectedNameFilter.index: 1 } }
    Component { id: folder; FolderDialog { currentFolder: user.folder } }
    Component { id: colour; ColorDialog { selectedColor: window.paint } }
    Component { id: font; FontDialog { selectedFont.family: "DejaVu Sans"; selectedFont.pointSize: 12 } }
    Component { id: plainFile; FileDialog {} }
    Component { id: plainFolder; FolderDialog {} }
    Component { id: plainColour; ColorDialog {} }

    User { id: user; scripts: ({ defaults, messages, files, folders, colours, fonts, drawn, popups, mixed, system, parts }) }

    function start(title, component, properties, names, signals) {
        const dialog = user.start(title, component, properties, "accepted rejected visibleChanged" + (signals || ""), "visible result " + names)
        // A test can reach Qt's own dialog only within the window.
        if (!("__view" in dialog) && "popupType" in dialog) dialog.popupType = 0
        return dialog
    }

    function defaults() {
        const common = "title flags modality visible result data.length "
        start("message", message, {}, ""); user.tell(common + "informativeText detailedText buttons")
        start("file", plainFile, {}, "")
        user.tell(common + "fileMode selectedFile selectedFiles.length currentFile currentFiles.length options nameFilters.length defaultSuffix acceptLabel rejectLabel selectedNameFilter.index selectedNameFilter.name")
        start("folder", plainFolder, {}, ""); user.tell(common + "selectedFolder options acceptLabel rejectLabel")
        start("colour", plainColour, {}, ""); user.tell(common + "selectedColor options")
        const values = (type, names) => user.say(names.split(" ").map(name => name + "=" + type[name]).join(" "))
        values(FileDialog, "Accepted Rejected OpenFile OpenFiles SaveFile ShowDirsOnly DontResolveSymlinks DontConfirmOverwrite DontUseNativeDialog ReadOnly HideNameFilterDetails")
        values(FolderDialog, "Accepted ShowDirsOnly DontResolveSymlinks DontUseNativeDialog ReadOnly")
        values(ColorDialog, "ShowAlphaChannel NoButtons DontUseNativeDialog NoEyeDropperButton")
        values(FontDialog, "NoButtons DontUseNativeDialog ScalableFonts NonScalableFonts MonospacedFonts ProportionalFonts")
        values(MessageDialog, "NoButton " + Object.keys(labels).join(" ") + " AcceptRole RejectRole DestructiveRole ActionRole HelpRole YesRole NoRole ResetRole ApplyRole")
    }

    readonly property var labels: ({
        Ok: "OK", Save: "Save", SaveAll: "Save All", Open: "Open", Yes: "Yes", YesToAll: "Yes to All", No: "No", NoToAll: "No to All",
        Abort: "Abort", Retry: "Retry", Ignore: "Ignore", Close: "Close", Cancel: "Cancel", Discard: "Discard|Close without Saving", Help: "Help",
        Apply: "Apply", Reset: "Reset", RestoreDefaults: "Restore Defaults",
    })

    function messages() {
        let dialog
        for (const name in labels) {
            dialog = start(name, message, { buttons: MessageDialog[name] }, "text", " buttonClicked")
            dialog.open(); user.click(labels[name]); user.tell("visible result"); dialog.close()
        }
        for (const call of ["accept", "reject", "close"]) {
            dialog = start(call, colour, {}, "options")
            dialog[call](); dialog.open(); user.find("OK"); dialog[call](); user.tell("visible result")
        }
        for (const result of [0, 1, 7]) {
            dialog = start("done " + result, colour, {}, "options")
            dialog.open(); dialog.done(result); user.tell("visible result")
        }
        dialog = start("escape", message, { buttons: MessageDialog.Yes | MessageDialog.No }, "text", " buttonClicked")
        dialog.open(); user.find("Yes"); user.press(Qt.Key_Escape); user.closed()
        dialog = start("return", message, { buttons: MessageDialog.Save | MessageDialog.Cancel }, "text", " buttonClicked")
        dialog.open(); user.find("Save"); user.press(Qt.Key_Return); user.tell("visible"); user.click("Cancel")
        dialog = start("details", message, { informativeText: "More", detailedText: "Most" }, "text")
        dialog.open(); user.find("More"); user.click("Show Details..."); user.find("Most"); user.click("OK")
        start("a binding outlives a click", bound, {}, "text")
        for (let round = 0; round < 2; round++) { wanted = true; user.click("OK"); user.closed(); wanted = false }
    }

    function files() {
        const names = "fileMode"
        const picked = () => { user.closed(); user.tell("selectedFile selectedFiles currentFile currentFiles currentFolder") }
        let dialog = start("open", file, {}, names)
        dialog.accepted.connect(() => user.tell("selectedFile"))
        dialog.open(); user.click("b c.txt"); user.click("Open"); picked()
        dialog.open(); user.doubleClick("sub"); user.doubleClick("inner.txt"); picked()
        dialog = start("cancel", file, { rejectLabel: "Leave" }, names)
        dialog.open(); user.click("a.txt"); user.click("Leave"); user.closed()
        dialog = start("escape", file, {}, names)
        dialog.open(); user.find("a.txt"); user.press(Qt.Key_Escape); user.closed()
        dialog = start("one of several", file, { fileMode: FileDialog.OpenFiles, acceptLabel: "Take" }, names)
        dialog.open(); user.click("a.txt"); user.click("Take"); picked()
        dialog = start("filters", filtered, {}, names)
        const filter = "selectedNameFilter.index selectedNameFilter.name selectedNameFilter.extensions selectedNameFilter.globs"
        user.tell(filter)
        dialog.open(); user.find("d.png"); user.say("text files: " + user.items().some(item => item.text === "a.txt"))
        user.click(item => item.currentText !== undefined); user.click("Text (*.txt)"); user.click("a.txt"); user.click("Open"); picked(); user.tell(filter)
        for (const name of ["new", "new.md", "50% #1"]) {
            dialog = start("save " + name, file, { fileMode: FileDialog.SaveFile, defaultSuffix: ".txt" }, names)
            user.tell("defaultSuffix")
            dialog.open(); user.find("a.txt"); user.type(name); user.press(Qt.Key_Tab); user.click("Save"); picked()
        }
        dialog = start("accept", file, { fileMode: FileDialog.SaveFile, defaultSuffix: "txt", selectedFile: user.folder + "/new" }, names)
        user.tell("selectedFile"); dialog.open(); user.find("a.txt"); dialog.accept(); picked()
        dialog = start("overwrite", file, { fileMode: FileDialog.SaveFile }, names)
        dialog.open(); user.click("a.txt"); user.click("Save"); user.find("Yes"); user.tell("visible"); user.click("Yes"); picked()
    }

    // What only a system's dialog does at home, or the documentation tells.
    function drawn() {
        const open = properties => user.start("", file, properties, "accepted", "selectedFiles").open()
        const saving = { fileMode: FileDialog.SaveFile }
        open({ fileMode: FileDialog.OpenFiles }); user.click("a.txt"); user.click("d.png", Qt.ControlModifier); user.click("Open"); user.closed()
        open({ fileMode: FileDialog.OpenFiles }); user.click("d.png"); user.click("a.txt", Qt.ShiftModifier); user.click("Open"); user.closed()
        open(Object.assign({ selectedFile: user.folder + "/sub/proposed.txt" }, saving)); user.find("inner.txt"); user.press(Qt.Key_Return); user.closed()
        open(Object.assign({ options: FileDialog.DontConfirmOverwrite }, saving)); user.click("a.txt"); user.click("Save"); user.closed()
        open(saving); user.type("a.txt"); user.click("Save"); user.click("No"); user.type("nowhere/x"); user.click("Save")
        user.find(item => /not found/.test(item.text)); user.type("sub/../new"); user.click("Save"); user.closed()
        open({ nameFilters: "Text (*.txt)" }); user.type("gone.txt"); user.click("Open"); user.find(item => /not found/.test(item.text))
        user.type("sub"); user.press(Qt.Key_Return); user.doubleClick("50% #1"); user.click("odd?.txt"); user.click("Open"); user.closed()
        open({ currentFolder: user.folder + "/pictures" }); user.find("only.png"); user.press(Qt.Key_Down); user.press(Qt.Key_Return); user.closed()
        open({ currentFolder: user.folder + "/gone" }); user.type(user.path + "/a.txt"); user.click("Open"); user.closed()
    }

    function mixed() { user.say([file, font, folder, message, colour].map(each => "__view" in each.createObject(user)).join()) }

    function popups() {
        window.requestActivate()
        user.start("", message, { popupType: 0 }, "accepted rejected", "result").open()
        user.say("within: " + (user.find("Sure?").Window.window === window)); user.press(Qt.Key_Escape); user.closed()
        user.dialog.open(); user.click("OK"); user.closed()
        user.dialog.popupType = 1; user.dialog.open(); user.find("Sure?").Window.window.close(); user.closed()
    }

    // With the dialog of Qt Widgets, which stands for that of a system.
    function system() {
        const dialog = user.start("", file, { fileMode: FileDialog.SaveFile, defaultSuffix: "txt", selectedFile: user.folder + "/sub/proposed" }, "accepted rejected", "selectedFile currentFolder")
        for (const key of [Qt.Key_Escape, Qt.Key_Return]) {
            dialog.open(); user.say("drawn: " + user.items().some(item => item.objectName === "qmlppDialog"))
            user.until("end", () => { if (dialog.visible) user.pressAnywhere(key); return !dialog.visible })
        }
        user.start("", folder, {}, "accepted", "selectedFolder").open()
        user.until("end", () => { user.pressAnywhere(Qt.Key_Return); return !user.dialog.visible })
    }

    function parts() {
        user.start("", colour, { options: ColorDialog.ShowAlphaChannel }, "accepted", "visible").open()
        const named = name => item => item.objectName === name
        user.click(named("shades"), 0, 0.75, 0.5); user.click(named("hues"), 0, 0.66); user.click(named("alpha")); user.click("OK")
        const { hsvHue, hsvSaturation, hsvValue, a } = user.dialog.selectedColor
        user.say([hsvHue, hsvSaturation * 2, hsvValue, a].map(value => value.toFixed(1)).join())
        user.start("", font, { options: FontDialog.MonospacedFonts }, "accepted", "selectedFont.family selectedFont.bold").open()
        user.click("DejaVu Sans Mono"); user.say("serif: " + user.items().some(item => item.text === "DejaVu Serif")); user.click("Bold"); user.click("OK")
    }

    function folders() {
        let dialog = start("folder", folder, {}, "options")
        dialog.open(); user.click("sub"); user.click("Open"); user.closed(); user.tell("selectedFolder")
        dialog.open(); user.click("Cancel"); user.closed()
    }

    function colours() {
        let dialog = start("colour", colour, {}, "selectedColor")
        dialog.open(); user.type("#ff8000"); user.press(Qt.Key_Tab); user.click("OK"); user.closed()
        paint = "navy"; user.tell("selectedColor")
        dialog.open(); user.type("#00ff00"); user.press(Qt.Key_Tab); user.tell("selectedColor"); user.click("Cancel"); user.closed(); user.tell("selectedColor")
    }

    function fonts() {
        let dialog = start("font", font, {}, "selectedFont.family selectedFont.pointSize currentFont.family")
        dialog.open(); user.click("DejaVu Serif"); user.click("10"); user.click("OK"); user.closed()
        dialog.open(); user.click("DejaVu Sans Mono"); user.click("Cancel"); user.closed()
    }
}
