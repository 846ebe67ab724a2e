import { CHANGES, type Change } from '../api/index.ts'
import { wordsIn } from '../memo.ts'
import type { QmlObject } from '../parse/index.ts'

/** The required properties that a `TableView` fills, each with the change that brought it. */
export const OF_TABLE_CELLS: ReadonlyMap<string, Change> = new Map([
  ['selected', CHANGES.cellsSelected],
  ['current', CHANGES.cellsCurrent],
  ['editing', CHANGES.cellsEditing],
  ['containsDrag', CHANGES.cellsDragged],
  ['tableView', CHANGES.cellsKnowView],
])

const OF_DERIVED_VIEWS = wordsIn('depth expanded hasChildren headerView isTreeNode treeView')

/** Whether a `TableView`, or a view that derives from it, fills a required property of that name itself. */
export function isFilledByTable(name: string): boolean {
  return OF_TABLE_CELLS.has(name) || OF_DERIVED_VIEWS.has(name)
}

/** Where a delegate declares a property, or else where the delegate starts. */
export function placeOfRequired(root: QmlObject, name: string): number {
  return (root.members.find((member) => 'name' in member && member.name.text === name) ?? root).start
}
