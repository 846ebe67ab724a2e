import { describe, expect, test } from 'vitest'
import { portMain } from './port.ts'

const item = (body, imports = '') => `import QtQuick; import QtQuick.Controls${imports}\nItem {\n${body}\n}`
const messages = (source, qt, options) =>
  portMain(source, qt, { port: false, ...options }).diagnostics.map(({ message }) => message)

describe('a name or a form warns up to the release that brought it, and names that release:', () => {
  test.each([
    ['6.5', 'property int scheme: Qt.Dark'],
    ['6.5', 'enum Step { Back = -1 }'],
    ['6.5', 'ListModel { ListElement { label: qsTranslate("a", "b") } }'],
    ['6.5', 'PinchHandler { persistentScale: 2 }'],
    ['6.6', 'TableView { property int mode: TableView.SingleSelection }'],
    ['6.7', 'property int key: Qt.Key_micro'],
    ['6.8', 'property int type: Popup.Native'],
    ['6.9', 'property int hint: Qt.ExpandedClientAreaHint'],
    ['6.9', 'Shear {}'],
    ['6.9', 'SafeArea.additionalMargins.top: 4'],
    ['6.10', 'SearchField {}'],
    ['6.10', 'ComboBox { currentValue: 2 }'],
    ['6.10', 'final property int gap'],
    ['6.11', 'DoubleSpinBox {}'],
    ['6.11', 'virtual property int gap'],
  ])('%s for %s', (since, body) => {
    const before = `6.${since.slice(2) - 1}`
    for (const qt of ['5.15', '6.2', '6.4', before])
      expect(messages(item(body), qt), qt).toEqual([expect.stringContaining(`takes Qt ${since}.`)])
    for (const qt of [since, '6.11', '6.12']) expect(messages(item(body), qt), qt).toEqual([])
  })

  test('6.5 for the location of Settings', () => {
    const source = 'import QtCore\nSettings { location: "a.ini" }'
    expect(messages(source, '6.4').at(-1)).toContain('"//@Qt>=6.5"')
    expect(messages(source, '6.5')).toEqual([])
  })
})

test('a name with no date says so, and draws no warning where it may work', () => {
  const source = item('property int style: Font.StyleItalic')
  expect(messages(source, '6.8')).toEqual([
    expect.stringContaining('works in Qt 6.11, and whether it does in 6.9 to 6.10 is not known'),
  ])
  expect(messages(source, '6.9')).toEqual([])
})

test('an attached property that Qt 6.8 describes and refuses draws a warning there', () => {
  expect(messages(item('Accessible.id: "save"'), '6.8')).toEqual([expect.stringContaining('works in Qt 6.11')])
})

test('a property that every release has as final is no difference between them', () => {
  for (const qt of ['5.15', '6.4', '6.11']) expect(messages(item('property int x'), qt)).toEqual([])
})

test('a key that moved to a base class draws no warning in the releases between', () => {
  expect(messages(item('property int mode: TableView.AlignTop'), '6.10')).toEqual([])
})

describe("a type of another's, under a name that Qt took later, draws no warning", () => {
  test.each([
    ['where that name is a common one', item('SortFilterProxyModel {}', '; import App')],
    ["where it binds what Qt's lacks", item('SortFilterProxyModel { filterRole: "name" }')],
    ["where it binds what Qt's lacks, beside an unknown module", item('SearchField { query: "" }', '; import App')],
    ['where the project is written for a release without it', item('SearchField {}', '; import App'), '6.8'],
  ])('%s', (_, source, writtenFor) => expect(messages(source, '6.8', { writtenFor })).toEqual([]))

  test("but Qt's own does, beside an unknown module too", () => {
    expect(messages(item('SearchField { text: "" }', '; import App'), '6.8')).toHaveLength(1)
  })
})

