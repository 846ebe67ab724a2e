// Turns the runs of two targets into findings, each with a line of the sources and a sentence.
import type { ProbeSite } from '@qmlpp/core'
import { axisOf } from './causes.ts'
import type { Box, LoggedError, Run, Scene, SceneNode, Side } from './scene.ts'
import type { Sources } from './sources.ts'
import { countReached, findInStep, type ItemFinding } from './step-findings.ts'

export interface Finding {
  file: string
  line: number
  column: number
  message: string
  step: number
  /** What to outline in the reference's pictures, and in the other's. */
  outlines: [Outline[], Outline[]]
}

export interface Outline {
  window: number
  box: Box
}

export interface Comparison {
  /** The file that was opened, or else nothing. */
  file: string | undefined
  reference: Side
  other: Side
  sources: Sources
  /** Whether the reference comes from a recording. */
  isRecorded: boolean
}

const CLOCK = /\bnew Date\s*\(\s*\)|\bDate\s*\.\s*now\b|\bDate\s*\(\s*\)/
const MOST_OUTLINES = 50

export function fontDriftOf({ reference, other }: Pick<Comparison, 'reference' | 'other'>): number {
  const [a, b] = [reference, other].map(({ runs }) => runs[0]!.defaults?.font[0])
  return a && b ? Math.abs(a - b) / Math.max(a, b) : 0
}

export function findDifferences(comparison: Comparison): Finding[] {
  const { reference, other, sources, isRecorded } = comparison
  const [first, second] = [reference.runs[0]!, other.runs[0]!]
  const sites: Record<string, ProbeSite> = Object.assign(
    {},
    ...[...reference.runs, ...other.runs].map((run) => run.sites),
  )
  const styles = [first, second].map(({ defaults }) => defaults?.style)
  const options = {
    sites,
    fontDrift: fontDriftOf(comparison),
    stylesDiffer: styles.every(Boolean) && styles[0] !== styles[1],
    clocks: new Set(
      isRecorded
        ? sources.matching(
            CLOCK,
            Object.values(sites).map(({ file }) => file),
          )
        : [],
    ),
  }
  const errors = [...ownErrors(other, reference, sources), ...ownErrors(reference, other, sources)]
  const findings: Finding[] = []
  const reported = new Set<string>()

  for (let step = 0; step < Math.min(first.steps.length, second.steps.length); step++) {
    const after = afterClick(first, step)
    const logged = errors.filter(({ error }) => error.step === step)
    const ofErrors = logged.map(({ error, side, rival }) => ({
      ...placeOf(error, sources),
      message: `${after}${after ? 'this' : 'This'} line logs an error in ${side.name}, and none in ${rival.name}: ${error.message.replace(/\.$/, '')}.`,
      step,
      outlines: [[], []] as Finding['outlines'],
    }))
    findings.push(...ofErrors)

    for (const found of findInStep(scenesOf(reference, step), scenesOf(other, step), options)) {
      const { file, line, column, lastLine } = found.site
      if (reported.has(`${file}:${line}:${column}`)) continue
      reported.add(`${file}:${line}:${column}`)
      const outlines = outlinesOf(found)
      // A handler that has thrown did not do its work, and a binding that has thrown gave no value.
      const index = logged.findIndex(
        ({ error }) => step > 0 || (error.file === file && error.line >= line && error.line <= lastLine),
      )
      if (index === -1)
        findings.push({
          file,
          line,
          column,
          step,
          outlines,
          message: describe(found, after, reference.name, other.name),
        })
      else for (const side of [0, 1] as const) ofErrors[index]!.outlines[side].push(...outlines[side])
    }
  }
  return second.failure ? [...findings, ...findFailure(other, comparison.file, sources, first)] : findings
}

/** The finding for a run that did not reach its end. `clicked` is the run whose clicks it was to repeat. */
export function findFailure(
  { name, runs }: Side,
  file: string | undefined,
  sources: Sources,
  clicked = runs[0]!,
): Finding[] {
  const { failure, errors, steps } = runs[0]!
  const step = steps.length
  const outlines: Finding['outlines'] = [[], []]
  if (failure!.kind === 'load' && errors.length > 0) {
    return errors.map((error) => ({
      ...placeOf(error, sources),
      step,
      outlines,
      message: `The app does not load in ${name}: ${error.message.replace(/\.$/, '')}.`,
    }))
  }
  const site = clicked.sites[clicked.steps[step - 1]?.click?.site ?? '']
  const top = clicked.sites[clicked.steps[0]?.scenes[0]?.nodes[0]?.sites.at(-1) ?? '']
  const { file: blamed = file ?? sources.all[0] ?? '.', line = 1, column = 1 } = site ?? top ?? {}
  return [
    {
      file: blamed,
      line,
      column,
      step,
      outlines,
      message: `${site ? `After a click on this ${site.type}, the` : 'The'} app in ${name} ${failure!.text}`,
    },
  ]
}

