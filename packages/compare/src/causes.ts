// Tells the changes that are a cause from those that only follow from another.
import type { ProbeSite } from '@qmlpp/core'
import type { Change, Pair } from './pairs.ts'
import { type SceneNode, siteOf } from './scene.ts'

type Basis = ProbeSite['binds'][string]
/** Where an item's width or height comes from: a binding, the room that it is given, or else what it holds. */
type Sizing = Basis | 'stretched' | 'natural'

const AXES = [
  { size: 'width', place: 'x', index: 0, name: 'Width', edges: ['left', 'right'] },
  { size: 'height', place: 'y', index: 1, name: 'Height', edges: ['top', 'bottom'] },
] as const
type Axis = (typeof AXES)[number]

/** Text drifts between releases, and so does all that takes its size from text. */
const DRIFT = { pixels: 6, share: 0.2, shareOfOwn: 0.08, colour: 24, opacity: 0.15 }

export class Causes {
  private readonly sites: Readonly<Record<string, ProbeSite>>
  private readonly fontDrift: number
  private readonly reasons = new Map<Change, Change | undefined>()
  private readonly firstOfValues = new Map<string, Change>()
  private readonly changedBelow = new Map<Pair, Change[][]>()

  /** `fontDrift` is the share by which the two default fonts differ in size. */
  constructor(sites: Readonly<Record<string, ProbeSite>>, fontDrift: number) {
    this.sites = sites
    this.fontDrift = fontDrift
  }

  /** The change at the start of the chain that leads to this one. */
  rootOf(change: Change): Change {
    const chain = new Set([change])
    let root = change
    for (let next = this.reasonFor(root); next && !chain.has(next); next = this.reasonFor(root)) {
      root = next
      chain.add(next)
    }
    return root
  }

  /** Whether a change is more than drift. */
  isLarge({ pair, aspect, by }: Change): boolean {
    const { first, second } = pair
    if (aspect === 'presence')
      return pair.lost > 0 || [first, second].some((node) => node && node.box[2] * node.box[3] > 0)
    if (aspect === 'count' || aspect === 'text') return true
    if (aspect === 'color') return by > DRIFT.colour && this.binds(pair.node, 'color') !== undefined
    if (aspect === 'opacity') return Math.abs(by) > DRIFT.opacity
    const axis = axisOf(aspect)
    const isSize = aspect === axis.size
    const [a, b] = [first!, second!].map((node) => Math.abs((isSize ? node.size : node.at)[axis.index])) as [
      number,
      number,
    ]
    // A line that breaks at another word.
    const lines = [first!.lines ?? 0, second!.lines ?? 0]
    if (
      aspect === 'height' &&
      lines[0] !== lines[1] &&
      Math.abs(lines[0]! - lines[1]!) <= Math.max(1, Math.max(...lines) * DRIFT.share) &&
      first!.text === second!.text &&
      !pair.changes.width
    )
      return false
    const isOwn = !isSize || this.sizingOf(pair.node, axis) === 'own'
    // To be gone is no drift, however small the item was.
    if (isSize && Math.min(a, b) < 0.5 && Math.max(a, b) >= 1 && isOwn) return true
    return (
      Math.abs(by) >
      Math.max(DRIFT.pixels, Math.max(a, b) * ((isOwn ? DRIFT.shareOfOwn : DRIFT.share) + this.fontDrift))
    )
  }

  /** Whether it is a change of a size that no line sets. */
  isNatural({ pair, aspect }: Change): boolean {
    return this.sizingOf(pair.node, axisOf(aspect)) === 'natural'
  }

  /** What the outermost line that binds one of these names makes it rest on. */
  binds({ sites }: SceneNode, ...names: string[]): Basis | undefined {
    return [...sites].reverse().flatMap((site) => names.flatMap((name) => this.sites[site]!.binds[name] ?? []))[0]
  }

  private reasonFor(change: Change): Change | undefined {
    if (this.reasons.has(change)) return this.reasons.get(change)
    // While it is being worked out, it counts as a cause, which ends any cycle.
    this.reasons.set(change, undefined)
    const reason = this.explain(change)
    this.reasons.set(change, reason)
    return reason
  }

