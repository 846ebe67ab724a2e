import { KNOWN_RELEASES, majorOf, type Release, releaseOf, showVersion, toVersion, type Version } from '../api/index.ts'

/** One thing that a release was found to have, with the version of the module that brought it. */
export interface Step {
  since: Version | undefined
  module: string | undefined
}

/** When a thing came or went, as the end of a sentence, and the marker for the releases that have it. */
export type Dating = [when: string, marker: string]

const QT6 = toVersion(6, 0)
const exactly = (first: Version): Dating => [`that takes Qt ${showVersion(first)}`, `Qt>=${showVersion(first)}`]

/** `stepIn` asks a release for what the target lacks. The marker holds for all that have it, before the target and after. */
export function datingOf(target: Release, stepIn: (other: Release) => Step | undefined): Dating {
  const releases = [target, ...KNOWN_RELEASES.filter(({ version }) => version !== target.version)].sort(
    (a, b) => a.version - b.version,
  )
  const has = releases.map((each) => each !== target && stepIn(each) !== undefined)
  // Each stretch of releases that have it.
  const stretches = releases.flatMap((first, index) => {
    if (!has[index] || has[index - 1]) return []
    const [before, end] = [releases[index - 1], has.indexOf(false, index)]
    const came = before && arrival(before, first, stepIn(first)!, (other) => stepIn(other) !== undefined)
    return {
      isLater: first.version > target.version,
      came,
      went: end === -1 ? undefined : departure(releases[end - 1]!),
    }
  })
  const [later, earlier] = [stretches.find(({ isLater }) => isLater), stretches.findLast(({ isLater }) => !isLater)]
  const markers = stretches.map(({ came, went }) => [came?.[1], went?.[1]].filter(Boolean).join(' && '))
  const also = earlier?.went?.[1] === 'Qt5' ? ', though Qt 5 has it too' : ''
  return [later ? later.came![0] + also : earlier!.went![0], markers.join(' || ')]
}

/** `known` is the first release of the data that has what `target` lacks. `worksIn` asks another. */
function arrival(target: Release, known: Release, step: Step, worksIn: (other: Release) => boolean): Dating {
  const previous = KNOWN_RELEASES.findLast(({ version }) => version < known.version)?.version ?? 0
  const earliest = Math.max(previous + 1, target.version + 1, known.major === 6 ? QT6 : 0)
  const between = Array.from({ length: known.version - earliest }, (_, index) => earliest + index)
  const { since, module = '' } = step
  const unknown = (from: Version, first: Version): Dating => {
    const span = from === first - 1 ? showVersion(from) : `${showVersion(from)} to ${showVersion(first - 1)}`
    return [`that works in Qt ${showVersion(first)}, and whether it does in ${span} is not known`, exactly(first)[1]]
  }
  if (known.major === 5) {
    if (since === undefined && between.length > 0) return unknown(earliest, known.version)
    const has = (release: Release): boolean => release.hasRevision(since, module) && !!release.newestFormOf(module)
    return exactly(between.find((each) => has(releaseOf(each))) ?? known.version)
  }

  if (since !== undefined && majorOf(since) === 6 && since > QT6 && since >= earliest) return exactly(since)
  const possible = between.find((each) => worksIn(releaseOf(each))) ?? known.version
  if (possible === QT6) return ['that takes Qt 6', 'Qt6']
  const certain = between.find((each) => each >= possible && worksIn(releaseOf(each, 'certain'))) ?? known.version
  if (certain === possible) return exactly(certain)
  // A module that came back within Qt 6 brought its new API along.
  const isAsOldAsModule = target.major === 5 && previous < QT6 && possible <= toVersion(6, 2)
  return isAsOldAsModule ? ['that takes Qt 6', 'Qt6'] : unknown(possible, certain)
}

function departure(last: Release): Dating {
  return last.major === 5
    ? ['that ended with Qt 5', 'Qt5']
    : [`that last worked in ${last}, as far as is known`, `Qt<=${showVersion(last.version)}`]
}
