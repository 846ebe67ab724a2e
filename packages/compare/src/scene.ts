// What a run reports. `qml/scene.mjs` and `qml/Driver.qml` make it, and a recording keeps it.
import type { ProbeSite } from '@qmlpp/core'

/** Left, top, width and height, in a window. */
export type Box = readonly [number, number, number, number]
/** Across, and down. */
export type Both = readonly [number, number]

/** An item, a window or a popup that has a probe. Below one that is hidden, there are none. */
export interface SceneNode {
  /** The index of the nearest such node above it, or -1. */
  parent: number
  /** The names of its probes: that of its type's own file first, and that of the line that uses the type last. */
  sites: string[]
  window: number
  size: Both
  implicit: Both
  /** Its corner, from that of `parent`. */
  at: Both
  /** The part that is in sight. */
  box: Box
  /** It is 0 for an item that is not visible. */
  opacity: number
  text?: string
  color?: string
  /** How many lines of text it has. */
  lines?: number
  /** How many items a view, a Repeater or a Loader has. */
  count?: number
  paints?: true
  isControl?: true
  isView?: true
  /** Whether its children wrap into rows, so that a small change may move them far. */
  flows?: true
}

export interface Picture {
  /** As Base64. It may have more pixels than the window, on a dense screen. */
  png: string
  width: number
  height: number
}

/** One look at the app. */
export interface Scene {
  nodes: SceneNode[]
  /** Where there are letters, also in items that have no probe: the index of the window, and the box. */
  texts: Array<[number, ...Box]>
  /** One for each window. */
  pictures: Picture[]
}

export interface Step {
  /** There are several where the app did not rest, or the run was to linger. */
  scenes: Scene[]
  /** What was clicked next. The key finds the same item in another run. */
  click?: { key: string; site: string } | undefined
}

/** An error in the log, at a line of the project. */
export interface LoggedError {
  file: string
  line: number
  message: string
  step: number
}

/** How a run ended before its last step. */
export interface Failure {
  kind: 'load' | 'crash' | 'quit' | 'hang' | 'flood'
  /** As the end of a sentence about the app. */
  text: string
}

export interface Run {
  steps: Step[]
  sites: Record<string, ProbeSite>
  errors: LoggedError[]
  failure?: Failure | undefined
  /** The width and the height of a sample in the default font, and the style of the controls if it shows any. */
  defaults?: { font: Both; style?: string | undefined } | undefined
}

/** One target's runs of one screen. */
export interface Side {
  /** As in `"panel" (Qt 5.15)`. */
  name: string
  runs: Run[]
}

export function isHidden({ opacity }: SceneNode): boolean {
  return opacity <= 0.01
}

/** The line that made the item. */
export function siteOf({ sites }: SceneNode): string {
  return sites.at(-1)!
}
