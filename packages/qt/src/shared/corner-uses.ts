import type { AnyNode } from 'acorn'
import { CHANGES, NEWEST_QT, spellingsOf } from '../api/index.ts'
import type { QmlFile } from '../engine/index.ts'
import type { Mention, Name, QmlObject } from '../parse/index.ts'
import {
  bindingOf,
  declarationOf,
  expressionOf,
  isHandler,
  isWritten,
  keyNameOf,
  lastNameOf,
  namesTestedForUndefined,
  parentOf,
  scriptAround,
  unwrapped,
} from '../parse/index.ts'
import type { Value, Values } from '../resolve/index.ts'
import { isPartOfRecord } from './origins.ts'

const RADII = ['topLeftRadius', 'topRightRadius', 'bottomLeftRadius', 'bottomRightRadius']
const SPELLINGS = RADII.flatMap(spellingsOf)
/** What the text of a file that names one must match. */
export const NAMES_RADIUS = /(?:op|ottom)(?:Left|Right)Radius/

/** These take the properties of the object that they make. */
const MAKERS = new Set(['createObject', 'incubateObject', 'setSource', 'push', 'replace'])

/** One place that names a corner's radius. */
export interface RadiusUse {
  at: number
  /** What it is looked up on, where that is known. */
  owner: Value | undefined
  isWritten: boolean
  /** For an unknown owner, the property that holds it, as `background`. */
  holder?: string | undefined
}

/** The places that name a corner's radius, and that mean the one of a `Rectangle`. */
export function findRadiusUses(file: QmlFile): RadiusUse[] {
  if (!NAMES_RADIUS.test(file.code)) return []
  const isDeclared = ({ owner }: RadiusUse, name: string): boolean =>
    owner?.type?.findAtRunTime(RADII.find((each) => name.includes(each.slice(1)))!) !== undefined
  // To read a radius gives none. Only `parent` tells which rectangle such a read is about.
  const isSure = ({ owner, isWritten, holder }: RadiusUse): boolean =>
    owner !== undefined || (isForCorners(file) && (holder === 'parent' || (isWritten && !hasOwnRadii(file))))
  return [...inBindings(file), ...inHandlers(file), ...(testedRadiiOf(file).length > 0 ? [] : inScripts(file))].flatMap(
    ([name, use]) => (!isDeclared(use, name) && isSure(use) ? use : []),
  )
}

/** In older code, a name that only may be that of a `Rectangle` is another's. */
function isForCorners({ target, era }: QmlFile): boolean {
  return target.home ? target.mayDiffer(CHANGES.cornerRadii) : era === 6
}

const OWN_RADIUS = /\bproperty\s+\w+\s+(?:top|bottom)(?:Left|Right)Radius\b/

/** Whether the build declares such a property itself, so that an unknown object may well have that one. */
function hasOwnRadii({ code, tree }: QmlFile): boolean {
  return OWN_RADIUS.test(code) || tree.search(OWN_RADIUS).length > 0
}

/** Where a file tests for one radius, it has its own way without them. This gives all that its scripts then name. */
export function testedRadiiOf({ index, mentions }: QmlFile): readonly Mention[] {
  const isNamed = mentions.ofAny(RADII).length > 0
  return isNamed && RADII.some((name) => namesTestedForUndefined(index).has(name)) ? mentions.ofAny(RADII) : []
}

type Named = [name: string, use: RadiusUse]

function* inBindings(file: QmlFile): Generator<Named> {
  const { values } = file
  for (const { object, path, binding } of file.index.bindings.all) {
    const { text, start: at } = path.at(-1)!
    if (SPELLINGS.includes(text)) {
      for (const owner of ownersOfBinding(file, object, path.slice(0, -1))) yield [text, { at, owner, isWritten: true }]
    } else if (text === 'property' || text === 'properties') {
      const literal = expressionOf(binding.value)
      const named = literal?.type === 'Literal' ? RADII.find((each) => String(literal.value).includes(each)) : undefined
      for (const owner of named ? targetsOf(values, object) : [])
        yield [named!, { at: binding.value.start, owner, isWritten: true }]
    }
  }
}

function ownersOfBinding(file: QmlFile, object: QmlObject, path: readonly Name[]): Array<Value | undefined> {
  const { values } = file
  const isForTarget = file.typeOf(object).is('QQuickPropertyChanges', 'QQmlConnections', 'QQmlBind')
  const named = isForTarget && path[0] ? file.objectWithId(object, path[0].text) : undefined
  const starts = isForTarget && !named ? targetsOf(values, object) : [values.ofObject(named ?? object)]
  return starts.flatMap((start) => {
    let owner = start
    for (const { text: name } of named ? path.slice(1) : path) {
      const found = owner?.type?.findAtRunTime(name)
      // Qt checks a group against the property's type, and only an alias has that of the stand-in.
      if (!isForTarget && found?.member.type !== 'alias') return []
      owner = found && memberOf(values, owner!, name)
    }
    const known = owner && certain(owner)
    return known || isForTarget ? [known] : []
  })
}

