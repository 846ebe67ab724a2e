import { CHANGES, type Change } from './changes.ts'
import type { Release } from './release.ts'

/** One QML file, `packages/qt/stand-ins/<folder>/<type>.qml`, that ships in place of a type of Qt's. */
export interface StandIn {
  type: string
  folder: string
  /** Where `type` is a second name: the stand-in that is written in its place, and whose file it shares. */
  sameAs?: string
  /**
   * The import that gives the original, as in `QtQuick.Effects` or `QtQuick.Dialogs 1`.
   * Without one, only a port's own call puts it in a file.
   */
  module?: string
  /** The releases that get it. All stand-ins need at least `CHANGES.es2016`. */
  since?: Change
  before?: Change
  /** Qt's modules that it cannot do without, besides QtQuick. A release that lacks one does not get it. */
  needs?: readonly string[]
  /** The original's members and enum keys that it does not honour. Each warns at its use. */
  ignores?: readonly string[]
}

export function idOf({ folder, type, sameAs = type }: StandIn): string {
  return `${folder}/${sameAs}`
}

export function isOfferedTo(release: Release, { since = CHANGES.es2016, before, needs = [] }: StandIn): boolean {
  const hasModules = needs.every((module) => release.newestFormOf(module))
  return !release.lacks(since) && (!before || release.lacks(before)) && hasModules
}
