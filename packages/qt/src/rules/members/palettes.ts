import { groupBy } from '@qmlpp/core'
import type { Identifier } from 'acorn'
import { CHANGES, type StandIn } from '../../api/index.ts'
import { differenceOfBinding, markFor } from '../../differences/index.ts'
import { addMember, canStandIn, useStandIn } from '../../emit/index.ts'
import type { QmlFile, TextEdit } from '../../engine/index.ts'
import { append, defineRule, on, replace, replaceLines, semicolonAfter } from '../../engine/index.ts'
import { memoize } from '../../memo.ts'
import type { Binding, BindingUse, FileIndex, Mention, QmlObject } from '../../parse/index.ts'
import {
  accessesOn,
  expressionOf,
  isHandler,
  isWritten,
  placeOf,
  spanOf,
  testedNamesOf,
  textOf,
} from '../../parse/index.ts'
import { isPartOfRecord, memberInNewest, usesControls } from '../../shared/index.ts'

const GROUP = /^(?:active|inactive|disabled)$/
/** The roles that came later than the others. */
const LATER_ROLES = new Map([
  ['placeholderText', CHANGES.placeholderRole],
  ['accent', CHANGES.accentRole],
])
const PALETTES: StandIn = {
  type: 'Palettes',
  folder: 'Palettes',
  before: CHANGES.accentRole,
  needs: ['QtQuick.Templates'],
}

export default defineRule({
  name: 'palettes',
  kind: 'stand-in',
  summary:
    'Every item has a `palette` as in Qt 6, with its colour groups and the roles `placeholderText` and `accent`.',
  before: CHANGES.accentRole,
  standIns: [PALETTES],
  inQml: [
    on.mention('palette', (file: QmlFile, node) => portRead(file, node) || checkUse(file, node)),
    on.member(
      'binding',
      (file, binding, object) =>
        binding.path[0].text === 'palette' && canStandIn(file, PALETTES) && portColors(file, object, binding),
    ),
  ],
})

const usesByBinding = memoize(({ bindings }: FileIndex) =>
  groupBy(bindings.named(['palette']), ({ path }) => path[0].start),
)
const boundPaths = memoize(
  ({ bindings }: FileIndex) => new Set(bindings.all.map(({ object, path }) => `${object.start} ${textOf(path)}`)),
)

/** The group or the role after a `palette` that the target's palettes lack. */
function newerPartOf({ release }: QmlFile, node: Mention): Identifier | undefined {
  return accessesOn(node)
    .slice(0, 2)
    .map(({ property }) => property)
    .find(({ name }) => {
      const change = GROUP.test(name) ? CHANGES.itemPalettes : LATER_ROLES.get(name)
      return change && release.lacks(change)
    })
}

/** The checks cannot tell this: Qt 5's data does not name the type of a palette. */
function checkUse(file: QmlFile, node: Mention): void {
  const part = newerPartOf(file, node)
  if (!part || !file.values.memberOf(node)?.found.layer.isQt || testedNamesOf(file.index).has(part.name)) return
  const change = LATER_ROLES.get(part.name) ?? CHANGES.itemPalettes
  const problem = `${file.release} has no "palette.${part.name}": that takes Qt ${change.since}. The file loads all the same.`
  file.report.warn({ at: part.start, cause: `member palette.${part.name}`, problem, mend: markFor(change) })
}

/** The stand-in leaves alone a `palette` that is not Qt's. Many a theme has a `palette.accent`, and is a property. */
function mayBeOfItem(file: QmlFile, node: Mention, { name }: Identifier): boolean {
  if (node.type !== 'MemberExpression' || file.values.of(node.object) || isPartOfRecord(file, node.object)) return false
  const isLocal = file.values.referentOf(node.object)?.kind === 'local'
  return (name !== 'accent' || isLocal || node.object.type === 'CallExpression') && usesControls(file)
}

