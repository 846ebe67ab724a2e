import type { AnyNode } from 'acorn'
import { parentOf } from './nodes.ts'
import type { Annotation, FunctionNode } from './syntax.ts'

/** The kinds of function that can have annotations. */
export const FUNCTIONS = ['FunctionDeclaration', 'FunctionExpression'] as const

/** What the head of a function says of types. */
export interface Signature {
  /** All of them, in the order of the text. */
  annotations: readonly Annotation[]
  parameters: Array<{ node: AnyNode; annotation: Annotation | undefined }>
  result: Annotation | undefined
}

/** What the parser adds to a function that has annotations. */
export interface TypedHead {
  ofParameters: Annotation[]
  result: Annotation | undefined
}

export function isTyped(node: FunctionNode): boolean {
  return 'typedHead' in node
}

export function signatureOf({ params, typedHead }: FunctionNode & { typedHead?: TypedHead }): Signature {
  const { ofParameters = [], result } = typedHead ?? {}
  let next = 0
  const parameters = params.map((node, index) => {
    const isOwn = next < ofParameters.length && ofParameters[next]!.start < (params[index + 1]?.start ?? Infinity)
    return { node, annotation: isOwn ? ofParameters[next++] : undefined }
  })
  return { annotations: result ? [...ofParameters, result] : ofParameters, parameters, result }
}

/** Whether a function is a member of a QML object, and not one within a script. */
export function isMethod(node: FunctionNode): boolean {
  return parentOf(node) === undefined
}
