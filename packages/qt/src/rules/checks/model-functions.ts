import type { AnyNode } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { defineRule, on, type QmlFile } from '../../engine/index.ts'
import { memoize } from '../../memo.ts'
import { accessOn, type BindingUse, keyNameOf, lastNameOf } from '../../parse/index.ts'
import { behindAliases, delegatesOf, requiredOf } from '../../resolve/index.ts'
import { originsOf } from '../../shared/index.ts'

export default defineRule({
  name: 'model-functions',
  kind: 'check',
  summary: 'Warns of a function in an array that is a model, where a delegate uses it. Qt 5 drops it on the way.',
  before: CHANGES.functionsInModels,
  inQml: [on.binding('model', checkModel)],
})

function checkModel(file: QmlFile, { object, binding: { value }, names }: BindingUse): void {
  if (
    value.kind !== 'script' ||
    names.length > 1 ||
    file.mentions.of('modelData').length + file.index.members.named(['property']).length === 0
  )
    return
  const member = file.typeOf(object).find('model')
  if (!member || !behindAliases(member, file.release).layer.isQt) return
  const elements = originsOf(file, value.node).flatMap((node) => (node.type === 'ArrayExpression' ? node.elements : []))
  const lost = elements.flatMap((each) => (each ? usedFunctionsIn(file, each) : []))[0]
  if (!lost || !file.writtenFor.differs(CHANGES.functionsInModels, lost.start)) return
  file.report.warn({
    at: lost.start,
    cause: 'function in a model',
    problem: `${file.release} drops the functions of an array that is a model, so a delegate finds this one undefined.`,
    mend: 'Keep the array in a "var" property, and call the function through that, as in "root.actions[index].run()".',
  })
}

function usedFunctionsIn(file: QmlFile, element: AnyNode): AnyNode[] {
  const isCallable = (node: AnyNode): boolean => file.values.of(node)?.kind === 'function'
  if (element.type !== 'ObjectExpression')
    return isCallable(element) && file.mentions.calls('modelData').length > 0 ? [element] : []
  return element.properties.filter(
    (field) => field.type === 'Property' && isCallable(field.value) && namesFromModels(file).has(keyNameOf(field.key)),
  )
}

/** What the file's delegates take from an element: `modelData.run`, `model.run`, or a required `run`. */
const namesFromModels = memoize((file: QmlFile) => {
  const read = file.mentions.ofAny(['modelData', 'model']).flatMap((node) => accessOn(node) ?? [])
  return new Set([...read.map(lastNameOf), ...delegatesOf(file).flatMap((root) => [...requiredOf(file, root).keys()])])
})