/** Says whether the read goes to the stand-in. */
function portRead(file: QmlFile, node: Mention): boolean {
  const { release, values, writtenFor } = file
  const [first, second] = accessesOn(node)
  const role = first && GROUP.test(first.property.name) ? second : first
  if (!role || isWritten(role) || !canStandIn(file, PALETTES)) return false
  const own = values.referentOf(node)
  if (own && (own.kind !== 'member' || !own.found.layer.isQt)) return false
  const newer = newerPartOf(file, node)
  if (!newer && release.major !== 5) return false
  const member = memberInNewest(file, node)
  if (!member && !(newer && mayBeOfItem(file, node, newer))) return false
  // Where an item has no palette, a bare name goes on to that of the control around it.
  if (own && !newer && own.owner.object === member!.owner.object) return false
  const isSure = own ? newer : member?.owner.isExact
  if (!isSure && !writtenFor.differs(LATER_ROLES.get(newer?.name ?? '') ?? CHANGES.itemPalettes, node.start))
    return false
  const covers = [placeOf(node), first!.property.start, role.property.start]
  const lacking = newer ? `palette.${newer.name}` : 'palette'
  const request = { at: placeOf(node), problem: `${release} has no "${lacking}" here.`, covers }
  return useStandIn(file, PALETTES, request, (rewrite, name) => {
    if (node.type === 'MemberExpression') return rewrite.wrap(node.object, `${name}.around(`, ')')
    return rewrite
      .declare(member!.owner.object!, 'qmlppPalette', `readonly property var qmlppPalette: ${name}.of(this); `)
      .respell(node, 'qmlppPalette')
  })
}

/**
 * A colour that the release's palette cannot take becomes a property of the object, where the stand-in looks for it.
 * A declaration cannot stand in a group such as `palette { … }`, so that is written out as single bindings.
 */
function portColors(file: QmlFile, object: QmlObject, outer: Binding): void {
  const { release, report, code } = file
  const uses = usesByBinding(file.index).get(outer.path[0].start) ?? []
  const refused = uses.filter((use) => differenceOfBinding(file, use))
  if (refused.length === 0 || !refused.every(setsColor)) return

  const type = file.typeOf(object)
  const isBound = (name: string): boolean => boundPaths(file.index).has(`${object.start} ${name}`)
  const edits = withoutGroups(code, outer)
  const unseen: BindingUse[] = []
  for (const use of uses) {
    const names = use.names.slice(1)
    const role = names.at(-1)!
    const property = `qmlpp_${names.join('_')}`
    const isRefused = refused.includes(use)
    const isOfAll =
      names[0] === 'active' && !LATER_ROLES.has(role) && type.find('palette') && !isBound(`palette.${role}`)
    const head = !isRefused ? textOf(use.path) : isOfAll ? `palette.${role}` : `property color ${property}`
    if (isRefused && names[0] === 'placeholderText' && type.find('placeholderTextColor')) {
      if (!isBound('placeholderTextColor')) edits.push(addMember(object, `placeholderTextColor: ${property}; `))
      // No style before 6.6 draws with the accent.
    } else if (isRefused && !isOfAll && role !== 'accent') unseen.push(use)
    edits.push(replaceLines(code, spanOf(use.binding.path), head))
  }
  const { at, problem } = differenceOfBinding(file, refused[0]!)!
  const remedy = 'The object holds that colour in another way.'
  if (!report.port({ at, problem, remedy, edits, covers: [] })) return
  for (const { path } of unseen) {
    report.warn({
      at: path.at(-1)!.start,
      cause: `member ${textOf(path)}`,
      problem: `In ${release}, your own bindings see this "${textOf(path)}", but Qt's controls do not.`,
      mend: 'Give the controls that colour directly, or mark the line for the releases that have it.',
    })
  }
  for (const { path } of refused) for (const { start } of path) report.cover(start)
}

function setsColor({ path, binding }: BindingUse): boolean {
  const isRole = path.length === (GROUP.test(path[1]?.text ?? '') ? 3 : 2) && !isHandler(path.at(-1)!.text)
  return isRole && !binding.isModifier && binding.value.kind === 'script'
}

/** Takes out the names and the braces of a group, and of those in it. */
function withoutGroups(code: string, { start, value }: Binding): TextEdit[] {
  if (value.kind !== 'group') return []
  const last = value.members.at(-1)
  const isOpen = last?.kind === 'binding' && last.value.kind === 'script' && expressionOf(last.value) !== undefined
  const needsEnd = isOpen && code[last.end - 1] !== ';' && !semicolonAfter(code, last.end)
  return [
    replaceLines(code, { start, end: code.indexOf('{', value.start) + 1 }, ''),
    ...value.members.flatMap((member) => (member.kind === 'binding' ? withoutGroups(code, member) : [])),
    ...(needsEnd ? [append(last.end, ';')] : []),
    replace({ start: value.end - 1, end: value.end }, ''),
  ]
}
