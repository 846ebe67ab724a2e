import type { AnyNode, AssignmentExpression, CallExpression, MemberExpression } from 'acorn'
import type { FunctionNode } from './syntax.ts'

export type Linked = AnyNode & { parent?: AnyNode }

export function parentOf(node: AnyNode): AnyNode | undefined {
  return (node as Linked).parent
}

export function isFunction(node: AnyNode): node is FunctionNode {
  const { type } = node
  return type === 'FunctionDeclaration' || type === 'FunctionExpression' || type === 'ArrowFunctionExpression'
}

/** The expression within any brackets. */
export function unwrapped(start: AnyNode): AnyNode {
  let node = start
  while (node.type === 'ParenthesizedExpression' || node.type === 'ChainExpression') node = node.expression
  return node
}

/** The expression with all the brackets around it. */
export function wrapped(start: AnyNode): AnyNode {
  let node = start
  for (let parent = parentOf(node); parent; node = parent, parent = parentOf(node))
    if (parent.type !== 'ParenthesizedExpression' && parent.type !== 'ChainExpression') break
  return node
}

/** The `a` of `a`, and the `b` of `a.b` or `a["b"]`. */
export function lastNameOf(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name
  if (node.type !== 'MemberExpression') return undefined
  const { property, computed } = node
  if (!computed) return property.type === 'Identifier' ? property.name : undefined
  return property.type === 'Literal' && typeof property.value === 'string' ? property.value : undefined
}

/** The call of which the expression is the function. */
export function callOf(callee: AnyNode): CallExpression | undefined {
  const node = wrapped(callee)
  const parent = parentOf(node)
  return parent?.type === 'CallExpression' && parent.callee === node ? parent : undefined
}

/** The assignment, with any operator, of which the expression is the left side. */
export function assignmentTo(target: AnyNode): AssignmentExpression | undefined {
  const node = wrapped(target)
  const parent = parentOf(node)
  return parent?.type === 'AssignmentExpression' && parent.left === node ? parent : undefined
}

/** Whether it is assigned in any way: also by `++`, by a pattern or by a loop. */
export function isWritten(target: AnyNode): boolean {
  const node = wrapped(target)
  const parent = parentOf(node)
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node
    case 'Property':
      return parent.value === node && parentOf(parent)?.type === 'ObjectPattern'
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true
    default:
      return false
  }
}

export function isCast(node: AnyNode): node is AnyNode & { left: AnyNode; right: AnyNode } {
  return node.type === 'BinaryExpression' && (node.operator as string) === 'as'
}

/** Whether it is `null` or `undefined`, written out. */
export function isNullish(node: AnyNode): boolean {
  return node.type === 'Identifier' ? node.name === 'undefined' : isNull(node)
}

export function isNull(node: AnyNode | undefined): boolean {
  return node?.type === 'Literal' && node.raw === 'null'
}

/** The `a.b` of which the expression is the `a`. */
export function accessOn(object: AnyNode): MemberExpression | undefined {
  const node = wrapped(object)
  const parent = parentOf(node)
  return parent?.type === 'MemberExpression' && parent.object === node ? parent : undefined
}

/** Where the last name of `a` or `a.b` starts, which is where a warning about that name points. */
export function placeOf(node: AnyNode): number {
  return (node.type === 'MemberExpression' ? node.property : node).start
}

/** Whether it is a link of a chain with `?.`, which must stay whole to be cut short. */
export function isInChain(node: AnyNode): boolean {
  const parent = parentOf(node)
  const isLink =
    (parent?.type === 'MemberExpression' && parent.object === node) ||
    (parent?.type === 'CallExpression' && parent.callee === node)
  return parent?.type === 'ChainExpression' || (isLink && isInChain(parent))
}

/** The name of a key in an object literal, with or without quotes. */
export function keyNameOf(key: AnyNode): string {
  return key.type === 'Literal' ? String(key.value) : (lastNameOf(key) ?? '')
}

/** Whether a name is both the key and the value of an object's field, as in `{ date }`. */
export function isShorthand(node: AnyNode): boolean {
  const parent = parentOf(node)
  const pair = parent?.type === 'AssignmentPattern' ? parentOf(parent) : parent
  return pair?.type === 'Property' && pair.shorthand && pair.start === node.start
}
