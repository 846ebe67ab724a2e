import type { AnyNode, CallExpression, MemberExpression } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { nameInFile, Rewrite } from '../../emit/index.ts'
import type { ScriptFile, Warning } from '../../engine/index.ts'
import { append, defineRule, on, QmlFile, replace, replaceLines } from '../../engine/index.ts'
import { lastNameOf, resultsOf, skipGap, startOfString, unwrapped } from '../../parse/index.ts'
import { surelyIs } from '../../resolve/index.ts'

/** Each function, the method of `Date` that does the same in a locale, and the parts of a format that are words. */
const FUNCTIONS = [
  ['formatDate', 'toLocaleDateString', /MMM|ddd/],
  ['formatTime', 'toLocaleTimeString', /a/i],
  ['formatDateTime', 'toLocaleString', /MMM|ddd|[aA]/],
] as const

/** The keys of `Qt` that ended with Qt 5, and the length of `Locale`'s format that each stood for. */
const LOCALE_KEYS = new Map([
  ['DefaultLocaleLongDate', 'LongFormat'],
  ['DefaultLocaleShortDate', 'ShortFormat'],
  ['SystemLocaleLongDate', 'LongFormat'],
  ['SystemLocaleShortDate', 'ShortFormat'],
  ['SystemLocaleDate', 'LongFormat'],
  ['LocalDate', 'LongFormat'],
  ['LocaleDate', 'ShortFormat'],
])

/** Qt reads the text of a date itself, as JavaScript would take a day with no time for midnight in Greenwich. */
const toDate = (v: string): string =>
  `${v} instanceof Date ? ${v} : new Date(typeof ${v} === "string" && !isNaN(Date.parse(${v})) ? ` +
  `Qt.formatDateTime(${v}, "yyyy-MM-ddThh:mm:ss.zzz") : NaN)`

/** Qt 5 reads a time of day only after a date. */
const withDay = (v: string): string =>
  `typeof ${v} === "string" && /^\\d\\d:\\d\\d/.test(${v}) ? "2000-01-01T" + ${v} : ${v}`

export default defineRule({
  name: 'date-formats',
  kind: 'meaning',
  summary:
    '`Qt.formatDate()` and its like keep the language of day and month names, give `""` for no date as in Qt 5, and read a time from text as in Qt 6.',
  inScripts: [
    ...FUNCTIONS.map((row) => on.call(row[0], (file, call) => portFormat(file, call, row))),
    on.access([...LOCALE_KEYS.keys()], checkLocaleKey),
  ],
})

function portFormat(file: ScriptFile, call: CallExpression, [name, method, words]: (typeof FUNCTIONS)[number]): void {
  const [date, format] = call.arguments
  if (!date || date.type === 'SpreadElement' || file.values.globalName(call.callee) !== `Qt.${name}`) return
  const isPair = call.arguments.length === 2
  if (isPair && file.release.major === 6) portLocaleKeys(file, format!)
  if (name === 'formatTime' && file.release.lacks(CHANGES.timeStrings)) portTimeText(file, date)
  portCall(file, call, isPair && hasWords(file, format!, words) ? method : undefined)
}

function portTimeText(file: ScriptFile, time: AnyNode): void {
  const value = file.values.of(time)
  if (
    (value && value.kind !== 'string' && !value.isFromAnnotation) ||
    !file.writtenFor.differs(CHANGES.timeStrings, time.start)
  )
    return
  new Rewrite(file).through(time, withDay).port({
    at: time.start,
    cause: 'time as a string',
    problem: `In ${file.release}, "Qt.formatTime()" gives an empty string for a text such as "13:45".`,
    remedy: 'Such a text gets a day before it.',
    mend: 'Give it a Date.',
  })
}

/** In a QML file, the rule `unavailable-names` finds the uses that are left. */
function checkLocaleKey(file: ScriptFile, node: MemberExpression): void {
  if (file.release.major === 6 && !(file instanceof QmlFile) && lengthOf(file, node))
    file.report.warn(describeKey(file, node))
}

