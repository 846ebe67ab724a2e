import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { lacksCamera } from '../support/camera.ts'
import { lacksChromium, useChromium } from '../support/chromium.ts'
import { createProject, REPOSITORY } from '../support/project.ts'
import { QTS } from '../support/qt.ts'
import { findingsOf, PLANTED, qmlpp, targetFor } from './comparing.ts'

const [QT5, QT64] = QTS
const TEXT = '</p><img src=x onerror=alert(1)>\n::error::&amp;'

describe.skipIf(lacksCamera() || lacksChromium())('A comparison', () => {
  const open = useChromium()

  test("keeps the app's texts as text, in the report and in each format", async () => {
    const project = createProject({
      'qmlpp.config.json': { folders: ['qml'], targets: { '<b>': targetFor(QT64), away: targetFor(QT5, 'planted') } },
      'qml/Ma<i>n.qml': `import QtQuick\nText { textFormat: Text.PlainText; width: 300; height: 99; text: ${PLANTED} ? ${JSON.stringify(TEXT)} : "" }`,
    })
    const compare = (...args) => qmlpp(project.root, ['--compare', 'qml/Ma<i>n.qml', ...args])
    const { status, stdout } = await compare('--report=out/report.html', '--format=github')
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/^::warning file=qml\/Ma<i>n.qml,line=2,col=1,title=qmlpp runs-differently::.*\n$/),
    ])
    const [run] = JSON.parse((await compare('--report=out/report.html', '--format=sarif')).stdout).runs
    expect(run.results).toMatchObject([{ ruleId: 'runs-differently', properties: { targets: ['away'] } }])

    const page = await open(pathToFileURL(project.path('out/report.html')).href)
    expect(await page.locator('.finding p').textContent()).toContain(JSON.stringify(TEXT))
    expect(await page.locator('mark').textContent()).toContain(JSON.stringify(TEXT))
    expect(await page.locator('b, i').count()).toBe(0)
    expect(await page.locator('img').evaluateAll((images) => images.map((image) => image.naturalWidth))).toEqual([
      300, 300,
    ])
    expect(await page.locator('.outline').count()).toBe(2)
    await page.evaluate(axe.source)
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme })
      expect(await page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id))).toEqual([])
    }
  })

  test('reads a recording of format 1', async () => {
    const project = createProject().copy(join(REPOSITORY, 'test/compare/recordings/1'))
    const against = (...words) => {
      project.write({ 'qmlpp.config.json': { folders: ['qml'], ...targetFor(QT5, ...words) } })
      return findingsOf(project.root, ['--against=.'])
    }
    expect(await against()).toEqual([])
    expect(await against('planted')).toEqual([
      expect.stringMatching(/^qml\/Main.qml:6 After a click .* looks different/),
    ])
  })
})
