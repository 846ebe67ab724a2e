import type { Identifier } from 'acorn'
import { type Change, LAST_QT5, NEWEST_QT, type Release } from '../api/index.ts'
import type { QmlFile, ScriptFile, TextEdit, Warning } from '../engine/index.ts'
import { memoizeByName } from '../memo.ts'
import { isTested, lastNameOf, type Mention } from '../parse/index.ts'
import { type MemberReferent, mayBeRole } from '../resolve/index.ts'

/** The member that a mention is in another release, unless a model's role may come first. */
function memberIn(file: QmlFile, release: Release, node: Mention): MemberReferent | undefined {
  const member = file.valuesIn(release).likelyMemberOf(node)
  const isHidden = member?.mayBeHidden && mayBeRole(file, node as Identifier, file.viewBy(release, 'newest'))
  return isHidden ? undefined : member
}

/** The member of Qt's that a mention is in the newest release. In a file of Qt 5, a bare name may come from outside. */
export function memberInNewest(file: QmlFile, node: Mention): MemberReferent | undefined {
  const isOfQt5 = file.era !== 6 || file.target.home?.major === 5
  const member = node.type === 'Identifier' && isOfQt5 ? undefined : memberIn(file, NEWEST_QT, node)
  return member?.found.layer.isQt ? member : undefined
}

/** The same, for a mention that stands for nothing in the target. */
export function newerMemberOf(file: QmlFile, node: Mention): MemberReferent | undefined {
  return file.values.referentOf(node) ? undefined : memberInNewest(file, node)
}

/** The member that a mention is in Qt 5, where it stands for nothing in the target. */
export function olderMemberOf(file: QmlFile, node: Mention): MemberReferent | undefined {
  return file.values.referentOf(node) ? undefined : memberIn(file, LAST_QT5, node)
}

const testedTexts = memoizeByName(({ mentions, code }: ScriptFile, name) => {
  return new Set(mentions.of(name).flatMap((node) => (isTested(node) ? code.slice(node.start, node.end) : [])))
})

/** Whether the file asks somewhere if just this is there, and so has its own way where it is missing. */
export function isTestedFor(file: ScriptFile, node: Mention): boolean {
  return testedTexts(file, lastNameOf(node)!).has(file.code.slice(node.start, node.end))
}

/** An object of a derived type may have its own member of that name, unless the code is from after Qt's came. */
export function isSurelyOfQt(file: QmlFile, { owner }: MemberReferent, node: Mention, change: Change): boolean {
  return Boolean(owner.isExact) || file.writtenFor.differs(change, node.start)
}

/** Puts the name that the target has in place of one that it lacks. */
export function rename(
  file: ScriptFile,
  at: number,
  [from, to]: [string, string],
  edit: TextEdit,
  code?: Warning['code'],
): void {
  const [problem, remedy] = [`${file.release} has no "${from}".`, `"${to}" does the same.`]
  file.report.port({ at, code, cause: `member ${from}`, problem, remedy, mend: `Write "${to}".`, edits: [edit] })
}

const IMPORTS_CONTROLS = /\bimport\s+QtQuick\.(?:Controls|Templates)\b(?!\s+1\.)/

/** Whether the app has the modules of the controls anyway, so that a stand-in which may not be needed costs it none. */
export function usesControls({ code, tree }: ScriptFile): boolean {
  return IMPORTS_CONTROLS.test(code) || tree.search(IMPORTS_CONTROLS).length > 0
}
