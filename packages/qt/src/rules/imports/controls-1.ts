import { CHANGES, counterpartOf, isControls1 } from '../../api/index.ts'
import { spell } from '../../emit/index.ts'
import { defineRule, on, type QmlFile } from '../../engine/index.ts'
import type { ActiveImport } from '../../resolve/index.ts'
import { findImportUses, isMissing } from '../../shared/index.ts'

const CONTROLS = 'QtQuick.Controls'

export default defineRule({
  name: 'controls-1',
  kind: 'check',
  summary:
    'Warns of an import of Controls 1, and names what Controls 2 has for each type and member that the file uses.',
  since: CHANGES.qt6,
  after: ['unused-imports'],
  inQml: [on.import((file, each) => isMissing(file, each) && checkImport(file, each))],
})

function checkImport(file: QmlFile, old: ActiveImport): void {
  const { release, report, view } = file
  const warning = {
    at: old.origin!.statement.target.start,
    code: 'unavailable-module',
    cause: `import ${old.module}`,
  } as const
  const ended = `${release} has no "${spell(old.origin!.written)}": Controls 1 ended with Qt 5.`
  if (old.module === `${CONTROLS}.Styles`) {
    const mend =
      'In Controls 2, give each control its own "background", "contentItem", "indicator" or "handle", and take this import out.'
    report.warn({ ...warning, problem: ended, mend })
  }
  if (!isControls1(old)) return
  const types = new Set(findImportUses(file, old)?.uses.map(({ names }) => view.split(names).name!))
  const same = [...types].filter((type) => !counterpartOf(type))
  const parts = [
    ...(same.length > 0 ? [`Controls 2 has ${same.join(', ')} too.`] : []),
    ...[...types].flatMap((type) => (counterpartOf(type) ? `For ${type}, use ${counterpartOf(type)}.` : [])),
  ]
  const mend = `To build with Controls 2, set imports: { '${CONTROLS}': '${CONTROLS}' }, or pass --import ${CONTROLS}=${CONTROLS}.`
  report.warn({ ...warning, problem: [ended, ...parts].join(' '), mend })
  // The checks then name each member that would have to change.
  if (!report.isPinned(warning.at))
    file.replan({ imports: view.imports.map((each) => (each.origin === old.origin ? { ...each, version: '' } : each)) })
}
