import type { AnyNode, CallExpression, Literal } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { nameInFile, Rewrite } from '../../emit/index.ts'
import { defineRule, on, QmlFile, replace, type ScriptFile } from '../../engine/index.ts'
import type { Mention } from '../../parse/index.ts'
import {
  assignmentTo,
  declarationOf,
  dottedNameOf,
  keyNameOf,
  lastNameOf,
  parentOf,
  resultsOf,
  unwrapped,
  wrapped,
} from '../../parse/index.ts'
import { behindAliases, type MemberReferent, nameOfMember } from '../../resolve/index.ts'
import type { Write } from '../../shared/index.ts'
import {
  isPartOfRecord,
  onWrite,
  QT5_WEIGHTS,
  QT6_WEIGHTS,
  toQt5Weight,
  toQt6Weight,
  WEIGHT_LIMITS,
  WEIGHT_NAMES,
} from '../../shared/index.ts'

const namesWeight = (_: AnyNode, name: string): boolean => /weight/i.test(name)

export default defineRule({
  name: 'font-weights',
  kind: 'rename',
  summary: "A font's weight in numbers is converted between Qt 5's scale, from 0 to 99, and Qt 6's hundreds.",
  inQml: [onWrite(namesWeight, portWrite), onWrite(namesWeight, portWrite, 'numbers')],
  inScripts: [on.mention('weight', portAssignment), on.call('font', portFontCall), on.access('weight', portUse)],
})

function portWrite(file: QmlFile, write: Write): void {
  if (!setsWeight(file, write)) return
  for (const result of resultsOf(write.value))
    portWeight(file, result, write.isChecked && parentOf(result) === write.value)
}

/** Those of a QML file are among its writes. */
function portAssignment(file: ScriptFile, node: Mention): void {
  const assignment = file instanceof QmlFile ? undefined : assignmentTo(node)
  if (assignment?.operator !== '=' || !isWeight(file, assignment.left)) return
  for (const result of resultsOf(assignment.right)) portWeight(file, result, false)
}

function portFontCall(file: ScriptFile, { callee, arguments: [fields] }: CallExpression): void {
  if (fields?.type !== 'ObjectExpression' || file.values.globalName(callee) !== 'Qt.font') return
  for (const field of fields.properties) {
    if (field.type !== 'Property' || field.computed || field.shorthand || keyNameOf(field.key) !== 'weight') continue
    // No release reads a name in quotes here.
    for (const result of resultsOf(field.value))
      if (file.values.of(result)?.kind !== 'string') portWeight(file, result, false)
  }
}

function isWeightMember(file: ScriptFile, { found }: MemberReferent): boolean {
  const real = behindAliases(found, file.release)
  return real.layer.api.name === 'QQuickFontValueType' && nameOfMember(real) === 'weight'
}

function setsWeight(file: ScriptFile, write: Write): boolean {
  const member = write.member()
  if (member) return isWeightMember(file, member)
  const assignment = parentOf(write.value)
  // The property of a type from elsewhere is known by its name only.
  return assignment?.type === 'AssignmentExpression'
    ? isWeight(file, unwrapped(assignment.left))
    : write.names.slice(-2).join('.') === 'font.weight'
}

function isWeight(file: ScriptFile, node: AnyNode): boolean {
  const member = file.values.memberOf(node)
  if (member) return isWeightMember(file, member)
  if (node.type !== 'MemberExpression' || lastNameOf(node) !== 'weight') return false
  const holder = file.values.of(node.object)
  return holder
    ? holder.kind === 'font'
    : lastNameOf(unwrapped(node.object)) === 'font' && !isPartOfRecord(file, node.object)
}

/** `isBound` says that it is the whole of a binding, which Qt checks as it loads the file. */
function portWeight(file: ScriptFile, node: AnyNode, isBound: boolean): void {
  const { release, writtenFor } = file
  if (node.type === 'Literal') portLiteral(file, node, isBound)
  else if (!isNamed(file, node, 0) && writtenFor.differs(CHANGES.fontWeights, node.start)) {
    new Rewrite(file).through(node, release.major === 5 ? toQt5Weight : toQt6Weight, 'result').port({
      at: node.start,
      cause: 'font.weight',
      problem: `${release} counts a font's weight ${scaleOf(file)}, and this may be a number of the other scale.`,
      remedy: 'It is converted where it is used.',
      mend: 'Give weights by name, as in "Font.Bold".',
    })
  }
}

