import type { LoggedError } from './scene.ts'

const STEP = /\bqmlpp-step (\d+)/
const PLACED = /\b((?:file|qrc):.*?\.(?:qml|m?js)):(-?\d+)(?::-?\d+)?:? +(.*)/
/** Each release has its own share of these, with no effect on what the app does. */
const NOTICE =
  /deprecat|Binding loop|recursive rearrange|polish\(\)|anchors on an item that is managed|does not support customization|Only binding to one of|Cyclic dependency|overrides a member|Implicitly defined|anchor loop|is used before its declaration|conflicting anchors|Cannot specify .* anchors|coerced to void/i
/** The first of a chain of errors, whose last one has the cause. */
const LEADS_ON = /^(?:Type \S+|Script \S+) unavailable$/
const MOST_LINE_LENGTH = 2000

/** The errors that Qt has logged for the project's own lines, each line once. */
export function readErrors(log: string, sourceOf: (url: string) => string | undefined): LoggedError[] {
  const errors = new Map<string, LoggedError>()
  const files = new Map<string, string | undefined>()
  let step = 0
  // Where the cause lies in a file of Qt's, the line that uses that file gets it.
  let lead: LoggedError | undefined
  for (const text of log.split('\n').map((each) => each.slice(0, MOST_LINE_LENGTH).trimEnd())) {
    step = Number(STEP.exec(text)?.[1] ?? step)
    const [, url, line, message] = PLACED.exec(text) ?? []
    if (url === undefined || NOTICE.test(message!) || /^(?:debug|info):/.test(text)) continue
    if (!files.has(url)) files.set(url, sourceOf(url))
    const file = files.get(url)
    const plain = message!.replace(/(?:file|qrc):[^"]*?([^/"]+)(?="|$)/g, '$1').replace(/\p{Cc}/gu, ' ')
    const error =
      file === undefined
        ? lead && { ...lead, message: plain }
        : { file, line: Math.max(1, Number(line)), message: plain, step }
    lead = LEADS_ON.test(plain) ? error : undefined
    if (error && !lead && !errors.has(`${error.file}:${error.line}`)) errors.set(`${error.file}:${error.line}`, error)
  }
  return [...errors.values()]
}

/** The end of a log, for a message. */
export function lastWords(log: string): string {
  const lines = log.split('\n').filter((text) => text.trim() !== '' && !STEP.test(text))
  const shown = lines.slice(-3).map((text) =>
    text
      .slice(0, 300)
      .replace(/\p{Cc}/gu, ' ')
      .replace(/^\w+: /, '')
      .trim(),
  )
  return shown.length > 0 ? ` Its log ends with: ${shown.join(' | ')}` : ''
}
