import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { lacksCamera, takePictures } from '../../support/camera.ts'
import { difference, savePicture } from '../../support/picture.ts'
import { createProject } from '../../support/project.ts'
import { lacksNewestQt, NEWEST_QT, QTS } from '../../support/qt.ts'
import { buildApp, createApp } from '../../support/run-case.ts'

const TRIPS = fileURLToPath(new URL('trips', import.meta.url))

describe.skipIf(lacksCamera() || lacksNewestQt()).each(QTS)('the effects in Qt $version', (qt) => {
  // The manual's picture shows this app.
  test('draw an app as Qt 6.11 does, on a screen of twice the density too', async () => {
    const project = createProject().copy(TRIPS, 'app')
    expect(buildApp(project, qt.version)).toEqual([])
    const env = { QT_SCALE_FACTOR: '2' }
    const [home] = await takePictures(NEWEST_QT, [project.path('app/Main.qml')], { env })
    const [built] = await takePictures(qt, [project.path('out/app/Main.qml')], { env })
    if (process.env.PICTURES) {
      savePicture(`${process.env.PICTURES}/trips-${NEWEST_QT.version}.ppm`, home.picture)
      savePicture(`${process.env.PICTURES}/trips-${qt.version}.ppm`, built.picture)
    }
    expect(built.log).toEqual([])
    expect(difference(home.picture, built.picture, { cell: 8 }).mean).toBeLessThan(2)
  })

  test('cost no offscreen pass while they are off', async () => {
    const effects = {
      Layer: '',
      Off: 'layer.effect: MultiEffect { blur: 1; shadowBlur: 1; maskSource: mask }',
      Idle: 'layer.effect: MultiEffect { blurEnabled: true; shadowEnabled: true; shadowOpacity: 0 }',
      Colours: 'layer.effect: MultiEffect { colorization: 1; brightness: 0.2 }',
      Shadow: 'layer.effect: MultiEffect { shadowEnabled: true }',
    }
    const scene = (effect) => `import QtQuick\nimport QtQuick.Effects\nItem {
      Rectangle { id: mask; width: 40; height: 40; visible: false; layer.enabled: true }
      Rectangle { width: 40; height: 40; layer.enabled: true\n${effect} } }`
    const project = createApp(
      Object.fromEntries(Object.entries(effects).map(([name, each]) => [`${name}.qml`, scene(each)])),
    )
    buildApp(project, qt.version)
    const files = Object.keys(effects).map((name) => project.path(`out/app/${name}.qml`))
    const shots = await takePictures(qt, files, { env: { QT_LOGGING_RULES: 'qt.scenegraph.time.renderer=true' } })
    const [layer, ...others] = shots.map(({ log }) => log.filter((line) => line.includes('time in renderer')).length)
    expect(others.map((passes) => passes - layer)).toEqual([0, 0, 0, 5])
  })

  test.runIf(qt.major === 6)('show their source, and say why, where Qt cannot store a shader', async () => {
    const scene = (effect) => `import QtQuick\nimport QtQuick.Effects\nItem { width: 64; height: 64
      Rectangle { x: 8; y: 8; width: 40; height: 40; color: "red"; layer.enabled: true\n${effect} }`
    const project = createApp({
      'Plain.qml': `${scene('')} }`,
      'Main.qml': `${scene('layer.effect: MultiEffect { shadowEnabled: true }')} RectangularShadow { width: 9; height: 9 } }`,
    })
    buildApp(project, qt.version)
    const files = ['Plain', 'Main'].map((name) => project.path(`out/app/${name}.qml`))
    const [plain, main] = await takePictures(qt, files, { env: { XDG_CACHE_HOME: project.path('app/Main.qml') } })
    expect(difference(plain.picture, main.picture).share).toBe(0)
    expect(main.log.filter((line) => line.includes('a cache folder that it can write to'))).toHaveLength(1)
  })

  test('print nothing under the software backend, where the originals draw nothing either', async () => {
    const project = createProject().copy(TRIPS, 'app')
    buildApp(project, qt.version)
    const env = { QT_QUICK_BACKEND: 'software' }
    const [{ picture, log }] = await takePictures(qt, [project.path('out/app/Main.qml')], { env })
    expect({ width: picture?.width, log }).toEqual({ width: 320, log: [] })
  })
})
