import { readFileSync } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import { type Layout, statOf, UsageError } from '@qmlpp/project'
import { type Call, isQt5, type Listed, type Module } from './call.ts'
import { exportsOf } from './exports.ts'
import { implicitQmldirs } from './known-modules.ts'
import type { Listing } from './listing.ts'
import { addImports } from './own-imports.ts'
import { describeForQt5 } from './qt5-module.ts'
import { writeChanged } from './write-changed.ts'

/** Such a file ships from where it lies, unless the config takes it for a source. */
export function isAsset(path: string): boolean {
  return !/(?:\.qml|\.[mc]?[jt]s|[\\/]qmldir)$/i.test(path)
}

export function layoutOf(listed: Listed): Layout {
  const byName = new Map<string, string>()
  for (const { path, name } of listed.files) {
    const other = byName.get(name) ?? path
    if (other !== path) {
      throw new UsageError(
        `${other} and ${path} would both be the resource ${name}. Give one another QT_RESOURCE_ALIAS.`,
      )
    }
    byName.set(name, path)
  }
  return {
    files: listed.files.map(({ path, name }) => ({ path: resolve(path), name, isAsset: isAsset(path) })),
    qmldirs: implicitQmldirs(listed),
  }
}

/**
 * Adds what became of each file to the listing, and gives any warnings. Where files may need more imports, all are
 * written once more, as they ship.
 */
export async function shipListedFiles(call: Call, module: Module, listed: Listed, listing: Listing): Promise<string> {
  const outputs = new Map(listing.all('output').map((name) => [name, readFileSync(join(call.folder, name))]))
  const qt5 = isQt5(call) ? describeForQt5(call, module, listed, listing, outputs) : undefined
  if (listed.headerList !== undefined) {
    const added = addImports(module, listed, outputs, readHeaders(listed.headerList, listing), qt5)
    if (added && !qt5) listing.add('importable', module.uri)
    for (const path of qt5 ? [] : exportsOf(listed, outputs).repeated) listing.add('repeated', path)
    await writeChanged(`${call.folder}.shipped`, Object.fromEntries(outputs))
  }

  // Qt 6 is handed the source itself where that is what would ship.
  const sources = new Set(listing.all('source'))
  for (const { path, name } of listed.files) {
    const bytes = outputs.get(name)
    outputs.delete(name)
    if (bytes && (qt5 || !readFileSync(path).equals(bytes))) listing.add('changed', path)
    if (!bytes && (!isAsset(path) || !sources.has(resolve(path)))) listing.add('dropped', path)
  }
  for (const name of outputs.keys()) listing.add('extra', posix.normalize(name))
  return qt5?.warnings ?? ''
}

/** The texts of the headers, which are inputs of the run, as is their list. */
function readHeaders(list: string, listing: Listing): string[] {
  const paths = readFileSync(list, 'utf8')
    .split(/\r?\n/)
    .filter((path) => path !== '' && statOf(path)?.isFile())
  for (const path of [list, ...paths]) listing.add('input', path)
  return paths.map((path) => readFileSync(path, 'latin1'))
}
