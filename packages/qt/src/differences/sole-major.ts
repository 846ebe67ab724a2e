import { isQtModule } from '@qmlpp/core'
import type { AnyNode } from 'acorn'
import { KNOWN_RELEASES, LAST_QT5, NEWEST_QT } from '../api/index.ts'
import { QmlFile, type ScriptFile } from '../engine/index.ts'
import type { Member } from '../parse/index.ts'
import { FUNCTIONS, isFunction, isMethod, isTyped, isValueList, signatureOf, textOf } from '../parse/index.ts'
import type { View } from '../resolve/index.ts'
import { followBinding } from './bindings.ts'
import type { Outcome } from './difference.ts'
import { comesFromUnknown, followType } from './types.ts'

/** A place that only one major release loads. */
type Sign = [major: number, at: number]

const MODIFIERS_OF_QT5 = new Set(['default', 'readonly', 'required'])

/**
 * The one major release that can load a file, if only one can. A name that is missed only when the code runs proves
 * nothing, as it may be a fault that nobody has met. Where the signs disagree, the plainest one counts.
 */
export function findSoleMajor(file: ScriptFile): number | undefined {
  for (const [major, at] of signsIn(file)) if (!file.writtenFor.isForTarget(at)) return major
  return undefined
}

function* signsIn(file: ScriptFile): Generator<Sign> {
  const imports = file.imports.filter(({ statement, written }) => !statement.isPath && isQtModule(written.module))
  for (const { statement, written } of imports) if (/^(?:6\b|$)/.test(written.version)) yield [6, statement.start]
  for (const { statement, written } of imports) {
    if (LAST_QT5.accepts(written) && NEWEST_QT.formOf(written)?.module !== written.module) yield [5, statement.start]
    if (LAST_QT5.formOf(written)?.module !== written.module && NEWEST_QT.accepts(written)) yield [6, statement.start]
  }

  for (const node of file.index.nodes.named(['ChainExpression', 'Literal', ...FUNCTIONS]))
    if (isScriptOfQt6(node)) yield [6, node.start]
  if (!(file instanceof QmlFile)) return
  for (const { name, start } of file.document.pragmas) if (name !== 'Singleton') yield [6, start]
  for (const { member } of file.index.members.all) if (isMemberOfQt6(member)) yield [6, member.start]

  for (const use of file.index.types.all) {
    const major = use.role === 'expression' ? undefined : soleAcceptingMajor(file, (view) => followType(view, use))
    if (major && !comesFromUnknown(file, use.names)) yield [major, use.path[0].start]
  }
  for (const use of file.index.bindings.all) {
    const major = soleAcceptingMajor(file, (view) => followBinding(view, use))
    if (major) yield [major, use.binding.start]
  }
}

function isScriptOfQt6(node: AnyNode): boolean {
  if (node.type === 'ChainExpression') return true
  if (isFunction(node)) return isTyped(node) && !isMethod(node) && !node.generator
  return node.type === 'Literal' && typeof node.value === 'number' && node.raw!.includes('_')
}

function isMemberOfQt6(member: Member): boolean {
  if (member.kind === 'method')
    return signatureOf(member.value.node).annotations.some(({ type }) => /^(?:void|var)$/.test(textOf(type.path)))
  if (member.kind === 'signal') return member.parameters.some(({ type }) => type.isList)
  if (member.kind !== 'property') return false
  const { type, modifiers } = member
  return isValueList(type) || modifiers.some(({ text }) => !MODIFIERS_OF_QT5.has(text))
}

/** The major release that accepts a name, if every release of the other one refuses it even with its newest imports. */
function soleAcceptingMajor(file: QmlFile, follow: (view: View) => Outcome): number | undefined {
  for (const probe of [LAST_QT5, NEWEST_QT]) {
    const { steps, refusal } = follow(file.viewBy(probe, 'written'))
    if (!refusal) continue
    const isRefused = KNOWN_RELEASES.every(
      (each) => each.major !== probe.major || follow(file.viewBy(each, 'newest')).refusal,
    )
    const taker = KNOWN_RELEASES.find(
      (each) => each.major !== probe.major && follow(file.viewBy(each, 'newest')).steps[steps.length],
    )
    if (isRefused && taker) return taker.major
  }
  return undefined
}
