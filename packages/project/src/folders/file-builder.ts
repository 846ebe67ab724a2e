import { dirname, resolve } from 'node:path'
import { scriptEdits, scriptImports } from '@qmlpp/script'
import type { Project } from '../config/project.ts'
import type { Reader } from '../disk/reader.ts'
import { Stamps } from '../disk/stamps.ts'
import type { Entry, Tree } from '../disk/walk.ts'
import { moduleNames } from '../porting/module-names.ts'
import { type PortFile, Porting } from '../porting/porting.ts'
import { findQmldirs, findQmlFiles } from '../porting/shipped-files.ts'
import { copyFile, type ProcessedFile, processFile, withEdits } from '../sources/source-file.ts'
import { isQmldir, SourceOutput } from './built-file.ts'
import { BuiltTogether } from './built-together.ts'
import { isFolderSource } from './is-source.ts'
import type { KeptFiles } from './kept-files.ts'
import type { StandInPlaces } from './stand-in-places.ts'

export interface BuildOptions {
  kept?: KeptFiles | undefined
  read?: Reader | undefined
  /** Files that are sources whatever their names are. */
  sources?: ReadonlySet<string> | undefined
  /** Where stand-ins ship. Without it, what needs one is a warning. */
  places?: StandInPlaces | undefined
  /** Whether no file is ported for the sake of another, which spares the porter a search of them all. */
  isAlone?: boolean | undefined
}

/** A porter remembers all that it reads, so a large tree gets a new one now and then. */
const FILES_PER_PORTER = 2000

const QT_SOURCE = /\.(?:qml|m?js)$/i

/** Builds the single files of a tree, or of `folders`, against one state of the disk. */
export class FileBuilder {
  private readonly project: Project
  private readonly options: BuildOptions
  private readonly stamps = new Stamps()
  private readonly portOf: ((entry: Entry) => PortFile) | undefined

  constructor(project: Project, tree: Tree | undefined, options: BuildOptions = {}) {
    this.project = project
    this.options = options
    if (project.rules.qt || project.probe || project.omit.length > 0) this.portOf = this.preparePorts(tree)
  }

  /** The file as it ships. */
  build(entry: Entry): SourceOutput {
    const make = (): SourceOutput => {
      const processed = this.process(entry)
      const edits = scriptEdits(entry.path, processed)
      return new SourceOutput(entry, withEdits(processed, edits), scriptImports(entry.path, processed))
    }
    return this.options.kept?.outputs.recall(entry.name, entry.path, this.stamps, make) ?? make()
  }

  /** The file switched and ported. Its imports still name the sources. */
  process(entry: Entry): ProcessedFile {
    const { path, name } = entry
    const markers = this.isSource(path)
    if (!markers && (!isQmldir(name) || this.project.includes.excludes(path))) return copyFile(path)
    const port = QT_SOURCE.test(name) || isQmldir(name) ? this.portOf?.(entry) : undefined
    return processFile(this.project, path, { markers, port }, this.options.read)
  }

  /** The file switched and no more, for a script to be built from. */
  load({ path, name }: Entry): ProcessedFile {
    const { kept, read } = this.options
    const make = (): ProcessedFile =>
      this.isSource(path) ? processFile(this.project, path, { markers: true, port: undefined }, read) : copyFile(path)
    return kept?.inputs.recall(name, path, this.stamps, make) ?? make()
  }

  private isSource(path: string): boolean {
    return this.options.sources?.has(path) || isFolderSource(this.project, path)
  }

  /** The porter is loaded for the first file that needs it. */
  private preparePorts(tree: Tree | undefined): (entry: Entry) => PortFile {
    const { project, stamps } = this
    const { kept, read, places, isAlone } = this.options
    const qmldirs = findQmldirs(project, tree)
    const together = isAlone ? undefined : new BuiltTogether(findQmlFiles(project, tree), { stamps, read, kept })
    kept?.dropOutputsIfModulesChanged(qmldirs, moduleNames(project, qmldirs))
    // A kept output is not ported again, so the porter would not repeat the searches that it rests on.
    for (const pattern of kept?.searchedPatterns ?? []) together?.search(pattern)

    const folders = new Set(tree?.folders.map(({ path }) => path))
    const named = tree?.roots.map(({ path }) => (folders.has(path) ? path : dirname(resolve(path))))
    let porting: Porting | undefined
    let ported = 0
    return (entry) => (file, source, transformed) => {
      if (++ported % FILES_PER_PORTER === 0) porting = undefined
      porting ??= new Porting(project, qmldirs, {
        named,
        read,
        together,
        standIns: places !== undefined,
        keepsResults: kept !== undefined,
        stamps: kept && stamps,
      })
      return porting.port(file, source, transformed, places?.pathFrom(entry))
    }
  }
}
