import { NO_REWRITE } from '@qmlpp/core'
import { CHANGES, type StandIn } from '../../api/index.ts'
import { canStandIn, type Patch, useStandIn } from '../../emit/index.ts'
import { defineRule, enclose, on, type QmlFile, replace } from '../../engine/index.ts'
import type { Mention, QmlObject } from '../../parse/index.ts'
import {
  callOf,
  childrenOf,
  isAlias,
  isShorthand,
  isWritten,
  lastNameOf,
  parentOf,
  placeOf,
  scriptAround,
  spanOf,
} from '../../parse/index.ts'
import type { Value } from '../../resolve/index.ts'
import {
  findRadiusUses,
  isSwappedElsewhere,
  keyOf,
  originOf,
  originsIn,
  ownerOf,
  parentKey,
  testedRadiiOf,
  typedKey,
  wantedBy,
  wantedByAll,
} from '../../shared/index.ts'

const CORNER_RECTANGLE: StandIn = { type: 'CornerRectangle', folder: 'Corners', before: CHANGES.cornerRadii }

export default defineRule({
  name: 'corner-radii',
  kind: 'stand-in',
  summary: 'A `Rectangle` gets a stand-in where any file of the build gives one of its corners a radius of its own.',
  before: CHANGES.cornerRadii,
  standIns: [CORNER_RECTANGLE],
  inQml: [on.file((file) => canStandIn(file, CORNER_RECTANGLE) && portCorners(file))],
})

function portCorners(file: QmlFile): void {
  const { path, release, report, index, values } = file
  const uses = findRadiusUses(file)
  const [own, others] = [new Set(wantedBy(file, uses)), wantedByAll(file)]
  for (const node of testedRadiiOf(file)) report.cover(placeOf(node))
  if (uses.length + others.size === 0) return

  const isWanted = (key: string): boolean => own.has(key) || others.has(key)
  const swapped = new Set<number>()
  const problem = `${release} has no radius for each corner of a "Rectangle"`
  for (const object of index.objects.named(['Rectangle'])) {
    const origin = originOf(values.ofObject(object), path)
    if (origin?.file !== path || origin.start !== object.start) continue
    // One that declares the radii itself has done without Qt's.
    if (file.typeOf(object).findAtRunTime('topLeftRadius') && !own.has(keyOf(origin))) continue
    if (![keyOf(origin), holderOf(object), ...asParent(file, object)].some(isWanted)) continue
    // The stand-in derives from `Rectangle`, and the checks go on seeing that.
    const swap = (patch: Patch, name: string): Patch => patch.add(replace(spanOf(object.type), name))
    if (useStandIn(file, CORNER_RECTANGLE, { at: object.start, problem: `${problem}.`, covers: [] }, swap))
      swapped.add(object.start)
  }

  const isSwapped = (value: Value): boolean => {
    const origin = originOf(value, path)
    if (!origin) return false
    return origin.file === path
      ? swapped.has(origin.start)
      : isWanted(keyOf(origin)) && isSwappedElsewhere(file, origin)
  }
  for (const { at, owner, isWritten, holder } of uses) {
    if (owner && isSwapped(owner)) report.cover(at)
    if (owner || !isWritten || holder === 'background' || originsIn(file).length > 0) continue
    if (!file.writtenFor.differs(CHANGES.cornerRadii, at)) continue
    report.warn({
      at,
      cause: 'member Rectangle with a radius for each corner',
      problem: `${problem}, and it is not clear which object gets this one.`,
      mend: `Name the radius in that object too, as in "topLeftRadius: radius", and end this line with "${NO_REWRITE}".`,
    })
  }
  portChildren(file, isSwapped)
  portRequiredColours(file, isSwapped)
  checkGroups(file, (name) => isWanted(typedKey(name)))
}

function asParent({ view }: QmlFile, object: QmlObject): string[] {
  return childrenOf(object).map(({ names }) => parentKey(view.resolve(names)?.identity ?? ''))
}

function holderOf({ holder }: QmlObject): string {
  return holder?.kind === 'binding' ? holder.path.at(-1)!.text : holder?.kind === 'property' ? holder.name.text : ''
}

const BEFORE = 'Array.prototype.filter.call('
const AFTER = ', function (child) { return child.objectName !== "qmlppPaint" })'

/** The stand-in paints through one more child, which the lists that a script reads leave out. */
function portChildren(file: QmlFile, isSwapped: (value: Value) => boolean): void {
  const { values } = file
  for (const node of ['children', 'visibleChildren'].flatMap((name) => file.mentions.of(name))) {
    const owner = node.type === 'MemberExpression' ? ownerOf(values, node.object) : values.memberOf(node)?.owner
    if (!owner || !isSwapped(owner) || isAlias(scriptAround(node).member) || !isOnlyRead(node)) continue

    file.report.port({
      at: node.start,
      problem: 'The stand-in for a "Rectangle" has a child of its own.',
      remedy: 'The list leaves it out.',
      edits: enclose(node, BEFORE, AFTER),
      covers: [],
    })
  }
}

function isOnlyRead(node: Mention): boolean {
  const parent = parentOf(node)
  if (isWritten(node) || (node.type === 'MemberExpression' && node.optional)) return false
  if (isShorthand(node)) return false
  if (parent?.type !== 'MemberExpression' || parent.object !== node) return true
  return !isWritten(parent) && !(callOf(parent) && /^(?:push|pop|shift|unshift|splice)$/.test(lastNameOf(parent) ?? ''))
}

/** The stand-in declares these anew, over those of the `Rectangle` that it derives from. */
const REDECLARED = ['color', 'border', 'gradient']

/** `required color` would be about the `Rectangle`'s own `color`, which nothing can set by its name. */
function portRequiredColours(file: QmlFile, isSwapped: (value: Value) => boolean): void {
  for (const { object, member: required } of file.index.members.named(['required'])) {
    if (required.kind !== 'required' || required.name.text !== 'color' || !isSwapped(file.values.ofObject(object)))
      continue
    file.report.port({
      at: required.start,
      problem: 'The stand-in for a "Rectangle" cannot require the "color" that it has.',
      remedy: 'The object declares its own.',
      edits: [replace(required.name, 'property color color; qmlppColor: color')],
    })
  }
}

/** Qt binds `face.color:` by the type of the property `face`, and so reaches the `Rectangle`'s own member. */
function checkGroups(file: QmlFile, holdsSwapped: (property: string) => boolean): void {
  for (const { object, path } of file.index.bindings.named(REDECLARED)) {
    const [holder, member] = path
    if (!member || !REDECLARED.includes(member.text) || !holdsSwapped(holder.text)) continue
    if (!file.typeOf(object).find(holder.text)?.member.type?.endsWith('Rectangle')) continue
    file.report.warn({
      at: member.start,
      cause: `member Rectangle.${member.text} in a group`,
      problem: `${file.release} gets a stand-in for this "Rectangle", and this binding would square its corners.`,
      mend: `Declare "${holder.text}" as an alias of the rectangle.`,
    })
  }
}