  private explain(change: Change): Change | undefined {
    const { aspect } = change
    if (aspect === 'presence') return this.explainPresence(change)
    if (aspect === 'text' || aspect === 'color') return this.explainValue(change, aspect)
    if (aspect === 'width' || aspect === 'height') return this.explainSize(change, axisOf(aspect))
    return aspect === 'x' || aspect === 'y' ? this.explainPlace(change, axisOf(aspect)) : undefined
  }

  /** A value that several items show comes from one place, as through an alias. They are asked from the top down. */
  private explainValue(change: Change, aspect: 'text' | 'color'): Change | undefined {
    const key = JSON.stringify([change.pair.first![aspect], change.pair.second![aspect]])
    const first = this.firstOfValues.get(key)
    if (!first && this.isLarge(change)) this.firstOfValues.set(key, change)
    return first && siteOf(first.pair.node) !== siteOf(change.pair.node) ? first : undefined
  }

  private explainPresence({ pair }: Change): Change | undefined {
    const { parent } = pair
    if (!parent || (pair.first && pair.second)) return undefined
    const around = this.changesBelow(parent)
    const counted =
      parent.changes.count ?? around.flat().find(({ aspect, pair: each }) => aspect === 'count' && !each.node.isView)
    if (counted || !parent.node.isView) return counted
    // A view has as many delegates as fit.
    return parent.changes.height ?? parent.changes.width ?? around.flat().find(({ aspect }) => aspect !== 'presence')
  }

  private explainSize(change: Change, axis: Axis): Change | undefined {
    const { pair } = change
    const sizing = this.sizingOf(pair.node, axis)
    const outer = pair.parent?.changes[axis.size]
    if (outer && !this.contentOf(outer, axis) && this.mayFollow(change, [outer])) return outer

    if (pair.parent && sizing !== 'own' && sizing !== 'content') {
      // The others take their room first.
      const siblings = this.changesBelow(pair.parent)[axis.index]!
      const isElastic = sizing !== 'natural' || pair.first!.implicit[axis.index] === pair.second!.implicit[axis.index]
      const firm = isElastic ? siblings.find((each) => each.pair !== pair && this.isFirm(each, axis)) : undefined
      if (firm && this.mayFollow(change, siblings)) return firm
      if (sizing === 'stretched' && outer && this.contentOf(outer, axis) !== change) return outer
    }
    const inner = this.contentOf(change, axis)
    if (inner) return inner
    if (pair.changes.text && sizing !== 'own') return pair.changes.text
    // Text that wraps, or a picture that keeps its shape.
    const { width } = pair.changes
    return axis.index === 1 && width && sizing !== 'own' && (this.isLarge(width) || this.mayFollow(change, [width]))
      ? width
      : undefined
  }

  /** The change within an item from which it takes its new size, if it does. */
  private contentOf(change: Change, axis: Axis): Change | undefined {
    const { pair } = change
    const sizing = this.sizingOf(pair.node, axis)
    const wantsOther = pair.first!.implicit[axis.index] !== pair.second!.implicit[axis.index]
    const outer = pair.parent?.changes[axis.size]
    if (sizing === 'own' || ((sizing === 'stretched' || sizing === 'natural') && !wantsOther)) return undefined
    // What its parent gives it comes first.
    if (
      outer &&
      sizing !== 'natural' &&
      sizing !== 'content' &&
      !this.contentOf(outer, axis) &&
      this.mayFollow(change, [outer])
    )
      return undefined
    const inner = this.changesBelow(pair)[axis.index]!
    const firm = inner.filter((each) => this.isFirm(each, axis))
    const moved = pair.node.flows ? pair.children.flatMap(({ changes }) => changes.width ?? changes.height ?? []) : []
    const candidates = firm.length > 0 || sizing === 'geometry' ? firm : inner
    if (candidates.length === 0) return moved[0]
    const largest = candidates.reduce((a, b) => (this.weightOf(b) > this.weightOf(a) ? b : a))
    return pair.node.flows || this.mayFollow(change, inner) ? largest : undefined
  }

