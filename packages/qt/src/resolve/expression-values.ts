import type { AnyNode, CallExpression, Identifier, MemberExpression } from 'acorn'
import { type DeclaredMember, targetOf, type WrittenType, writtenType } from '../api/index.ts'
import { wordsIn } from '../memo.ts'
import type { FunctionNode, IndexedScript, Local, QmlObject } from '../parse/index.ts'
import {
  assignmentTo,
  declarationOf,
  dottedNameOf,
  expressionOf,
  isCapital,
  isCast,
  isFunction,
  isHandler,
  isNull,
  isTyped,
  lastNameOf,
  localOf,
  namesOf,
  parentOf,
  scriptAround,
  signalOf,
  signatureOf,
  unwrapped,
} from '../parse/index.ts'
import { resultOfGlobal, resultOfMethod } from './call-results.ts'
import { typeOfClass } from './class-type.ts'
import type { Scopes } from './scopes.ts'
import { type Found, Type } from './type.ts'
import { isNumber, type Value, valueOfMember, valueOfType } from './value-kinds.ts'
import type { Resolved, View } from './view.ts'

/** What a name, or the last part of `a.b.c`, stands for. */
export type Referent =
  | { kind: 'local'; local: Local }
  /** One that a handler is given by name, of a signal that QML declares. */
  | { kind: 'parameter'; value: Value | undefined }
  | { kind: 'id'; object: QmlObject }
  /** Also a singleton, and the start of an enum or of an attached property. */
  | { kind: 'type'; resolved: Resolved }
  | MemberReferent

export interface MemberReferent {
  kind: 'member'
  name: string
  found: Found
  owner: Value
  /** For a bare name, which a model's role or a member of an unknown type may take first. */
  mayBeHidden: boolean
}

type Parameter = { name: string | undefined; value: Value | undefined }

interface QmlContext {
  view: View
  scopes: Scopes
  /** With `pragma ComponentBehavior: Bound`, nothing comes between a component and the one around it. */
  isBound: boolean
}

/** Deeper than this, a value counts as unknown. */
const MAX_DEPTH = 100
/** The methods of an array that pass each element to a function. */
export const ELEMENT_CALLBACKS = wordsIn('forEach map filter find findIndex some every')

/** What one file's names refer to, and what its expressions hold. Each answer is worked out when it is first asked for. */
export class Values {
  private readonly qml: QmlContext | undefined
  private readonly values = new Map<AnyNode | Local, Value | undefined>()
  private readonly referents = new Map<AnyNode, Referent | undefined>()
  private depth = 0

  constructor(qml?: QmlContext) {
    this.qml = qml
  }

  referentOf(expression: AnyNode): Referent | undefined {
    const node = unwrapped(expression)
    if (node.type === 'Identifier') return this.once(this.referents, node, () => this.lookUp(node))
    return node.type === 'MemberExpression' ? this.once(this.referents, node, () => this.follow(node)) : undefined
  }

  /** The member that `name` or `a.name` surely is. */
  memberOf(expression: AnyNode): MemberReferent | undefined {
    const member = this.likelyMemberOf(expression)
    return member?.mayBeHidden ? undefined : member
  }

  /** The same, and also for a bare name that a model's role could take first. */
  likelyMemberOf(expression: AnyNode): MemberReferent | undefined {
    const referent = this.referentOf(expression)
    return referent?.kind === 'member' ? referent : undefined
  }

  of(expression: AnyNode): Value | undefined {
    const node = unwrapped(expression)
    return this.once(this.values, node, () => this.evaluate(node))
  }

  /** `Qt.rgba` or `String`, where the first name is none of the file's. */
  globalName(expression: AnyNode): string | undefined {
    const names = namesOf(unwrapped(expression))
    if (!names || (names[0]!.name === 'Qt' ? localOf(names[0]!) : this.referentOf(names[0]!))) return undefined
    return names.map(({ name }) => name).join('.')
  }

  ofObject(object: QmlObject): Value {
    return { kind: 'object', type: this.qml!.view.typeOfObject(object), isExact: true, object }
  }

