import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { lacksCamera, takePictures } from '../support/camera.ts'
import { createProject, REPOSITORY, succeeded } from '../support/project.ts'
import { everyQt, lacksNewestQt, lacksQt68, NEWEST_QT, QT68, QTS } from '../support/qt.ts'
import { findingsOf, PLANTED, qmlpp, targetFor } from './comparing.ts'

const [QT5, QT64] = QTS
const BASIC = { QT_QUICK_CONTROLS_STYLE: 'Basic' }
const configFor = (home, away, more = {}) => ({
  'qmlpp.config.json': {
    folders: ['qml'],
    targets: { home: targetFor(home), away: { ...targetFor(away, 'planted'), ...more } },
  },
})
const createShop = (home, away) =>
  createProject(configFor(home, away)).copy(join(REPOSITORY, 'test/compare/shop'), 'qml')
const compareScreen = (source, home, away, ...args) =>
  findingsOf(createProject({ ...configFor(home, away), 'qml/Main.qml': source }).root, ['qml/Main.qml', ...args], BASIC)

const PAIRS = [
  [NEWEST_QT, QT5],
  [QT5, QT64],
  [QT64, QT68],
  [QT68, NEWEST_QT],
]

describe.skipIf(lacksCamera() || lacksQt68() || lacksNewestQt())('--compare', () => {
  test.each(
    [
      [
        'a size',
        'Main.qml',
        'preferredHeight: 70',
        `preferredHeight: ${PLANTED} ? 20 : 70`,
        /is 20 high in "away" .*, and 70 in "home" .* more items follow/,
      ],
      ['a missing item', 'Main.qml', 'id: offer;', `visible: !(${PLANTED});`, /This Label is hidden in "away"/],
      ['a text', 'Main.qml', '"Corner shop"', `${PLANTED} ? "NaN" : "Corner shop"`, /reads "NaN" in "away"/],
      ['a colour', 'Main.qml', '"#2f6f9f"', `${PLANTED} ? "black" : "#2f6f9f"`, /has the colour #000000/],
      ['a picture', 'Main.qml', 'radius: 24', `radius: ${PLANTED} ? 0 : 24`, /This Rectangle looks different/],
      [
        'a delegate',
        'Product.qml',
        'height: 28',
        `height: ${PLANTED} ? 60 : 28`,
        /is 60 high .* items of this line differ so/,
      ],
      [
        'a popup',
        'Main.qml',
        '"Pick what you like."',
        `${PLANTED} ? "" : "Pick what you like."`,
        /After a click on the Button at qml.Main.qml:24, this Label reads ""/,
        1,
      ],
      [
        'an exception',
        'Main.qml',
        'hint.open()',
        `(${PLANTED} ? null : hint).open()`,
        /this line logs an error in "away" .*TypeError/,
        1,
      ],
      ['a second page', 'Basket.qml', 'width: 200', `width: ${PLANTED} ? 0 : 200`, /this Rectangle is 0 wide/, 2],
    ].map(([name, file, from, to, message, clicks = 0], index) => ({
      name,
      file,
      from,
      to,
      message,
      clicks,
      pair: PAIRS[index % PAIRS.length],
    })),
  )('names the line of $name, and no other', async ({ file, from, to, message, clicks, pair }) => {
    const project = createShop(...pair)
    const source = project.read(`qml/${file}`)
    project.write({ [`qml/${file}`]: source.replace(from, to) })
    const found = await findingsOf(project.root, ['qml/Main.qml', `--clicks=${clicks}`], BASIC)
    expect(found).toEqual([expect.stringMatching(message)])
    expect(found[0].split(' ')[0]).toBe(`qml/${file}:${source.split(from)[0].split('\n').length}`)
  })

  test('names the line that keeps a file from loading, and not those that use it', async () => {
    const project = createShop(NEWEST_QT, QT5)
    project.write({
      'qml/Product.qml': project.read('qml/Product.qml').replace('spacing: 10', 'HoverHandler { blocking: true }'),
    })
    expect(await findingsOf(project.root, ['qml/Main.qml'])).toEqual([
      expect.stringMatching(/^qml\/Product.qml:6 The app does not load in "away" \(Qt 5.15\): .*"blocking"/),
    ])
  })

  test.each([
    [
      'a nested layout',
      `ColumnLayout { width: 400; height: 99
        RowLayout {
          Rectangle { color: "blue"; Layout.preferredWidth: parent.width / 4; Layout.preferredHeight: 30 }
          Rectangle { color: "green"; Layout.fillWidth: true; Layout.preferredHeight: 30 } } }`,
      /^qml\/Main.qml:5 This Rectangle is \d wide/,
    ],
    [
      'a grid whose cells take their height from their width',
      `Window { visible: true; width: 350; height: 400
        ColumnLayout { anchors.fill: parent
          GridLayout { id: grid; columns: 7; Layout.fillWidth: true
            Repeater { model: 28
              Rectangle { color: "teal"; Layout.preferredWidth: grid.width / 8; Layout.preferredHeight: width } } }
          Item { Layout.fillHeight: true } } }`,
      /^qml\/Main.qml:7 This Rectangle is 0 wide/,
    ],
  ])('finds what Qt 6.4 makes of %s', async (_, body, message) => {
    expect(await compareScreen(`import QtQuick\nimport QtQuick.Layouts\n${body}`, NEWEST_QT, QT64)).toEqual([
      expect.stringMatching(message),
    ])
  })

  test('names the line of delegates that touch and look different, and not their view', async () => {
    const source = `import QtQuick
      Rectangle { width: 200; height: 200; ListView { anchors.fill: parent; model: 5
        delegate: Rectangle { width: 200; height: 40; color: "gold"; border.width: ${PLANTED} ? 4 : 0 } } }`
    expect(await compareScreen(source, QT64, QT5)).toEqual([
      expect.stringMatching(/^qml\/Main.qml:3 This Rectangle looks different/),
    ])
  })

  test('finds the size of an item that never stops moving', async () => {
    const source = `import QtQuick
      Item { width: 300; height: 100
        Rectangle { width: ${PLANTED} ? 25 : 50; height: 50; color: "blue"; NumberAnimation on x { to: 200; duration: 1700; loops: -1 } } }`
    expect(await compareScreen(source, QT64, QT5)).toEqual([
      expect.stringMatching(/^qml\/Main.qml:3 This Rectangle is 25 wide/),
    ])
  })

  test('leaves out clocks, chance, animations, and the lines that are marked', async () => {
    const source = `import QtQuick
      Column { width: 300; height: 400
        property int gap: 40 //@Qt6
        //property int gap: 10 //@Qt5
        Text { text: new Date().toISOString() }
        Rectangle { width: 20 + 200 * Math.random(); height: 20; color: Qt.rgba(Math.random(), 0, 0, 1) }
        Rectangle { width: 40; height: 40; color: "red"; RotationAnimator on rotation { from: 0; to: 90; duration: 730; loops: -1 } }
        Rectangle { width: 20; height: 20; color: "blue"; NumberAnimation on x { to: 200; duration: 1700; loops: -1 } }
        Rectangle { width: 20; height: parent.gap; color: "green" }
        Text { text: "Only in Qt 6" } //@Qt6
        //@if Qt6
        Rectangle { width: 50; height: 30; color: "black" }
        //@endif
        Text { text: ${PLANTED} ? "one" : "another" } //!noRewrite
        Text { text: "The last line" }
      }`
    expect(await compareScreen(source, QT68, QT5)).toEqual([])
  })

  test.each(['anchors.fill: parent', 'width: parent.width; height: 40'])(
    'gives a root with %s the same window in each release',
    async (size) => {
      const source = `import QtQuick\nItem { ${size}\nRectangle { width: parent.width / 2; height: 20; color: "red" } }`
      expect(await compareScreen(source, QT5, QT64)).toEqual([])
    },
  )

  test('says once that the default styles and fonts differ, and finds nothing for that', async () => {
    const project = createShop(QT5, QT64)
    const config = JSON.parse(project.read('qmlpp.config.json'))
    config.targets.away.run.unshift('env', 'QT_FONT_DPI=108', 'QT_ENABLE_HIGHDPI_SCALING=0')
    project.write({ 'qmlpp.config.json': config })
    const { status, stderr } = await qmlpp(project.root, ['--compare', 'qml/Main.qml', 'qml/Basket.qml'])
    expect([status, ...stderr.split('\n')]).toEqual([
      0,
      'qmlpp: Screen 1 of 2: qml/Main.qml',
      'qmlpp: Screen 2 of 2: qml/Basket.qml',
      expect.stringContaining('Controls have the Fusion style in "away" (Qt 6.4), and the Basic style in "home"'),
      expect.stringMatching(/default font is 11\d% as wide in "away"/),
      'qmlpp: Compared 2 screens in 2 targets, no differences.',
      '',
    ])
  })

  test('finds the modules among the sources as they are built, and takes a target with no "qt"', async () => {
    const run = targetFor(QT5).run
    const project = createProject({
      'qmlpp.config.json': { folders: ['qml'], targets: { a: { run }, b: { run: [...run, 'planted'] } } },
      'qml/Main.qml': 'import Shop.Parts 1.0\nTag {}',
      'qml/imports/Shop/Parts/qmldir': 'module Shop.Parts\nTag 1.0 Tag.qml\n',
      'qml/imports/Shop/Parts/Tag.qml': `import QtQuick 2.15\nText { text: ${PLANTED} }`,
    })
    expect(await findingsOf(project.root, ['qml/Main.qml'])).toEqual([
      expect.stringMatching(/^qml.imports.Shop.Parts.Tag.qml:2 This Text reads/),
    ])
  })

  test('finds one of 10,000 items', async () => {
    const source = `import QtQuick
      Grid { columns: 100
        Repeater { model: 10000
          Rectangle { width: 6; height: 6; color: index === 7777 && ${PLANTED} ? "red" : "blue" } } }`
    expect(await compareScreen(source, QT64, QT5)).toEqual([
      expect.stringMatching(/^qml\/Main.qml:4 This Rectangle has the colour #ff0000/),
    ])
  })

  test('passes over a click that ends the app, and gives each run empty settings', async () => {
    const source = `import QtQuick 2.15
      import Qt.labs.settings 1.0
      Column { id: root; property int count
        Settings { id: kept; property int starts; Component.onCompleted: { setValue("starts", ++starts); sync() } }
        MouseArea { width: 99; height: 20; onClicked: Qt.quit() }
        MouseArea { width: 99; height: 20; onClicked: root.count += ${PLANTED} ? 2 : 1 }
        Text { text: kept.starts + " " + root.count } }`
    expect(await compareScreen(source, QT5, QT64, '--clicks=3')).toEqual([
      expect.stringMatching(/:7 After a click on the MouseArea at qml.Main.qml:6, this Text reads "1 2" .* and "1 1"/),
    ])
  })

  test.each(everyQt())(
    'builds probes that change neither the picture, the log nor a line number in Qt $version',
    async (qt) => {
      const project = createShop(qt, qt)
      for (const flags of [
        ['-o', 'plain'],
        ['-o', 'probed', '--probe'],
      ])
        succeeded(project.qmlpp('--target=home', ...flags))
      const files = ['plain', 'probed'].map((folder) => project.path(`${folder}/qml/Main.qml`))
      const [plain, probed] = await takePictures(qt, files, { milliseconds: 600, clicks: () => [[40, 140]] })
      expect([probed, ...probed.clicked].map(({ log }) => log)).toEqual([[], []])
      expect(probed.picture.bytes.equals(plain.picture.bytes)).toBe(true)
      expect(probed.clicked[0].picture.bytes.equals(plain.clicked[0].picture.bytes)).toBe(true)
      expect(
        project
          .read('probed/qml/Main.qml')
          .split('\n')
          .map((line) => /\bid: \w+/.exec(line)?.[0]),
      ).toEqual(
        project
          .read('qml/Main.qml')
          .split('\n')
          .map((line) => /\bid: \w+/.exec(line)?.[0]),
      )
      expect(Object.values(project.contents('plain')).join()).not.toMatch(/qmlpp_|Probe/)
    },
  )
})