  private explainPlace(change: Change, axis: Axis): Change | undefined {
    const { pair, by } = change
    const { parent } = pair
    if (!parent) return undefined
    const around = this.changesBelow(parent)
    const sizes = [
      pair.changes[axis.size],
      parent.changes[axis.size],
      ...(parent.node.flows ? [parent.changes.width, ...around.flat()] : around[axis.index]!),
    ]
    const explainers = sizes.filter((each) => each !== undefined)
    if (
      explainers.length > 0 &&
      this.binds(pair.node, axis.place) !== 'own' &&
      (parent.node.flows || this.mayFollow(change, explainers))
    )
      return explainers.reduce((a, b) => (this.weightOf(b) > this.weightOf(a) ? b : a))
    // Those that hang on a neighbour move as far as it does, and those in a row further with each.
    const earlier = parent.children.find(
      (each) =>
        each.changes[axis.place] &&
        (Math.abs(each.changes[axis.place]!.by - by) <= DRIFT.pixels || !this.isPlaced(pair.node, axis)),
    )
    return earlier === pair || this.binds(pair.node, axis.place) === 'own' ? undefined : earlier?.changes[axis.place]
  }

  /** Whether the item says where it goes, and does not leave that to a row, a layout or a view. */
  isPlaced(node: SceneNode, { place }: Pick<Axis, 'place'>): boolean {
    return node.sites.some((site) =>
      Object.keys(this.sites[site]!.binds).some(
        (name) => name === place || /^anchors\.|^Layout\.(?:\w*[mM]argin|alignment)/.test(name),
      ),
    )
  }

  /** For each axis, the changes of an item's children that take or free room on it. */
  private changesBelow(parent: Pair): Change[][] {
    const known = this.changedBelow.get(parent)
    if (known) return known
    const found = AXES.map(({ size }) =>
      parent.children.flatMap(({ changes }) => changes.presence ?? changes.count ?? changes[size] ?? []),
    )
    this.changedBelow.set(parent, found)
    return found
  }

  /** Whether the change does not come from the room that the item is given. */
  private isFirm({ pair, aspect }: Change, axis: Axis): boolean {
    if (aspect !== axis.size) return true
    const sizing = this.sizingOf(pair.node, axis)
    if (sizing === 'natural') return pair.first!.implicit[axis.index] !== pair.second!.implicit[axis.index]
    return (
      sizing === 'own' ||
      sizing === 'content' ||
      (sizing === 'geometry' && this.binds(pair.node, `Layout.preferred${axis.name}`) !== undefined)
    )
  }

  /** A few pixels of drift cannot explain a large change. */
  private mayFollow(change: Change, reasons: readonly Change[]): boolean {
    let room = DRIFT.pixels
    for (const reason of reasons) {
      if (reason === change) continue
      if (reason.aspect === 'presence' || reason.aspect === 'count' || this.isLarge(reason)) return true
      room += 2 * Math.abs(reason.by)
      if (Math.abs(change.by) <= room || shareOf(change) <= 1.5 * shareOf(reason)) return true
    }
    return Math.abs(change.by) <= room
  }

  private weightOf(change: Change): number {
    return (
      (this.isLarge(change) ? 1e6 : 0) +
      (change.aspect === 'presence' || change.aspect === 'count' ? 1e5 : Math.abs(change.by))
    )
  }

  private sizingOf(node: SceneNode, { size, name, edges }: Axis): Sizing {
    const has = (property: string): boolean => this.binds(node, property) !== undefined
    if (has('anchors.fill') || has(`Layout.fill${name}`) || edges.every((edge) => has(`anchors.${edge}`)))
      return 'stretched'
    return this.binds(node, `Layout.preferred${name}`, size, `implicit${name}`) ?? 'natural'
  }
}

export function axisOf(aspect: Change['aspect']): Axis {
  return AXES[aspect === 'width' || aspect === 'x' ? 0 : 1]
}

function shareOf({ pair, aspect, by }: Change): number {
  const { size, index } = axisOf(aspect)
  return aspect === size ? Math.abs(by) / Math.max(pair.first!.size[index], pair.second!.size[index]) : Number.NaN
}
