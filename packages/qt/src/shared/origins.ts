import type { AnyNode } from 'acorn'
import type { ScriptFile } from '../engine/index.ts'
import { declarationOf, resultsOf, soleDeclarerOf, unwrapped } from '../parse/index.ts'

/** A value is followed through this many expressions. */
const MOST_STEPS = 100

/**
 * The expressions that a value may come from, as far as the file shows: through branches, variables, `var` properties
 * and the file's own methods. A name stands for itself where it leads to none.
 */
export function originsOf(file: ScriptFile, expression: AnyNode): AnyNode[] {
  const steps = new Set(resultsOf(expression))
  const origins: AnyNode[] = []
  for (const node of steps) {
    const earlier = steps.size < MOST_STEPS ? stepBack(file, node) : []
    if (earlier.length === 0) origins.push(node)
    for (const each of earlier) for (const result of resultsOf(each)) steps.add(result)
  }
  return origins
}

function stepBack({ values, mentions }: ScriptFile, node: AnyNode): AnyNode[] {
  if (node.type === 'LogicalExpression') return [node.left, node.right]
  const declarer = soleDeclarerOf(node)
  if (declarer) return declarer.type === 'VariableDeclarator' && declarer.init ? [declarer.init] : []
  const member = values.likelyMemberOf(node.type === 'CallExpression' ? node.callee : node)
  const declared = member && declarationOf(member.owner.object, member.name)
  if (node.type === 'CallExpression') return declared?.kind === 'method' ? [declared.value.node.body] : []
  if (declared?.kind !== 'property' || declared.value?.kind === 'objects' || !/^var/.test(declared.type.path[0].text))
    return []
  const assigned = mentions
    .assignments(member!.name)
    .slice(0, MOST_STEPS)
    .map(({ right }) => right)
  return declared.value ? [declared.value.node, ...assigned] : assigned
}

/** Whether `a.b.c` starts at what the file shows to be an object of JavaScript's own, and so none of Qt's. */
export function isPartOfRecord(file: ScriptFile, expression: AnyNode): boolean {
  for (let node = unwrapped(expression); ; node = unwrapped(node.object)) {
    const isRecord = (origin: AnyNode): boolean => origin.type === 'ObjectExpression' || isParsedJson(file, origin)
    if (originsOf(file, node).some(isRecord)) return true
    if (node.type !== 'MemberExpression') return false
  }
}

export function isParsedJson({ values }: ScriptFile, node: AnyNode): boolean {
  return node.type === 'CallExpression' && values.globalName(node.callee) === 'JSON.parse'
}
