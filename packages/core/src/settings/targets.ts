import { didYouMean } from '../report/did-you-mean.ts'
import { OptionError } from './option-error.ts'
import type { Compat, Config, TargetSettings } from './options.ts'
import { type Rules, resolveRules, SETTING_KEYS } from './rules.ts'
import { checkKeys, checkList, checkObject, checkString } from './validate.ts'
import { layerValues } from './values.ts'

export const TARGET_KEYS: readonly string[] = [
  ...SETTING_KEYS,
  'port',
  'standIns',
  'rules',
  'compat',
  'importPaths',
  'omit',
  'qmllint',
  'run',
  'probe',
]

const COMPAT_LEVELS: readonly Compat[] = ['warn', 'error', 'off']

/** All the settings of one target, with the defaults filled in. Paths and globs are as they were written. */
export interface LayeredSettings extends TargetSettings {
  port: boolean
  standIns: boolean
  /** The names that the option `rules` turns off, sorted. */
  rulesOff: string[]
  compat: Compat
  importPaths: string[]
  omit: string[]
}

/** Lists, imports and values add up; on a conflict, `over` wins. */
export function layerSettings(under: TargetSettings, over: TargetSettings): TargetSettings {
  return {
    defines: [under.defines ?? [], over.defines ?? []].flat(),
    qt: over.qt ?? under.qt,
    rewriteVersion: over.rewriteVersion ?? under.rewriteVersion,
    imports: { ...under.imports, ...over.imports },
    values: layerValues(under.values, over.values),
    port: over.port ?? under.port,
    standIns: over.standIns ?? under.standIns,
    rules: { ...under.rules, ...over.rules },
    compat: over.compat ?? under.compat,
    importPaths: [...new Set([...(over.importPaths ?? []), ...(under.importPaths ?? [])])],
    omit: [...new Set([under.omit ?? [], over.omit ?? []].flat())],
    qmllint: over.qmllint ?? under.qmllint,
    run: over.run ?? under.run,
    probe: over.probe ?? under.probe,
  }
}

/** Throws on a fault in the top-level settings or in any target, built today or not. */
export function checkTargets(config: Config): void {
  checkTarget(config, '')
  if (config.targets === undefined) return
  checkObject(config.targets, 'targets', "{ desktop: { qt: '6.4' } }")
  for (const [name, settings] of Object.entries(config.targets)) {
    checkObject(settings, `targets.${name}`, "{ qt: '6.4' }")
    checkKeys(settings, TARGET_KEYS, `targets.${name}.`)
    checkTarget(settings, `targets.${name}.`)
  }
}

function checkTarget(settings: TargetSettings, path: string): void {
  resolveRules(settings, path)
  const { compat, importPaths, omit, qmllint, run } = settings
  for (const option of ['port', 'standIns', 'probe'] as const) {
    if (settings[option] !== undefined && typeof settings[option] !== 'boolean')
      throw new OptionError(path + option, 'expected true or false.')
  }
  if (settings.rules !== undefined) checkRuleSwitches(settings.rules, `${path}rules`)
  if (compat !== undefined && !COMPAT_LEVELS.includes(compat)) {
    const mend = typeof compat === 'string' ? didYouMean(compat, COMPAT_LEVELS) : ''
    throw new OptionError(`${path}compat`, `expected 'warn', 'error' or 'off'.${mend}`)
  }
  if (importPaths !== undefined) checkList(importPaths, `${path}importPaths`, "paths, as in ['build/qml']")
  if (omit !== undefined) checkList([omit].flat(), `${path}omit`, "globs, as in ['qml/desktop/**']")
  if (qmllint !== undefined) checkString(qmllint, `${path}qmllint`, "'/usr/lib/qt6/bin/qmllint'")
  if (run !== undefined && !(Array.isArray(run) && run[0] && run.every((word) => typeof word === 'string')))
    throw new OptionError(`${path}run`, "expected a command as a list of words, as in ['/usr/lib/qt6/bin/qml', '{}'].")
}

/** Only the porter knows the names, so they are checked where it can be loaded. */
function checkRuleSwitches(switches: Record<string, boolean>, option: string): void {
  checkObject(switches, option, "{ 'corner-radii': false }")
  for (const [name, isOn] of Object.entries(switches)) {
    if (typeof isOn !== 'boolean') throw new OptionError(`${option}.${name}`, 'expected true or false.')
  }
}

/** The settings of one target of a checked config, or of its top level. `overrides` are laid over both. */
export function settingsOfTarget(
  config: Config,
  target: string | undefined,
  overrides: TargetSettings = {},
): LayeredSettings {
  const targets = new Map(Object.entries(config.targets ?? {}))
  const own = target === undefined ? {} : targets.get(target)
  if (!own) throw unknownTarget('target', target ?? '', [...targets.keys()])
  const layered = layerSettings(layerSettings(config, own), overrides)
  const { port = true, standIns = true, compat = 'warn', importPaths = [], omit = [] } = layered
  const rulesOff = Object.entries(layered.rules ?? {}).flatMap(([name, isOn]) => (isOn ? [] : name))
  return { ...layered, port, standIns, rulesOff: rulesOff.sort(), compat, importPaths, omit: [omit].flat() }
}

/** The rules for `settingsOfTarget`. They also know the names that the other targets mention. */
export function resolveTarget(config: Config, target: string | undefined, overrides: TargetSettings = {}): Rules {
  const rules = resolveRules(settingsOfTarget(config, target, overrides))
  const all = Object.values(config.targets ?? {}).map((settings) => resolveRules(settings))
  const declared = all.flatMap(({ values }) => [...values.keys()].map((name) => [name, undefined] as const))
  return {
    ...rules,
    mentioned: new Set([rules, ...all].flatMap(({ mentioned }) => [...mentioned])),
    values: new Map([...declared, ...rules.values]),
    hasTargets: all.length > 0,
  }
}

export function unknownTarget(option: string, name: string, declared: string[]): OptionError {
  const mend =
    declared.length === 0
      ? 'No targets are declared; add them under "targets".'
      : `The targets are ${declared.join(', ')}.${didYouMean(name, declared)}`
  return new OptionError(option, `"${name}" is not a target. ${mend}`)
}
