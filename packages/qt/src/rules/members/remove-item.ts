import type { CallExpression } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { bracketAt, Rewrite } from '../../emit/index.ts'
import { defineRule, on, type QmlFile, replace } from '../../engine/index.ts'
import { isInChain, lastNameOf, unwrapped } from '../../parse/index.ts'
import { isNumber } from '../../resolve/index.ts'
import { rename } from '../../shared/index.ts'

export default defineRule({
  name: 'remove-item',
  kind: 'rename',
  summary: '`removeItem(index)` of a `Menu` or a `Container` becomes `takeItem(index)`.',
  since: CHANGES.qt6,
  inQml: [on.call('removeItem', portCall)],
})

function portCall(file: QmlFile, { callee, arguments: [argument] }: CallExpression): void {
  const node = unwrapped(callee)
  const { found, owner } = file.values.likelyMemberOf(node) ?? {}
  if (!argument || !found?.layer.isQt || !(owner!.type?.is('QQuickContainer') || owner!.type?.is('QQuickMenu'))) return
  if (argument.type === 'CallExpression' && lastNameOf(argument.callee) === 'itemAt') return
  const value = file.values.of(argument)
  if (value && !isNumber(value) && !value.isFromAnnotation) return
  const name = node.type === 'MemberExpression' ? node.property : node
  if (name.type !== 'Identifier') return
  if (isNumber(value))
    return void rename(file, name.start, ['removeItem(index)', 'takeItem'], replace(name, 'takeItem'))
  if (isInChain(node) || !file.writtenFor.differs(CHANGES.qt6, name.start)) return
  // What the argument holds shows only as the code runs.
  const pick = (of: string): string => `typeof i === "number" ? ${of}takeItem(i) : ${of}removeItem(i)`
  const rewrite = new Rewrite(file)
  if (node.type === 'MemberExpression') rewrite.wrap(node.object, `(o => ({ removeItem: i => ${pick('o.')} }))(`, ')')
  else rewrite.add(replace(node, `${bracketAt(node)}i => ${pick('')})`))
  rewrite.port({
    at: name.start,
    cause: 'member removeItem(index)',
    problem: `In ${file.release}, "removeItem()" takes an item, and no index.`,
    remedy: 'An index goes to "takeItem()".',
    mend: 'Write "takeItem()" for an index.',
  })
}
