// For the figures of the manual, on every Nth screen: SCREENS=N unshare -n npm test -- compare/examples
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { compareScreens, copyExamples, screensOf } from '../porting/drawing/screens.ts'
import { lacksCamera } from '../support/camera.ts'
import { createProject } from '../support/project.ts'
import { lacksNewestQt, lacksQt68, NEWEST_QT, QT68, QTS } from '../support/qt.ts'
import { findingsOf, PLANTED, qmlpp, targetFor } from './comparing.ts'

const [QT5, QT64] = QTS
const examplesOf = (qt) => (qt === QT5 ? qt.lib('examples') : join(qt.root, 'usr/src/qtdeclarative/examples'))
const IS_MEASURING = process.env.SCREENS !== undefined
const STRIDE = Number(process.env.SCREENS) || 1

const JOURNEYS = [
  { home: NEWEST_QT, target: QT64 },
  { home: QT68, target: QT5, sample: ['quick/positioners', 'quick/layouts'] },
  { home: QT5, target: NEWEST_QT },
].filter(({ home, sample }) => (IS_MEASURING || sample) && existsSync(examplesOf(home) ?? ''))

/** Each rewrites the first lines of an item, up to its first child, or gives them back as they are. */
const FAULTS = {
  size: (text) => text.replace(/(?<=[\s;{](?:width|height): *)\d{2,}(?= *[;}\n])/, `${PLANTED} ? $& / 2 : $&`),
  missing: (text, { binds }) => ('visible' in binds ? text : text.replace('{', `{ visible: !(${PLANTED});`)),
  text: (text) =>
    text.replace(
      /(?<=[\s;{]text: *)(?:qsTr\("[^"\n]+"\)|"[^"\n]+")(?= *[;}\n])/,
      `${PLANTED} ? "A text that is wrong" : $&`,
    ),
  colour: (text) => text.replace(/(?<=[\s;{]color: *)"#?\w+"(?= *[;}\n])/, `${PLANTED} ? "#d020d0" : $&`),
  picture: (text, { type }) =>
    type === 'Rectangle' && !/border/.test(text)
      ? text.replace('{', `{ border.width: ${PLANTED} ? 4 : 0; border.color: "#d020d0";`)
      : text,
}

/** Finds an item in sight that takes the fault, and gives its place and its file's new text. */
function plant(tree, run, fault) {
  const shown = run.steps[0].scenes[0].nodes.filter(({ parent, box }) => parent !== -1 && box[2] > 10 && box[3] > 10)
  for (const node of [...shown.slice(shown.length >> 1), ...shown]) {
    const site = run.sites[node.sites.at(-1)]
    const lines = readFileSync(join(tree, site.file), 'utf8').split('\n')
    const start = lines.slice(0, site.line - 1).join('\n').length + site.column
    const source = lines.join('\n')
    const [head] = /^[^{]*\{[^{}]*\}?/.exec(source.slice(start))
    const planted = FAULTS[fault](head, site)
    if (planted !== head)
      return { site, source, planted: source.slice(0, start) + planted + source.slice(start + head.length) }
  }
}

describe.skipIf(lacksCamera() || lacksQt68() || lacksNewestQt()).each(JOURNEYS)(
  "Qt $home.version's examples, compared with Qt $target.version,",
  ({ home, target, sample }) => {
    test('draw no finding where they look the same, and name the line of a planted fault', {
      timeout: 7_200_000,
    }, async () => {
      const project = createProject()
      const tree = project.path('examples')
      const all = ['qml', 'quick', home === QT5 ? 'quickcontrols2' : 'quickcontrols']
      const screens = await screensOf(home, tree, copyExamples(examplesOf(home), IS_MEASURING ? all : sample, tree))
      const chosen = new Map([...screens].filter((_, index) => index % STRIDE === 0))
      const { same } = await compareScreens(home, target, tree, chosen)
      const [noisy, missed] = [[], []]
      let planted = 0

      for (const [index, name] of same.entries()) {
        const folders = [name.split('/').slice(0, 2).join('/'), 'quick/shared'].filter((folder) =>
          existsSync(join(tree, folder)),
        )
        const configure = (...words) =>
          project.write({
            'examples/qmlpp.config.json': {
              folders,
              writtenFor: home.version,
              targets: { home: targetFor(home), away: targetFor(target, ...words) },
            },
          })
        const report = (kind) =>
          process.env.PICTURES
            ? [`--report=${process.env.PICTURES}/${home.version}-${kind}-${name.replaceAll('/', '-')}.html`]
            : []
        configure()
        const found = await findingsOf(tree, [name, '--clicks=5', ...report('quiet')])
        if (found.length > 0) noisy.push(`${name}\n    ${found.join('\n    ')}`)
        if (
          found.length > 0 ||
          (await qmlpp(tree, ['--compare', name, '--target=home', '--record=../recording'])).status !== 0
        )
          continue

        const [run] = JSON.parse(project.read('recording/qmlpp-recording.json')).recording.screens[0].side.runs
        const kinds = Object.keys(FAULTS)
        const fault = kinds
          .map((_, offset) => kinds[(index + offset) % kinds.length])
          .find((kind) => plant(tree, run, kind))
        if (!fault) continue
        const { site, source, planted: text } = plant(tree, run, fault)
        writeFileSync(join(tree, site.file), text)
        configure('planted')
        const named = await findingsOf(tree, [name, ...report(fault)])
        writeFileSync(join(tree, site.file), source)
        // The item binds that property further down.
        if (named[0]?.includes('set multiple times')) continue
        planted++
        if (!named[0]?.startsWith(`${site.file}:${site.line} `) || named.length > 3)
          missed.push(`${name}: ${fault} at ${site.file}:${site.line}\n    ${named.join('\n    ')}`)
      }
      console.log(
        [
          `${noisy.length} of ${same.length} screens draw a finding.`,
          ...noisy,
          `${planted - missed.length} of ${planted} faults are named first.`,
          ...missed,
        ].join('\n'),
      )
      expect(planted).toBeGreaterThan(1)
      expect(noisy.length).toBeLessThanOrEqual(same.length / 20)
      expect(missed.length).toBeLessThanOrEqual(planted / 10)
    })
  },
)
