import QtQuick
import "../DialogParts/buttons.mjs" as Buttons

DialogBase {
    enum StandardButton {
        NoButton, Ok = 0x400, Save = 0x800, SaveAll = 0x1000, Open = 0x2000, Yes = 0x4000, YesToAll = 0x8000,
        No = 0x10000, NoToAll = 0x20000, Abort = 0x40000, Retry = 0x80000, Ignore = 0x100000, Close = 0x200000,
        Cancel = 0x400000, Discard = 0x800000, Help = 0x1000000, Apply = 0x2000000, Reset = 0x4000000,
        RestoreDefaults = 0x8000000
    }
    enum ButtonRole { AcceptRole, RejectRole, DestructiveRole, ActionRole, HelpRole, YesRole, NoRole, ResetRole, ApplyRole }

    property string text
    property string informativeText
    property string detailedText
    property int buttons: MessageDialog.Ok

    signal buttonClicked(int button, int role)

    function __click(button) {
        buttonClicked(button, Buttons.roleOf(button))
        done(button)
    }

    __codeOf: result => Buttons.accepts(result) ? DialogBase.Accepted : Buttons.rejects(result) ? DialogBase.Rejected : result
    __createView: () => {
        const view = __make("../DialogParts/MessageView.qml", __viewProperties())
        view.buttons = Qt.binding(() => buttons)
        view.chosen.connect(__click)
        // Return presses no button, as in Qt's own. The space bar presses the one that has the focus.
        view.focusButton(Buttons.ALL.find(each => each & buttons && Buttons.accepts(each)))
        return view
    }
}