/** The errors that every run of one side logs, and none of the other's. */
function ownErrors(side: Side, rival: Side, sources: Sources): Array<{ error: LoggedError; side: Side; rival: Side }> {
  const has = ({ errors }: Run, { file, line }: LoggedError): boolean =>
    errors.some((each) => each.file === file && each.line === line)
  return side.runs[0]!.errors.filter(
    (error) =>
      side.runs.every((run) => has(run, error) || run.steps.length <= error.step) &&
      !rival.runs.some((run) => has(run, error)),
  )
    .filter(({ file, line }) => !sources.isExempt(file, line))
    .map((error) => ({ error, side, rival }))
}

/** The last look of the first run comes first. */
function scenesOf({ runs }: Side, step: number): Scene[] {
  return runs.flatMap(({ steps }) => [...(steps[step]?.scenes ?? [])].reverse())
}

function placeOf({ file, line }: LoggedError, sources: Sources): Pick<Finding, 'file' | 'line' | 'column'> {
  const text = sources.text(file)?.split(/\r\n?|\n/)[line - 1] ?? ''
  return { file, line, column: Math.max(0, text.search(/\S/)) + 1 }
}

function afterClick({ steps, sites }: Run, step: number): string {
  const site = sites[steps[step - 1]?.click?.site ?? '']
  return site ? `After a click on the ${site.type} at ${site.file}:${site.line}, ` : ''
}

function outlinesOf({ pairs, patch }: ItemFinding): Finding['outlines'] {
  const of = (side: 'first' | 'second'): Outline[] =>
    [...pairs].slice(0, MOST_OUTLINES).map((pair) => {
      // An item that one side lacks is outlined there too, where it would be.
      const { window, box } = [pair[side], pair.first, pair.second].find((node) => node && node.box[2] > 0) ?? pair.node
      return { window, box: pairs.size === 1 && patch ? patch : box }
    })
  return [of('first'), of('second')]
}

function describe(found: ItemFinding, after: string, reference: string, other: string): string {
  const { site, isOfChild, change, pairs, patch } = found
  const followers = countReached(found) - pairs.size
  const subject = `${after}${after ? 'this' : 'This'} ${site.type}`
  const alike = pairs.size > 1 ? ` ${pairs.size} items of this line differ so.` : ''
  const following =
    followers > 0 ? ` ${followers} more ${followers === 1 ? 'item follows' : 'items follow'} from it.` : ''
  if (!change)
    return `${subject} looks different in ${other} than in ${reference}, within ${patch![2]} by ${patch![3]} pixels.${alike}`

  const { pair, aspect } = change
  const both = (verb: string, say: (node: SceneNode) => string | number, unit = ''): string =>
    `${subject} ${verb} ${say(pair.second!)}${unit} in ${other}, and ${say(pair.first!)} in ${reference}.${alike}${following}`
  if (aspect === 'presence') {
    const [lacking, having] = change.by < 0 ? [other, reference] : [reference, other]
    const state = pair.first && pair.second ? 'is hidden' : 'is missing'
    return `${subject} ${state} in ${lacking}, and is shown in ${having}.${alike}${following}`
  }
  if (aspect === 'count') return both('has', ({ count }) => `${count} ${count === 1 ? 'item' : 'items'}`)
  if (aspect === 'text') return both('reads', ({ text }) => quote(text!, pair.first!.text!, pair.second!.text!))
  if (aspect === 'color') return both('has the colour', ({ color }) => color!)
  if (aspect === 'opacity') return both('has the opacity', ({ opacity }) => opacity)
  const { size, index } = axisOf(aspect)
  if (aspect === size) return both('is', (node) => Math.round(node.size[index]), index === 0 ? ' wide' : ' high')
  return both(isOfChild ? `puts an item at ${aspect} =` : `is at ${aspect} =`, ({ at }) => Math.round(at[index]))
}

/** Of a long text, the part from just before the two differ. */
function quote(text: string, a: string, b: string): string {
  let same = 0
  while (same < a.length && a[same] === b[same]) same++
  const start = Math.max(0, same - 20)
  const part = `${start > 0 ? '…' : ''}${text.slice(start, start + 60)}${text.length > start + 60 ? '…' : ''}`
  return JSON.stringify(part).replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
}
