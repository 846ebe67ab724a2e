import { posix } from 'node:path'
import type { QtRelease } from '@qmlpp/core'
import type { Entry } from '../disk/walk.ts'
import type { Problem } from '../report/problems.ts'
import type { BuiltFile } from './built-file.ts'
import { StandInLibrary } from './stand-in-library.ts'
import { STAND_INS } from './stand-in-places.ts'

/** A watcher tells a change by a file's identity. */
const made = new WeakMap<StandInLibrary, Map<string, BuiltFile>>()

/** The files of the stand-ins that are in use, in the folder `home` of the output. */
export function shipStandIns(qt: QtRelease | undefined, home: string, used: Iterable<string>): BuiltFile[] {
  const library = StandInLibrary.of(qt)
  const kept = made.get(library) ?? new Map<string, BuiltFile>()
  made.set(library, kept)
  const toFile = (part: string, bytes: Buffer, modules?: string[]): BuiltFile => {
    const name = `${home}/${part}`
    if (!kept.get(name)?.bytes.equals(bytes)) kept.set(name, { name, bytes, source: undefined, problems: [], modules })
    return kept.get(name)!
  }
  const names = library.gather(used)
  const qmldirs = [...new Set(names.map((name) => posix.dirname(name)))].flatMap((folder) => {
    const bytes = library.qmldir(folder, names)
    return bytes ? toFile(`${folder}/qmldir`, bytes) : []
  })
  return [...names.map((name) => toFile(name, library.part(name)!.bytes, library.part(name)!.modules)), ...qmldirs]
}

/** One file of them, whether or not any source uses it yet. `part` is its name below the folder. */
export function serveStandIn(qt: QtRelease | undefined, part: string): Buffer | undefined {
  const library = StandInLibrary.of(qt)
  return posix.basename(part) === 'qmldir' ? library.qmldir(posix.dirname(part)) : library.part(part)?.bytes
}

/** An input that lies where the stand-ins go. A disk may take its name in any letter case. */
export function findClash(home: string, entries: readonly Entry[]): Problem | undefined {
  const entry = entries.find(({ name }) => `${name.toLowerCase()}/`.startsWith(`${home.toLowerCase()}/`))
  const message = `This file lies where the stand-ins ship. Rename or omit "${STAND_INS}", or set "standIns" to false.`
  const place = { line: 1, column: 1, lineText: '', frame: '' }
  return entry && { severity: 'error', code: 'stand-in-clash', message, file: entry.path, ...place }
}
