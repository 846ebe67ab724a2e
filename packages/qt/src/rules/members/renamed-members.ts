import { groupBy } from '@qmlpp/core'
import type { MemberExpression } from 'acorn'
import { CHANGES, LAST_QT5, NEWEST_QT, RENAMED_MEMBERS, type RenamedMember, spellingsOf } from '../../api/index.ts'
import { differenceOfStatic } from '../../differences/index.ts'
import { defineRule, on, QmlFile, replace, replaceLines, type ScriptFile } from '../../engine/index.ts'
import type { BindingUse, Mention } from '../../parse/index.ts'
import { accessesOn, isCapital, lastNameOf, localOf, namesOf, pathFrom, placeOf, textsOf } from '../../parse/index.ts'
import { isSurelyOfQt, isTestedFor, newerMemberOf, olderMemberOf, rename } from '../../shared/index.ts'

const KEYS = RENAMED_MEMBERS.filter(({ from }) => isCapital(from))
const SPELLINGS = RENAMED_MEMBERS.filter(({ from }) => !isCapital(from)).flatMap((row) => {
  // A member of a group has no signal or handlers under the group's own name.
  const spellings = `${row.from}${row.to}`.includes('.') ? [row.from] : spellingsOf(row.from)
  return spellings.map((from, index) => ({
    ...row,
    from,
    to: spellingsOf(row.to)[index]!,
    member: row.from.split('.')[0]!,
  }))
})
type Spelling = (typeof SPELLINGS)[number]
const MEMBERS = groupBy(SPELLINGS, ({ from }) => from.split('.')[0]!)

export default defineRule({
  name: 'renamed-members',
  kind: 'rename',
  summary: 'A property, a method or an enum key that the target has under another name gets that name.',
  inQml: [
    on.binding([...MEMBERS.keys()], (file, use) =>
      rowsOf(file, use.names[0]).map((row) => portBinding(file, use, row)),
    ),
    on.mention([...MEMBERS.keys()], (file: QmlFile, node) =>
      rowsOf(file, lastNameOf(node)).map((row) => portMention(file, node, row)),
    ),
  ],
  inScripts: KEYS.map((row) => on.access(row.from, (file, node) => portKey(file, node, row))),
})

function rowsOf(file: QmlFile, name = ''): Spelling[] {
  return MEMBERS.get(name)?.filter((row) => isLacking(file, row)) ?? []
}

function isLacking({ release }: ScriptFile, { cameWith }: RenamedMember): boolean {
  return cameWith ? release.lacks(cameWith) : !release.lacks(CHANGES.qt6)
}

function portBinding(file: QmlFile, { object, path: [first], binding }: BindingUse, row: Spelling): void {
  const { of, from, to, member, cameWith } = row
  if (first.text !== from || binding.path[0] !== first || file.typeOf(object).find(member)) return
  const meant = file.valuesIn(cameWith ? NEWEST_QT : LAST_QT5).memberAt(object, [member])
  if (meant && of.test(meant.found.layer.api.name))
    rename(file, first.start, [from, to], replace(first, to), 'unavailable-member')
}

function portMention(file: QmlFile, node: Mention, { of, from, to, cameWith }: Spelling): void {
  const inner = from.split('.')[1]
  const last = inner === undefined ? node : accessesOn(node)[0]
  if (!last || (last.type === 'MemberExpression' && last.computed)) return
  if (inner && (lastNameOf(last) !== inner || (last as MemberExpression).optional)) return
  const meant = (cameWith ? newerMemberOf : olderMemberOf)(file, node)
  if (!meant || !of.test(meant.found.layer.api.name)) return
  if (cameWith && (isTestedFor(file, node) || !isSurelyOfQt(file, meant, node, cameWith))) return
  const at = placeOf(node)
  rename(file, at, [from, to], replaceLines(file.code, { start: at, end: last.end }, to))
}

function portKey(file: ScriptFile, node: MemberExpression, row: RenamedMember): void {
  const names = namesOf(node) ?? []
  const [type, key] = names.slice(-2)
  if (!type || !key || !row.of.test(type.name) || localOf(names[0]!)) return
  const use = { role: 'expression' as const, path: pathFrom(names[0]!), names: textsOf(pathFrom(names[0]!)) }
  // Of a script's names, only `Qt` is sure to be Qt's.
  const lacksKey =
    file instanceof QmlFile
      ? differenceOfStatic(file, use)?.at === key.start
      : file.values.globalName(node.object) === 'Qt' && isLacking(file, row)
  if (lacksKey) rename(file, key.start, [`${type.name}.${key.name}`, `${type.name}.${row.to}`], replace(key, row.to))
}
