import { createHash } from 'node:crypto'
import type { Config } from '@qmlpp/core'
import {
  type BuiltFolders,
  ConfigError,
  configCandidates,
  type Dependencies,
  describeSettings,
  FolderBuilder,
  isUsageError,
  openProject,
  type Project,
  type ProjectRequest,
  statOf,
  UsageError,
} from '@qmlpp/project'
import { version } from '../../../package.json'

interface Opened {
  project: Project
  builder: FolderBuilder
  fingerprint: string
  configState: string
}

/** The project that one plugin builds. Each bundler tells its root and mode at a time of its own. */
export class Session {
  /** The files that imports have led to and that were preprocessed, each with what else its result rests on. */
  readonly imported = new Map<string, Dependencies>()
  /** Where the bundler has said that it writes. */
  readonly outputFolders = new Set<string>()
  /** The latest build of `folders`. */
  built: BuiltFolders | undefined
  private request: ProjectRequest
  private opened: Opened | undefined
  /** What the latest attempt had read, where it failed. */
  private brokenConfig: string[] = []
  private lastNotice: string | undefined

  constructor(options: Config = {}) {
    this.request = { root: process.cwd(), options }
  }

  get project(): Project {
    return this.current().project
  }

  get builder(): FolderBuilder {
    return this.current().builder
  }

  /** Differs whenever the same source could give another result. Bundlers' caches are keyed on it. */
  get fingerprint(): string {
    return this.current().fingerprint
  }

  /** The config file, what it imports, and each place where one could yet appear. */
  get configPaths(): string[] {
    const { root, configFolder = root } = this.request
    return [
      ...new Set([
        ...[root, configFolder].flatMap(configCandidates),
        ...configPathsOf(this.project),
        ...this.brokenConfig,
      ]),
    ]
  }

  open(request: ProjectRequest): void {
    this.request = { options: this.request.options, ...request }
    this.load()
  }

  /** Reads the config again where it has changed, for the next build of a watcher. */
  refresh(): void {
    if (!this.opened || this.opened.configState !== configStateOf(this.opened.project)) this.load()
  }

  async buildFolders(): Promise<BuiltFolders> {
    this.built = await this.builder.build()
    return this.built
  }

  /** Says which target was picked by default, once. That a named one is not built goes to `warn`. */
  announce(log: (message: string) => void, warn = log): void {
    const { target, targetNotice } = this.project
    if (targetNotice && targetNotice !== this.lastNotice) (target === undefined ? warn : log)(targetNotice)
    this.lastNotice = targetNotice
  }

  private load(): void {
    const started = Date.now()
    let project: Project
    try {
      project = read(this.request)
      this.brokenConfig = []
    } catch (error) {
      if (error instanceof ConfigError) this.brokenConfig = error.files
      throw isUsageError(error) ? new UsageError(error.message) : error
    }
    const fingerprint = createHash('sha256')
      .update(`${version} ${describeSettings(project)}`)
      .digest('hex')
      .slice(0, 12)
    const isSame = this.opened?.fingerprint === fingerprint && this.opened.project.root === project.root
    const builder = isSame ? this.opened!.builder : new FolderBuilder(project)
    this.opened = { project, builder, fingerprint, configState: configStateOf(project, started) }
  }

  private current(): Opened {
    if (!this.opened) this.load()
    return this.opened!
  }
}

function read(request: ProjectRequest): Project {
  const project = openProject(request)
  // A mode is asked for on the command line, and an `.env` file only holds a default.
  const { env, mode = '' } = request
  const modeWins = env && mode !== project.target && Object.hasOwn(project.config.targets ?? {}, mode)
  return modeWins ? openProject({ ...request, env: undefined }) : project
}

function configPathsOf({ root, configDependencies }: Project): string[] {
  return [...configCandidates(root), ...configDependencies]
}

/** All that a config may follow. A file saved after `readAt` may have been missed, so it matches no later state. */
function configStateOf(project: Project, readAt = Number.POSITIVE_INFINITY): string {
  const stamps = configPathsOf(project).map((path) => {
    const stats = statOf(path)
    return stats && (stats.ctimeMs > readAt + 1 ? 'unsure' : [stats.ino, stats.size, stats.ctimeMs, stats.mtimeMs])
  })
  return JSON.stringify([stamps, process.env])
}
