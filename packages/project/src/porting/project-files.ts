import { type Dirent, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Files } from '@qmlpp/qt'
import type { Project } from '../config/project.ts'
import type { Dependencies } from '../disk/dependencies.ts'
import { decode } from '../disk/encoding.ts'
import { isWithin, realPath } from '../disk/paths.ts'
import { type Reader, readSource } from '../disk/reader.ts'
import { type Stamps, statOf } from '../disk/stamps.ts'
import { walk } from '../disk/walk.ts'

/** The QML files that are built together, as the porter spells paths. */
export interface Together {
  readonly paths: readonly string[]
  /** Those whose text matches. */
  search(pattern: RegExp): readonly string[]
}

export interface FilesOptions {
  /** Folders that the user has named, or named a file of. They count as the project's. */
  named?: readonly string[] | undefined
  read?: Reader | undefined
  stamps?: Stamps | undefined
  /** Unset where each file is ported by itself. */
  together?: Together | undefined
}

/** The disk as the porter sees it: what the target gets of the project, the import paths, and nothing else. */
export class ProjectFiles implements Files {
  readonly together: Files['together']
  readonly isOmitted: Files['isOmitted']
  private readonly project: Project
  private readonly options: FilesOptions
  private readonly shipped: string[]
  private readonly scope: string[]
  private readonly found = new Map<string, { path: string; kind: keyof Dependencies }>()

  constructor(project: Project, options: FilesOptions) {
    const spellings = (paths: readonly string[]): string[] => [...new Set([...paths, ...paths.map(realPath)])]
    this.project = project
    this.options = options
    this.shipped = spellings([...project.folders, ...(options.named ?? [])])
    this.scope = [...this.shipped, ...spellings([project.root, ...project.importPaths])]
    this.together = options.together?.paths
    if (project.omit.length > 0) this.isOmitted = (asked) => this.leavesOut(asked)
  }

  read(asked: string): string | undefined {
    const path = resolve(asked)
    const made = this.project.madeQmldirs?.get(path)
    if (made !== undefined) return made
    if (!this.covers(path) || this.omits(path) || this.look(asked, path) !== 'files') return undefined
    try {
      const bytes = (this.options.read ?? readSource)(path)
      return bytes && decode(bytes).text
    } catch {
      // Its own build reports that.
      return undefined
    }
  }

  list(asked: string): readonly string[] {
    const folder = resolve(asked)
    if (!this.covers(folder) || this.look(asked, folder) !== 'folders') return []
    const isShipped = (entry: Dirent): boolean => {
      const path = join(folder, entry.name)
      return (entry.isFile() || (entry.isSymbolicLink() && statOf(path)?.isFile() === true)) && !this.omits(path)
    }
    try {
      const entries = readdirSync(folder, { withFileTypes: true })
      return entries
        .filter(isShipped)
        .map(({ name }) => name)
        .sort()
    } catch {
      return []
    }
  }

  selectors(asked: string): readonly string[] {
    const folder = resolve(asked)
    try {
      return this.covers(folder) && this.look(asked, folder) === 'folders'
        ? readdirSync(folder)
            .filter((name) => name.startsWith('+'))
            .sort()
        : []
    } catch {
      return []
    }
  }

  search(pattern: RegExp): readonly string[] {
    return this.options.together?.search(pattern) ?? []
  }

  covers(path: string): boolean {
    return this.scope.some((folder) => isWithin(folder, path))
  }

  /** Sorts paths that were asked for by what was there. Those that were refused can change nothing. */
  dependencies(asked: readonly string[]): Dependencies {
    const sorted: Record<keyof Dependencies, string[]> = { files: [], folders: [], missing: [] }
    for (const each of asked) {
      const found = this.found.get(each)
      if (found) sorted[found.kind].push(found.path)
    }
    return sorted
  }

  /** A folder counts where nothing in it ships. */
  private leavesOut(asked: string): boolean {
    const path = resolve(asked)
    if (!this.shipped.some((folder) => isWithin(folder, path))) return false
    // Most names that are asked for are no file's, and a glob tells that faster than the disk.
    if (!this.omits(path) && /\.(?:qml|m?js)$|qmldir$/.test(path)) return false
    const kind = this.look(asked, path)
    if (kind !== 'folders') return kind === 'files' && this.omits(path)
    if (this.list(asked).length > 0) return false
    const { files } = walk([path])
    return files.length > 0 && files.every((file) => this.omits(file.path))
  }

  private omits(path: string): boolean {
    return this.project.omits(path) && this.shipped.some((folder) => isWithin(folder, path))
  }

  private look(asked: string, path: string): keyof Dependencies {
    this.options.stamps?.of(path)
    const stats = statOf(path)
    // Reading a pipe would never end.
    const kind = stats?.isFile() ? 'files' : stats?.isDirectory() ? 'folders' : 'missing'
    this.found.set(asked, { path, kind })
    return kind
  }
}
