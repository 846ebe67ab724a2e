import { join, posix, resolve } from 'node:path'
import type { ScriptImport } from '@qmlpp/script'
import type { Project } from '../config/project.ts'
import { type Dependencies, DependencySet } from '../disk/dependencies.ts'
import { isWithin } from '../disk/paths.ts'
import type { Entry, Tree } from '../disk/walk.ts'
import type { Problem } from '../report/problems.ts'
import { reportStrayFiles } from '../report/stray-files.ts'
import { createScripts } from '../sources/script-host.ts'
import { isQmlFile } from '../sources/source-file.ts'
import { type BuiltFile, completeQmldir, isQmldir, type SourceOutput } from './built-file.ts'
import { type BuildOptions, FileBuilder } from './file-builder.ts'
import type { TypeFile } from './qmldir.ts'
import { runScriptStage } from './script-stage.ts'
import { StandInPlaces } from './stand-in-places.ts'
import { findClash, shipStandIns } from './stand-in-stage.ts'

export interface RunOptions extends BuildOptions {
  /** For a host that writes nothing: which files it wants, besides QML and `qmldir` files. */
  wants?: ((entry: Entry) => boolean) | undefined
  /** Whether the tree may be a part of what ships, and so import scripts from the rest. */
  isPart?: boolean | undefined
  /** The folder that holds the stand-ins of the files that were named one by one. */
  standInsIn?: string | undefined
}

/** One build of a tree, for any host. It holds no file once it has handed it out, so that any number fit in memory. */
export class FolderRun {
  /** The inputs that the target gets. */
  readonly entries: readonly Entry[]
  /** Those that belong to no output, and are not the tree's own. */
  readonly problems: Problem[] = []
  private readonly project: Project
  private readonly tree: Tree
  private readonly builder: FileBuilder
  private readonly options: RunOptions
  private readonly imports: ScriptImport[] = []
  private readonly places: StandInPlaces
  /** The stand-ins in use, by the folder that they ship in. */
  private readonly standIns = new Map<string, Set<string>>()
  private readonly used = new DependencySet()

  constructor(project: Project, tree: Tree, options: RunOptions = {}) {
    this.options = options
    this.project = project
    this.tree = tree
    this.entries = tree.files.filter(({ path }) => !project.omits(path))
    this.places = new StandInPlaces(
      tree.roots.filter((root) => tree.folders.includes(root)),
      options.standInsIn,
    )
    this.builder = new FileBuilder(project, tree, { ...options, places: this.places })
    options.kept?.keepOnly(this.entries)
  }

  /** All that the outputs so far were made from, besides the tree. */
  get dependencies(): Dependencies {
    return this.used.list()
  }

  /** QML comes first, as it decides what the `qmldir` files list, which scripts are built, and so what else ships. */
  async *files(): AsyncGenerator<BuiltFile> {
    const singletons = new Map<string, TypeFile[]>()
    for (const entry of this.entries) {
      if (!isQmlFile(entry.name)) continue
      const built = this.build(entry)
      const { type } = built
      if (type?.isSingleton) {
        const qmldir = posix.join(entry.name, '../qmldir')
        singletons.set(qmldir, [...(singletons.get(qmldir) ?? []), type])
      }
      yield built
    }
    yield* this.qmldirs(singletons)
    for (const [home, used] of this.standIns) {
      const clash = findClash(home, this.entries)
      if (clash) this.problems.push(clash)
      else yield* shipStandIns(this.project.rules.qt, home, used)
    }

    const { kept, wants } = this.options
    const scripts = await runScriptStage(
      kept?.scripts ?? createScripts(this.project),
      this.builder,
      this.entries,
      this.imports,
    )
    if (scripts) {
      this.problems.push(...scripts.problems)
      this.used.add(scripts.dependencies)
      yield* scripts.files
    }

    const { project, tree, entries } = this
    const whole = tree.roots.filter(({ path }) => !this.options.isPart || project.folders.includes(path))
    this.problems.push(...reportStrayFiles(whole, entries))

    for (const entry of entries) {
      if (isQmlFile(entry.name) || isQmldir(entry.name) || scripts?.dropped.has(entry)) continue
      if (wants?.(entry) ?? true) yield this.build(entry)
    }
  }

  /** Qt finds a folder's other types by listing it, with or without a `qmldir`. */
  private *qmldirs(singletons: Map<string, TypeFile[]>): Generator<BuiltFile> {
    const places = new Map<string, { path: string; entry?: Entry }>()
    for (const { name, path } of this.tree.folders) {
      // A file selector's variant is loaded as the file that it replaces, through that one's `qmldir`.
      if (singletons.has(`${name}/qmldir`) && !posix.basename(name).startsWith('+')) {
        places.set(`${name}/qmldir`, { path: join(path, 'qmldir') })
      }
    }
    for (const entry of this.entries) if (isQmldir(entry.name)) places.set(entry.name, { path: entry.path, entry })

    for (const [name, { path, entry }] of places) {
      const isOurs = !this.project.omits(path) && !this.project.includes.excludes(path)
      const built = completeQmldir(name, entry && this.build(entry), (isOurs && singletons.get(name)) || [])
      if (built) yield built
    }
  }

  private build(entry: Entry): SourceOutput {
    const built = this.builder.build(entry)
    this.used.add(built.processed.dependencies ?? {})
    for (const id of built.processed.standIns ?? []) {
      const home = this.places.homeOf(entry)
      this.standIns.set(home, (this.standIns.get(home) ?? new Set()).add(id))
    }
    this.imports.push(...built.imports.filter((found) => !this.options.isPart || !this.leavesTree(found)))
    return built
  }

  private leavesTree({ importer, url }: ScriptImport): boolean {
    const path = resolve(importer, '..', url)
    if (this.tree.roots.some((root) => isWithin(root.path, path))) return false
    return (
      this.tree.roots.some((root) => root.path === importer) ||
      this.project.folders.some((folder) => isWithin(folder, path))
    )
  }
}
