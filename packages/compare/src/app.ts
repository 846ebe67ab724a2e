// What to start for one target: a file of its probed build, or a program that has the probes built in.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isError, parseQmldir } from '@qmlpp/core'
import { displayPath, FolderRun, type Problem, type Project, UsageError, walk } from '@qmlpp/project'
import type { Sources } from './sources.ts'

const FILE = '{}'

export class App {
  /** As in `"panel" (Qt 5.15)`. */
  readonly name: string
  readonly project: Project
  readonly opensFiles: boolean
  /** Where the modules among the sources are, as they are built. */
  readonly importPaths = new Set<string>()
  private readonly sources: Sources
  /** The source of each output, where this has made the build. */
  private readonly origins = new Map<string, string>()

  constructor(project: Project, sources: Sources, opensFiles: boolean) {
    const { target, run, rules } = project
    const label = target === undefined ? 'this target' : `"${target}"`
    this.name = rules.qt ? `${label} (Qt ${rules.qt.major}.${rules.qt.minor})` : label
    this.project = project
    this.opensFiles = opensFiles
    this.sources = sources
    if (!run)
      throw new UsageError(`${this.name} has no "run". Give it a command, as in run: ['/usr/lib/qt6/bin/qml', '{}'].`)
    if (run.some((word) => word.includes(FILE)) === opensFiles) return
    throw new UsageError(
      opensFiles
        ? `The "run" of ${this.name} has no "{}" for the file to open. Add it, or name no file to compare a program that is built with --probe.`
        : `The "run" of ${this.name} opens a QML file. Name one, as in "qmlpp --compare qml/Main.qml".`,
    )
  }

  /** Builds the project's folders with probes. Gives the errors. */
  async build(folder: string): Promise<Problem[]> {
    const { project } = this
    const tree = walk(project.folders)
    const run = new FolderRun({ ...project, probe: true }, tree)
    const problems = [...tree.problems]
    for await (const { name, bytes, source, problems: own } of run.files()) {
      problems.push(...own)
      const path = join(folder, name)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, bytes)
      if (source) this.origins.set(path, source)
      const module = /(?:^|\/)qmldir$/.test(name) ? parseQmldir(bytes.toString()).module : undefined
      const tail = module && join('/', ...module.split('.'), 'qmldir')
      if (tail && path.endsWith(tail)) this.importPaths.add(path.slice(0, -tail.length))
    }
    return [...problems, ...run.problems].filter(isError)
  }

  /** `file` is a path from the project's root. */
  commandFor(file: string | undefined): string[] {
    const words = this.project.run!
    if (file === undefined) return words
    const path = this.sources.pathOf(file)
    const [output] = [...this.origins].find(([, source]) => source === path) ?? []
    if (output === undefined)
      throw new UsageError(
        `${this.name} does not get ${displayPath(path)}, as "omit" leaves it out. Compare another file.`,
      )
    return words.map((word) => word.split(FILE).join(output))
  }

  /** The source that a URL in the log stands for, as a path from the project's root. */
  sourceOf(url: string): string | undefined {
    try {
      if (!this.opensFiles) return this.sources.findByUrl(decodeURIComponent(url))
      const source = this.origins.get(fileURLToPath(url))
      return source && this.sources.nameOf(source)
    } catch {
      return undefined
    }
  }
}
