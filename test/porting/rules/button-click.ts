export default {
  topic: 'members',
  writtenFor: '6.8',
  target: '6.4',
  before: `
    import QtQuick
    import QtQuick.Controls
    Item {
        Button { id: save; onClicked: text = "Saved" }
        function submit() { save.click() }
    }`,
  after: `
    import QtQuick
    import "qmlpp-stand-ins/Buttons" as QmlppButtons; import QtQuick.Controls
    Item {
        Button { id: save; onClicked: text = "Saved" }
        function submit() { QmlppButtons.Clicks.of(save).click() }
    }`,
  does: 'submit()',
  reads: 'save.text',
  prints: 'Saved',
  notes: [
    'The stand-in does not emit `pressed`. A button with an `onPressed` draws a warning.',
    'Where the text does not show what an object is, the stand-in looks as the code runs, and leaves all but buttons alone.',
    'A script file can import no stand-in, so an `animateClick()` there draws a warning.',
  ],
}
