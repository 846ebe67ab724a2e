import type { Identifier } from 'acorn'
import type { Difference } from '../../differences/index.ts'
import { differenceOfMembers, differenceOfStatic, findDifference, followName } from '../../differences/index.ts'
import { defineRule, listen, on, type QmlFile } from '../../engine/index.ts'
import type { AttachedRead, BindingUse, IndexedScript, Path } from '../../parse/index.ts'
import {
  accessesOn,
  bindingOf,
  binds,
  boundPathsOf,
  expressionOf,
  isAssignedOnce,
  isCapital,
  isHandler,
  isWritten,
  localOf,
  namesOf,
  namesTestedForUndefined,
  parentOf,
  pathFrom,
  testedNamesOf,
} from '../../parse/index.ts'
import { GLOBAL_NAMES, mayBeRole } from '../../resolve/index.ts'

export default defineRule({
  name: 'unavailable-names',
  kind: 'check',
  summary: 'Warns where a script uses a member or an enum key that the target lacks, and would find it undefined.',
  // An alias is a script too, but one that stops the file from loading.
  after: ['unavailable-declarations'],
  inQml: [
    on.type('*', (file, use) => use.role === 'expression' && warn(file, differenceOfStatic(file, use), use.node)),
    listen(({ index }) => index.attachedReads, checkAttached),
    on.binding('target', checkTarget),
    on.script((file: QmlFile, script) => script.free.length > 0 && checkScript(file, script)),
  ],
})

function checkAttached(file: QmlFile, use: AttachedRead): void {
  const owner = file.values.of(use.access.object)
  if (owner?.kind === 'object' && !owner.type?.findAtRunTime(use.names[0]!) && !owner.type?.isOpen)
    warn(file, differenceOfStatic(file, use))
}

function checkScript(file: QmlFile, { object, free }: IndexedScript): void {
  for (const node of free) {
    if (isCapital(node.name) || GLOBAL_NAMES.has(node.name)) continue
    const path = pathFrom(node)
    // A name that the file does not have may come from the file that uses it, or from C++.
    const isForeign = file.lookUp(object!, node.name) ? undefined : true

    const differenceOf = (names: Path): Difference | undefined =>
      findDifference(
        file,
        (view) => (mayBeRole(file, node, view) ? { steps: [] } : followName(file, view, object!, names)),
        isForeign,
      )
    warn(file, differenceOf(path), node)
    for (const use of usesOfLocalWith(node)) warn(file, differenceOf([...path, ...pathFrom(use).slice(1)]), use)
  }
}

/** A file that tests for a name knows that it may be missing. */
function warn({ index, report }: QmlFile, difference: Difference | undefined, start?: Identifier): void {
  if (!difference) return
  // `a.on = !a.on` does not ask whether the member is there.
  const last = start && accessesOn(start).find(({ property }) => property.start === difference.at)
  const tested = last && isWritten(last) ? namesTestedForUndefined(index) : testedNamesOf(index)
  if (tested.has(difference.name.split('.').at(-1)!)) return
  report.warn({ ...difference, code: undefined, problem: `${difference.problem} The file loads all the same.` })
}

/** The uses of `a` in `const a = b.c`, from `b`. */
function usesOfLocalWith(start: Identifier): Identifier[] {
  const holder = parentOf(accessesOn(start).at(-1) ?? start)
  const local =
    holder?.type === 'VariableDeclarator' && holder.id.type === 'Identifier' ? localOf(holder.id) : undefined
  return local && isAssignedOnce(local) ? local.uses : []
}

/** The handlers of a `Connections` and the properties of a `PropertyChanges`, where `target` is an id. */
function checkTarget(file: QmlFile, { object, binding }: BindingUse): void {
  const type = file.typeOf(object)
  const isConnections = type.is('QQmlConnections')
  if (binding !== bindingOf(object, 'target') || (!isConnections && !type.is('QQuickPropertyChanges'))) return
  const names = namesOf(expressionOf(binding.value))
  const target = names?.length === 1 ? file.objectWithId(object, names[0]!.name) : undefined
  if (!target || binds(object, 'ignoreUnknownSignals')) return
  const isOfTarget = ([{ text }]: Path): boolean =>
    isConnections ? isHandler(text) : !isCapital(text) && !type.find(text) && !file.typeOf(target).findAtRunTime(text)
  for (const path of boundPathsOf(object).filter(isOfTarget)) warn(file, differenceOfMembers(file, target, path))
}
