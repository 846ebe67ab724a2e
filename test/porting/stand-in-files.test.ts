import { readdirSync, readFileSync } from 'node:fs'
import { parseQtRelease } from '@qmlpp/core'
import { expect, test } from 'vitest'
import { StandInLibrary } from '../../packages/project/src/folders/stand-in-library.ts'
import { CHANGES, idOf, isOfferedTo, releaseFor } from '../../packages/qt/src/api/index.ts'
import { ALL_RULES } from '../../packages/qt/src/schedule.ts'
import { portTree } from '../../packages/qt/test/port.ts'

const FOLDER = new URL('../../packages/qt/stand-ins/', import.meta.url)
const STAND_INS = ALL_RULES.flatMap(({ standIns = [] }) => standIns)
const FIRST_RELEASES = [...new Set(STAND_INS.map(({ since = CHANGES.es2016 }) => since.since))]

function shippedTo(release) {
  const qt = parseQtRelease(release, 'qt')
  return StandInLibrary.of(qt).gather([
    ...STAND_INS.filter((each) => isOfferedTo(releaseFor(qt), each)).map(idOf),
    'Probe/Probe',
  ])
}

test.each(FIRST_RELEASES)('the stand-ins of Qt %s use nothing that it lacks', (release) => {
  const texts = shippedTo(release).map((name) => [name, readFileSync(new URL(name, FOLDER), 'utf8')])
  const results = Object.entries(portTree(Object.fromEntries(texts), release, { standIns: true }))
  const found = results.flatMap(([name, { diagnostics }]) =>
    diagnostics.map(({ line, message }) => `${name}:${line} ${message}`),
  )
  expect(found).toEqual([])
})

test('every file of the stand-ins ships to some release', () => {
  const shipped = new Set([...FIRST_RELEASES, '6.4', '6.8', '6.11'].flatMap(shippedTo))
  const names = readdirSync(FOLDER, { recursive: true }).map((name) => name.replaceAll('\\', '/'))
  expect(names.filter((name) => name.includes('.') && !shipped.has(name))).toEqual([])
})
