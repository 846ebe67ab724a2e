import type { Identifier } from 'acorn'
import { CHANGES } from '../api/index.ts'
import { bracketAt, Respelling } from '../emit/index.ts'
import type { QmlFile, Warning } from '../engine/index.ts'
import { isWritten, type QmlObject, textOf } from '../parse/index.ts'
import type { Meaning, ResolvedQml } from '../resolve/index.ts'
import {
  contextNames,
  creatorsGive,
  creatorsOf,
  idIn,
  memberOf,
  namesLeftBy,
  requiredOf,
  rootAround,
  scopeObjectOf,
  typeOfClass,
} from '../resolve/index.ts'

/** An inline component that is made in more places than this is judged by the first ones. */
const MOST_ROUTES = 32

/** How the contexts of a file's components differ in the target. A Loader's or a model's context can hide an outer name. */
interface ContextChange {
  isBound: boolean
  /** Whether the component newly sees that name of its creator's, if the creator has it. */
  gains?: ((root: QmlObject, name: string) => boolean) | undefined
}

/** Where a name is looked for, from the inside out: first a script's own object, then the root of each component. */
type Route = readonly [QmlObject | undefined, ...QmlObject[]]

/** A name that the target would not find where the source did. */
interface Hiding {
  /** Absent for a thing of C++ or of another file. */
  meaning: Meaning | undefined
  isSure: boolean
  /** The objects before it whose types are not known, and that may have the name. */
  unknown: QmlObject[]
  /** The root from which the name still means what it did. */
  outside: QmlObject
}

/** Makes the names in a file's components reach what they did, past the contexts that the target puts between. */
export function keepOuterNames(file: QmlFile, change: ContextChange): void {
  const { scopes, document } = file
  const routes = new Map<QmlObject, QmlObject[][]>()
  const routesOf = (scope: QmlObject | undefined, from: QmlObject): Route[] =>
    routesFrom(file, scopes.rootOf(from), routes).map((roots) => [scope, ...roots])

  for (const script of file.index.scripts) {
    if (scopes.rootOf(script.object!) === document.root) continue
    const all = routesOf(scopeObjectOf(file, script), script.object!)
    for (const node of contextNames(file, script)) portName(file, change, node, all)
  }
  for (const object of change.gains ? document.objects : []) {
    if (scopes.rootOf(object) === document.root || document.components.has(textOf(object.type))) continue
    for (const [name, { isWritten }] of namesLeftBy(file, object))
      portNameOfType(file, change, object, name, isWritten, routesOf(object, object)[0]!)
  }
}

/** An inline component sees what is around each object that is made of it. */
function routesFrom(file: ResolvedQml, root: QmlObject, known: Map<QmlObject, QmlObject[][]>): QmlObject[][] {
  if (known.has(root)) return known.get(root)!
  const { document, scopes } = file
  known.set(root, [[root, document.root]])
  const name = root.holder?.kind === 'component' ? root.holder.name.text : undefined
  const sites = name === undefined ? [] : file.index.objects.named([name]).filter(({ type }) => type.length === 1)
  const around = rootAround(file, root)
  let outer = around ? routesFrom(file, around, known) : name === undefined ? [[]] : [[document.root]]
  if (sites.length > 0) {
    const starts = new Set(sites.map((site) => scopes.rootOf(site)))
    outer = [...starts].flatMap((start) => routesFrom(file, start, known))
  }
  const routes = outer.slice(0, MOST_ROUTES).map((roots) => [root, ...roots])
  known.set(root, routes)
  return routes
}

function portName(file: QmlFile, change: ContextChange, node: Identifier, routes: readonly Route[]): void {
  const { name, start: at } = node
  const hidings = routes.map(
    (route) => findOutranked(file, change, route, name, at) ?? findHiding(file, change, route, name),
  )
  const hiding = hidings.find((each) => each?.isSure) ?? hidings.find(Boolean)
  if (!hiding) return
  const { meaning, isSure, unknown, outside } = hiding
  const warning = describe(file, name, at)
  const isAmbiguous = routes.some(
    (route, index) => (hidings[index] ?? { meaning: lookUp(file, route, name) }).meaning?.object !== meaning?.object,
  )
  if (isAmbiguous || (!meaning && isWritten(node))) {
    if (isSure) file.report.warn(warning)
    return
  }

  const respelling = new Respelling(file)
  const isHidden = (id: string): boolean =>
    routes.some(
      (route) =>
        lookUp(file, route, id)?.found ||
        findHiding(file, change, route, id) ||
        lookUp(file, route, id)?.object !== firstId(file, route, id)?.object,
    ) ||
    (meaning?.object.id === id && routes.some((route) => firstId(file, route, id)?.object !== meaning.object))
  let text = meaning ? respelling.pathTo(meaning, name, isHidden) : respelling.valueAt(outside, name)
  if (meaning?.found && unknown.length > 0) {
    const tests = unknown
      .map((object) => respelling.handleOf(object, isHidden))
      .map((id) => `"${name}" in ${id} ? ${id} : `)
    text = `${bracketAt(node)}${tests.join('')}${respelling.handleOf(meaning.object, isHidden)}).${name}`
  }
  const mend = isSure ? warning.mend : undefined
  respelling.respell(node, text).port({ ...warning, mend, kind: 'hidden name', remedy: 'It is reached another way.' })
}

