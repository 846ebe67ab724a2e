import type { AnyNode } from 'acorn'
import { LAST_QT5, parametersIn } from '../api/index.ts'
import { close, LEVELS, open, type QmlFile, semicolonAfter, type TextEdit } from '../engine/index.ts'
import {
  type Binding,
  boundExpression,
  expressionOf,
  type IndexedScript,
  isFunction,
  type QmlObject,
  signalOf,
  unwrapped,
} from '../parse/index.ts'
import type { Type } from '../resolve/index.ts'

/** It lies around the block that may declare a script's temporaries. */
const AROUND_SCRIPT = LEVELS.statement + 1

/** The names of a signal's parameters in Qt 5, or nothing where the signal is not known. */
export function parametersOf(type: Type | undefined, handler: string): string[] | undefined {
  const signal = signalOf(handler)
  for (const { api, isQt } of type?.layers ?? []) {
    const names = parametersIn(api, isQt, handler, signal)
    if (names) return names
    if (signal.endsWith('Changed') && api.members.has(signal.slice(0, -'Changed'.length))) return []
  }
  return undefined
}

/** The type in Qt 5 of what a `Connections` listens to, where the text shows it. */
export function targetTypeOf(file: QmlFile, connections: QmlObject): Type | undefined {
  if (connections.id && file.mentions.assignments('target').length > 0) return undefined
  const target = boundExpression(connections, 'target')
  if (target) return file.valuesIn(LAST_QT5).of(target)?.type
  return connections.parent && !connections.holder
    ? file.viewBy(LAST_QT5, 'newest').typeOfObject(connections.parent)
    : undefined
}

/** The function that a handler is written as, if it is one. */
export function functionOfHandler({ value }: Binding): AnyNode | undefined {
  const node = value.kind === 'script' ? unwrapped(expressionOf(value) ?? value.node) : undefined
  return node && isFunction(node) ? node : undefined
}

/**
 * The parameters to declare for a handler: all up to the last that it uses. There is no list where a declaration could
 * change what a name means. `redeclared` are those that it uses through a `var` of their name.
 */
export function listParameters(
  { free, nodes }: IndexedScript,
  names: readonly string[],
  redeclared: readonly string[] = [],
): string[] | undefined {
  const isFree = (name: string): boolean => free.some((node) => node.name === name)
  const isUsed = (name: string): boolean => isFree(name) || redeclared.includes(name)
  const isNamed = (name: string): boolean => nodes.some((node) => node.type === 'Identifier' && node.name === name)
  if (isFree('eval') || (isFree('arguments') && names.length > 0)) return undefined
  const used = names.slice(0, names.findLastIndex(isUsed) + 1)
  return used.map((name, index) => (isUsed(name) || (name !== '' && !isNamed(name)) ? name : `_unused${index + 1}`))
}

/** Makes a script the body of a function, after `head`. */
export function asBody({ script }: IndexedScript, head: string, tail = ''): TextEdit[] {
  const [before, after] = script.node.type === 'BlockStatement' ? [head, tail] : [`${head}{ `, ` }${tail}`]
  return [open(script.start, before, AROUND_SCRIPT), close(script.end, after, AROUND_SCRIPT)].filter(
    ({ text }) => text !== '',
  )
}

/** Whether a member that ends there is followed by another on its line. */
export function sharesLine(code: string, end: number): boolean {
  return !semicolonAfter(code, end) && /^[ \t]*(?:\/\*.*?\*\/[ \t]*)*[^\s}/]/.test(code.slice(end, end + 200))
}
