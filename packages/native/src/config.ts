import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { type Config, parseQtRelease } from '@qmlpp/core'
import { configCandidates, isUsageError, isWithin, openProject } from '@qmlpp/project'
import type { Call } from './call.ts'

/** What the step adds to the user's flags, and what it has to say about that. */
export interface Settled {
  flags: string[]
  messages: string
  /** The folders in which a new config would count. */
  searched: string[]
}

/** Chooses the config and its target, where the call names none. */
export function settleConfig(call: Call): Settled {
  const given = givenFlags(call)
  const { file, searched } = given.config === undefined ? findNearest(call) : { file: undefined, searched: [] }
  const isPassedOver = file !== undefined && !call.listed && dirname(file) !== resolve(call.cwd)
  const config = given.config === undefined ? (isPassedOver ? undefined : file) : resolve(call.cwd, given.config)
  const target = config !== undefined && given.target === undefined ? targetForQt(call, config) : undefined

  const messages = []
  if (isPassedOver) {
    const mend = call.system === 'qmake' ? 'add --config=<file> to QMLPP_FLAGS' : 'name it after CONFIG'
    messages.push(`qmlpp: warning: The call in ${call.cwd} does not read ${file}. If it should, ${mend}.\n`)
  }
  if (target !== undefined) messages.push(`qmlpp: Using the target "${target}", the one for Qt ${call.qt}.\n`)
  return {
    flags: [...configFlags(call), ...(target === undefined ? [] : [`--target=${target}`])],
    messages: messages.join(''),
    searched: call.listed ? searched : [],
  }
}

/** Only `qmlpp_add_qml_module` reads a config from a folder above its own. */
export function configFlags(call: Call): string[] {
  const file = call.listed && givenFlags(call).config === undefined ? findNearest(call).file : undefined
  return file === undefined ? [] : [`--config=${file}`]
}

function givenFlags({ args }: Call): { config?: string; target?: string } {
  const options = { config: { type: 'string' }, target: { type: 'string' } } as const
  const { config, target } = parseArgs({ args, options, strict: false }).values
  return {
    ...(config !== undefined && { config: String(config) }),
    ...(target !== undefined && { target: String(target) }),
  }
}

function findNearest(call: Call): { file: string | undefined; searched: string[] } {
  const searched: string[] = []
  for (const folder of foldersUp(call)) {
    searched.push(folder)
    const file = configCandidates(folder).find((path) => existsSync(path))
    if (file) return { file, searched }
  }
  return { file: undefined, searched }
}

/** With no top folder known, the way ends at the top of the repository. */
function foldersUp({ cwd, top }: Call): string[] {
  const folders = [resolve(cwd)]
  if (top !== undefined && !isWithin(top, cwd)) return [...folders, resolve(top)]
  const isTop = (folder: string): boolean =>
    top === undefined ? existsSync(join(folder, '.git')) : isWithin(folder, top)
  for (let folder = folders[0]!; !isTop(folder) && dirname(folder) !== folder; folders.push(folder)) {
    folder = dirname(folder)
  }
  return folders
}

/** The command takes the first target. Where that is for the other major release, this gives one that is not. */
function targetForQt({ cwd, qt }: Call, configFile: string): string | undefined {
  let config: Config
  try {
    const project = openProject({ root: cwd, configFile })
    if (project.target === undefined || project.targetNotice === undefined) return undefined
    config = project.config
  } catch (error) {
    // The command reports it.
    if (isUsageError(error)) return undefined
    throw error
  }
  const built = parseQtRelease(qt, 'qt')
  const targets = Object.entries(config.targets!).map(([name, settings]) => {
    const version = settings.qt ?? config.qt
    return { name, release: version === undefined ? undefined : parseQtRelease(String(version), 'qt') }
  })
  if ((targets[0]!.release?.major ?? 6) === built.major) return undefined
  const fitting = targets.filter(({ release }) => release?.major === built.major)
  return (fitting.find(({ release }) => release!.minor === built.minor) ?? fitting[0])?.name
}
