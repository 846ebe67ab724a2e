import { CHANGES } from '../../api/index.ts'
import { defineRule, on, type QmlFile } from '../../engine/index.ts'
import type { QmlObject } from '../../parse/index.ts'
import { creatorsOf, modelOf, requiredOf } from '../../resolve/index.ts'
import { OF_TABLE_CELLS, placeOfRequired } from '../../shared/index.ts'

export default defineRule({
  name: 'table-cells',
  kind: 'check',
  summary:
    "Warns where a table's delegate requires a property, such as `editing`, that the target's `TableView` does not fill.",
  since: CHANGES.requiredProperties,
  before: CHANGES.cellsKnowView,
  inQml: [on.delegate(checkDelegate)],
})

function checkDelegate(file: QmlFile, root: QmlObject): void {
  const { release, report, writtenFor } = file
  const table = creatorsOf(file, root).find(({ isTable }) => isTable)
  for (const [name, isBound] of table ? requiredOf(file, root) : []) {
    const [change, at] = [OF_TABLE_CELLS.get(name), placeOfRequired(root, name)]
    if (isBound || !change || !release.lacks(change) || modelOf(file, table!.object).roles.has(name)) continue
    if (!writtenFor.differs(change, at)) continue
    report.warn({
      at,
      cause: `required property ${name} of a table's cell`,
      problem: `A TableView of ${release} does not fill "${name}", and so makes no delegate: that takes Qt ${change.since}.`,
      mend: `Mark the line with "//@Qt>=${change.since}", and declare the property without "required" for the other releases.`,
    })
  }
}
