import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { searchRow } from '../../packages/project/src/porting/tables-built.ts'
import { readRow, writeRow } from '../../packages/qt/src/api/rows.ts'
import { npm } from '../support/install.ts'
import { createProject, REPOSITORY } from '../support/project.ts'
import { lacksNewestQt, lacksQt, lacksQt68, NEWEST_QT } from '../support/qt.ts'

const FILES = ['classes.json', 'modules.json', 'signals.json']
const committed = (name) => join(REPOSITORY, 'packages/qt/data', name)
const SOURCES = JSON.parse(readFileSync(committed('releases.json'), 'utf8'))

test('the API data is under 1 MB', () => {
  expect(FILES.reduce((sum, name) => sum + statSync(committed(name)).size, 0)).toBeLessThan(1_000_000)
})

test.each(FILES)('the built package finds each row of %s, and no other', (file) => {
  const bytes = readFileSync(committed(file))
  const table = JSON.parse(bytes)
  expect(Object.fromEntries(Object.keys(table).map((name) => [name, searchRow(bytes, name)]))).toEqual(table)
  for (const name of ['', 'QtQuic', 'QQuickItem2', 'constructor', '~']) expect(searchRow(bytes, name)).toBeUndefined()
})

test('a release that is added leaves the words of the others as they are', () => {
  const releases = Object.keys(SOURCES)
  const more = [...releases, '6.99']
  for (const row of Object.values(JSON.parse(readFileSync(committed('classes.json'), 'utf8')))) {
    const words = releases.map((release) => readRow(row, release, releases)?.sort())
    const grown = writeRow([...words, ['added()']], more)
    expect(more.map((release) => readRow(grown, release, more)?.sort().join())).toEqual(
      [...words, ['added()']].map((each) => each?.join()),
    )
  }
})

describe.skipIf(lacksQt() || lacksQt68() || lacksNewestQt())('the installed Qts', () => {
  test('give the API data that is committed', { timeout: 600_000 }, ({ skip }) => {
    const project = createProject()
    npm(REPOSITORY, 'run', 'qt-data', '--', project.root)
    const sources = JSON.parse(project.read('releases.json'))
    expect(Object.keys(sources)).toEqual([...new Set([...Object.keys(SOURCES), NEWEST_QT.version])])
    // Each release is asked for the names of the others, so no row is sure to stay.
    const installed = sources[NEWEST_QT.version]
    skip(
      installed !== SOURCES[NEWEST_QT.version],
      `Debian's testing suite has moved on to Qt ${installed}. Run "npm run qt-data".`,
    )
    for (const name of FILES) {
      const known = new Set(readFileSync(committed(name), 'utf8').split('\n'))
      const made = project.read(name).split('\n')
      expect(
        made.filter((line) => !known.has(line)),
        'Run "npm run qt-data".',
      ).toEqual([])
      expect(made).toHaveLength(known.size)
    }
  })
})
