// What changes between two looks at the same target comes from a clock, from chance or from an animation.
import { type Aspect, type Change, type Pair, pairUp } from './pairs.ts'
import { findPatches, grown, ownerOf } from './pictures.ts'
import { type Box, type Scene, siteOf } from './scene.ts'

const MARGIN = 4
const LEAST_PIXELS = 4

/** What holds a changing number of items may also change its size. */
const SIZE: readonly Aspect[] = ['count', 'width', 'height']
const SHAPE: readonly Aspect[] = [...SIZE, 'x', 'y']
const SEEN: readonly Aspect[] = ['presence', 'opacity']

/** An aspect is left out if one of these is restless. An item that only moves still has a size to compare. */
const EXCUSES: Readonly<Record<Aspect, readonly Aspect[]>> = {
  presence: SEEN,
  opacity: SEEN,
  text: ['text'],
  color: ['color'],
  count: SHAPE,
  width: SIZE,
  height: SIZE,
  x: SHAPE,
  y: SHAPE,
}

export class Restless {
  /** By line, as the next delegate or particle of that line is as restless as this one. */
  private readonly aspects = new Set<string>()
  private readonly drawn = new Set<string>()
  private readonly boxes: Box[][] = []

  /** Each list has the looks at one target in one step. */
  constructor(...sides: ReadonlyArray<readonly Scene[]>) {
    for (const [first, ...others] of sides) for (const other of others) this.learn(first!, other)
  }

  has({ pair, aspect }: Change): boolean {
    // What moves may also have left a view, or have been destroyed.
    const excuses = pair.first && pair.second ? EXCUSES[aspect] : [...SEEN, ...SHAPE]
    return excuses.some((each) => this.aspects.has(`${siteOf(pair.node)} ${each}`))
  }

  /** Whether the item draws otherwise from one look to the next. */
  draws({ node }: Pair): boolean {
    return this.drawn.has(siteOf(node))
  }

  boxesIn(window: number): readonly Box[] {
    return this.boxes[window] ?? []
  }

  private learn(first: Scene, other: Scene): void {
    const pairs = pairUp(first, other)
    const add = (window: number, box: Box): void => {
      this.boxes[window] ??= []
      this.boxes[window].push(grown(box, MARGIN))
    }
    const addBelow = (pair: Pair): void => {
      for (const node of [pair.first, pair.second]) if (node) add(node.window, node.box)
      for (const child of pair.children) if (Object.keys(child.changes).length === 0) addBelow(child)
    }
    for (const pair of pairs) {
      const changes = Object.values(pair.changes)
      for (const { aspect } of changes) this.aspects.add(`${siteOf(pair.node)} ${aspect}`)
      if (changes.length > 0) addBelow(pair)
    }
    for (const [window, picture] of first.pictures.slice(0, other.pictures.length).entries()) {
      const own = pairs.filter(({ node }) => node.window === window)
      for (const patch of findPatches(picture, other.pictures[window]!, [], this.boxesIn(window), LEAST_PIXELS)) {
        const owner = ownerOf(patch, own)
        add(window, patch.box)
        if (!owner) continue
        this.drawn.add(siteOf(owner.node))
        add(window, owner.node.box)
      }
    }
  }
}
