import { posix } from 'node:path'
import type { Entry } from '../disk/walk.ts'

export const STAND_INS = 'qmlpp-stand-ins'

/** Where stand-ins go in the output. Each input folder has its own, so it can ship alone. Single files share theirs. */
export class StandInPlaces {
  private readonly folders: readonly Entry[]
  private readonly shared: string

  /** `folders` are the inputs that are folders. */
  constructor(folders: readonly Entry[], shared = '') {
    this.shared = shared
    this.folders = [...folders].sort((a, b) => a.name.length - b.name.length)
  }

  homeOf({ name }: Pick<Entry, 'name'>): string {
    return posix.join(this.folders.find((folder) => name.startsWith(`${folder.name}/`))?.name ?? this.shared, STAND_INS)
  }

  /** How the file imports it. A file selector's variant runs under the URL of the file that it replaces. */
  pathFrom(entry: Entry): string {
    const folder = posix.dirname(`/${entry.name}`).replace(/(?:\/\+[^/]*)+$/, '')
    return posix.relative(folder || '/', `/${this.homeOf(entry)}`)
  }
}
