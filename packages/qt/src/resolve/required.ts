import { groupBy } from '@qmlpp/core'
import { memoize } from '../memo.ts'
import { modifierOf, objectsWithin, type QmlObject } from '../parse/index.ts'
import { lookInside, type ResolvedQml } from './resolved-qml.ts'

/** The properties of controls that are made later than their control, unless an object in them has an id. */
const DEFERRED = /^(?:arrow|background|contentItem|handle|indicator|label|popup)$/

/** The required properties of an object and of its type's files, and whether each has been given a value. */
export function requiredOf(file: ResolvedQml, object: QmlObject): Map<string, boolean> {
  const required = new Map(lookInside(file, object, 'required of', requiredOf))
  for (const name of namesRequiredBy(object)) required.set(name, false)
  for (const member of required.size === 0 ? [] : object.members)
    if (member.kind === 'binding' && required.has(member.path[0].text)) required.set(member.path[0].text, true)
  return required
}

/** Whether an object that is made together with a root says `required`, in the root's file or in that of its type. */
export function isRequiredInText(file: ResolvedQml, root: QmlObject): boolean {
  return (
    partsOf(file, root).some((part) => namesRequiredBy(part).length > 0) ||
    (lookInside(file, root, 'required in the text of', isRequiredInText) ?? false)
  )
}

/** Whether any object that is made together with a root has a required property, in any file. */
export function isRequiredInParts(file: ResolvedQml, root: QmlObject): boolean {
  return (
    partsOf(file, root).some((part) => requiredOf(file, part).size > 0 || isRequiredInType(file, part)) ||
    isRequiredInType(file, root)
  )
}

function isRequiredInType(file: ResolvedQml, object: QmlObject): boolean {
  return lookInside(file, object, 'required in the parts of', isRequiredInParts) ?? false
}

function namesRequiredBy({ members }: QmlObject): string[] {
  return members.flatMap((member) =>
    member.kind === 'required' || (member.kind === 'property' && modifierOf(member, 'required'))
      ? member.name.text
      : [],
  )
}

/** The objects of each component, without those of the components in it. */
const objectsByRoot = memoize(({ document, scopes }: ResolvedQml) =>
  groupBy(document.objects, (each) => scopes.rootOf(each)),
)

/** The objects that are made at the same moment as a component's root. */
function partsOf(file: ResolvedQml, root: QmlObject): QmlObject[] {
  const deferred = new Set<QmlObject | undefined>()
  return (objectsByRoot(file).get(root) ?? []).filter((object) => {
    if (object !== root && (deferred.has(object.parent) || isDeferred(file, root, object))) deferred.add(object)
    return object !== root && !deferred.has(object)
  })
}

function isDeferred({ index, scopes, view }: ResolvedQml, root: QmlObject, object: QmlObject): boolean {
  const { holder, parent } = object
  if (holder?.kind !== 'binding' || !DEFERRED.test(holder.path.at(-1)!.text)) return false
  const hasId = objectsWithin(index, object).some((inner) => inner.id !== undefined && scopes.rootOf(inner) === root)
  return !hasId && view.typeOfObject(parent!).is('QQuickControl')
}
