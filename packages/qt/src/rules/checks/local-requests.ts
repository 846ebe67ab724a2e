import { NO_REWRITE } from '@qmlpp/core'
import type { AnyNode, CallExpression } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { defineRule, on, type ScriptFile } from '../../engine/index.ts'
import { declarationOf, localOf, parentOf, resultsOf, startOfString, unwrapped } from '../../parse/index.ts'

const VARIABLES = new Map([
  ['GET', 'QML_XHR_ALLOW_FILE_READ'],
  ['PUT', 'QML_XHR_ALLOW_FILE_WRITE'],
])
const MAX_STEPS = 6

export default defineRule({
  name: 'local-requests',
  kind: 'check',
  summary: 'Warns of an `XMLHttpRequest` for a local file or a resource, which Qt 6 refuses by default.',
  since: CHANGES.localRequests,
  inScripts: [on.call('open', checkRequest)],
})

function checkRequest(file: ScriptFile, { arguments: [method, url], start }: CallExpression): void {
  const variable = method && VARIABLES.get(startOfString(method)?.text.toUpperCase() ?? '')
  if (!variable || !url || file.mentions.of('XMLHttpRequest').length === 0) return
  if (!isLocal(file, url, 0) || !file.writtenFor.differs(CHANGES.localRequests, start)) return
  file.report.warn({
    at: start,
    cause: 'XMLHttpRequest on a file',
    problem: `${file.release} lets XMLHttpRequest reach a file or a resource only where ${variable} is 1.`,
    mend: `Set that variable before the engine starts, and end this line with "${NO_REWRITE}".`,
  })
}

function isLocal(file: ScriptFile, expression: AnyNode, steps: number): boolean {
  return (
    steps < MAX_STEPS &&
    resultsOf(expression).some((result) => {
      const start = startOfString(result)
      if (start) return /^(?:file|qrc):|^[^:]*\//.test(start.text) || (start.isWhole && /^[^:]+$/.test(start.text))
      return partsBehind(file, unwrapped(result)).some((origin) => isLocal(file, origin, steps + 1))
    })
  )
}

/** What a value is made from, as far as this file shows. */
function partsBehind(file: ScriptFile, node: AnyNode): AnyNode[] {
  const { values } = file
  if (node.type === 'BinaryExpression' && node.operator === '+') return [node.left]
  if (node.type === 'CallExpression')
    return values.globalName(node.callee) === 'Qt.resolvedUrl' ? node.arguments.slice(0, 1) : []
  if (node.type === 'Identifier' && localOf(node)) {
    return localOf(node)!.declarations.flatMap((name): AnyNode | AnyNode[] => {
      const holder = parentOf(name)!
      if (holder.type === 'VariableDeclarator') return holder.init ?? []
      if (holder.type !== 'FunctionDeclaration' || !holder.id) return []
      const calls = localOf(holder.id)?.uses.map(parentOf) ?? file.mentions.calls(holder.id.name)
      return calls.flatMap(
        (call) => (call?.type === 'CallExpression' && call.arguments[holder.params.indexOf(name)]) || [],
      )
    })
  }
  const member = values.memberOf(node)
  const declared = member && declarationOf(member.owner.object, member.name)
  return declared?.kind === 'property' && declared.value?.kind === 'script' ? [declared.value.node] : []
}