function* inHandlers(file: QmlFile): Generator<Named> {
  for (const { member, object } of file.index.scripts) {
    if (member?.kind !== 'method' || !isHandler(member.name.text) || !SPELLINGS.includes(member.name.text)) continue
    for (const owner of targetsOf(file.values, object!))
      yield [member.name.text, { at: member.name.start, owner, isWritten: false }]
  }
}

function* inScripts(file: QmlFile): Generator<Named> {
  const { values } = file
  for (const name of RADII.flatMap((each) => [each, `${each}Changed`])) {
    for (const node of file.mentions.of(name)) {
      const use = { isWritten: isWritten(node) }
      if (node.type === 'MemberExpression') {
        const owner = ownerOf(values, node.object)
        if (owner || !isPartOfRecord(file, node.object))
          yield [name, { ...use, at: node.property.start, owner, holder: lastNameOf(unwrapped(node.object)) }]
      } else {
        const owner = ownerOfName(file, scriptAround(node).object!, name)
        if (owner) yield [name, { ...use, at: node.start, owner }]
      }
    }
  }
  for (const node of file.index.nodes.named(['Property'])) {
    const name = node.type === 'Property' ? keyNameOf(node.key) : ''
    const call = RADII.includes(name) ? parentOf(parentOf(node)!) : undefined
    if (call?.type === 'CallExpression' && MAKERS.has(lastNameOf(call.callee) ?? '') && mayMake(values, call.callee))
      yield [name, { at: node.start, owner: undefined, isWritten: true }]
  }
}

/** An array has a `push` too. */
function mayMake(values: Values, callee: AnyNode): boolean {
  if (callee.type !== 'MemberExpression' || !/^(?:push|replace)$/.test(lastNameOf(callee)!)) return true
  return values.of(callee.object)?.type?.is('QQuickStackView') ?? false
}

/** A bare name is that of the script's own object, of its component's root, or of a root further out. */
function ownerOfName(file: QmlFile, from: QmlObject, name: string): Value | undefined {
  const { scopes } = file
  const objects = [from]
  for (let scope: QmlObject | undefined = from; scope; scope = scopes.rootOf(scope).parent)
    objects.push(scopes.rootOf(scope))
  const has = (object: QmlObject): boolean =>
    file.typeOf(object).is('QQuickRectangle') || file.typeOf(object).find(name) !== undefined
  const object = objects.find(has)
  // Where the `Rectangle` had no such member, the name went on to the project's own.
  const view = file.viewBy(file.target.home ?? NEWEST_QT, 'written')
  const isOfQt = scopes.lookUp(view, from, name)?.found?.layer.isQt && (file.target.home || !file.lookUp(from, name))
  return object && isOfQt ? file.values.ofObject(object) : undefined
}

function targetsOf(values: Values, object: QmlObject): Array<Value | undefined> {
  const node = expressionOf((bindingOf(object, 'target') ?? bindingOf(object, 'targets'))?.value)
  const nodes = node?.type === 'ArrayExpression' ? node.elements : [node]
  return nodes.flatMap((each) => (each ? [ownerOf(values, each)] : []))
}

/** What an expression holds, where that is one certain object or no object at all. It follows `parent` as written. */
export function ownerOf(values: Values, expression: AnyNode): Value | undefined {
  const node = unwrapped(expression)
  if (node.type === 'ThisExpression') return values.ofObject(scriptAround(node).object!)
  const known = values.of(node)
  if (known && certain(known)) return known
  const holder = node.type === 'MemberExpression' ? ownerOf(values, node.object) : undefined
  const owner = holder ?? values.likelyMemberOf(node)?.owner
  const value = owner && memberOf(values, owner, lastNameOf(node) ?? '')
  return value && certain(value)
}

/** The value, if it is sure which `Rectangle` it goes back to. It is for all objects of one type of the project's. */
function certain(value: Value): Value | undefined {
  return value.kind !== 'object' || value.isExact || value.type?.layers[0]?.isQt === false ? value : undefined
}

/** What a member holds at first: the object around it for `parent`, and else the one that is bound to it. */
function memberOf(values: Values, owner: Value, name: string): Value | undefined {
  const { object } = owner
  const bound = name === 'parent' && object ? parentAsWritten(values, object) : object && objectIn(object, name)
  if (bound) return values.ofObject(bound)
  const found = owner.type?.findAtRunTime(name)
  return found && values.ofMember({ kind: 'member', name, found, owner, mayBeHidden: false })
}

function parentAsWritten(values: Values, object: QmlObject): QmlObject | undefined {
  if (bindingOf(object, 'parent') || !object.parent) return undefined
  if (values.ofObject(object.parent).type!.is('QQuickRepeater')) return parentAsWritten(values, object.parent)
  return object.holder || !values.ofObject(object.parent).type!.is('QQuickItem') ? undefined : object.parent
}

function objectIn(object: QmlObject, name: string): QmlObject | undefined {
  const values = [declarationOf(object, name)?.value, bindingOf(object, name)?.value]
  return values.find((value) => value?.kind === 'objects')?.objects[0]
}