/** A name that a type's own file takes from this one. The root of the object's component passes it on. */
function portNameOfType(
  file: QmlFile,
  change: ContextChange,
  object: QmlObject,
  name: string,
  isWritten: boolean,
  route: Route,
): void {
  const hiding = findHiding(file, change, route, name)
  if (!hiding?.meaning || hiding.unknown.length > 0) return
  if (!hiding.isSure && (isWritten || (hiding.meaning.found?.member.kind ?? 'property') !== 'property')) return
  const warning = describe(file, name, object.start, ` in "${textOf(object.type)}"`)
  if (isWritten) return void file.report.warn(warning)
  const respelling = new Respelling(file)
  const isHidden = (id: string): boolean =>
    Boolean(lookUp(file, route, id)?.found || findHiding(file, change, route, id))
  const text = `readonly property var ${name}: ${respelling.pathTo(hiding.meaning, name, isHidden)};`
  const mend = hiding.isSure ? warning.mend : undefined
  respelling.declare(file.scopes.rootOf(object), name, text)
  respelling.port({ ...warning, mend, kind: 'hidden name', remedy: 'The component passes it on.', covers: [] })
}

function describe({ release }: QmlFile, name: string, at: number, where = ''): Warning {
  return {
    at,
    cause: `hidden name ${name}`,
    problem: `In ${release}, "${name}"${where} may mean something nearer than it does where the file was written, such as a Loader's member or a model's role.`,
    mend: 'Reach it through the id of the object that has it, or rename it.',
  }
}

/** What a name means along a route if no creator adds a context. Each component's ids come before its members. */
function lookUp(file: ResolvedQml, [scope, ...roots]: Route, name: string): Meaning | undefined {
  for (const [index, root] of roots.entries()) {
    const meaning =
      idIn(file, root, name) ?? memberOf(file, index === 0 ? scope : undefined, name) ?? memberOf(file, root, name)
    if (meaning) return meaning
  }
  return undefined
}

function firstId(file: ResolvedQml, [, ...roots]: Route, name: string): Meaning | undefined {
  for (const root of roots) {
    const meaning = idIn(file, root, name)
    if (meaning) return meaning
  }
  return undefined
}

/** An outer id and a nearer member of one name, which the two releases rank differently. */
function findOutranked(
  file: QmlFile,
  change: ContextChange,
  route: Route,
  name: string,
  at: number,
): Hiding | undefined {
  const member = change.isBound ? lookUp(file, route, name) : undefined
  const id = member?.found && firstId(file, route, name)
  if (!id || !file.writtenFor.differs(CHANGES.boundIdsFirst, at)) return undefined
  const meaning = file.release.lacks(CHANGES.boundIdsFirst) ? id : member
  return { meaning, isSure: true, unknown: [], outside: file.document.root }
}

function findHiding(file: ResolvedQml, change: ContextChange, route: Route, name: string): Hiding | undefined {
  const [scope, ...roots] = route
  const meaning = lookUp(file, route, name)
  const isOpen = (object: QmlObject): boolean => file.view.typeOfObject(object).isOpen
  if (meaning && meaning.object === scope) return undefined
  const passed = new Set(scope ? [scope] : [])
  let hiding: Hiding | undefined
  for (const [index, root] of roots.entries()) {
    const outside = roots[index + 1]
    if (!outside || (meaning && file.scopes.rootOf(meaning.object) === root)) break
    passed.add(root)
    const isNew = change.gains?.(root, name) ?? false
    const gives =
      (isNew || !change.isBound) &&
      (isNew && name === 'modelData' ? hasData(file, root) : creatorsGive(file, root, name))
    if (gives === false) continue
    // A context that is there on both sides may be what the name means.
    if (!isNew) return hiding?.isSure && hiding.unknown.length === 0 ? { ...hiding, meaning: undefined } : undefined
    if (!gives && !mayBeHiddenByRole(file, root, meaning)) continue
    hiding = { meaning, isSure: hiding?.isSure || gives === true, unknown: [...passed].filter(isOpen), outside }
  }
  if (!hiding || (scope && hiding.unknown.length === 0) || (meaning && !meaning.found && hiding.isSure)) return hiding
  // An object of an unknown type is most likely an item.
  const isOfItems = typeOfClass(file.view.release, 'QQuickItem')?.find(name) !== undefined
  return scope && meaning && hiding.isSure && !isOfItems ? hiding : undefined
}

/** Newer releases give a `modelData` with any model, if only as undefined. */
function hasData(file: ResolvedQml, root: QmlObject): boolean | undefined {
  const isOfModel = creatorsOf(file, root).some(({ kind }) => kind === 'model')
  return isOfModel ? requiredOf(file, root).size === 0 : creatorsGive(file, root, 'modelData')
}

/** A role may take the name of any member or id, though hardly that of a component's root. */
function mayBeHiddenByRole(file: ResolvedQml, root: QmlObject, meaning: Meaning | undefined): boolean {
  if (!meaning || meaning.found) return meaning !== undefined
  return (
    file.scopes.rootOf(meaning.object) !== meaning.object && creatorsOf(file, root).some(({ kind }) => kind === 'model')
  )
}
