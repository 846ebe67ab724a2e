import type { AnyNode, CallExpression } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { markFor } from '../../differences/index.ts'
import { defineRule, on, type ScriptFile } from '../../engine/index.ts'
import { originsOf } from '../../shared/index.ts'

const OF_BYTES = /^(?:Array|(?:Uint|Int)8(?:Clamped)?Array)$/

export default defineRule({
  name: 'byte-arrays',
  kind: 'check',
  summary:
    'Warns of an array that is given to `Qt.btoa()` or `Qt.atob()`, which older releases read as the text of its numbers.',
  across: CHANGES.base64Arrays,
  inScripts: [on.call(['btoa', 'atob'], checkCall)],
})

function checkCall(file: ScriptFile, { callee, arguments: [argument] }: CallExpression): void {
  const { release, values, writtenFor } = file
  const [name, change] = [values.globalName(callee), CHANGES.base64Arrays]
  const isArray = (node: AnyNode): boolean =>
    /^(?:array|values)$/.test(values.of(node)?.kind ?? '') ||
    (node.type === 'NewExpression' && OF_BYTES.test(values.globalName(node.callee) ?? ''))
  if (!argument || !name?.startsWith('Qt.') || !originsOf(file, argument).some(isArray)) return
  // Code for an older release has no use for the text of an array, so there the option is not needed.
  const isOld = release.lacks(change)
  if (isOld && !file.target.home ? writtenFor.isForTarget(argument.start) : !writtenFor.differs(change, argument.start))
    return
  const [bytes, text] = ['as bytes', 'as the text of its numbers']
  file.report.warn({
    at: argument.start,
    cause: `array for ${name}()`,
    problem: `In ${release}, "${name}()" reads an array ${isOld ? text : bytes}. ${isOld ? 'From' : 'Before'} Qt ${change.since}, it reads it ${isOld ? bytes : text}.`,
    mend: isOld ? `${markFor(change)} Give the other releases a string.` : 'Give it "String(array)".',
  })
}