  /** The property that a binding such as `font.weight:` or `Layout.margins:` sets. */
  memberAt(object: QmlObject, names: readonly string[]): MemberReferent | undefined {
    const resolved = isCapital(names[0]!) ? this.qml!.view.resolve(names) : undefined
    return this.memberAlong(resolved ? holderOf(resolved) : this.ofObject(object), names.slice(resolved?.length ?? 0))
  }

  /** What a member holds. */
  ofMember({ found, owner, name }: MemberReferent): Value | undefined {
    const { member } = found
    const mayTell = member.isReadonly || (member as DeclaredMember).target
    const property = mayTell && !found.layer.isQt ? declarationOf(owner.object, name) : undefined
    if (property?.kind === 'property') {
      const target = targetOf(owner.object!, property)
      if (target?.path.length === 0) return this.ofObject(target.object)
      const expression = member.type === 'var' && !member.isList ? expressionOf(property.value) : undefined
      if (expression) return this.of(expression)
    }
    return valueOfMember(found, this.qml!.view.release)
  }

  /** What a type of this file's text stands for. */
  ofType(written: WrittenType): Value | undefined {
    return valueOfType(written, (name) => this.typeNamed(name))
  }

  private typeNamed(name: string): Type | undefined {
    if (name === 'font') return this.qml && typeOfClass(this.qml.view.release, 'QFont')
    return this.qml?.view.typeNamed(name.split('.'))
  }

  /** While an answer is being worked out it is `undefined`, which ends a circle. */
  private once<Key, Answer>(
    answers: Map<Key, Answer | undefined>,
    key: Key,
    work: () => Answer | undefined,
  ): Answer | undefined {
    if (answers.has(key) || this.depth >= MAX_DEPTH) return answers.get(key)
    answers.set(key, undefined)
    this.depth++
    answers.set(key, work())
    this.depth--
    return answers.get(key)
  }

  private lookUp(node: Identifier): Referent | undefined {
    const local = localOf(node)
    if (local) return { kind: 'local', local }
    if (!this.qml) return undefined
    const { view, scopes, isBound } = this.qml
    const { name } = node
    if (isCapital(name)) return this.typeOf(node)
    const script = scriptAround(node)
    const parameter = this.signalParameters(script)?.find((each) => each.name === name)
    if (parameter) return { kind: 'parameter', value: parameter.value }
    const from = script.object!
    const meaning = scopes.lookUp(view, from, name)
    if (!meaning) return undefined
    const { object, found } = meaning
    if (!found) return { kind: 'id', object }
    const mayBeHidden =
      object !== from &&
      (view.typeOfObject(from).isOpen ||
        (object !== scopes.rootOf(from) && (!isBound || view.typeOfObject(scopes.rootOf(from)).isOpen)))
    return { kind: 'member', name, found, owner: this.ofObject(object), mayBeHidden }
  }

  /** Of the signal that a script handles. */
  private signalParameters({ member, object }: IndexedScript): Parameter[] | undefined {
    const handler = member?.kind === 'binding' && member.path.length === 1 ? member.path[0].text : ''
    if (!isHandler(handler)) return undefined
    const found = this.qml!.view.typeOfObject(object!).find(signalOf(handler))
    return (found?.member as DeclaredMember | undefined)?.parameters?.map((each) => ({
      name: each.name,
      value: each.isList ? undefined : valueOfType(each, found!.layer.resolve),
    }))
  }

  private typeOf(node: AnyNode): Referent | undefined {
    const names = namesOf(node)
    if (!names || localOf(names[0]!) || !isCapital(names[0]!.name)) return undefined
    const resolved = this.qml?.view.resolve(names.map(({ name }) => name))
    return resolved?.length === names.length ? { kind: 'type', resolved } : undefined
  }

  private follow(node: MemberExpression): Referent | undefined {
    const name = lastNameOf(node)
    if (name === undefined) return undefined
    return (isCapital(name) && this.typeOf(node)) || this.memberAlong(this.of(node.object), [name])
  }

  private memberAlong(start: Value | undefined, names: readonly string[]): MemberReferent | undefined {
    let member: MemberReferent | undefined
    for (const name of names) {
      const owner = member ? this.ofMember(member) : start
      const found = owner?.type?.findAtRunTime(name)
      if (!found) return undefined
      member = { kind: 'member', name, found, owner: owner!, mayBeHidden: false }
    }
    return member
  }

