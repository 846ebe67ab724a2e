import { CHANGES } from '../../api/index.ts'
import { differenceOfBinding } from '../../differences/index.ts'
import { defineRule, on, type QmlFile, remove, replaceLines } from '../../engine/index.ts'
import type { BindingUse, Mention } from '../../parse/index.ts'
import { accessesOn, binds, expressionOf, isWritten, namesOf, parentOf, placeOf, textOf } from '../../parse/index.ts'

/** A window's own bars count among the margins too, so that a padding of 0 puts the content under them. */
const BARS_AT = new Map([
  ['topPadding', ['header', 'menuBar']],
  ['bottomPadding', ['footer']],
  ['leftPadding', []],
  ['rightPadding', []],
])

export default defineRule({
  name: 'safe-area',
  kind: 'meaning',
  summary: "The margins of `SafeArea` become 0, as older releases keep a window clear of the system's bars.",
  before: CHANGES.safeAreas,
  inQml: [on.binding([...BARS_AT.keys()], portPadding), on.mention('SafeArea', portMargin)],
})

function portPadding(file: QmlFile, use: BindingUse): void {
  const { object, binding, path } = use
  const value = expressionOf(binding.value)
  const bars = value?.type === 'Literal' && value.value === 0 ? BARS_AT.get(textOf(path)) : undefined
  if (!bars || !file.typeOf(object).is('QQuickApplicationWindow')) return
  const isOfQt = file.view.isOfQt(object.names)
  const difference = bars.every((bar) => isOfQt && !binds(object, bar)) && differenceOfBinding(file, use)
  if (!difference) return
  const remedy = 'That release pads no window, so it goes.'
  file.report.port({ ...difference, remedy, edits: remove(file.code, binding), covers: [binding] })
}

function portMargin(file: QmlFile, mention: Mention): void {
  const { release, code, report } = file
  const [margins, side] = accessesOn(mention)
  if (margins?.property.name !== 'margins' || file.view.resolve(['SafeArea'])) return
  const warning = {
    at: placeOf(mention),
    cause: 'type SafeArea',
    problem: `${release} has no "SafeArea": that takes Qt ${CHANGES.safeAreas.since}. The file loads, and throws here.`,
    mend: `Mark the lines with "//@Qt>=${CHANGES.safeAreas.since}", and use 0 elsewhere.`,
  } as const
  const isPlain = side && /^(?:top|bottom|left|right)$/.test(side.property.name) && namesOf(side) && !isWritten(side)
  const addsMargins =
    file.index.bindings.named(['additionalMargins']).length + file.mentions.of('additionalMargins').length > 0
  if (!isPlain || addsMargins || code.slice(side.start, side.end).includes('?')) return void report.warn(warning)
  const edits = [replaceLines(code, side, parentOf(side)?.type === 'MemberExpression' ? '(0)' : '0')]
  report.port({ ...warning, remedy: 'Its windows lie within the safe area, so the margin is 0.', edits })
}
