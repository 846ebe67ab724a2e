import { idOf, type StandIn } from '../api/index.ts'
import { LEVELS, open, type PortRequest, type QmlFile } from '../engine/index.ts'
import { importOfFolder, qualifierOf } from './header.ts'
import { Rewrite } from './rewrite.ts'

/** Whether the running rule may ship that stand-in with this file. */
export function canStandIn({ target, report }: QmlFile, standIn: StandIn): boolean {
  return report.reporter.mayPort && target.standIns.includes(standIn)
}

/**
 * A port that names a stand-in, which the file gets under a qualifier. `edit` is handed that name.
 * Says whether it is made. If not, nothing is said, and the checks warn as they would have.
 */
export function useStandIn(
  file: QmlFile,
  standIn: StandIn,
  { at, problem, covers = [at] }: Pick<PortRequest, 'at' | 'problem' | 'covers'>,
  edit: (patch: Rewrite, name: string) => unknown,
): boolean {
  if (!canStandIn(file, standIn)) return false
  const { report, document } = file
  const { folder, type } = standIn
  const qualifier = qualifierOf(file, folder)
  const { start } = document.imports.findLast((each) => !report.isPinned(each.start)) ?? document.root
  const header = open(start, `${importOfFolder(file, folder, qualifier)}; `, LEVELS.import)
  const patch = new Rewrite(file).addOnce(document, folder, header)
  edit(patch, `${qualifier}.${type}`)
  const remedy = `The stand-in "${type}" ships in its place.`
  return patch.port({ kind: 'stand-in', at, problem, remedy, covers, standIns: [idOf(standIn)] })
}
