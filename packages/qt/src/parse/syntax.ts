import type { Function as AcornFunction, AnyNode } from 'acorn'
import { memoize } from '../memo.ts'

/** From `start` up to, and without, `end`. */
export interface Span {
  start: number
  end: number
}

export interface Name extends Span {
  text: string
}

/** The parts of a dotted name. There is at least one. */
export type Path = [Name, ...Name[]]

export interface Import extends Span {
  /** A module's name, or the path of a folder or script. */
  target: Name
  isPath: boolean
  version: Name | undefined
  qualifier: string | undefined
}

export interface Pragma extends Span {
  name: string
  values: string[]
}

/** `int`, `Controls.Button` or `list<Item>`. */
export interface TypeName extends Span {
  path: Path
  isList: boolean
}

/** The `: int` of a function's parameter or result. */
export interface Annotation extends Span {
  type: TypeName
}

export type FunctionNode = AnyNode & AcornFunction

/** JavaScript: a binding's statement, a function, or a whole file. */
export interface Script extends Span {
  kind: 'script'
  node: AnyNode
}

export interface Objects extends Span {
  kind: 'objects'
  objects: QmlObject[]
  inBrackets: boolean
  /** Where a `,` follows the last object. */
  lastComma?: number | undefined
}

/** `font { bold: true }` */
export interface Group extends Span {
  kind: 'group'
  members: Member[]
}

export interface Binding extends Span {
  kind: 'binding'
  path: Path
  /** `Behavior on width {}` */
  isModifier: boolean
  value: Script | Objects | Group
}

export interface Property extends Span {
  kind: 'property'
  /** `default`, `readonly` and their like, as written. */
  modifiers: Name[]
  type: TypeName
  name: Name
  value: Script | Objects | undefined
}

export interface Signal extends Span {
  kind: 'signal'
  name: Name
  parameters: Array<Span & { name: Name; type: TypeName }>
}

export interface Method extends Span {
  kind: 'method'
  name: Name
  value: Script & { node: FunctionNode }
}

export interface Enumeration extends Span {
  kind: 'enum'
  name: Name
  keys: string[]
  /** The first `-` among its values. */
  minus: number | undefined
}

export interface InlineComponent extends Span {
  kind: 'component'
  name: Name
  object: QmlObject
}

export interface RequiredMark extends Span {
  kind: 'required'
  name: Name
}

export type Member = QmlObject | Binding | Property | Signal | Method | Enumeration | InlineComponent | RequiredMark

export interface QmlObject extends Span {
  kind: 'object'
  type: Path
  /** The parts of `type` as text, and the last of them: `Button` for `Controls.Button`. */
  names: string[]
  typeName: string
  /** Where its `{` is. */
  brace: number
  id: string | undefined
  members: Member[]
  parent: QmlObject | undefined
  /** The member whose value it is. A root, and a child in the default property, has none. */
  holder: Binding | Property | InlineComponent | undefined
}

export interface Document {
  pragmas: Pragma[]
  imports: Import[]
  root: QmlObject
  /** In the order of the text, the root first. */
  objects: QmlObject[]
  components: Map<string, QmlObject>
  /** Where each `@Name {}` is. */
  annotations: number[]
  /** Whether it says `pragma ComponentBehavior: Bound`. */
  isBound: boolean
}

export function textOf(path: readonly Name[]): string {
  return path.length === 1 ? path[0]!.text : textsOf(path).join('.')
}

export function textsOf(path: readonly Name[]): string[] {
  return path.map(({ text }) => text)
}

const bindingsByName = memoize(({ members }: QmlObject) => {
  const bindings = members.filter((member) => member.kind === 'binding')
  return new Map(bindings.reverse().map((binding) => [textOf(binding.path), binding]))
})

/** The object's own binding of a property, such as `width` or `font.bold`. */
export function bindingOf(object: QmlObject, name: string): Binding | undefined {
  return bindingsByName(object).get(name)
}

export function binds(object: QmlObject, name: string): boolean {
  return bindingsByName(object).has(name)
}

const declarationsByName = memoize(({ members }: QmlObject) => {
  const declarations = members.filter((member) => member.kind === 'property' || member.kind === 'method')
  return new Map(declarations.map((member) => [member.name.text, member]))
})

/** The property or method of that name that an object itself declares. */
export function declarationOf(object: QmlObject | undefined, name: string): Property | Method | undefined {
  return object && declarationsByName(object).get(name)
}

export function isAlias(member: Member | undefined): boolean {
  return member?.kind === 'property' && member.type.path[0].text === 'alias'
}

export function modifierOf({ modifiers }: Property, word: string): Name | undefined {
  return modifiers.find(({ text }) => text === word)
}

/** Whether it is a `list<int>` or the like, and no list of objects. */
export function isValueList({ isList, path }: TypeName): boolean {
  return isList && !isCapital(path.at(-1)!.text)
}

export function isBoundPragma({ name, values }: Pragma): boolean {
  return name === 'ComponentBehavior' && values[0] === 'Bound'
}

/** Whether a name has the form of a signal's handler, as `onClicked` has. */
export function isHandler(name: string): boolean {
  return /^on[A-Z]/.test(name)
}

export function handlerOf(signal: string): string {
  return `on${signal[0]!.toUpperCase()}${signal.slice(1)}`
}

/** The signal that a handler is for, as `clicked` for `onClicked`. */
export function signalOf(handler: string): string {
  return handler[2]!.toLowerCase() + handler.slice(3)
}

/** The dotted name of the binding whose value an object is. It is empty for any other object. */
export function boundNameOf({ holder }: QmlObject): string {
  return holder?.kind === 'binding' ? textOf(holder.path) : ''
}

export function childrenOf({ members }: QmlObject): QmlObject[] {
  return members.filter((member) => member.kind === 'object')
}

export function spanOf(path: Path): Span {
  return { start: path[0].start, end: path.at(-1)!.end }
}

/** Only types, qualifiers and enums start so. */
export function isCapital(name: string): boolean {
  const first = name.charCodeAt(0)
  return first < 128 ? first >= 65 && first <= 90 : /^\p{Lu}/u.test(name)
}

/** The names of an object's bindings and functions, which is where a `Connections` has its handlers. */
export function boundPathsOf({ members }: QmlObject): Path[] {
  return members.flatMap((each): Path[] =>
    each.kind === 'binding' ? [each.path] : each.kind === 'method' ? [[each.name]] : [],
  )
}
