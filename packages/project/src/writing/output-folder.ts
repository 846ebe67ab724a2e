import { readdirSync, renameSync, unlinkSync } from 'node:fs'
import { join, posix } from 'node:path'
import { groupBy } from '@qmlpp/core'
import { retryWhileBusy } from '../disk/busy.ts'
import { isWithin, realPath } from '../disk/paths.ts'
import { statOf } from '../disk/stamps.ts'
import { errorCode, FileError } from '../report/errors.ts'
import { isStagedName, removeAbandoned, removeIfEmpty } from './writer.ts'

/**
 * An output folder just after a build has written `names` into it. A file system that ignores letter case
 * keeps a file's first spelling, and takes `button.qml` and `Button.qml` for one file. Qt does neither.
 */
export class OutputFolder {
  private readonly path: string
  private readonly names: ReadonlySet<string>
  private readonly listings = new Map<string, Set<string>>()
  private byFolded: Map<string, string[]> | undefined

  constructor(path: string, names: ReadonlySet<string>) {
    this.path = path
    this.names = names
  }

  /** Gives each output and its folders their own spelling, and removes what a killed run has left beside them. */
  tidy(): void {
    const children = new Map<string, string[]>()
    const note = (name: string): void => {
      const folder = posix.dirname(name)
      const siblings = children.get(folder)
      if (siblings) siblings.push(name)
      else {
        if (folder !== '.') note(folder)
        children.set(folder, [name])
      }
    }
    for (const name of this.names) note(name)

    for (const [folder, names] of children) {
      const listing = this.read(folder)
      removeAbandoned([...listing].filter(isStagedName).map((name) => join(this.path, folder, name)))
      for (const name of names) if (!listing.has(posix.basename(name))) this.respell(name, names, listing)
    }
  }

  /** Removes an earlier output, and the folders that this empties, unless it is a current one by another name. */
  remove(name: string): boolean {
    const path = join(this.path, name)
    if (!statOf(path)?.isFile() || this.isCurrent(name)) return false
    // A link may since have taken a folder's place, and lead to files that are not ours.
    if (!isWithin(realPath(this.path), realPath(join(path, '..')))) return false
    try {
      retryWhileBusy(() => unlinkSync(path))
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') throw new FileError('remove', path, error)
    }
    let folder = posix.dirname(name)
    while (folder !== '.' && removeIfEmpty(join(this.path, folder))) folder = posix.dirname(folder)
    return true
  }

  private respell(name: string, siblings: readonly string[], listing: ReadonlySet<string>): void {
    const path = join(this.path, name)
    const found = this.find(name, listing)
    // HFS+ stores accents in a form of its own, whatever it is given.
    if (found === undefined || found.normalize() === posix.basename(name).normalize()) return
    const twin = siblings.find((other) => other !== name && fold(other) === fold(name))
    try {
      if (twin) throw new Error(`this file system takes it for ${twin}, as it ignores letter case. Rename one source.`)
      retryWhileBusy(() => renameSync(join(path, '..', found), path))
    } catch (error) {
      throw new FileError('write', path, error)
    }
  }

  private isCurrent(name: string): boolean {
    this.byFolded ??= groupBy(this.names, fold)
    return this.byFolded.get(fold(name))?.some((current) => this.spell(current) === this.spell(name)) ?? false
  }

  /** The name as the disk has it. */
  private spell(name: string): string {
    if (name === '.') return name
    const folder = posix.dirname(name)
    if (!this.listings.has(folder)) this.listings.set(folder, this.read(folder))
    return `${this.spell(folder)}/${this.find(name, this.listings.get(folder)!)}`
  }

  /** The entry of its folder's listing that the disk takes `name` for. */
  private find(name: string, listing: ReadonlySet<string>): string | undefined {
    const base = posix.basename(name)
    if (listing.has(base)) return base
    return statOf(join(this.path, name)) && [...listing].find((entry) => fold(entry) === fold(base))
  }

  private read(folder: string): Set<string> {
    try {
      return new Set(readdirSync(join(this.path, folder)))
    } catch {
      // A bundler may have written to memory.
      return new Set()
    }
  }
}

function fold(name: string): string {
  return name.normalize().toUpperCase().toLowerCase()
}