  private evaluate(node: AnyNode): Value | undefined {
    switch (node.type) {
      case 'Identifier':
        return this.ofReferent(this.referentOf(node))
      case 'MemberExpression':
        return this.ofReferent(this.referentOf(node)) ?? this.ofPart(node)
      case 'CallExpression':
        return this.ofCall(node)
      case 'Literal':
        if (typeof node.value === 'number') return { kind: node.value === (node.value | 0) ? 'int' : 'real' }
        if (typeof node.value === 'string') return { kind: 'string' }
        return node.regex ? { kind: 'regexp' } : typeof node.value === 'boolean' ? { kind: 'bool' } : undefined
      case 'TemplateLiteral':
        return { kind: 'string' }
      case 'ArrayExpression':
        return { kind: 'array' }
      case 'ObjectExpression':
        return { kind: 'record' }
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return { kind: 'function' }
      case 'NewExpression':
        return this.globalName(node.callee) === 'Date' ? { kind: 'date' } : undefined
      case 'ConditionalExpression':
        return this.ofEither([node.consequent, node.alternate])
      case 'LogicalExpression':
        return this.ofEither([node.left, node.right])
      case 'SequenceExpression':
        return this.of(node.expressions.at(-1)!)
      case 'UnaryExpression':
        if (node.operator === '-' && node.argument.type === 'Literal' && this.of(node.argument)?.kind === 'int')
          return { kind: 'int' }
        return ofOperator(node.operator === '+' ? '-' : node.operator)
      case 'BinaryExpression': {
        if (isCast(node)) {
          const type = dottedNameOf(node.right)
          const value = type && this.ofType({ type: type.join('.') })
          return value?.kind === 'object' && value.type ? value : undefined
        }
        const { operator, left, right } = node as AnyNode & { operator: string; left: AnyNode; right: AnyNode }
        if (operator !== '+') return ofOperator(operator)
        const sides = [this.of(right), this.of(left)].filter((side) => !side?.isFromAnnotation)
        if (sides.some((side) => side?.kind === 'string')) return { kind: 'string' }
        return sides.filter(isNumber).length === 2 ? { kind: 'real' } : undefined
      }
      default:
        return undefined
    }
  }

  private ofReferent(referent: Referent | undefined): Value | undefined {
    switch (referent?.kind) {
      case 'local':
        return this.once(this.values, referent.local, () => this.ofLocal(referent.local))
      case 'parameter':
        return referent.value
      case 'id':
        return this.ofObject(referent.object)
      case 'type':
        return holderOf(referent.resolved)
      case 'member':
        return referent.mayBeHidden ? undefined : this.ofMember(referent)
      default:
        return undefined
    }
  }

  /** An element, a length or an enum's key. */
  private ofPart(node: MemberExpression): Value | undefined {
    const name = lastNameOf(node)
    if (name !== undefined && isCapital(name)) {
      const owner = this.referentOf(node.object)
      return owner?.kind === 'type' && owner.resolved.type().hasKey(name) ? { kind: 'enum' } : undefined
    }
    const owner = this.of(node.object)
    if (!owner || !/^(?:objects|values|array|string)$/.test(owner.kind)) return undefined
    return name === 'length' ? { kind: 'int' } : name === undefined ? owner.element : undefined
  }

  private ofCall({ callee: written }: CallExpression): Value | undefined {
    const callee = unwrapped(written)
    const global = this.globalName(callee)
    const result = global === undefined ? undefined : resultOfGlobal(global)
    if (result) return result.kind === 'font' ? this.ofType({ type: 'font' }) : result
    const found = this.memberOf(callee)?.found
    if (found && !found.layer.isQt) {
      const value = found.member.kind === 'method' ? valueOfType(found.member, found.layer.resolve) : undefined
      return value && { ...value, isFromAnnotation: true }
    }
    const name = lastNameOf(callee)
    return callee.type === 'MemberExpression' && name ? resultOfMethod(this.of(callee.object), name) : undefined
  }