const scaleOf = ({ release }: ScriptFile): string => (release.major === 5 ? 'from 0 to 99' : 'in hundreds')

/** Whether it is surely on the target's own scale: a name, another font's weight, or a constant that holds one. */
function isNamed(file: ScriptFile, start: AnyNode, depth: number): boolean {
  const node = unwrapped(start)
  const names = dottedNameOf(node) ?? []
  if (names.at(-2) === 'Font' || names[0] === 'undefined' || isWeight(file, node)) return true
  if (node.type === 'LogicalExpression') return [node.left, node.right].every((side) => isNamed(file, side, depth))
  const member = file.values.memberOf(node)
  if (!member?.found.member.isReadonly || depth > 8) return false
  const declared = declarationOf(member.owner.object, member.name)
  const value = declared?.kind === 'property' ? declared.value : undefined
  return value?.kind === 'script' && resultsOf(value.node).every((result) => isNamed(file, result, depth + 1))
}

function portLiteral(file: ScriptFile, literal: Literal, isBound: boolean): void {
  const { release, report, writtenFor } = file
  const { value, raw, start: at } = literal
  const isQt5 = release.major === 5
  let index: number
  if (typeof value === 'string' && !isQt5) index = WEIGHT_NAMES.indexOf(value)
  else if (typeof value !== 'number') return
  else if (isQt5 && (isBound || value >= 100)) index = QT6_WEIGHTS.indexOf(value)
  // Qt 5 refuses a number as a whole binding, so that one cannot be meant for it.
  else if (!isQt5 && !isBound && value < 100 && writtenFor.differs(CHANGES.fontWeights, at))
    index = WEIGHT_LIMITS.filter((limit) => value > limit).length
  else return
  if (index === -1 && typeof value === 'string' && !isBound) return

  const key = WEIGHT_NAMES[index]
  const font = nameInFile(file, 'Font')
  const warning = {
    at,
    code: isBound ? 'unavailable-member' : undefined,
    cause: 'font.weight',
    problem: `${release} does not read ${raw} as a font's weight.`,
    mend: `Write it by name, as in "Font.${key ?? 'Bold'}".`,
  } as const
  if (!key || (isBound && isQt5 && !font)) report.warn(warning)
  else {
    const text = font ? `${font}.${key}` : String((isQt5 ? QT5_WEIGHTS : QT6_WEIGHTS)[index])
    report.port({ ...warning, remedy: `"${text}" is the same.`, edits: [replace(literal, text)] })
  }
}

/** A weight that is compared with a number, or reckoned with. */
function portUse(file: ScriptFile, weight: AnyNode): void {
  if (!isWeight(file, weight)) return
  const [node, parent] = [wrapped(weight), parentOf(wrapped(weight))]
  if (parent?.type === 'SwitchStatement')
    for (const { test } of parent.cases)
      if (typeof (test as Literal)?.value === 'number') portWeight(file, test!, false)
  if (parent?.type !== 'BinaryExpression' && parent?.type !== 'AssignmentExpression') return
  const other = unwrapped(parent.left === node ? parent.right : parent.left)
  if (other.type !== 'Literal' || typeof other.value !== 'number' || other.value === 0) return
  if (/^(?:[<>]=?|[!=]==?)$/.test(parent.operator)) portWeight(file, other, false)
  else if (/^[-+*/]=?$/.test(parent.operator) && file.writtenFor.differs(CHANGES.fontWeights, other.start)) {
    file.report.warn({
      at: other.start,
      cause: 'font.weight',
      problem: `${file.release} counts a font's weight ${scaleOf(file)}, so this gives another weight there.`,
      mend: 'Choose among the names, as "Font.Bold".',
    })
  }
}
