import type { AnyNode } from 'acorn'
import { memoize } from '../memo.ts'
import type { Binding, FileIndex, QmlObject } from '../parse/index.ts'
import {
  assignmentTo,
  bindingOf,
  callOf,
  declarationOf,
  expressionOf,
  isAlias,
  lastNameOf,
  parentOf,
  scriptAround,
  textOf,
  wrapped,
} from '../parse/index.ts'
import { lookInside, type ResolvedQml } from './resolved-qml.ts'
import { Type } from './type.ts'
import { behindAliases, nameOfMember } from './value-kinds.ts'

/**
 * What makes objects of a component. Each kind puts a context of its own between them and the file, unless the
 * component is bound: a `loader` its members, a `model` its roles, a `section` that name, a view's `part` nothing.
 * A component that `createObject()` or a control makes has no creator.
 */
export interface Creator {
  kind: 'loader' | 'model' | 'section' | 'part' | 'unknown'
  /** The object that has the `model`, where this file has it. */
  object?: QmlObject | undefined
  /** Whether the view is a `TableView`, which tells its delegates more than the model does. */
  isTable?: boolean | undefined
  /** What the project adds to a loader's members, where that is known. */
  added?: ReadonlySet<string> | undefined
}

const UNKNOWN: Creator[] = [{ kind: 'unknown' }]
const VIEW_PARTS = /^(?:header|footer|highlight)$/
const MAKERS = /^(?:createObject|incubateObject|status|errorString|statusChanged)$/
const STACK_METHODS = /^(?:push|replace|pushItem|replaceCurrentItem)$/

const creatorsIn = memoize((_: ResolvedQml) => new Map<object, Creator[]>())

/** The creators of the component that has this root. */
export function creatorsOf(file: ResolvedQml, root: QmlObject): Creator[] {
  const { parent, holder } = root
  if (!parent || holder?.kind === 'component') return []
  return once(file, root, () => {
    const component = parent.typeName === 'Component' ? parent : root
    const id = component === root ? undefined : component.id
    const named = id === undefined ? [] : creatorsOfUses(file, id, (node) => file.values.of(node)?.object === component)
    const placed = component.parent ? creatorsOfPlace(file, component) : UNKNOWN
    // A component that no script here names, and that no property takes, may be used from anywhere.
    return named ? [...named, ...placed] : placed.length > 0 ? placed : UNKNOWN
  })
}

/** A `DelegateChooser` stands where a component does, but makes no object and no context. */
export function isChooser(object: QmlObject): boolean {
  return object.typeName === 'DelegateChooser'
}

/** The root of the component that a component is written in. */
export function rootAround(file: ResolvedQml, { parent, holder }: QmlObject): QmlObject | undefined {
  const around = parent && holder?.kind !== 'component' ? file.scopes.rootOf(parent) : undefined
  return around && isChooser(around) && around.parent ? rootAround(file, around) : around
}

function once(file: ResolvedQml, key: object, find: () => Creator[]): Creator[] {
  const found = creatorsIn(file)
  if (!found.has(key)) {
    // While they are being looked for there are none, which ends a circle.
    found.set(key, [])
    found.set(key, find())
  }
  return found.get(key)!
}

function creatorsOfPlace(file: ResolvedQml, { parent, holder }: QmlObject): Creator[] {
  if (!parent) return UNKNOWN
  if (holder?.kind === 'property') return creatorsOfProperty(file, parent, holder.name.text)
  const name = holder?.kind === 'binding' ? pathOf(file, holder) : file.view.typeOfObject(parent).defaultProperty
  return name === undefined ? UNKNOWN : creatorsOfProperty(file, parent, name)
}

/** `section.delegate`, also where it is written as a group. */
function pathOf({ index }: ResolvedQml, binding: Binding): string {
  return textOf(pathsOfBindings(index).get(binding) ?? binding.path)
}

const pathsOfBindings = memoize(
  ({ bindings }: FileIndex) => new Map(bindings.all.map((use) => [use.binding, use.path])),
)