describe('the marker holds for every release that has the name:', () => {
  const media = (body) => `import QtQuick; import QtMultimedia\nItem { ${body} }`
  test.each([
    ['Qt5 || Qt>=6.7', '6.4', media('MediaPlayer { autoPlay: true }'), '5.15 6.7 6.11'],
    ['Qt>=5.15 && Qt5', '5.12', 'import QtQuick 2.0; import QtMultimedia 5.15\nAudio { videoOutput: null }', '5.15'],
    ['Qt5', '6.8', media('MediaPlayer { onError: print(1) }'), '5.15'],
    ['Qt5', '6.8', media('MediaPlayer { onPlaying: print(1) }'), '5.15'],
  ])('%s for Qt %s', (marker, target, source, having) => {
    expect(messages(source, target)).toEqual([expect.stringContaining(`"//@${marker}"`)])
    for (const qt of having.split(' ')) expect(messages(source, qt), qt).toEqual([])
  })
})

describe('Controls 1', () => {
  const source = `import QtQuick 2.15
    import QtQuick.Controls 1.4
    Item {
      Slider { id: slider; minimumValue: 2 }
      TabView {}
      x: slider.maximumValue
      Knob { tickmarksEnabled: true }
    }`
  const others = { 'Knob.qml': 'import QtQuick.Controls 1.4\nSlider {}' }
  const mapped = (to) => ({ imports: { 'QtQuick.Controls': to } })
  const OF_USES = [
    [4, 'In Controls 2, use "from".'],
    [5, 'In Controls 2, use TabBar with a StackLayout.'],
    [6, 'In Controls 2, use "to".'],
    [7, 'In Controls 2, use a "background" of your own.'],
  ].map(([line, text]) => ({ line, message: expect.stringContaining(text) }))

  test('is told what to import, and what each type and member is called in Controls 2', () => {
    const [ofImport, ...rest] = portMain(source, '6.8', {}, others).diagnostics
    expect(ofImport).toMatchObject({ line: 2, code: 'unavailable-module' })
    expect(ofImport.message).toContain('Controls 2 has Slider too. For TabView, use TabBar with a StackLayout.')
    expect(ofImport.message).toContain("imports: { 'QtQuick.Controls': 'QtQuick.Controls' }")
    expect(rest).toMatchObject(OF_USES)
  })

  test.each([
    ['6.8', 'QtQuick.Controls'],
    ['5.15', 'QtQuick.Controls 2.15'],
  ])('is still checked once its import is mapped, for Qt %s', (qt, to) => {
    expect(portMain(source, qt, mapped(to), others).diagnostics).toMatchObject(OF_USES)
  })

  test('draws no warning in Qt 5', () => {
    expect(portMain(source, '5.15', {}, others).diagnostics).toEqual([])
  })
})

test('the members of another module are still checked once its import is mapped', () => {
  const source = 'import QtQuick.Dialogs 1.3\nFileDialog { selectMultiple: true }'
  const options = { imports: { 'QtQuick.Dialogs': 'QtQuick.Dialogs' } }
  expect(messages(source, '6.8', options)).toEqual([expect.stringContaining('has no "FileDialog.selectMultiple"')])
})

test.each([
  ['6.3', []],
  ['6.4', ['Effects/RectangularShadow']],
])('RectangularShadow has a stand-in only where Qt compiles shaders: Qt %s', (qt, standIns) => {
  expect(portMain(item('RectangularShadow {}', '; import QtQuick.Effects'), qt, { standIns: true }).standIns).toEqual(
    standIns,
  )
})

test.each([
  ['6.6', '6.5', 'Column { Shape {} }', false],
  ['6.7', '6.6', 'Column { Shape {} }', true],
])('a Shape has its implicit size from Qt 6.7: written for %s, built for %s', (writtenFor, qt, body, warns) => {
  expect(messages(item(body, '; import QtQuick.Shapes'), qt, { writtenFor })).toHaveLength(Number(warns))
})

test.each([
  ['6.5.4', true],
  ['6.5.5', false],
  ['6.6.1', true],
  ['6.6.2', false],
])("a bound file's ids come first from Qt 6.6.2 and 6.5.5: Qt %s", (qt, isPorted) => {
  const source = `pragma ComponentBehavior: Bound
${item('Item { id: text } Component { Text { property var got: text } }')}`
  expect(portMain(source, qt, { writtenFor: '6.8' }).ports.length > 0).toBe(isPorted)
})
