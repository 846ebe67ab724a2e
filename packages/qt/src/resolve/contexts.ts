import type { Identifier } from 'acorn'
import { wordsIn } from '../memo.ts'
import type { IndexedScript, QmlObject } from '../parse/index.ts'
import {
  bindingOf,
  callOf,
  expressionOf,
  isAlias,
  isCapital,
  isHandler,
  isWritten,
  objectsWithin,
  parentOf,
  scriptAround,
  scriptsByObject,
} from '../parse/index.ts'
import { typeOfClass } from './class-type.ts'
import { type Creator, creatorsOf, isChooser, rootAround } from './creators.ts'
import { givesName, modelOf } from './models.ts'
import { requiredOf } from './required.ts'
import { lookInside, type ResolvedQml } from './resolved-qml.ts'
import type { Meaning } from './scopes.ts'
import type { View } from './view.ts'

/** How a bare name is used. */
export interface NameUse {
  isWritten: boolean
  isCalled: boolean
  /** By `typeof`, so that it may be missing. */
  isTested: boolean
  /** Whether its own value is taken, as a role's is, and not just one of its members. */
  isValue: boolean
}

/** JavaScript's and QML's own names, which are found before any type or context is asked. */
export const GLOBAL_NAMES: ReadonlySet<string> =
  wordsIn(`arguments console decodeURI decodeURIComponent encodeURI encodeURIComponent escape eval gc isFinite isNaN parseFloat
  parseInt print qsTr qsTrId qsTranslate undefined unescape Array Date JSON Math Number Object String`)
/** What Qt's signals most often call their parameters. The data has no such names. */
const PARAMETERS = /^(?:close|drag|drop|event|eventPoint|link|mouse|pinch|touchPoints|wheel)$/

/** The names of a script that Qt looks for among ids, members and contexts. */
export function contextNames({ values }: ResolvedQml, { free, member }: IndexedScript): Identifier[] {
  if (isAlias(member)) return []
  const inHandler = member?.kind === 'binding' && isHandler(member.path.at(-1)!.text)
  const isParameter = (node: Identifier): boolean =>
    values.referentOf(node) ? values.referentOf(node)!.kind === 'parameter' : PARAMETERS.test(node.name)
  return free.filter(
    (node) => !isCapital(node.name) && !GLOBAL_NAMES.has(node.name) && !(inHandler && isParameter(node)),
  )
}

/** The object whose members a script sees first, or nothing where that is not known. A state's changes see their target's. */
export function scopeObjectOf(file: ResolvedQml, { object, member }: IndexedScript): QmlObject | undefined {
  const target = object!.typeName === 'PropertyChanges' ? bindingOf(object!, 'target') : undefined
  if (!target || target === member) return object
  const expression = expressionOf(target.value)
  return expression && file.values.of(expression)?.object
}

/** What a name stands for among the ids of one component. */
export function idIn({ scopes, view }: ResolvedQml, root: QmlObject, name: string): Meaning | undefined {
  const meaning = scopes.lookUp(view, root, name)
  return meaning && !meaning.found && scopes.rootOf(meaning.object) === root ? meaning : undefined
}

/** How a binding on a component's root names a member of that root, which an id would outrank. */
export function memberAtRoot(file: ResolvedQml, root: QmlObject, name: string): string {
  return idIn(file, root, name) ? `this.${name}` : name
}

export function memberOf({ view }: ResolvedQml, object: QmlObject | undefined, name: string): Meaning | undefined {
  const found = object && view.typeOfObject(object).find(name)
  return found && { object: object!, found }
}

/** Whether the creators of an unbound component put that name in its context. `undefined` means that they may. */
export function creatorsGive(file: ResolvedQml, root: QmlObject, name: string): boolean | undefined {
  if (isChooser(root)) return false
  const answers = creatorsOf(file, root).map((creator) => creatorGives(file, root, creator, name))
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false)
}

