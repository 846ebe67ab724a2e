// What differs between two targets at one step, the likeliest cause first.
import type { ProbeSite } from '@qmlpp/core'
import { axisOf, Causes } from './causes.ts'
import { ASPECTS, type Change, type Pair, pairUp } from './pairs.ts'
import { findPatches, grown, ownerOf, type Patch, unite } from './pictures.ts'
import { Restless } from './restless.ts'
import { type Box, type Scene, type SceneNode, siteOf } from './scene.ts'

export interface ItemFinding {
  site: ProbeSite
  /** Unset where only the picture differs. */
  change: Change | undefined
  /** The items of this line that differ so. */
  pairs: Set<Pair>
  /** All items that differ because of them, themselves included. */
  reach: Set<Pair>
  /** Whether the change is that of an item which this one places. */
  isOfChild?: boolean | undefined
  /** Where the picture differs. */
  patch?: Box | undefined
}

export interface StepOptions {
  sites: Readonly<Record<string, ProbeSite>>
  fontDrift: number
  /** Whether the two draw their controls in other styles. */
  stylesDiffer: boolean
  /** The files that may show the time, where the two did not run at the same time. */
  clocks: ReadonlySet<string>
}

const TEXT_MARGIN = 3
const FRAME_WIDTH = 2
const SMALL_PART = 300

/** Each list has all the looks at one target. The first ones are compared, and the others tell what is restless. */
export function findInStep(first: readonly Scene[], second: readonly Scene[], options: StepOptions): ItemFinding[] {
  const { sites, fontDrift, stylesDiffer, clocks } = options
  const pairs = pairUp(first[0]!, second[0]!)
  const causes = new Causes(sites, fontDrift)
  const restless = new Restless(first, second)
  const sitesOf = ({ first: a, second: b }: Pair): ProbeSite[] =>
    [...(a?.sites ?? []), ...(b?.sites ?? [])].map((name) => sites[name]!)
  const isStyled = (pair: Pair | undefined): boolean => stylesDiffer && pair?.node.isControl === true
  const isExcused = (pair: Pair, aspect: string): boolean =>
    sitesOf(pair).some(({ isExempt, file }) => isExempt || (clocks.has(file) && !/width|height/.test(aspect))) ||
    ((isStyled(pair) || isStyled(pair.parent)) && !/presence|count|text/.test(aspect))

  const followers = new Map<Change, Set<Pair>>()
  const explained = new Set<Pair>()
  for (const change of pairs.flatMap(({ changes }) => Object.values(changes))) {
    const root = causes.rootOf(change)
    const isQuiet = restless.has(change) || restless.has(root) || isExcused(root.pair, root.aspect)
    if (isQuiet || causes.isLarge(root) || change.aspect === 'presence' || causes.isLarge(change))
      explained.add(change.pair)
    if (!isQuiet && causes.isLarge(root)) followers.set(root, (followers.get(root) ?? new Set()).add(change.pair))
  }

  // A Shape, for one, draws the same whatever size it has by itself. Where nothing follows from that, the picture decides.
  for (const [root, reach] of followers) {
    const { pair, aspect } = root
    if (
      !/width|height/.test(aspect) ||
      reach.size > 1 ||
      pair.node.isControl ||
      pair.node.color ||
      !causes.isNatural(root)
    )
      continue
    followers.delete(root)
    explained.delete(pair)
  }

  const findings = new Map<string, ItemFinding>()
  const add = (name: string, found: Omit<ItemFinding, 'site'>): void => {
    const known = findings.get(name)
    if (!known) return void findings.set(name, { ...found, site: sites[name]! })
    for (const pair of found.pairs) known.pairs.add(pair)
    for (const pair of found.reach) known.reach.add(pair)
    known.patch = known.patch && found.patch && unite(known.patch, found.patch)
  }
  const roots = [...followers.keys()].sort((a, b) => ASPECTS.indexOf(a.aspect) - ASPECTS.indexOf(b.aspect))
  for (const change of roots) {
    const { pair, aspect } = change
    // Where a row or a view has put an item elsewhere, the line to look at is that of the row.
    const isLaidOut = (aspect === 'x' || aspect === 'y') && pair.parent && !causes.isPlaced(pair.node, axisOf(aspect))
    add(isLaidOut ? siteOf(pair.parent!.node) : blame(change, roots, sites), {
      change,
      pairs: new Set([pair]),
      reach: followers.get(change)!.add(pair),
      isOfChild: Boolean(isLaidOut),
    })
  }

  for (const [window, picture] of first[0]!.pictures.entries()) {
    const own = pairs.filter(({ first: node }) => node?.window === window)
    const otherWindow = own.find(({ second: node }) => node)?.second?.window
    if (otherWindow === undefined) continue
    const ignored = [
      ...restless.boxesIn(window),
      ...[first[0]!, second[0]!].flatMap(({ texts }, side) =>
        texts.flatMap(([index, ...box]) => (index === (side ? otherWindow : window) ? [grown(box, TEXT_MARGIN)] : [])),
      ),
      ...boxesBelow([...explained], first[0]!, second[0]!).flatMap((node) =>
        node.window === window ? [grown(node.box, TEXT_MARGIN)] : [],
      ),
    ]
    for (const patch of findPatches(picture, second[0]!.pictures[otherWindow]!, own, ignored)) {
      const owner = ownerOf(patch, own)
      if (owner?.node.isControl && isOfStyle(patch, owner.node.box, sitesOf(owner))) continue
      if (
        owner &&
        !restless.draws(owner) &&
        !lineage(owner).some((each) => isExcused(each, 'picture') && (each === owner || each.parent))
      )
        add(siteOf(owner.node), {
          change: undefined,
          pairs: new Set([owner]),
          reach: new Set([owner]),
          patch: patch.box,
        })
    }
  }
  const rankOf = ({ change }: ItemFinding): number => (!change ? 0 : /^[xy]$/.test(change.aspect) ? 1 : 2)
  return [...findings.values()].sort((a, b) => rankOf(b) - rankOf(a) || countReached(b) - countReached(a))
}

