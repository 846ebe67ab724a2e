import { dirname, resolve } from 'node:path'
import {
  type Config,
  type LayeredSettings,
  layerSettings,
  type QtRelease,
  type Rules,
  resolveTarget,
  settingsOfTarget,
  type TargetSettings,
} from '@qmlpp/core'
import { checkConfig, readWrittenFor } from './check.ts'
import { findConfigFile, loadConfigFile } from './file.ts'
import { createFileFilter, createOmitFilter, type FileFilter } from './file-filter.ts'
import { rebaseOptions } from './rebase.ts'
import { chooseTarget, type TargetChoice } from './target.ts'

export interface ProjectRequest {
  root: string
  /** Each option here replaces the config file's. */
  options?: Config
  /** Laid over the chosen target, as the command's flags are. */
  overrides?: TargetSettings
  /** In place of the one in `root`. Its folder then is the root. With `false`, none is read. */
  configFile?: string | false | undefined
  /** Where to look for the config file if `root` has none. The paths in `options` still start from `root`. */
  configFolder?: string | undefined
  mode?: string | undefined
  /** Stands in where the process's own environment is silent, as Vite's `.env` files do. */
  env?: { QMLPP_TARGET?: string | undefined } | undefined
}

/** A config resolved for one target. */
export interface Project
  extends TargetChoice,
    Pick<LayeredSettings, 'port' | 'standIns' | 'rulesOff' | 'compat' | 'omit' | 'run' | 'probe'> {
  root: string
  config: Config
  configFile: string | undefined
  /** The config file, and the files that it imports. */
  configDependencies: string[]
  /** Those of the language: defines, values and imports. The option `rules` becomes `rulesOff`. */
  rules: Rules
  writtenFor: QtRelease | undefined
  /** Absolute paths. */
  folders: string[]
  importPaths: string[]
  /** `folders`, and those of the config file where an option has replaced them. Nothing is written there. */
  sourceFolders: string[]
  /** Opens the same project again, with no config file and in any environment. */
  request: ProjectRequest
  includes: FileFilter
  /** Whether the target goes without this file of `folders`. */
  omits(path: string): boolean
  /** By path, the `qmldir` files that a build system will add. */
  madeQmldirs?: ReadonlyMap<string, string>
}

export function openProject(request: ProjectRequest): Project {
  const { options: written = {}, overrides = {}, mode, configFolder } = request
  checkConfig(written)
  const inRoot = request.configFile ?? findConfigFile(request.root)
  const configFile = (inRoot ?? (configFolder && findConfigFile(configFolder))) || undefined
  const root = configFile ? dirname(configFile) : request.root
  const options = configFile && !inRoot ? rebaseOptions(written, request.root, root) : written
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
  const loaded = configFile ? loadConfigFile(configFile) : undefined
  const config: Config = { ...loaded?.config, ...given }

  const choice = chooseTarget(config, mode, process.env.QMLPP_TARGET || request.env?.QMLPP_TARGET)
  // Options win over the whole file, its targets included.
  const overTarget = options.targets ? overrides : layerSettings(options, overrides)
  const { port, standIns, rulesOff, compat, importPaths, omit, run, probe } = settingsOfTarget(
    config,
    choice.target,
    overTarget,
  )
  const fromRoot = (paths: string[] = []): string[] => paths.map((path) => resolve(root, path))
  return {
    ...choice,
    port,
    standIns,
    rulesOff,
    compat,
    omit,
    run,
    probe,
    root,
    config,
    configFile,
    configDependencies: loaded?.files ?? [],
    rules: resolveTarget(config, choice.target, overTarget),
    writtenFor: readWrittenFor(config),
    folders: fromRoot(config.folders),
    importPaths: fromRoot(importPaths),
    sourceFolders: [...new Set([...fromRoot(config.folders), ...fromRoot(loaded?.config.folders)])],
    request: { root, configFile: false, options: { ...config, target: choice.target }, overrides: overTarget },
    includes: createFileFilter(config, root),
    omits: createOmitFilter(omit, root),
  }
}

/** The same project for another of its targets. The config file is not run again. */
export function retarget({ request, configFile, configDependencies, sourceFolders }: Project, target: string): Project {
  return {
    ...openProject({ ...request, options: { ...request.options, target } }),
    configFile,
    configDependencies,
    sourceFolders,
  }
}
