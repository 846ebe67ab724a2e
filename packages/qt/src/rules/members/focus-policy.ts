import { CHANGES, type StandIn } from '../../api/index.ts'
import { differenceOfBinding } from '../../differences/index.ts'
import { additionsOf, addMember, Patch, useStandIn } from '../../emit/index.ts'
import { defineRule, on, open, type QmlFile, type TextEdit } from '../../engine/index.ts'
import type { BindingUse, Mention, QmlObject } from '../../parse/index.ts'
import { binds, childrenOf, expressionOf, placeOf } from '../../parse/index.ts'
import { lookInside, type ResolvedQml } from '../../resolve/index.ts'
import { newerMemberOf } from '../../shared/index.ts'

const CLICK_FOCUS: StandIn = { type: 'ClickFocus', folder: 'Focus', before: CHANGES.itemFocusPolicy }

export default defineRule({
  name: 'focus-policy',
  kind: 'rename',
  summary:
    'An item that is no control gets `focusPolicy` as a property of its own, which takes the focus on Tab and on a click.',
  before: CHANGES.itemFocusPolicy,
  standIns: [CLICK_FOCUS],
  inQml: [on.binding('focusPolicy', portBinding), on.mention('focusPolicy', coverRead)],
})

/** The checks do not know of the added property. */
function coverRead(file: QmlFile, node: Mention): void {
  const item = newerMemberOf(file, node)?.owner.object
  if (item && additionsOf(file).made.get(item)?.has('focusPolicy')) file.report.cover(placeOf(node))
}

function portBinding(file: QmlFile, use: BindingUse): void {
  const { object, binding, path } = use
  const isOfItem = path.length === 1 && !binding.isModifier && file.typeOf(object).is('QQuickItem')
  const { at, problem } = (isOfItem && differenceOfBinding(file, use)) || {}
  if (at === undefined || !problem) return

  const expression = expressionOf(binding.value)
  const policy = expression && file.values.globalName(expression)
  const declare = (patch: Patch): Patch => {
    patch.addOnce(object, 'focusPolicy', open(binding.start, 'property int '))
    if (!binds(object, 'activeFocusOnTab')) patch.add(addMember(object, 'activeFocusOnTab: (focusPolicy & 1) !== 0; '))
    return patch
  }
  const why = { at, problem, covers: [] }
  const isMade =
    policy !== 'Qt.NoFocus' && policy !== 'Qt.TabFocus' && takesPresses(file, object)
      ? useStandIn(file, CLICK_FOCUS, why, (patch, name) => declare(patch).add(addHandler(file, object, `${name} {}`)))
      : declare(new Patch(file)).port({
          ...why,
          remedy: 'The item gets such a property, which rules "activeFocusOnTab".',
        })
  const wheel = `In ${file.release}, the wheel gives the focus to controls alone.`
  const mend = `Write "Qt.StrongFocus", or mark the line with "//@Qt>=${CHANGES.itemFocusPolicy.since}".`
  if (isMade && policy === 'Qt.WheelFocus')
    file.report.warn({ at, cause: 'member Item.focusPolicy', problem: wheel, mend })
  else if (isMade) file.report.cover(at)
}

/** The item's children may go to another item, and Qt lets `data` be bound only once. */
function addHandler(file: QmlFile, item: QmlObject, handler: string): TextEdit {
  const isChild = file.typeOf(item).defaultProperty === 'data' || binds(item, 'data')
  return addMember(item, `${isChild ? '' : 'data: '}${handler} `)
}

/** Qt gives the focus on a click only to an item that gets the press itself, or by a handler. One from C++ may. */
function takesPresses(file: ResolvedQml, object: QmlObject): boolean {
  const type = file.view.typeOfObject(object)
  if (type.is('QQuickTextInput', 'QQuickTextEdit')) return false
  if (type.is('QQuickMouseArea', 'QQuickFlickable')) return true
  const hasHandler = childrenOf(object).some((each) => file.view.typeOfObject(each).is('QQuickPointerHandler'))
  return hasHandler || (lookInside(file, object, 'presses taken by', takesPresses) ?? !file.view.isOfQt(object.names))
}