function creatorGives(file: ResolvedQml, root: QmlObject, creator: Creator, name: string): boolean | undefined {
  const { kind, object, added } = creator
  if (kind === 'part') return false
  if (kind === 'loader' || kind === 'unknown') {
    if (added?.has(name) || typeOfClass(file.view.release, 'QQuickLoader')?.find(name)) return true
    return added ? false : (kind === 'unknown' && /^(?:index|model|modelData)$/.test(name)) || undefined
  }
  // A delegate with a required property gets nothing else.
  if (requiredOf(file, root).size > 0) return false
  if (kind === 'section') return name === 'section'
  if (creator.isTable && /^(?:row|column)$/.test(name)) return true
  return givesName(modelOf(file, object), name)
}

/** Whether a model or a Loader may give a bare name, before the lookup gets to what `view` has under that name. */
export function mayBeRole(file: ResolvedQml, node: Identifier, view: View = file.view): boolean {
  const { scopes, document } = file
  const from = scriptAround(node).object!
  if (document.isBound || scopes.rootOf(from) === document.root) return false
  const meaning = scopes.lookUp(view, from, node.name)
  const last = meaning && scopes.rootOf(meaning.object)
  for (let root: QmlObject | undefined = scopes.rootOf(from); root && root !== last; root = rootAround(file, root)) {
    const gives = creatorsGive(file, root, node.name)
    // A role is hardly called, nor named as an id.
    const isLikely =
      (!meaning || meaning.found) && !callOf(node) && creatorsOf(file, root).some(({ kind }) => kind === 'model')
    if (gives || (gives === undefined && isLikely)) return true
  }
  return false
}

function useOf(node: Identifier): NameUse {
  const parent = parentOf(node)
  const isCalled = callOf(node) !== undefined
  const isTested = parent?.type === 'UnaryExpression' && parent.operator === 'typeof'
  return { isWritten: isWritten(node), isCalled, isTested, isValue: !isCalled && parent?.type !== 'MemberExpression' }
}

export function addUse(uses: Map<string, NameUse>, name: string, use: NameUse): void {
  const all = { ...(uses.get(name) ?? use) }
  for (const key of Object.keys(all) as Array<keyof NameUse>) all[key] ||= use[key]
  uses.set(name, all)
}

/** The names that the files of an object's type do not have, and so take from where the object is made. */
export function namesLeftBy(file: ResolvedQml, object: QmlObject): ReadonlyMap<string, NameUse> {
  const left = lookInside(file, object, 'names left by', (other, top) => {
    const names = new Map<string, NameUse>()
    walkOutwards(other, top, (name, use, root) => {
      if (root === top) addUse(names, name, use)
    })
    return names
  })
  return left ?? new Map()
}

/**
 * Follows each name that is used within `top` outwards. `visit` hears of each component that it leaves without an
 * answer. `node` is absent for a name in a type's own file.
 */
export function walkOutwards(
  file: ResolvedQml,
  top: QmlObject,
  visit: (name: string, use: NameUse, root: QmlObject, node: Identifier | undefined, from: QmlObject) => void,
): void {
  const hasContexts = !file.document.isBound
  const follow = (name: string, use: NameUse, from: QmlObject, scope?: QmlObject, node?: Identifier): void => {
    if (memberOf(file, scope, name)) return
    for (let root: QmlObject | undefined = file.scopes.rootOf(from); root; root = rootAround(file, root)) {
      if (idIn(file, root, name) || memberOf(file, root, name)) return
      // An object of an unknown type may well have the name itself.
      const isOpen = [scope, root].some((object) => !object || file.view.typeOfObject(object).isOpen)
      visit(name, isOpen ? { ...use, isValue: false } : use, root, node, from)
      if (root === top || (hasContexts && creatorsGive(file, root, name))) return
    }
  }
  const objects = objectsWithin(file.index, top)
  for (const script of objects.flatMap((object) => scriptsByObject(file.index).get(object) ?? [])) {
    const scope = scopeObjectOf(file, script)
    for (const node of contextNames(file, script)) follow(node.name, useOf(node), script.object!, scope, node)
  }
  for (const object of objects) for (const [name, use] of namesLeftBy(file, object)) follow(name, use, object, object)
}

/** Whether a script within a component looks for that name beyond the component's root. */
export function looksOutwards(file: ResolvedQml, root: QmlObject, name: string): boolean {
  let isLookedFor = false
  walkOutwards(file, root, (each, _, left) => {
    isLookedFor ||= each === name && left === root
  })
  return isLookedFor
}
