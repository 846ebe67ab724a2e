// Makes packages/qt/data from the Qts that .ci/run installs: `npm run qt-data`. An argument names another folder.
// A release of the data that is no longer installed keeps its words, so a root that has moved on adds a release.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, readlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import classes from '../data/classes.json'
import modules from '../data/modules.json'
import committedSources from '../data/releases.json'
import { readVersion } from '../src/api/model.ts'
import { readRow, writeRow } from '../src/api/rows.ts'
import { confirm } from './confirm.ts'
import { addDates } from './dating.ts'
import { findIndexes, readDocumentedDates } from './documented-dates.ts'
import type { Installation } from './installation.ts'
import { readInstalledQt } from './installed-qt.ts'
import { signalRowsOf } from './signals.ts'
import { type Tables, tablesOf, type Words } from './words.ts'

const IN_ROOT = fileURLToPath(new URL('../../../.ci/in-root', import.meta.url))
const COMMITTED: Record<keyof Tables, Record<string, string>> = { classes, modules }
const output = process.argv[2] ?? fileURLToPath(new URL('../data', import.meta.url))

function install(major: number, suite?: string): Installation & { indexes: string[]; source: string } {
  const root = suite ? execFileSync(IN_ROOT, [suite, '--root'], { encoding: 'utf8' }).trim() : ''
  const libraries = `${root}/usr/lib/${readdirSync(`${root}/usr/lib`).find((name) => name.endsWith('-linux-gnu'))}`
  const [, version, release] = /\.so\.((\d+\.\d+).*)/.exec(readlinkSync(`${libraries}/libQt${major}Core.so.${major}`))!
  const imports = `${libraries}/qt${major}/qml`
  const indexes = suite ? findIndexes(`${root}/usr/share/qt6/doc`) : []
  const described = readdirSync(imports, { recursive: true, encoding: 'utf8' })
    .filter((name) => /^Q.*(?:\.qmltypes|\.qml|qmldir)$/.test(name))
    .sort()
  const files = [...described.map((name) => join(imports, name)), ...indexes]
  return {
    release: release!,
    command: [...(suite ? [IN_ROOT, suite] : []), `/usr/lib/qt${major}/bin/qml`],
    api: readInstalledQt(imports),
    indexes,
    // Only testing changes under one name.
    source: suite === 'forky' ? `${version} ${digestOf(files)}` : version!,
  }
}

function digestOf(files: readonly string[]): string {
  const hash = createHash('sha256')
  for (const file of files) hash.update(readFileSync(file))
  return hash.digest('hex').slice(0, 12)
}

function committedWords(table: keyof Tables, release: string): Words {
  const words: Words = new Map()
  for (const [name, row] of Object.entries(COMMITTED[table])) {
    const found = readRow(row, release, Object.keys(committedSources))
    if (found) words.set(name, found)
  }
  return words
}

/** One entry a line, in the order that `findRow` of the bundle searches them in. */
function write(file: string, entries: ReadonlyArray<readonly [string, string]>): void {
  const lines = entries.map(([name, text]) => `${JSON.stringify(name)}:${JSON.stringify(text)}`)
  writeFileSync(join(output, `${file}.json`), `{\n${lines.join(',\n')}\n}\n`)
}

const all = [install(5), install(6), install(6, 'trixie'), install(6, 'forky')]
confirm(all)
const documented = readDocumentedDates(all.at(-1)!.indexes, all.at(-1)!.api)
const made = new Map(all.map(({ release, api }) => [release, tablesOf(api)]))
const sources = { ...committedSources, ...Object.fromEntries(all.map(({ release, source }) => [release, source])) }
const releases = Object.keys(sources)

for (const table of ['classes', 'modules'] as const) {
  const byRelease: Words[] = []
  for (const [index, release] of releases.entries()) {
    const [words, before] = [made.get(release)?.[table], byRelease.at(-1)]
    if (!words || !before) byRelease.push(words ?? committedWords(table, release))
    else byRelease.push(addDates(words, readVersion(release)!, before, readVersion(releases[index - 1])!, documented))
  }
  const rowOf = (name: string): string =>
    writeRow(
      byRelease.map((words) => words.get(name)),
      releases,
    )
  const names = [...new Set(byRelease.flatMap((words) => [...words.keys()]))].sort()
  write(
    table,
    names.map((name) => [name, rowOf(name)]),
  )
}
write('signals', signalRowsOf(all[0]!.api))
write('releases', Object.entries(sources))
