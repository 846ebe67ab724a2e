import { counterpartOf, LAST_QT5 } from '../api/index.ts'
import type { QmlFile, Warning } from '../engine/index.ts'
import type { QmlObject } from '../parse/index.ts'
import type { Found, Resolved, View } from '../resolve/index.ts'
import { datingOf, type Step } from './dating.ts'
import { REPLACEMENTS } from './replacements.ts'

/** How far a release gets with a dotted name. With no refusal, it got to the end, or to what is not known. */
export interface Outcome {
  steps: Step[]
  refusal?: Refusal
}

export interface Refusal {
  at: number
  kind: 'type' | 'member'
  /** As in `HoverHandler.blocking`. */
  name: string
  /** What follows the release's name in a sentence, as in `has no type "Foo"`. */
  says: string
}

/** The warning for a refusal, as it reads where that stops the file from loading. */
export interface Difference extends Warning {
  name: string
}

export const UNDATED: Step = { since: undefined, module: undefined }

/** The outcome for a member that the release lacks, or of which it `says` something else. */
export function refuseMember(steps: Step[], at: number, name: string, says = `has no "${name}"`): Outcome {
  return { steps, refusal: { at, kind: 'member', name, says } }
}

export function stepOfMember({ member, layer }: Found): Step {
  return { since: member.since, module: layer.api.module }
}

export function stepOfType({ exported, source }: Resolved): Step {
  return { since: exported?.version, module: source?.name }
}

/**
 * What the target refuses and another release accepts. A name that no known release has may come from
 * C++, from another vendor or from a newer Qt, and is never a difference.
 */
export function findDifference(
  file: QmlFile,
  follow: (view: View) => Outcome,
  couldBeForeign?: boolean,
): Difference | undefined {
  const { release } = file
  const { steps, refusal } = follow(file.view)
  if (!refusal) return undefined
  const accepting = file.otherReleaseViews(couldBeForeign).flatMap((view) => {
    const step = follow(view).steps[steps.length]
    return step ? { step, release: view.release, imports: view.reading.imports } : []
  })
  const warning = {
    at: refusal.at,
    name: refusal.name,
    code: `unavailable-${refusal.kind}`,
    cause: `${refusal.kind} ${refusal.name}`,
  } as const
  const inQt5 = file.hasControls1 ? accepting.find((each) => each.release === LAST_QT5) : undefined
  if (
    inQt5 &&
    (inQt5.step.module?.startsWith('QtQuick.Controls') || (inQt5.step === UNDATED && counterpartOf(refusal.name)))
  ) {
    const instead = counterpartOf(refusal.name)
    const mend = instead ? `In Controls 2, use ${instead}.` : 'Controls 2 has nothing that does the same.'
    return {
      ...warning,
      problem: `${release} ${refusal.says}: that is of Controls 1.`,
      mend,
    }
  }

  const newer = accepting.find((each) => each.release.version > release.version)
  const older = accepting.findLast((each) => each.release.version < release.version)
  // Between two releases of the data, only a date tells when a thing changed.
  const isBetween = release.version < release.snapshot.release && older?.release.major === release.major
  if ((!newer && !older) || isBetween) return undefined
  const { imports } = (newer ?? older)!
  const [when, marker] = datingOf(release, (other) => follow(file.viewBy(other, imports)).steps[steps.length])
  const instead = REPLACEMENTS[refusal.name]
  return {
    ...warning,
    problem: `${release} ${refusal.says}: ${when}.`,
    mend: `Mark the lines with "//@${marker}"${instead ? `, and use ${instead} elsewhere` : ''}.`,
  }
}
/** Warns of a member that an object binds. Qt 5 does not check those of an inline component, and so loads the file. */
export function warnOfBinding({ report, release }: QmlFile, warning: Warning | undefined, object: QmlObject): void {
  if (warning)
    report.warn(release.major === 5 && isInInlineComponent(object) ? { ...warning, code: undefined } : warning)
}

function isInInlineComponent(object: QmlObject | undefined): boolean {
  return object !== undefined && (object.holder?.kind === 'component' || isInInlineComponent(object.parent))
}
