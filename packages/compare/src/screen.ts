// Runs one screen in the targets, as often as it takes to tell a difference from chance.
import { displayPath, UsageError } from '@qmlpp/project'
import type { App } from './app.ts'
import { type Comparison, type Finding, findDifferences, findFailure, fontDriftOf } from './findings.ts'
import { launch, type Plan } from './launch.ts'
import type { Run, Side } from './scene.ts'
import type { Sources } from './sources.ts'
import type { Workplace } from './workplace.ts'

export interface Outcome {
  file: string | undefined
  reference: Side
  /** Unset where the reference itself has failed. */
  other: Side | undefined
  target: string | undefined
  findings: Finding[]
}

/** Every Qt has these. */
const COMMON_STYLES = ['Basic', 'Fusion', 'Imagine', 'Material', 'Universal']
const CHANCE = /\bMath\s*\.\s*random\b/
/** After so many more runs of each side, a tossed coin passes for a difference once in 500 times. */
const RUNS_AGAINST_CHANCE = 3
const MOST_AVOIDED = 3
const OTHER_FONT = 0.05

export class Screens {
  /** What holds for all screens, and is said once. */
  readonly notices = new Set<string>()
  private readonly workplace: Workplace
  private readonly sources: Sources
  private readonly noted = new Set<string>()
  private readonly styles = new Map<App, string>()

  constructor(workplace: Workplace, sources: Sources) {
    this.workplace = workplace
    this.sources = sources
  }

  /** The first run of the reference, which chooses what to click. A click that ends the app is left out. */
  async explore(app: App, file: string | undefined, clicks: number): Promise<Side> {
    for (const avoids: string[] = []; ; ) {
      const run = await this.run(app, { file, clicks, avoids, lingers: false })
      const click = run.failure?.kind === 'quit' ? run.steps.at(-1)?.click : undefined
      if (!click) return { name: app.name, runs: [run] }
      avoids.push(click.key)
      if (avoids.length > MOST_AVOIDED) return { name: app.name, runs: [await this.repeat(app, file, run, false, -1)] }
    }
  }

  /** Adds the runs that a recording needs, as none can be added later. */
  async complete(app: App, file: string | undefined, { runs }: Side): Promise<void> {
    const more = this.mayToss(runs) ? 2 * RUNS_AGAINST_CHANCE : 0
    for (let count = 0; count <= more; count++) runs.push(await this.repeat(app, file, runs[0]!, count === 0))
  }

  failureOf(side: Side, file: string | undefined, target: string | undefined): Outcome | undefined {
    return (
      side.runs[0]!.failure && {
        file,
        reference: side,
        other: undefined,
        target,
        findings: findFailure(side, file, this.sources),
      }
    )
  }

  /** Without `referenceApp`, the reference comes from a recording. */
  async compare(file: string | undefined, reference: Side, referenceApp: App | undefined, app: App): Promise<Outcome> {
    const model = reference.runs[0]!
    const other: Side = { name: app.name, runs: [await this.repeat(app, file, model, false)] }
    if (this.adoptsStyle(app, model, other, reference.name)) other.runs = [await this.repeat(app, file, model, false)]
    if (fontDriftOf({ reference, other }) > OTHER_FONT) {
      const share = Math.round((100 * other.runs[0]!.defaults!.font[0]) / model.defaults!.font[0])
      this.noteOnce(
        `fonts ${app.name}`,
        `Text in the default font is ${share}% as wide in ${app.name} as in ${reference.name}. Sizes are compared with that much more room. Set a font to have the same in both.`,
      )
    }

    for (const { name, runs } of [reference, other]) {
      if (runs[0]!.steps[0]?.scenes[0]?.pictures[0]?.png === '')
        this.noteOnce(
          `pictures ${name}`,
          `${name} gives no pictures, so only the items and the log are compared. Qt 5 needs a display for them, such as that of xvfb-run.`,
        )
    }

    const comparison: Comparison = { file, reference, other, sources: this.sources, isRecorded: !referenceApp }
    let findings = findDifferences(comparison)
    // The reference runs last, so that a clock which has moved on is seen to move there too.
    const rounds = other.runs[0]!.failure ? 0 : 1 + (this.mayToss([model]) ? RUNS_AGAINST_CHANCE : 0)
    for (let round = 0; round < rounds && findings.length > 0; round++) {
      if (referenceApp) {
        reference.runs.push(await this.repeat(referenceApp, file, model, round === 0))
        findings = findDifferences(comparison)
      }
      if (findings.length === 0) break
      other.runs.push(await this.repeat(app, file, model, round === 0 && !referenceApp))
      findings = findDifferences(comparison)
    }
    return { file, reference, other, target: app.project.target, findings }
  }

  /** In another style every control would differ, and hide the rest. So the target is run in that of the reference. */
  private adoptsStyle(app: App, model: Run, { runs }: Side, reference: string): boolean {
    const [wanted, own] = [model.defaults?.style, runs[0]!.defaults?.style]
    if (!wanted || !own || wanted === own) return false
    const adopts = COMMON_STYLES.includes(wanted) && !this.styles.has(app)
    const means = adopts
      ? `So ${app.name} was run in the ${wanted} style.`
      : 'So the size and the look of controls are not compared.'
    this.noteOnce(
      `styles ${app.name}`,
      `Controls have the ${own} style in ${app.name}, and the ${wanted} style in ${reference}. ${means} Choose a style in your app to have the same in both.`,
    )
    if (adopts) this.styles.set(app, wanted)
    return adopts
  }

  private noteOnce(topic: string, notice: string): void {
    if (!this.noted.has(topic)) this.notices.add(notice)
    this.noted.add(topic)
  }

  private mayToss(runs: readonly Run[]): boolean {
    return (
      this.sources.matching(
        CHANCE,
        Object.values(runs[0]!.sites).map(({ file }) => file),
      ).length > 0
    )
  }

  private repeat(app: App, file: string | undefined, model: Run, lingers: boolean, end?: number): Promise<Run> {
    const clicks = model.steps.flatMap(({ click }) => click?.key ?? []).slice(0, end)
    return this.run(app, { file, clicks, avoids: [], lingers, style: this.styles.get(app) })
  }

  private async run(app: App, plan: Plan): Promise<Run> {
    const run = await launch(this.workplace, app, plan)
    const stale = Object.values(run.sites).find(({ file, digest }) => this.sources.digest(file) !== digest)
    if (!stale) return run
    const path = displayPath(this.sources.pathOf(stale.file))
    throw new UsageError(
      this.sources.text(stale.file) === undefined
        ? `The program of ${app.name} has probes of ${path}, which is not there. Build it with the config that --compare reads.`
        : `${path} has changed since the program of ${app.name} was built, so its lines would be wrong. Build it again.`,
    )
  }
}