function creatorsOfProperty(file: ResolvedQml, object: QmlObject, path: string): Creator[] {
  const { view } = file
  const type = view.typeOfObject(object)
  if (path === 'section.delegate') return [{ kind: 'section' }]
  if (object.typeName === 'DelegateChoice' && object.parent && isChooser(object.parent)) {
    const { id } = object.parent
    const named = id === undefined ? [] : (creatorsOfUses(file, id, () => true) ?? [])
    return [...named, ...creatorsOfPlace(file, object.parent)]
  }
  const found = type.findAtRunTime(path.split('.')[0]!)
  if (!found) {
    if (path === 'delegate' && bindingOf(object, 'model')) return [{ kind: 'model', object }]
    return type.isOpen ? UNKNOWN : []
  }
  if (found.layer.isQt) return creatorsInQt(type, path, object)

  const real = behindAliases(found, view.release)
  if (real.layer.isQt) {
    const name = nameOfMember(real)
    const owner = new Type(view.release, [real.layer], true)
    const model = type.findAtRunTime('model')
    const hasModel = model && behindAliases(model, view.release).layer.api === real.layer.api
    return creatorsInQt(owner, name, undefined).map((creator) =>
      hasModel && creator.kind === 'model' ? { ...creator, object } : creator,
    )
  }
  const own = declarationOf(object, path)
  if (own) return once(file, own, () => creatorsOfUses(file, path, () => true) ?? UNKNOWN)
  const inside = (other: ResolvedQml, root: QmlObject): Creator[] =>
    creatorsOfProperty(other, root, path).map((creator) => ({ ...creator, object: undefined }))
  return lookInside(file, object, `creators of ${path} in`, inside) ?? UNKNOWN
}

function creatorsInQt(type: Type, name: string, object: QmlObject | undefined): Creator[] {
  if (name === 'sourceComponent') {
    const added = type.layers.flatMap(({ api, isQt }) => (isQt ? [] : [...api.members.keys()]))
    return [{ kind: 'loader', added: type.isOpen ? undefined : new Set(added) }]
  }
  if (name === 'delegate' && type.findAtRunTime('model'))
    return [{ kind: 'model', object, isTable: type.is('QQuickTableView') }]
  return VIEW_PARTS.test(name) && type.findAtRunTime('highlightItem') ? [{ kind: 'part' }] : []
}

/** The creators that scripts hand a component to, by its id or its property's name. `undefined` if no script names it. */
function creatorsOfUses(file: ResolvedQml, name: string, isMeant: (node: AnyNode) => boolean): Creator[] | undefined {
  const uses = file.index.mentions.of(name).filter((node) => isMeant(node) && !assignmentTo(node))
  return uses.length === 0 ? undefined : uses.flatMap((node) => creatorsOfValue(file, node))
}

/** Follows a component's value to where it goes. */
function creatorsOfValue(file: ResolvedQml, start: AnyNode): Creator[] {
  const node = wrapped(start)
  const parent = parentOf(node)
  const { object, member, script } = scriptAround(node)
  switch (parent?.type) {
    case 'MemberExpression':
      return MAKERS.test(lastNameOf(parent) ?? '') ? [] : UNKNOWN
    case 'CallExpression':
      return !callOf(node) && STACK_METHODS.test(lastNameOf(parent.callee) ?? '') && isStack(file, parent.callee)
        ? []
        : UNKNOWN
    case 'ConditionalExpression':
      return parent.test === node ? [] : creatorsOfValue(file, parent)
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === node ? [] : creatorsOfValue(file, parent)
    case 'BinaryExpression':
    case 'UnaryExpression':
    case 'IfStatement':
      return []
    case 'AssignmentExpression': {
      const { owner, name } = file.values.memberOf(parent.left) ?? {}
      return owner?.object ? creatorsOfProperty(file, owner.object, name!) : UNKNOWN
    }
    case 'ReturnStatement':
      if (script.node.type !== 'BlockStatement') return UNKNOWN
      break
    default:
      if (expressionOf(script) !== node) return UNKNOWN
  }
  if (member?.kind === 'binding') return creatorsOfProperty(file, object!, pathOf(file, member))
  return member?.kind === 'property' && !isAlias(member) ? creatorsOfProperty(file, object!, member.name.text) : UNKNOWN
}

function isStack({ values }: ResolvedQml, callee: AnyNode): boolean {
  return values.memberOf(callee)?.owner.type?.is('QQuickStackView') ?? false
}

/** The roots of the components that a view or a `Repeater` makes objects of. */
export function delegatesOf(file: ResolvedQml): QmlObject[] {
  const isOfView = ({ kind }: Creator): boolean => kind === 'model' || kind === 'section'
  return [...file.scopes.componentRoots].filter((root) => !isChooser(root) && creatorsOf(file, root).some(isOfView))
}
