import { readdirSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { isError } from '@qmlpp/core'
import type { Output } from '@qmlpp/script'
import type { Project } from '../config/project.ts'
import { type Dependencies, DependencySet } from '../disk/dependencies.ts'
import { realPath, toPosix } from '../disk/paths.ts'
import { statOf } from '../disk/stamps.ts'
import { describeSkippedLink, type Entry, isPassedOver, nameRoots, type Tree, walk } from '../disk/walk.ts'
import type { Problem } from '../report/problems.ts'
import { foldRepeats } from '../report/repeats.ts'
import { GuardedFolders } from '../writing/guarded-folders.ts'
import { checkOverlap } from '../writing/overlap.ts'
import { type BuiltFile, completeQmldir, isQmldir } from './built-file.ts'
import { FileBuilder } from './file-builder.ts'
import { FolderRun } from './folder-run.ts'
import { KeptFiles } from './kept-files.ts'
import { OutputList } from './output-list.ts'
import { isTypeFile, type TypeFile } from './qmldir.ts'
import { StandInPlaces } from './stand-in-places.ts'
import { serveStandIn } from './stand-in-stage.ts'

export interface BuiltFolders {
  project: Project
  tree: Tree
  /** What ships. A file is the same object for as long as nothing that it was made from changes. */
  files: BuiltFile[]
  problems: Problem[]
  /** Those of `problems` that come from building scripts. */
  scriptProblems: Problem[]
  notices: string[]
  /** All that could change the result, but for the config. */
  watch: Dependencies
  /** The files with their maps and the resource file. It throws where the folder overlaps the sources. */
  outputs(outputFolder: string, sourceMaps: boolean): Output[]
}

/** Whether such a file ships, and as what, depends on all the QML. */
const MAY_BE_BUILT = /\.(?:mjs|m?ts)$/

type Allows = (file: string) => Promise<boolean>

/** Builds a project's `folders` in memory, and each later time only what a change reaches. */
export class FolderBuilder {
  private readonly project: Project
  private readonly roots: Entry[]
  private readonly places: StandInPlaces
  private readonly kept: KeptFiles
  private latest: Promise<unknown> = Promise.resolve()

  constructor(project: Project) {
    this.project = project
    this.kept = new KeptFiles(project)
    this.roots = nameRoots(project.folders)
    this.places = new StandInPlaces(this.roots)
  }

  /** Builds take turns, as they share what is kept. */
  build(): Promise<BuiltFolders> {
    const built = this.latest.then(() => this.buildNow())
    this.latest = built.catch(() => {})
    return built
  }

  /** One output, as it is served over HTTP. No file is read for it that `allows` refuses. */
  async read(name: string, allows: Allows): Promise<BuiltFile | 'missing' | 'forbidden'> {
    const root = this.roots.find((each) => name.startsWith(`${each.name}/`))
    if (!root) return 'missing'
    const parts = name.slice(root.name.length + 1).split('/')
    if (parts.some((part) => part === '..' || /[\\\0]/.test(part))) return 'forbidden'
    if (parts.some(isPassedOver)) return 'missing'
    const standIn = this.readStandIn(posix.normalize(name))
    if (standIn) return standIn
    const path = join(root.path, ...parts)
    if (!(await allows(path))) return 'forbidden'

    if (MAY_BE_BUILT.test(name)) return this.readScript(posix.normalize(name), allows)

    const builder = new FileBuilder(this.project, undefined, { kept: this.kept, places: this.places })
    const entry = this.find(path, posix.normalize(name))
    const own = entry && builder.build(entry)
    if (!isQmldir(name)) return own ?? 'missing'
    return completeQmldir(name, own, await this.typesBeside(path, name, builder, allows)) ?? 'missing'
  }

  private readStandIn(name: string): BuiltFile | undefined {
    const { rules, port, standIns, probe } = this.project
    const home = `${this.places.homeOf({ name })}/`
    if (!(probe || (rules.qt && port && standIns)) || !name.startsWith(home)) return undefined
    const bytes = serveStandIn(rules.qt, name.slice(home.length))
    return bytes && { name, bytes, source: undefined, problems: [] }
  }

  private async readScript(name: string, allows: Allows): Promise<BuiltFile | 'missing' | 'forbidden'> {
    const { files, scriptProblems } = await this.build()
    const file = files.find((each) => each.name === name)
    if (file) return file.source === undefined || (await allows(file.source)) ? file : 'forbidden'
    const problems: Problem[] = []
    for (const problem of name.endsWith('.mjs') ? scriptProblems.filter(isError) : []) {
      // A code frame shows a part of the file.
      problems.push((await allows(problem.file)) ? problem : { ...problem, lineText: '', frame: '' })
    }
    return problems.length > 0 ? { name, bytes: Buffer.alloc(0), source: undefined, problems } : 'missing'
  }

  private async buildNow(): Promise<BuiltFolders> {
    const { project } = this
    const tree = walk(project.folders)
    const run = new FolderRun(project, tree, { kept: this.kept })
    const files: BuiltFile[] = []
    for await (const file of run.files()) files.push(file)

    const inputs = {
      files: run.entries.flatMap(({ path, real }) => [path, real]),
      folders: tree.folders.map(({ path }) => path),
    }
    return {
      project,
      tree,
      files,
      problems: foldRepeats([...tree.problems, ...files.flatMap(({ problems }) => problems), ...run.problems]),
      scriptProblems: run.problems,
      notices: tree.skippedLinks.map(describeSkippedLink),
      watch: new DependencySet().add(inputs).add(run.dependencies).list(),
      outputs(folder, sourceMaps) {
        if (project.folders.length === 0) return []
        checkOverlap(tree, folder)
        const list = new OutputList({ folder, sourceMaps, qrc: project.config.qrc })
        const outputs = [...files.flatMap((file) => list.add(file)), ...list.finish()]
        const guarded = new GuardedFolders(project, tree)
        for (const { name } of outputs) guarded.check(join(folder, name))
        return outputs
      },
    }
  }

  private find(path: string, name: string): Entry | undefined {
    if (!statOf(path)?.isFile() || this.project.omits(path)) return undefined
    const real = realPath(path)
    // The disk may take a name in any letter case, which neither a resource file nor "omit" does.
    const asked = name.slice(name.indexOf('/'))
    const spelled = toPosix(real).slice(-asked.length)
    return spelled !== asked && spelled.toLowerCase() === asked.toLowerCase() ? undefined : { path, real, name }
  }

  /** Over HTTP, Qt cannot list a folder, so its `qmldir` must name every type. */
  private async typesBeside(path: string, name: string, builder: FileBuilder, allows: Allows): Promise<TypeFile[]> {
    const folder = dirname(path)
    const types: TypeFile[] = []
    for (const sibling of statOf(folder)?.isDirectory() ? readdirSync(folder).filter(isTypeFile).sort() : []) {
      const entry = this.find(join(folder, sibling), posix.join(name, '..', sibling))
      const type = entry && (await allows(entry.path)) && builder.build(entry).type
      if (type) types.push(type)
    }
    return types
  }
}
