// Each of these would fail in the target with no word of the cause, but for a port or a warning.
import { testProbes } from './probes.ts'

testProbes([
  {
    name: 'commas after the last object of bound lists',
    writtenFor: '6.11',
    target: ['6.8', '5.15'],
    members: `
      states: [State { name: "a" }, /* last */ ]
      property list<QtObject> things: [
          QtObject {},
      ]`,
    script: 'return [states.length, things.length]',
    prints: '1,1',
  },
  {
    name: 'annotations on the functions within scripts',
    writtenFor: '6.11',
    target: ['6.8', '6.4', '5.15'],
    members: `
      property var half: function(a: int): int { return a / 2 }
      property var got
      signal moved(real by)
      onMoved: function(by: int) { got = by }
      function outer(f = function(b: bool) { return b }) { function inner(a: int): string { return a }; return typeof inner(2.5) + inner(2.5) + f(1) }`,
    script:
      'moved(1.5); return [half(5.5), got, outer(), ({ m(a: int) { return a } }).m(3.5), (function(a: int, b) { return a })(2.5)]',
    prints: '2,1,string2true,3,2.5',
  },
  {
    name: 'Window and Screen under a versioned import',
    writtenFor: '6.8',
    target: '5.15',
    main: `
      import QtQuick 2.15
      Item { id: root
          Probe { function result() { return [root.Window.window !== undefined, typeof Screen.width] } }
      }`,
    prints: 'true,number',
  },
  {
    name: 'a newer attached type through an object',
    writtenFor: '6.11',
    target: '6.8',
    imports: ['QtQuick.Controls'],
    members: 'Item { id: item }',
    script: 'return item.SafeArea.additionalMargins.top',
    prints: '0',
    warns: ['Main.qml:4 runtime-difference'],
  },
  {
    name: 'null for own properties',
    writtenFor: '5.15',
    target: '6.8',
    members: `
      property int size: null
      property point place: null
      property color shade: null
      property var anything: null`,
    script: 'return size',
    prints: '0',
    warns: ['Main.qml:3 unavailable-member', 'Main.qml:4 unavailable-member'],
  },
  {
    name: 'a time as text',
    writtenFor: '6.8',
    target: '5.15',
    members: 'property var later: "09:30:15"',
    script:
      'return [Qt.formatTime("13:04", "h.mm"), Qt.formatTime(later, "h.mm.ss"), Qt.formatTime("13:04:05", "h AP"), Qt.formatTime(new Date(2024, 1, 1, 7), "h")]',
    prints: '13.04,9.30.15,1 PM,7',
  },
  {
    name: 'bytes for Qt.btoa() in a variable',
    writtenFor: '6.11',
    target: '6.8',
    script: 'const bytes = [104, 105]; return String(Qt.btoa(bytes))',
    prints: 'aGk=',
    warns: ['Main.qml:4 runtime-difference'],
  },
  {
    name: 'a URL that is compared in other ways',
    writtenFor: '6.8',
    target: '5.15',
    members: `
      Loader { id: loader; source: "Page.qml" }
      property var pages: ["Other.qml", "Page.qml"]
      property string none
      function isAt(page) { const now = "" + loader.source; return now === page }`,
    script:
      'return [isAt("Page.qml"), isAt("Other.qml"), isAt(undefined), loader.source != pages[1], pages.indexOf(String(loader.source)), loader.source == none]',
    files: {
      'Page.qml': `
      import QtQuick
      Item {}`,
    },
    prints: 'true,false,false,false,1,false',
  },
  {
    name: 'URLs at the root of the file system',
    writtenFor: '6.8',
    target: '5.15',
    imports: ['QtQuick.Dialogs'],
    members: `
      FileDialog { id: files; currentFolder: "file:///" }
      property url folder: "file:///tmp"`,
    script: 'return [files.currentFolder, folder]',
    prints: 'file:///,file:///tmp',
  },
  {
    name: 'the dates of a MonthGrid, west of Greenwich',
    writtenFor: '6.11',
    target: ['6.8', '6.4', '5.15'],
    imports: ['QtQuick.Controls'],
    env: { TZ: 'America/New_York' },
    members: `
      property var log: []
      MonthGrid { id: grid; anchors.fill: parent; month: 2; year: 2024; locale: Qt.locale("en_US")
          onPressed: day => log.push(({ day }).day.getDate())
          delegate: Text { required property var model; required property date date; text: model.date.getDate() + "/" + date.getHours() } }
      Connections { target: grid; function onClicked(date) { log.push(date.getDate()) } }`,
    script: 'click(grid, 200, 160); return [log, grid.contentItem.children[8].text]',
    prints: '13,13,4/0',
  },
  {
    name: 'the dates of a MonthGrid, east of Greenwich',
    writtenFor: '5.15',
    target: ['6.4', '6.11'],
    imports: ['Qt.labs.calendar 1.0'],
    env: { TZ: 'Asia/Tokyo' },
    members: `
      property var log: []
      MonthGrid { id: grid; anchors.fill: parent; month: 2; year: 2024; locale: Qt.locale("en_US")
          onClicked: log.push(date.toISOString())
          delegate: Text { text: date.getUTCDate() + "/" + model.date.getUTCDate() } }`,
    script: 'click(grid, 200, 160); return [log, grid.contentItem.children[8].text]',
    prints: '2024-03-13T00:00:00.000Z,4/4',
  },
  {
    name: "the old names of a chart's axes",
    writtenFor: '6.8',
    target: '5.15',
    imports: ['QtCharts'],
    members: 'BarCategoriesAxis { id: names; categories: ["a"] }',
    script: 'return [names.count, ValuesAxis.TicksFixed]',
    prints: '1,1',
  },
])
