import { groupBy, isError } from '@qmlpp/core'
import {
  COMPAT_CODES,
  displayPath,
  type Problem,
  type ProcessedFile,
  type Project,
  placeOf,
  toPosix,
} from '@qmlpp/project'
import { count } from '../terminal.ts'

/** The language's own warnings that a line needs a marker, or a rule, for this Qt. */
const IMPORT_CODES = ['unavailable-module', 'missing-import-version']
const MOST_CAUSES = 12
/** Lines up with the causes, past their counts. */
const INDENT = ' '.repeat(7)
const LINE_WIDTH = 100

/** What one target gets: its problems, the files that are ported, and what is left to mark. */
export class TargetReport {
  readonly project: Project
  problems: Problem[] = []
  /** How its files import the controls: with the version of either Qt, or from a style. */
  readonly styles = new Set<'of Qt 5' | 'of Qt 6' | 'imported'>()
  /** Whether `writtenFor` is unset, and would change what this target gets. */
  wantsWrittenFor = false
  /** Qt's modules that its stand-ins import, which the app must have too. */
  readonly standInModules = new Set<string>()
  private readonly ported: Array<{ file: string; ports: NonNullable<ProcessedFile['ports']> }> = []

  constructor(project: Project) {
    this.project = project
  }

  get name(): string {
    const { target } = this.project
    return target === undefined ? `Qt ${this.qt}` : `${target} (Qt ${this.qt})`
  }

  /** The rules that have ported something, each with its number of files, the commonest first. */
  get rules(): Array<{ rule: string; files: number }> {
    if (!this.project.port) return []
    const uses = this.ported.flatMap(({ ports }) => [...new Set(ports.map(({ rule }) => rule))])
    return largestGroups(uses, (rule) => rule).map(([rule, files]) => ({ rule, files: files.length }))
  }

  addPorts(file: string, ports: ProcessedFile['ports']): void {
    if (ports?.length) this.ported.push({ file, ports })
  }

  /** A line for the target, one for each of the commonest causes, and its rules. Without `qt`, there is none. */
  describe(): string | undefined {
    if (!this.qt) return undefined
    const causes = this.causes()
    const shown = causes.slice(0, MOST_CAUSES)
    const width = Math.max(0, ...shown.map(({ cause }) => cause.length))
    const row = (problems: Problem[], text: string): string => `${String(problems.length).padStart(5)}  ${text}`
    const rows = shown.map(({ cause, problems }) => {
      const more = problems.length > 1 ? ` and ${problems.length - 1} more` : ''
      return row(problems, `${cause.padEnd(width)}  ${placeOf(problems[0]!)}${more}`)
    })
    const rest = causes.slice(MOST_CAUSES)
    if (rest.length > 0)
      rows.push(
        row(
          rest.flatMap(({ problems }) => problems),
          `of ${count(rest.length, 'other cause')}`,
        ),
      )

    if (this.rules.length > 0) rows.push(...this.describeRules())
    if (this.modules.length > 0) rows.push(`${INDENT}Its stand-ins need ${this.modules.join(', ')}.`)

    return [`${this.name}: ${this.describePorts()}, ${this.describeLeft()}`, ...rows].join('\n')
  }

  toJSON(): object {
    return {
      target: this.project.target ?? null,
      qt: this.qt ?? null,
      ...(this.wantsWrittenFor && { wantsWrittenFor: true }),
      ...(this.modules.length > 0 && { standInModules: this.modules }),
      ported: this.ported.map(({ file, ports }) => ({ file: toPosix(displayPath(file)), ports })),
      causes: this.causes().map(({ cause, problems }) => ({
        cause,
        places: problems.length,
        files: countFiles(problems),
      })),
    }
  }

  private describePorts(): string {
    return this.project.port ? `${count(this.ported.length, 'file')} ported` : 'ports are off'
  }

  /** In as many lines as it takes. No rule is left out, as any may be the one to turn off. */
  private describeRules(): string[] {
    const { rules } = this
    const lines = [`${INDENT}Files ported, by rule:`]
    for (const [index, { rule, files }] of rules.entries()) {
      const item = `${rule} ${files}${index < rules.length - 1 ? ',' : '.'}`
      const longer = `${lines.at(-1)} ${item}`
      if (longer.length <= LINE_WIDTH) lines[lines.length - 1] = longer
      else lines.push(`${INDENT}  ${item}`)
    }
    return lines
  }

  private describeLeft(): string {
    const left = this.causes().flatMap(({ problems }) => problems)
    if (left.length > 0) return `${count(left.length, 'place')} to mark in ${count(countFiles(left), 'file')}`
    if (this.problems.some(isError)) return 'but it has errors'
    return this.project.compat === 'off' ? 'compat is off' : 'nothing to mark'
  }

  /** Every app has QtQuick. */
  private get modules(): string[] {
    return [...this.standInModules].filter((module) => module !== 'QtQuick').sort()
  }

  private get qt(): string | undefined {
    const { qt } = this.project.rules
    return qt && `${qt.major}.${qt.minor}`
  }

  private causes(): Array<{ cause: string; problems: Problem[] }> {
    const left = this.problems.filter((problem) => causeOf(problem) !== undefined)
    return largestGroups(left, (problem) => causeOf(problem)!).map(([cause, problems]) => ({ cause, problems }))
  }
}

export function causeOf({ cause, code, lineText, column }: Problem): string | undefined {
  if (cause !== undefined) return cause
  if (IMPORT_CODES.includes(code)) return `import ${/^[\w.]*/.exec(lineText.slice(column - 1))?.[0]}`.trim()
  return COMPAT_CODES.has(code) ? code : undefined
}

function countFiles(problems: readonly Problem[]): number {
  return new Set(problems.map(({ file }) => file)).size
}

/** The largest group comes first. */
function largestGroups<Item>(items: readonly Item[], keyOf: (item: Item) => string): Array<[string, Item[]]> {
  return [...groupBy(items, keyOf)].sort(([a, first], [b, second]) => second.length - first.length || (a < b ? -1 : 1))
}
