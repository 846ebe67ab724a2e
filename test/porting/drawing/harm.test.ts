// On all of Qt's examples: SCREENS=all unshare -n npm test -- drawing/harm
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { lacksCamera } from '../../support/camera.ts'
import { createProject } from '../../support/project.ts'
import { lacksNewestQt, lacksQt68, NEWEST_QT, QT68, QTS } from '../../support/qt.ts'
import { build, findHarm } from './harm.ts'
import { copyExamples } from './screens.ts'

const [QT5, QT64] = QTS
const examplesOf = (qt) => (qt === QT5 ? qt.lib('examples') : join(qt.root, 'usr/src/qtdeclarative/examples'))
const IS_ALL = process.env.SCREENS === 'all'

const JOURNEYS = [
  { home: QT5, target: NEWEST_QT, sample: ['quickcontrols2/gallery', 'qml/dynamicscene', 'quick/tutorials/samegame'] },
  { home: QT68, target: QT64, sample: ['quick/views', 'quick/shared', 'quick/localstorage', 'quick/tutorials'] },
  { home: QT68, target: QT5, sample: ['quickcontrols/gallery', 'quick/animation', 'quick/tutorials'] },
  { home: QT5, target: QT64 },
  { home: NEWEST_QT, target: QT64 },
].filter(({ sample }) => IS_ALL || sample)

describe.skipIf(lacksCamera() || lacksQt68() || lacksNewestQt())('A screen that works unbuilt in the target', () => {
  test.each(JOURNEYS.filter(({ home }) => existsSync(examplesOf(home) ?? '')))(
    'works built too, also after clicks: from $home.version to $target.version',
    { timeout: IS_ALL ? 7_200_000 : 600_000 },
    async ({ home, target, sample }) => {
      const tree = createProject().path('examples')
      const all = ['qml', 'quick', home === QT5 ? 'quickcontrols2' : 'quickcontrols']
      const names = copyExamples(examplesOf(home), IS_ALL ? all : sample, tree)
      const { working, clicks, harmed } = await findHarm(home, target, tree, names)
      console.log(`From ${home.version} to ${target.version}: ${working.length} ported screens and ${clicks} clicks.`)
      expect(working.length).toBeGreaterThan(2)
      expect(harmed).toEqual([])
    },
  )

  test('is found where the build breaks what a click does', async () => {
    const project = createProject({
      'app/Main.qml': `import QtQuick 2.15
        import QtQuick.Controls 2.15
        Rectangle { TextField {} MouseArea { y: 100; width: 99; height: 99; onClicked: parent.color = "red" } }`,
    })
    const built = build(QT5, QT64, project.path('app'))
    const main = join(built.output, 'Main.qml')
    writeFileSync(main, readFileSync(main, 'utf8').replace('onClicked', 'onPressAndHold'))
    const { harmed } = await findHarm(QT5, QT64, project.path('app'), ['Main.qml'], built)
    expect(harmed).toEqual(['Main.qml, after click 3'])
  })
})
