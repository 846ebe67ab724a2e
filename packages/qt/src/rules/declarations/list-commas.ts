import { CHANGES } from '../../api/index.ts'
import { defineRule, on, type QmlFile, replace } from '../../engine/index.ts'
import type { Binding, Property } from '../../parse/index.ts'

export default defineRule({
  name: 'list-commas',
  kind: 'syntax',
  summary: 'A comma after the last object of a list is removed.',
  before: CHANGES.listCommas,
  inQml: [on.member('property', portList), on.binding('*', (file, { binding }) => portList(file, binding))],
})

function portList({ release, report }: QmlFile, { value }: Binding | Property): void {
  const at = value?.kind === 'objects' ? value.lastComma : undefined
  if (at === undefined) return
  // Which of 6.9 to 6.11 first took it is not known. A needless port does no harm, and a false warning does.
  const isSure = release.lacks(CHANGES.afterTestedRelease)
  report.port({
    at,
    code: 'unavailable-syntax',
    cause: 'comma at the end of a list',
    problem: `${release} ${isSure ? 'takes' : 'may take'} no comma after the last object of a list.`,
    remedy: 'It goes.',
    mend: isSure ? 'Leave it out.' : undefined,
    edits: [replace({ start: at, end: at + 1 }, '')],
  })
}
