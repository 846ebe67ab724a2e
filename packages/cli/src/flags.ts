import { statSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { didYouMean } from '@qmlpp/core'
import { UsageError } from '@qmlpp/project'
import { isQtSource } from './qt-source.ts'

const OPTIONS = {
  'out-dir': { type: 'string', short: 'o' },
  'in-place': { type: 'boolean', short: 'i' },
  check: { type: 'boolean' },
  diff: { type: 'boolean' },
  compare: { type: 'boolean' },
  probe: { type: 'boolean' },
  clicks: { type: 'string' },
  report: { type: 'string' },
  record: { type: 'string' },
  against: { type: 'string' },
  define: { type: 'string', short: 'd', multiple: true },
  qt: { type: 'string' },
  'rewrite-version': { type: 'string', short: 'q' },
  import: { type: 'string', multiple: true },
  value: { type: 'string', multiple: true },
  'written-for': { type: 'string' },
  'no-stand-ins': { type: 'boolean' },
  'no-port': { type: 'boolean' },
  'no-rule': { type: 'string', multiple: true },
  compat: { type: 'string' },
  'import-path': { type: 'string', short: 'I', multiple: true },
  omit: { type: 'string', multiple: true },
  target: { type: 'string' },
  config: { type: 'string' },
  strict: { type: 'boolean' },
  'stdin-name': { type: 'string' },
  qrc: { type: 'string' },
  'qrc-prefix': { type: 'string' },
  'source-map': { type: 'boolean' },
  prune: { type: 'boolean' },
  list: { type: 'boolean' },
  watch: { type: 'boolean' },
  qmllint: { type: 'string' },
  'only-fatal': { type: 'boolean' },
  format: { type: 'string' },
  translations: { type: 'string', multiple: true },
  lupdate: { type: 'string' },
  'lupdate-flag': { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const

/** `--qrc` and `--qmllint` with no value are empty strings. */
export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'] & { paths: string[] }

/** The flags whose value may be left out, each with the test that tells a value from a path. */
const OPTIONAL_VALUES = new Map<string, (next: string) => boolean>([
  ['--qrc', (next) => next.endsWith('.qrc')],
  [
    '--qmllint',
    (next) => !next.startsWith('-') && !isQtSource(next) && !statSync(next, { throwIfNoEntry: false })?.isDirectory(),
  ],
])

export function parseFlags(args: readonly string[]): Flags {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const filled = args.map((arg, index) => {
    const isValue = index < end ? OPTIONAL_VALUES.get(arg) : undefined
    const next = args[index + 1]
    return isValue && (next === undefined || !isValue(next)) ? `${arg}=` : arg
  })
  try {
    const { values, positionals } = parseArgs({ args: filled, options: OPTIONS, allowPositionals: true })
    return { ...values, paths: positionals }
  } catch (error) {
    const { message } = error as Error
    const unknown = /^Unknown option '(.*?)'/.exec(message)?.[1]
    const names = Object.keys(OPTIONS).map((name) => `--${name}`)
    throw new UsageError(unknown ? `There is no flag ${unknown}.${didYouMean(unknown, names)}` : message)
  }
}
