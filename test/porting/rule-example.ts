import { posix } from 'node:path'
import { parseQtRelease, resolveRules, transform } from '../../packages/core/src/index.ts'

/** What each file in `rules/` exports. The tests run it, the manual shows it, and the benchmark repeats it. */
export interface Example {
  /** Its section of the manual: a key of `TOPICS` in `rule-manual.ts`. */
  topic: string
  writtenFor: string
  target: string
  /** What the manual shows: a file with its imports, or some members of an `Item`. */
  before: string
  /** The same lines as the target gets them. A check has `warnsAt` instead: the line of `before` that it warns of. */
  after?: string
  warnsAt?: number
  /** Where `before` is a whole file other than `Main.qml`. */
  file?: string
  /** The other files, which the manual shows too. Modules go in `imports/`. */
  files?: Record<string, string>
  /** Those of them that the target does not get. */
  omit?: string[]
  /** What that `Item` needs beside `QtQuick`. */
  imports?: string[]
  /** More members of the root object, which the manual leaves out. */
  around?: string
  /** Once the file has loaded, Qt runs `does`, waits for `until` to hold, and prints `reads`. That gives `prints`. */
  does?: string
  until?: string
  reads?: string
  prints?: string
  /** How often the app is started, with the settings that it has saved. The last result counts. */
  starts?: number
  /** The style of the controls, where it is not the basic one. */
  style?: string
  /** More variables for Qt's environment. */
  env?: Record<string, string>
  /** Why it is not run in the target. */
  untried?: string
  /** The rule that mends the example in another way where this one is off. */
  fallback?: string
  /** For a port that only keeps Qt from logging a notice: a part of that notice. */
  notice?: string
  /** Whether no warning takes the port's place where the rule is off. */
  isSilentWhenOff?: boolean
  /** The facts and limits that the rule's summary cannot hold, in Markdown. */
  notes?: string[]
  /** The one line of `before` that the benchmark repeats, where the whole root object will not do. */
  repeatsLine?: number
}

/** Without the indent that it has in its module. */
export function dedent(text: string): string {
  const indent = /^\n+( *)/.exec(text)?.[1]
  return indent === undefined ? text : text.slice(1).replace(new RegExp(`^${indent}`, 'gm'), '')
}

export const fileOf = (example: Example): string => example.file ?? 'Main.qml'

const isWholeFile = ({ file, before }: Example): boolean => Boolean(file) || /^\s*(?:import|pragma) /.test(before)

/** The lines above and below `before`. */
function frameOf(example: Example): [string[], string[]] {
  if (isWholeFile(example)) return [[], []]
  const modules = [example.writtenFor.startsWith('5') ? 'QtQuick 2.15' : 'QtQuick', ...(example.imports ?? [])]
  return [[...modules.map((module) => `import ${module}`), 'Item {'], ['}']]
}

/** The number of a line of `before` in its file. */
export const lineInFile = (example: Example, line: number): number => frameOf(example)[0].length + line

/** The lines of `before` in any build of its file. No port changes a line's number. */
export function shownPartOf(example: Example, code: string): string {
  const count = dedent(example.before).split('\n').length
  const lines = code.split('\n')
  // More members stand before the last line of a whole file.
  const shown = isWholeFile(example)
    ? [...lines.slice(0, count - 1), lines.at(-1)]
    : lines.slice(lineInFile(example, 0), lineInFile(example, count))
  return shown.map((line) => line.trimEnd()).join('\n')
}

/** The example's app, with `members` in the root object of `Main.qml`. */
export function sourcesOf(example: Example, members: string[] = []): Record<string, string> {
  const [above, below] = frameOf(example)
  const files = Object.fromEntries(Object.entries(example.files ?? {}).map(([name, text]) => [name, dedent(text)]))
  files[fileOf(example)] = [...above, dedent(example.before), ...below].join('\n')
  const more = [dedent(example.around ?? ''), ...members].join('\n')
  files['Main.qml'] = files['Main.qml'].replace(/\}$/, () => `${more}\n}`)
  return files
}

/** Ports files in memory, and gives the result of each that the target gets. The benchmark has the built `Porter`. */
export function portFiles(
  Porter,
  sources: Record<string, string>,
  { target, writtenFor, omit = [] }: Pick<Example, 'target' | 'writtenFor' | 'omit'>,
  rulesOff: string[] = [],
) {
  const names = Object.keys(sources).filter((name) => !omit.includes(name))
  const texts = new Map(names.map((name) => [`/app/${name}`, sources[name]]))
  const paths = [...texts.keys()]
  const rules = resolveRules({ qt: target })
  const porter = new Porter({
    rules,
    rulesOff,
    writtenFor: parseQtRelease(writtenFor, 'writtenFor'),
    port: true,
    compat: 'warn',
    files: {
      read: (path) => texts.get(path),
      list: (folder) => paths.filter((path) => posix.dirname(path) === folder).map((path) => posix.basename(path)),
      together: paths.filter((path) => path.endsWith('.qml')),
      isOmitted: omit.length > 0 ? (path) => omit.includes(posix.relative('/app', path)) : undefined,
    },
    standIns: true,
    importPaths: [],
    qmldirs: paths.filter((path) => path.endsWith('/qmldir')),
  })
  const port = (path, source) => {
    const unchanged = { code: source, edits: [], diagnostics: [], ports: [] }
    if (path.endsWith('/qmldir')) return porter.port(path, source, unchanged)
    if (!/\.(?:qml|m?js)$/.test(path)) return unchanged
    const toStandIns = posix.relative(posix.dirname(path), '/app/qmlpp-stand-ins')
    return porter.port(path, source, transform(source, rules, path), toStandIns)
  }
  return Object.fromEntries(names.map((name) => [name, port(`/app/${name}`, sources[name])]))
}
