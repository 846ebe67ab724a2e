// Matches the items of two scenes, and lists how each pair differs.
import { groupBy } from '@qmlpp/core'
import { isHidden, type Scene, type SceneNode, siteOf } from './scene.ts'

/** One item in both scenes. It may be missing from either. */
export interface Pair {
  first: SceneNode | undefined
  second: SceneNode | undefined
  /** Whichever there is. */
  node: SceneNode
  parent: Pair | undefined
  children: Pair[]
  /** How many items lie below one that only one scene shows. */
  lost: number
  changes: Partial<Record<Aspect, Change>>
}

/** In the order in which one explains another. */
export const ASPECTS = ['presence', 'count', 'text', 'color', 'opacity', 'width', 'height', 'x', 'y'] as const
export type Aspect = (typeof ASPECTS)[number]

export interface Change {
  pair: Pair
  aspect: Aspect
  /** For a number: the second's less the first's. */
  by: number
}

const LEAST_PIXELS = 0.5

/** The pairs, each before those below it. */
export function pairUp(first: Scene, second: Scene): Pair[] {
  const [ours, theirs] = [childrenIn(first), childrenIn(second)]
  const pairs: Pair[] = []
  const countBelow = (children: Children, node: SceneNode): number =>
    (children.get(node) ?? []).reduce((sum, child) => sum + 1 + countBelow(children, child), 0)

  const match = (parent: Pair | undefined, own: readonly SceneNode[], others: readonly SceneNode[]): void => {
    const bySite = groupBy([...others].reverse(), siteOf)
    const matched = own.map((node): [SceneNode | undefined, SceneNode | undefined] => [
      node,
      bySite.get(siteOf(node))?.pop(),
    ])
    const left = [...bySite.values()].flat().reverse()
    for (const [a, b] of [...matched, ...left.map((node) => [undefined, node] as const)]) {
      const pair: Pair = { first: a, second: b, node: (a ?? b)!, parent, children: [], lost: 0, changes: {} }
      const [hasFirst, hasSecond] = [a !== undefined && !isHidden(a), b !== undefined && !isHidden(b)]
      pairs.push(pair)
      parent?.children.push(pair)
      if (hasFirst !== hasSecond) {
        pair.changes.presence = { pair, aspect: 'presence', by: hasFirst ? -1 : 1 }
        pair.lost = hasFirst ? countBelow(ours, a!) : countBelow(theirs, b!)
      } else if (hasFirst) {
        noteChanges(pair, a!, b!)
        match(pair, ours.get(a!) ?? [], theirs.get(b!) ?? [])
      }
    }
  }
  match(undefined, ours.get(undefined) ?? [], theirs.get(undefined) ?? [])
  return pairs
}

type Children = Map<SceneNode | undefined, SceneNode[]>

function childrenIn({ nodes }: Scene): Children {
  return groupBy(nodes, ({ parent }) => nodes[parent])
}

function noteChanges(pair: Pair, a: SceneNode, b: SceneNode): void {
  const note = (aspect: Aspect, by: number, least: number): void => {
    if (Math.abs(by) > least) pair.changes[aspect] = { pair, aspect, by }
  }
  note('count', a.count === undefined || b.count === undefined ? 0 : b.count - a.count, 0)
  note('text', Number(a.text !== undefined && b.text !== undefined && plain(a.text) !== plain(b.text)), 0)
  note('color', a.color && b.color ? distance(a.color, b.color) : 0, 0)
  note('opacity', b.opacity - a.opacity, 0.05)
  note('width', b.size[0] - a.size[0], LEAST_PIXELS)
  note('height', b.size[1] - a.size[1], LEAST_PIXELS)
  note('x', b.at[0] - a.at[0], LEAST_PIXELS)
  note('y', b.at[1] - a.at[1], LEAST_PIXELS)
}

/** Each release writes rich text back in its own markup, and has its own spaces in times and numbers. */
export function plain(text: string): string {
  return (/^<!DOCTYPE HTML/.test(text) ? '' : text).replace(/[\u00a0\u202f]/g, ' ')
}

/** Of 255, between two colours of the form `#rrggbb` or `#aarrggbb`. */
function distance(a: string, b: string): number {
  const channelsOf = (color: string): number[] => {
    const [alpha, ...rest] = Buffer.from(color.slice(1).padStart(8, 'f'), 'hex')
    return [alpha!, ...rest.map((channel) => (channel * alpha!) / 255)]
  }
  const other = channelsOf(b)
  return Math.max(...channelsOf(a).map((channel, index) => Math.abs(channel - other[index]!)))
}
