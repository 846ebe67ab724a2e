import { applyEdits, type Diagnostic, type Edit, LineIndex, sourceOffsets, type Transformed } from '@qmlpp/core'
import { ScriptFile, type SourceFile, type TextEdit } from '../engine/index.ts'
import type { Ported } from '../interface.ts'
import type { Switched } from '../resolve/index.ts'
import { PROBE } from './probes.ts'

/** The core's warnings that an import cannot load. */
const OF_IMPORTS = new Set<string>(['unavailable-module', 'missing-import-version'])

/** Turns a file's report into its output, and into diagnostics at the source's own lines and columns. */
export function conclude(
  file: SourceFile,
  source: string,
  transformed: Transformed,
  { switches }: Switched,
  faults: readonly string[],
  probes: readonly TextEdit[],
): Omit<Ported, 'dependencies'> {
  const { report, options } = file
  const script = file instanceof ScriptFile ? file : undefined

  const located = <Found extends { at: number }>(all: Found[]): Array<[Found, { line: number; column: number }]> => {
    if (all.length === 0) return []
    const [lines, toSource] = [switches.length === 0 ? report.lines : new LineIndex(source), sourceOffsets(switches)]
    return all.sort((a, b) => a.at - b.at).map((found) => [found, lines.locate(toSource(found.at))])
  }

  const warned = report.warnings.flatMap(({ code, at }) => (code === 'unavailable-module' ? at : []))
  const covered = new Set([...report.ports.flatMap(({ covers }) => covers), ...warned])
  const mended = script?.imports.flatMap(({ statement: { target } }) => (covered.has(target.start) ? target.start : []))
  const mendedLines = new Set(mended?.map((at) => report.lines.lineOf(at)))
  // The core warns by a guess where it raises a version. The rule `import-versions` replaces that guess.
  const knowsVersions = script && !options.rulesOff?.includes('import-versions')
  const stands = ({ code, line }: Diagnostic): boolean =>
    code === 'raised-import-version' ? !knowsVersions : !(OF_IMPORTS.has(code) && mendedLines.has(line))

  const severity = options.compat === 'error' ? 'error' : 'warning'
  const diagnostics: Ported['diagnostics'] = [
    ...faults.map(
      (message) => ({ severity, code: 'internal-error', message, line: 1, column: 1, advisory: true }) as const,
    ),
    ...transformed.diagnostics.filter(stands),
    ...located(options.compat === 'off' ? [] : report.warnings).map(
      ([{ code = 'runtime-difference', rule, cause, problem, mend }, place]) =>
        ({ severity, code, rule, cause, message: `${problem} ${mend}`, ...place }) as const,
    ),
  ]
  const ofPorts = report.ports.flatMap(({ edits }) => edits).concat(probes)
  const edits = ofPorts.length === 0 ? transformed.edits : compose(source, transformed.edits, switches, ofPorts)
  return {
    code: ofPorts.length === 0 ? transformed.code : applyEdits(source, edits),
    edits,
    diagnostics: diagnostics.sort((a, b) => a.line - b.line),
    standIns: [
      ...new Set(report.ports.flatMap(({ standIns = [] }) => standIns)),
      ...(probes.length > 0 ? [PROBE] : []),
    ],
    ports: located(report.ports).map(([{ rule, kind, problem, remedy }, place]) => ({
      rule,
      kind,
      reason: `${problem} ${remedy}`,
      ...place,
    })),
    wantsWrittenFor: script?.writtenFor.wouldMatter ?? false,
  }
}

function inOrder(edits: readonly TextEdit[]): TextEdit[] {
  const rankOf = ({ rank }: TextEdit): number => rank ?? Number.MAX_SAFE_INTEGER
  return [...edits].sort((a, b) => a.start - b.start || rankOf(a) - rankOf(b))
}

/**
 * All edits against the source. `ports` are against the source with its `switches` made, and stand in
 * for each of the core's edits that they cover.
 */
function compose(source: string, core: readonly Edit[], switches: readonly Edit[], ports: readonly TextEdit[]): Edit[] {
  const toSource = sourceOffsets(switches)
  const edits: Edit[] = []
  let next = 0
  for (const { start: from, end: to, text } of inOrder(ports)) {
    const [start, end] = [toSource(from), toSource(to)]
    for (; next < core.length && core[next]!.end <= start; next++) edits.push(core[next]!)
    while (next < core.length && core[next]!.start < end) next++
    if (source.slice(start, end) !== text) edits.push({ start, end, text, kind: 'port' })
  }
  return edits.concat(core.slice(next))
}
