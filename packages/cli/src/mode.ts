import { UsageError } from '@qmlpp/project'
import type { Flags } from './flags.ts'

export type Mode = 'print' | 'in-place' | 'out-dir' | 'check' | 'compare' | 'diff' | 'translations'

const SPELLING: Record<Mode, string> = {
  print: '',
  'in-place': '-i',
  'out-dir': '-o',
  check: '--check',
  compare: '--compare',
  diff: '--diff',
  translations: '--translations',
}

/** The flags that mean something in some modes only. */
const NEEDS: Array<[keyof Flags, Mode[]]> = [
  ['qrc', ['out-dir']],
  ['qrc-prefix', ['out-dir']],
  ['source-map', ['out-dir']],
  ['prune', ['out-dir']],
  ['list', ['out-dir']],
  ['watch', ['out-dir', 'check']],
  ['qmllint', ['check']],
  ['format', ['check', 'compare']],
  ['probe', ['out-dir', 'check', 'compare', 'translations']],
  ['clicks', ['compare']],
  ['report', ['compare']],
  ['record', ['compare']],
  ['against', ['compare']],
  ['lupdate', ['translations']],
  ['lupdate-flag', ['translations']],
]

/** What the flags ask for. It throws where they contradict each other. */
export function chooseMode(flags: Flags): Mode {
  // `-i --diff` shows what `-i` would do.
  const asked = (['diff', 'check', 'compare', 'out-dir', 'in-place', 'translations'] as const).filter(
    (mode) => flags[mode] !== undefined && !(mode === 'in-place' && flags.diff),
  )
  if (asked.length > 1)
    throw new UsageError(`${asked.map((mode) => SPELLING[mode]).join(' and ')} do not go together. Keep one.`)
  const mode = asked[0] ?? 'print'

  for (const [flag, modes] of NEEDS) {
    if (flags[flag] === undefined || modes.includes(mode)) continue
    throw new UsageError(`--${flag} needs ${modes.map((other) => SPELLING[other]).join(' or ')}.`)
  }
  if (flags['only-fatal'] && flags.qmllint === undefined) throw new UsageError('--only-fatal needs --qmllint.')
  if (flags['out-dir'] === '') throw new UsageError('-o needs a folder, as in "-o build".')
  if (flags.clicks !== undefined && !/^\d{1,3}$/.test(flags.clicks))
    throw new UsageError('--clicks takes a number below 1000, as in "--clicks 5".')
  if (flags.report !== undefined && !/\.html?$/i.test(flags.report))
    throw new UsageError('--report needs the name of a page, as in "--report report.html".')
  if (flags.record === '' || flags.against === '') throw new UsageError('--record and --against need a folder.')
  if (flags.record !== undefined && flags.against !== undefined)
    throw new UsageError('--record and --against do not go together. Keep one.')
  if (flags.format !== undefined && !['text', 'json', 'github', 'sarif'].includes(flags.format)) {
    throw new UsageError(`--format takes text, json, github or sarif, not "${flags.format}".`)
  }
  const mayReadInput = ['print', 'check', 'diff'].includes(mode) && !flags.watch && flags.qmllint === undefined
  if (flags.paths.includes('-') && !(mayReadInput && flags.paths.length === 1)) {
    throw new UsageError(
      '"-" must be the only path, and goes with neither -i, -o, --translations, --watch nor --qmllint.',
    )
  }
  return mode
}
