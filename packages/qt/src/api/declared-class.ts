import { addToGroup } from '@qmlpp/core'
import { memoize } from '../memo.ts'
import type { Member, Property, QmlObject, TypeName } from '../parse/index.ts'
import { dottedNameOf, expressionOf, isAlias, modifierOf, signatureOf, textOf } from '../parse/index.ts'
import { type ApiClass, type ApiMember, emptyClass } from './model.ts'

/** A type as it is written, for its file's imports to resolve. */
export interface WrittenType {
  type?: string | undefined
  isList?: boolean
}

/** A member that QML declares. A method's type is that of its result. */
export interface DeclaredMember extends ApiMember {
  /** Of a signal or a method. */
  parameters?: Array<WrittenType & { name: string | undefined }>
  /** What an alias stands for, or the object that a read-only property holds. The class is named as its base. */
  target?: { api: ApiClass; path: string[] }
  /** Whether a property's first value is an array. */
  startsAsArray?: boolean
}

const classOf = memoize(
  (object: QmlObject): ApiClass => ({ ...emptyClass(textOf(object.type)), isComposite: true, start: object.start }),
)
const stateOf = memoize((_: QmlObject) => ({ isFilled: false }))

/** What an object adds to its type. */
export function declaredClass(object: QmlObject): ApiClass {
  // Aliases may lead from object to object without end, so this does not recurse.
  const pending = [object]
  for (const each of pending) {
    if (stateOf(each).isFilled) continue
    stateOf(each).isFilled = true
    for (const member of each.members) addMember(each, member, pending)
  }
  return classOf(object)
}

export function declaresAnything({ members }: QmlObject): boolean {
  return members.some(({ kind }) => kind !== 'binding' && kind !== 'object')
}

export function writtenType(name: TypeName | undefined): WrittenType {
  const written = name && textOf(name.path)
  return { type: written === 'double' ? 'real' : written, isList: name?.isList ?? false }
}

function addMember(object: QmlObject, member: Member, aliased: QmlObject[]): void {
  const api = classOf(object)
  const members: Map<string, DeclaredMember> = api.members
  if (member.kind === 'enum') for (const key of [member.name.text, ...member.keys]) api.keys.add(key)
  else if (member.kind === 'signal') {
    const parameters = member.parameters.map(({ name, type }) => ({ name: name.text, ...writtenType(type) }))
    members.set(member.name.text, { kind: 'signal', parameters })
  } else if (member.kind === 'method') {
    const signature = signatureOf(member.value.node)
    const parameters = signature.parameters.map(({ node, annotation }) => ({
      name: node.type === 'Identifier' ? node.name : undefined,
      ...writtenType(annotation?.type),
    }))
    members.set(member.name.text, { kind: 'method', parameters, ...writtenType(signature.result?.type) })
  } else if (member.kind === 'property') {
    const isReadonly = modifierOf(member, 'readonly') !== undefined
    const property: DeclaredMember = { kind: 'property', ...writtenType(member.type), isReadonly }
    if (expressionOf(member.value)?.type === 'ArrayExpression') property.startsAsArray = true
    const target = targetOf(object, member)
    if (target) property.target = { api: classOf(target.object), path: target.path }
    if (target) aliased.push(target.object)
    members.set(member.name.text, property)
    if (modifierOf(member, 'default')) api.defaultProperty = member.name.text
  }
}

/** The object that an alias or a read-only property leads to, and the members that follow. */
export function targetOf(owner: QmlObject, property: Property): { object: QmlObject; path: string[] } | undefined {
  const { type, value } = property
  if (isAlias(property)) {
    const [id, ...path] = dottedNameOf(expressionOf(value)) ?? []
    const object = id === undefined ? undefined : objectById(owner, id)
    return object && { object, path }
  }
  const isFixed = modifierOf(property, 'readonly') && type.path.at(-1)!.text !== 'Component'
  return isFixed && !type.isList && value?.kind === 'objects' && value.objects.length === 1 && !value.inBrackets
    ? { object: value.objects[0]!, path: [] }
    : undefined
}

const objectsById = memoize((root: QmlObject) => {
  const byId = new Map<string | undefined, QmlObject[]>()
  const pending: Member[] = [root]
  for (const member of pending) {
    if (member.kind === 'object') {
      addToGroup(byId, member.id, member)
      for (const inner of member.members) pending.push(inner)
    } else if (member.kind === 'component') pending.push(member.object)
    else if ('value' in member && member.value && member.value.kind !== 'script')
      for (const inner of member.value.kind === 'group' ? member.value.members : member.value.objects)
        pending.push(inner)
  }
  return byId
})

/**
 * The object that an alias names. Types are not known yet, and so neither is where each component begins.
 * An id that the file has twice therefore counts only on the alias's own object.
 */
function objectById(owner: QmlObject, id: string): QmlObject | undefined {
  if (owner.id === id) return owner
  let root = owner
  while (root.parent) root = root.parent
  const named = objectsById(root).get(id)
  return named?.length === 1 ? named[0] : undefined
}
