import { isQtModule, type ModuleName } from '@qmlpp/core'
import { type ApiExport, type ApiModule, majorOf, type Release, readVersion, type Version } from '../api/index.ts'
import { folderOf, isRelative, joinPath } from '../paths.ts'
import type { ActiveImport } from './import-plan.ts'
import { countsAlike } from './module-version.ts'
import type { FileImport } from './outline.ts'
import type { Tree } from './tree.ts'

/**
 * A way to read the tree: by one release, with each file's imports in one of four forms. `written` is as the source
 * has them, `newest` at the release's newest versions, `built` as the core rewrites them, and `linked` as the import
 * rules leave them.
 */
export interface Reading {
  tree: Tree
  release: Release
  imports: 'written' | 'newest' | 'built' | 'linked'
}

/** Where an import looks for a name. Without a module, it could have any. */
export interface Source {
  via: ActiveImport
  name: string
  module: ApiModule | undefined
  version: Version | undefined
  isQt: boolean
  /** For an import by a path. */
  folder?: string | undefined
}

const OWN_FOLDER: ActiveImport = { module: '.', version: '', qualifier: undefined, isPath: true, origin: undefined }
const BUILT_IN: ActiveImport = { ...OWN_FOLDER, module: 'QML', isPath: false }

export function activate({ tree, release, imports }: Reading, origin: FileImport): ActiveImport {
  const { statement, written, built } = origin
  const { qualifier, isPath } = statement
  const as = ({ module, version }: ModuleName): ActiveImport => ({ module, version, qualifier, isPath, origin })
  if (imports === 'built' || imports === 'linked' || isPath) return as(built)
  // Where the user maps a module of Qt's, the source is still written for that one in the releases that have it.
  const isMapped =
    tree.options.rules.imports.has(written.module) && !(isQtModule(written.module) && release.formOf(written))
  const meant = isMapped ? built : written
  if (!isQtModule(meant.module) || (imports === 'written' && release.accepts(meant))) return as(meant)
  return as(release.formOf(meant) ?? meant)
}

/** Where a name under `qualifier` is looked for, in Qt's order: the last import first, then what those import, then the file's own folder. */
export function findSources(
  reading: Reading,
  file: string,
  imports: readonly ActiveImport[],
  qualifier: string | undefined,
): Source[] {
  const { tree, release } = reading
  const open = (via: ActiveImport): Source =>
    via.isPath ? openFolder(tree, file, via) : openModule(reading, file, via, via.module, via.version)
  const withImported = (sources: Source[]): Source[] => {
    for (const { module, via, version } of sources) {
      for (const each of module?.imports ?? []) {
        if (sources.some(({ name }) => name === each.module)) continue
        // A port takes out of a `qmldir` a module that the release lacks, and what Qt 5 cannot import.
        if (isQtModule(each.module) && !isQtModule(via.module) && !release.newestFormOf(each.module)) continue
        const isBare = each.version === undefined
        if (release.major === 5 && !(isBare && countsAlike({ tree, path: file }, module, each.module))) continue
        sources.push(openModule(reading, file, via, each.module, '', each.version === 'auto' ? version : each.version))
      }
    }
    return sources
  }
  const own = imports.filter((each) => each.qualifier === qualifier)
  const written = withImported(own.reverse().map(open))
  return qualifier ? written : written.concat(withImported([open(OWN_FOLDER)]), withImported([open(BUILT_IN)]))
}

function openFolder(tree: Tree, file: string, via: ActiveImport): Source {
  const name = via.module
  const isFolder = isRelative(name) && !/\.[mc]?[jt]s$/.test(name)
  const folder = isFolder
    ? tree.folder(via === OWN_FOLDER ? folderOf(file) : joinPath(folderOf(file), name))
    : undefined
  // A folder with no types is one that is not to be read, or that only the resource system has.
  const module = folder?.exports.size || via === OWN_FOLDER ? folder : undefined
  return { via, name, module, version: undefined, isQt: false, folder: folder?.folder }
}

function openModule(
  { tree, release }: Reading,
  file: string,
  via: ActiveImport,
  name: string,
  written: string,
  version = readVersion(written),
): Source {
  if (via.provides) return { via, name, module: via.provides, version: undefined, isQt: true }
  const source = (module: ApiModule | undefined, isQt: boolean): Source => ({ via, name, module, version, isQt })
  if (isQtModule(name) && release.formOf({ module: name, version: written })?.module !== name)
    return source(undefined, true)
  const ofQt = release.snapshot.moduleOf(name)
  if (!ofQt && !isQtModule(name)) return source(tree.module(name, version, file), false)
  // `importPaths` may have a newer Qt than the data, or a module that the data lacks.
  const installed = !ofQt || release.version > release.snapshot.release ? tree.installed(name, version) : undefined
  return source(installed ?? ofQt, true)
}

export function exportOf(
  release: Release,
  { module, version, name: moduleName, isQt, via }: Source,
  name: string,
): ApiExport | undefined {
  // Only the global object needs no import.
  if (via === BUILT_IN && name !== 'Qt') return undefined
  return module?.exports.get(name)?.findLast((each) => {
    if (isQt && !release.hasRevision(each.version, moduleName)) return false
    if (version === undefined) return true
    // Qt 6 exports its old types again as 6.0, which the data leaves out.
    return each.version <= version && (majorOf(each.version) === majorOf(version) || (isQt && release.major === 6))
  })
}
