import { CHANGES, PLAIN_TYPES, type Release, type WrittenType, writtenType } from '../api/index.ts'
import type { QmlFile } from '../engine/index.ts'
import { memoize } from '../memo.ts'
import type { Binding, BindingUse, Name, Property, QmlObject } from '../parse/index.ts'
import { expressionOf, isCapital, isNull, textOf } from '../parse/index.ts'
import { type Found, Type, typeOfMember, type View } from '../resolve/index.ts'
import type { Step } from './dating.ts'
import { type Difference, findDifference, type Outcome, refuseMember, stepOfMember, UNDATED } from './difference.ts'

/** These look for a name only when they run. */
const takesAnyName = memoize(({ layers }: Type) =>
  layers.some(({ api }) => /^(?:QQuickPropertyChanges|QQmlListElement|QQmlConnections)$/.test(api.name)),
)

export function differenceOfBinding(file: QmlFile, use: BindingUse): Difference | undefined {
  return findDifference(file, (view) => followBinding(view, use))
}

export function differenceOfMembers(file: QmlFile, object: QmlObject, path: readonly Name[]): Difference | undefined {
  return findDifference(file, (view) => followMembers(view.typeOfObject(object), object.typeName, path))
}

export function followBinding(view: View, { object, binding, path, names }: BindingUse): Outcome {
  const type = view.typeOfObject(object)
  if (takesAnyName(type)) return { steps: [] }
  if (!isCapital(path[0].text)) return followMembers(type, object.typeName, path, binding)
  const resolved = view.resolve(names)
  if (!resolved || resolved.length === path.length) return { steps: [] }
  const [owner, { text: name }] = [resolved.type(), path[resolved.length - 1]!]
  if (owner.attached) {
    const { steps, refusal } = followMembers(owner.attached, name, path.slice(resolved.length), binding)
    return { steps: [UNDATED, ...steps], refusal }
  }
  if (owner.isOpen || owner.isApproximate || owner.layers.some(({ api }) => api.attached)) return { steps: [] }
  return refuseMember([], path[0].start, textOf(path), `has no attached properties on ${name}`)
}

/** `owner` is the type's name, for the message. */
function followMembers(start: Type, owner: string, path: readonly Name[], binding?: Binding): Outcome {
  const steps: Step[] = []
  let type: Type | undefined = start
  for (let index = 0; type && index < path.length; index++) {
    const { text, start: at } = path[index]!
    const isLast = index === path.length - 1
    const found: Found | undefined = type.find(text) ?? (isLast ? findHandled(type, text) : undefined)
    if (!found) return type.isOpen ? { steps } : refuseMember(steps, at, `${owner}.${textOf(path.slice(0, index + 1))}`)
    steps.push(stepOfMember(found))
    if (!isLast) type = typeOfMember(found)
    else if (binding && !HANDLER.test(text)) {
      const says = objection(found, binding, type)
      const name = says && `${owner}.${textOf(path)}`
      if (name) return refuseMember(steps, says.at ?? at, name, says.text.split('%').join(`"${name}"`))
      steps.push(UNDATED)
    }
  }
  return { steps }
}

/** What a release says of a member, with `%` for its name. */
interface Objection {
  text: string
  at?: number
}

const HANDLER = /^on(_*)([A-Z])(.*)/

/** The signal of a handler, or the property whose changes it follows. */
function findHandled(type: Type, handler: string): Found | undefined {
  const [, underscores, first, rest] = HANDLER.exec(handler) ?? []
  if (first === undefined) return undefined
  const name = underscores + first.toLowerCase() + rest
  const property = name.endsWith('Changed') ? type.find(name.slice(0, -'Changed'.length)) : undefined
  if (property?.member.kind === 'property') return property
  const found = type.find(name)
  if (!found || found.member.kind === 'signal') return found
  // A property does not hide a signal of a base.
  return new Type(
    type.release,
    type.layers.filter(({ api }) => api.members.get(name)?.kind === 'signal'),
    false,
  ).find(name)
}

const TAKES: Record<string, readonly string[]> = {
  number: ['int', 'real'],
  string: ['string', 'url', 'color', 'enum'],
  boolean: ['bool'],
}

/** Why the property refuses the value. */
function objection({ member }: Found, { value, isModifier }: Binding, { release }: Type): Objection | undefined {
  if (member.kind !== 'property') return { text: 'has % as no property' }
  if (isModifier || member.isList) return undefined
  if (member.isReadonly) return { text: 'has % as read-only' }
  return objectionToValue(member, value, release)
}

/** The types that are no plain ones, and take no null either. */
const VALUE_TYPE = /^(?:date|point|size|rect|vector[234]d|quaternion)$/

function objectionToValue(member: WrittenType, value: Binding['value'], release: Release): Objection | undefined {
  const literal = expressionOf(value)
  const refusal = (what: string): Objection => ({ text: `takes no ${what} for %`, at: value.start })
  if (member.type === undefined) return undefined
  if (isNull(literal)) {
    const isRefused =
      VALUE_TYPE.test(member.type) || (PLAIN_TYPES.has(member.type) && !/^(?:enum|color)$/.test(member.type))
    return isRefused && !release.lacks(CHANGES.nullRefused) ? refusal('null') : undefined
  }
  if (!PLAIN_TYPES.has(member.type)) return undefined
  if (value.kind === 'objects') return refusal('object')
  if (literal?.type !== 'Literal' || literal.regex) return undefined

  if (member.type === 'int' && typeof literal.value === 'number' && !Number.isInteger(literal.value))
    return refusal('fraction')
  return TAKES[typeof literal.value]?.includes(member.type) ? undefined : refusal(typeof literal.value)
}

/** Whether a release takes the value that a declaration gives its property. */
export function followDeclaration({ release }: View, { name, type, value }: Property): Outcome {
  const says = value && !type.isList ? objectionToValue(writtenType(type), value, release) : undefined
  return says
    ? refuseMember(
        [],
        says.at!,
        name.text,
        says.text.replace('%', () => `"${name.text}"`),
      )
    : { steps: [UNDATED] }
}

/** The final property of the base type that a declaration would override. */
export function findFinal(view: View, object: QmlObject, { name }: Property): Found | undefined {
  const { layers, isOpen, release } = view.typeOfObject(object)
  const found = new Type(release, layers.slice(1), isOpen).find(name.text)
  return found?.member.isFinal ? found : undefined
}
