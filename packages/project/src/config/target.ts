import { type Config, unknownTarget } from '@qmlpp/core'

const GENERIC_MODES = ['development', 'production', 'test', 'none']

export interface TargetChoice {
  target: string | undefined
  /** For the log, where the target is not one that was asked for by name. */
  targetNotice: string | undefined
}

export function chooseTarget(config: Config, mode: string | undefined, fromEnv: string | undefined): TargetChoice {
  const declared = Object.keys(config.targets ?? {})
  const named = (target: string, option: string): TargetChoice => {
    if (!declared.includes(target)) throw unknownTarget(option, target, declared)
    return { target, targetNotice: undefined }
  }

  if (config.target !== undefined) return named(config.target, 'target')
  const [first] = declared
  if (first === undefined) {
    // It is no error, as one environment may serve several projects.
    const notice = `QMLPP_TARGET is "${fromEnv}", but no targets are declared, so it is ignored. Add them under "targets", or check where the config file is.`
    return { target: undefined, targetNotice: fromEnv ? notice : undefined }
  }
  if (fromEnv) return named(fromEnv, 'QMLPP_TARGET')
  if (mode && (declared.includes(mode) || !GENERIC_MODES.includes(mode))) return named(mode, 'mode')

  const others = declared.length > 1 ? ` Set QMLPP_TARGET for another: ${declared.slice(1).join(', ')}.` : ''
  return { target: first, targetNotice: `Using the target "${first}", the first one declared.${others}` }
}
