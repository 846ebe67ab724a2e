import QtQuick
import QtQuick.Controls
import QtQuick.Layouts

DrawnView {
    id: view

    property int buttons
    // One of StandardIcon.
    property int icon

    signal chosen(int button)
    signal confirmed()

    function focusButton(which) { if (which) sheet.button(which).forceActiveFocus() }

    content: Sheet {
        id: sheet
        buttons: view.buttons
        onChosen: button => view.chosen(button)
        onConfirmed: view.confirmed()
        onDismissed: view.dialog.reject()

        aside: Button {
            id: details
            visible: view.dialog.detailedText !== ""
            checkable: true
            text: checked ? qsTranslate("QMessageBox", "Hide Details...") : qsTranslate("QMessageBox", "Show Details...")
        }

        RowLayout {
            spacing: 12

            Rectangle {
                visible: view.icon > 0
                implicitWidth: 40
                implicitHeight: 40
                radius: 20
                color: ["#2f7fd1", "#2f7fd1", "#e09a12", "#d03a34", "#2f7fd1"][view.icon]
                Layout.alignment: Qt.AlignTop

                Text {
                    anchors.centerIn: parent
                    text: ["", "i", "!", "\u00d7", "?"][view.icon]
                    color: "white"
                    font.pixelSize: 26
                    font.bold: true
                }
            }
            ColumnLayout {
                spacing: 8

                Repeater {
                    model: ["text", "informativeText"]

                    Label {
                        visible: text !== ""
                        text: view.dialog[modelData]
                        wrapMode: Text.Wrap
                        onLinkActivated: link => Qt.openUrlExternally(link)
                        Layout.fillWidth: true
                        Layout.preferredWidth: Math.max(240, Math.min(Math.ceil(implicitWidth), 480))
                    }
                }
            }
        }
        ScrollView {
            visible: details.checked
            clip: true
            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.preferredWidth: 360
            Layout.preferredHeight: 140

            TextArea { text: view.dialog.detailedText; readOnly: true; selectByMouse: true; wrapMode: Text.Wrap }
        }
    }
}