  /** What all of them have in common. A null among objects changes nothing. */
  private ofEither(nodes: readonly AnyNode[]): Value | undefined {
    const given = nodes.filter((node) => !isNull(node))
    const value = common(given.map((node) => this.of(node)))
    return given.length === nodes.length || value?.kind === 'object' ? value : undefined
  }

  /** One that is assigned again is known where every assignment gives it the same kind of value. */
  private ofLocal({ declarations, writes }: Local): Value | undefined {
    const all: Array<Value | undefined> = []
    for (const name of declarations) {
      const holder = parentOf(name)!
      if (isFunction(holder)) all.push(holder.id === name ? { kind: 'function' } : this.ofParameter(holder, name))
      else if (holder.type !== 'VariableDeclarator') return undefined
      else {
        const loop = parentOf(parentOf(holder)!)
        const isOfLoop =
          (loop?.type === 'ForOfStatement' || loop?.type === 'ForInStatement') && loop.left === parentOf(holder)
        if (isOfLoop) all.push(loop.type === 'ForOfStatement' ? this.of(loop.right)?.element : { kind: 'string' })
        else all.push(holder.init ? this.of(holder.init) : undefined)
      }
    }
    for (const use of writes) {
      const assignment = assignmentTo(use)
      const [first, ...path] = namesOf(assignment?.right) ?? []
      // In `item = item.parent`, the variable's value would depend on itself.
      if (first && localOf(first) === localOf(use) && path.length === 1 && path[0]!.name === 'parent') {
        const parent = all[0]?.type?.is('QQuickItem') ? this.memberAlong(all[0], ['parent']) : undefined
        all.push(parent && this.ofMember(parent))
      } else if (assignment?.operator === '=') all.push(this.of(assignment.right))
      else all.push(parentOf(use)?.type === 'UpdateExpression' ? { kind: 'real' } : undefined)
    }
    return common(all)
  }

  private ofParameter(holder: FunctionNode, name: Identifier): Value | undefined {
    const index = holder.params.indexOf(name)
    const script = scriptAround(holder)
    if (isTyped(holder)) {
      const value = this.ofType(writtenType(signatureOf(holder).parameters[index]?.annotation?.type))
      return value && { ...value, isFromAnnotation: true }
    }
    if (expressionOf(script.script) === holder) return this.signalParameters(script)?.[index]?.value
    const call = parentOf(holder)
    if (index !== 0 || call?.type !== 'CallExpression' || call.arguments[0] !== holder) return undefined
    const isForElements =
      call.callee.type === 'MemberExpression' && ELEMENT_CALLBACKS.has(lastNameOf(call.callee) ?? '')
    return isForElements ? this.of((call.callee as MemberExpression).object)?.element : undefined
  }
}

/** The object whose members follow a type's name. */
function holderOf(resolved: Resolved): Value | undefined {
  const type = resolved.exported?.isSingleton ? resolved.type() : resolved.type().attached
  return type && { kind: 'object', type, isExact: true }
}

function ofOperator(operator: string): Value | undefined {
  if (operator === 'typeof') return { kind: 'string' }
  if (/^(?:[|&^~]|<<|>>)$/.test(operator)) return { kind: 'int' }
  if (/^(?:[-*/%]|\*\*|>>>)$/.test(operator)) return { kind: 'real' }
  return operator === 'void' ? undefined : { kind: 'bool' }
}

function common([first, ...others]: ReadonlyArray<Value | undefined>): Value | undefined {
  let value = first
  for (const other of others) {
    if (!value || !other) return undefined
    const isFromAnnotation = Boolean(value.isFromAnnotation || other.isFromAnnotation)
    if (value.kind !== other.kind)
      value = isNumber(value) && isNumber(other) ? { kind: 'real', isFromAnnotation } : undefined
    else if (value !== other) {
      const element = common([value.element, other.element])
      value = { kind: value.kind, type: commonType(value.type, other.type), element, isFromAnnotation }
    }
  }
  return value
}

/** The nearest class that both derive from. */
function commonType(a: Type | undefined, b: Type | undefined): Type | undefined {
  if (!a || !b || a === b) return b && a
  const index = a.layers.findIndex(({ api }) => b.layers.some((layer) => layer.api === api))
  return index === -1 ? undefined : new Type(a.release, a.layers.slice(index), a.isOpen)
}