function lengthOf(file: ScriptFile, node: AnyNode): string | undefined {
  const name = file.values.globalName(node)
  return name?.startsWith('Qt.') ? LOCALE_KEYS.get(name.slice('Qt.'.length)) : undefined
}

function describeKey({ release }: ScriptFile, node: AnyNode): Warning {
  const key = lastNameOf(node)!
  return {
    at: node.end - key.length,
    cause: `member Qt.${key}`,
    problem: `${release} has no "Qt.${key}": that ended with Qt 5.`,
    mend: `Give "Qt.locale(), Locale.${LOCALE_KEYS.get(key)}" as the format, which works from Qt 5.15 on.`,
  }
}

function portLocaleKeys(file: ScriptFile, format: AnyNode): void {
  const keys = resultsOf(format)
  if (!keys.every((key) => lengthOf(file, key))) return
  const locale = nameInFile(file, 'Locale')
  const edits = keys.map((key) => {
    const length = lengthOf(file, key)
    return replaceLines(file.code, key, locale ? `${locale}.${length}` : length === 'LongFormat' ? '0' : '1')
  })
  const isMade = file.report.port({
    ...describeKey(file, keys[0]!),
    kind: 'rename',
    remedy: '"Qt.locale()" and the length of its format do the same.',
    edits: [append(format.start, 'Qt.locale(), '), ...edits],
  })
  for (const key of isMade ? keys : []) file.report.cover(key)
}

/** Whether it is a format's text, and may have the name of a day, a month or a half of the day. */
function hasWords(file: ScriptFile, format: AnyNode, words: RegExp): boolean {
  const texts = resultsOf(format).map((result) => {
    const called = result.type === 'CallExpression' ? lastNameOf(result.callee) : undefined
    const text = startOfString(called === 'qsTr' ? ((result as CallExpression).arguments[0] ?? result) : result)
    if (text?.isWhole) return words.test(text.text.replace(/'[^']*'/g, ''))
    const value = file.values.of(result)
    return surelyIs(value, 'string') || /^(?:date|time|dateTime)Format$/.test(called ?? '') || undefined
  })
  return texts.includes(true) && !texts.includes(undefined)
}

/** With `method`, the words come from the locale that the source's release takes them from. */
function portCall(file: ScriptFile, call: CallExpression, method: string | undefined): void {
  const { release, code } = file
  const [date] = call.arguments as [AnyNode]
  const value = file.values.of(date)
  const isDate = surelyIs(value, 'date')
  const isQt6 = release.major === 6
  if ((!method && (isDate || !isQt6)) || call.optional || !file.writtenFor.differs(CHANGES.dateFormats, call.start))
    return

  const rewrite = new Rewrite(file)
  if (!isDate) rewrite.through(date, toDate, 'result')
  if (method) {
    const comma = skipGap(code, date.end)
    rewrite.add(
      // `Object()` gives the date back. A bare bracket could continue the line above.
      replaceLines(code, call.callee, 'Object'),
      replace({ start: comma, end: comma + 1 }, `).${method}(Qt.locale(${isQt6 ? '' : '"C"'}),`),
    )
  }
  const name = `"Qt.${lastNameOf(unwrapped(call.callee))}()"`
  rewrite.port({
    at: call.start,
    ...(method
      ? {
          cause: 'words in a date',
          problem: `In ${release}, ${name} writes days and months in ${isQt6 ? 'English' : "the user's language"}.`,
          remedy: `"${method}()" is given the locale.`,
          mend: `Call the date's "${method}()" with a locale and the format.`,
        }
      : {
          cause: 'no date',
          problem: `In ${release}, ${name} throws on what is no date, where Qt 5 gives an empty string.`,
          remedy: 'Such a value becomes an invalid date, which gives the same.',
          mend: 'Test the value first.',
        }),
  })
}