/** With the items below those that only one side shows. */
export function countReached({ reach }: ItemFinding): number {
  return [...reach].reduce((sum, { lost }) => sum + 1 + lost, 0)
}

/** An item has a line in its type's file and one where it is used. The cause is likelier where the property is bound. */
function blame({ pair, aspect }: Change, roots: readonly Change[], sites: StepOptions['sites']): string {
  const pattern =
    {
      presence: /^(?:visible|opacity)$/,
      count: /^$/,
      x: /^x$|^anchors/,
      y: /^y$|^anchors/,
      width: /width|anchors\.fill/i,
      height: /height|anchors\.fill/i,
    }[aspect as string] ?? new RegExp(`^${aspect}$`)
  const bound = pair.node.sites.findLast((name) => Object.keys(sites[name]!.binds).some((each) => pattern.test(each)))
  const shared = pair.node.sites.find((name) =>
    roots.some(
      (other) =>
        other.aspect === aspect &&
        other.pair.node.sites.includes(name) &&
        siteOf(other.pair.node) !== siteOf(pair.node),
    ),
  )
  return bound ?? shared ?? siteOf(pair.node)
}

/** The nodes of these pairs in both scenes, with all below them, which may lie outside their boxes. */
function boxesBelow(pairs: readonly Pair[], ...scenes: Scene[]): SceneNode[] {
  const found = new Set(pairs.flatMap(({ first, second }) => [first ?? [], second ?? []].flat()))
  for (const { nodes } of scenes) for (const node of nodes) if (found.has(nodes[node.parent]!)) found.add(node)
  return [...found]
}

/** Each release draws the frames and the small parts of its controls in its own shades. */
function isOfStyle({ box, pixels }: Patch, [, , width, height]: Box, sites: readonly ProbeSite[]): boolean {
  const isFrame = (box[2] > 0.7 * width || box[3] > 0.7 * height) && pixels <= 2 * FRAME_WIDTH * (width + height)
  const setsLook = sites.some(({ binds }) =>
    Object.keys(binds).some((name) => /^(?:icon|palette|checked|value)\b/.test(name)),
  )
  return isFrame || (pixels < SMALL_PART && !setsLook)
}

function lineage(pair: Pair | undefined): Pair[] {
  return pair ? [pair, ...lineage(pair.parent)] : []
}
