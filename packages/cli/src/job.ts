import { dirname, isAbsolute, posix, relative, resolve } from 'node:path'
import {
  type Compat,
  type Config,
  OptionError,
  parseImportRules,
  parseValueRules,
  type TargetSettings,
} from '@qmlpp/core'
import {
  checkConfig,
  type Dependencies,
  type KeptFiles,
  openProject,
  type Project,
  type ProjectRequest,
  retarget,
  toPosix,
  UsageError,
} from '@qmlpp/project'
import type { Flags } from './flags.ts'

const FLAG_OF_OPTION: Record<string, string> = {
  defines: '-d',
  qt: '--qt',
  writtenFor: '--written-for',
  rewriteVersion: '-q',
  imports: '--import',
  values: '--value',
  rules: '--no-rule',
  compat: '--compat',
  importPaths: '-I',
  omit: '--omit',
}

/** What `--watch` gives each run. */
export interface Watcher {
  keptFor(project: Project): KeptFiles
  /** Takes what the run has read besides its inputs. */
  depend(dependencies: Dependencies): void
}

/** Does the work of one mode, and gives the exit code. */
export type Run = (flags: Flags, project: Project, watcher?: Watcher) => Promise<number>

/** The project that the flags and the config file describe. */
export function openFromFlags(flags: Flags, target: string | undefined = flags.target): Project {
  const options: Config = { target, strict: flags.strict, writtenFor: flags['written-for'] }
  const request: ProjectRequest = { root: process.cwd(), options, overrides: settingsOf(flags) }
  return openProject({ ...request, configFile: flags.config === undefined ? undefined : resolve(flags.config) })
}

/** The project for every declared target, or for the one that `--target` names. */
export function targetsOf(flags: Flags, project: Project): Project[] {
  const declared = flags.target === undefined ? Object.keys(project.config.targets ?? {}) : []
  return declared.length > 0 ? declared.map((target) => retarget(project, target)) : [project]
}

/** The absolute paths to work on. */
export function inputsOf(flags: Flags, project: Project): string[] {
  const inputs = flags.paths.length > 0 ? flags.paths.map((path) => resolve(path)) : project.folders
  // An unset shell variable must not come to mean the current folder.
  if (flags.paths.includes('')) throw new UsageError('A path is empty. Write "." for the current folder.')
  if (inputs.length === 0)
    throw new UsageError('Name the files or folders to work on, or list "folders" in qmlpp.config.json.')
  return inputs
}

function settingsOf(flags: Flags): TargetSettings {
  try {
    const settings: TargetSettings = {
      defines: flags.define,
      qt: flags.qt,
      rewriteVersion: flags['rewrite-version'],
      imports: parseImportRules(flags.import ?? []),
      values: parseValueRules(flags.value ?? []),
      // A port loses text, which a source must keep.
      port: flags['no-port'] || flags['in-place'] || flags.diff ? false : undefined,
      standIns: flags['no-stand-ins'] ? false : undefined,
      rules: Object.fromEntries((flags['no-rule'] ?? []).map((name) => [name, false])),
      probe: flags.probe,
      compat: flags.compat as Compat | undefined,
      importPaths: flags['import-path']?.map((path) => path && resolve(path)),
      omit: flags.omit?.map((glob) => fromRoot(toPosix(glob), flags)),
    }
    checkConfig({ ...settings, writtenFor: flags['written-for'] })
    return settings
  } catch (error) {
    if (!(error instanceof OptionError)) throw error
    throw new UsageError(`${FLAG_OF_OPTION[error.option.split('.')[0]!]}: ${error.reason}`)
  }
}

/** A flag's glob starts from the current folder, and a setting's from the config file's. */
function fromRoot(glob: string, { config }: Flags): string {
  if (config === undefined || glob === '' || isAbsolute(glob)) return glob
  const here = toPosix(relative(dirname(config), '.'))
  return posix.join(here.replace(/[*?[\]{}()!+@|]/g, '\\$&'), glob)
}
