import type { CallExpression } from 'acorn'
import { CHANGES, type StandIn } from '../../api/index.ts'
import { markFor } from '../../differences/index.ts'
import { type Rewrite, useStandIn } from '../../emit/index.ts'
import { defineRule, on, QmlFile, replace, type ScriptFile } from '../../engine/index.ts'
import { binds, lastNameOf, type Mention, placeOf, unwrapped } from '../../parse/index.ts'
import { isTestedFor, newerMemberOf, usesControls } from '../../shared/index.ts'

const CLICKS: StandIn = { type: 'Clicks', folder: 'Buttons', before: CHANGES.buttonClick, needs: ['QtQuick.Templates'] }

export default defineRule({
  name: 'button-click',
  kind: 'stand-in',
  summary: "Calls of a button's `click()` and `animateClick()` go to a stand-in.",
  before: CHANGES.buttonClick,
  standIns: [CLICKS],
  inScripts: [on.call(['click', 'animateClick'], portCall)],
})

function portCall(file: ScriptFile, call: CallExpression): void {
  const node = unwrapped(call.callee) as Mention
  if (call.arguments.length > 0 || isTestedFor(file, node) || file.values.referentOf(node)) return
  const member = file instanceof QmlFile ? newerMemberOf(file, node) : undefined
  const [method, at] = [lastNameOf(node)!, placeOf(node)]
  const isButton = member?.owner.type?.is('QQuickAbstractButton') ?? false
  if (
    !(isButton && member!.owner.isExact) &&
    !(mayBeButton(file, node, isButton) && file.writtenFor.differs(CHANGES.buttonClick, at))
  )
    return

  const { release, report } = file
  const problem = `${release} has no "${method}()" on a button: that takes Qt ${CHANGES.buttonClick.since}.`
  const edit = (rewrite: Rewrite, name: string): unknown => {
    if (node.type === 'MemberExpression') return rewrite.wrap(node.object, `${name}.of(`, ')')
    rewrite.declare(member!.owner.object!, 'qmlppClicks', `readonly property var qmlppClicks: ${name}.of(this); `)
    return rewrite.add(replace(node, `qmlppClicks.${method}`))
  }
  const warning = { at, cause: `member Button.${method}` }
  if (!(file instanceof QmlFile && useStandIn(file, CLICKS, { at, problem, covers: [] }, edit))) {
    // Many things have a `click()`.
    if (isButton || method === 'animateClick')
      report.warn({ ...warning, problem, mend: `${markFor(CHANGES.buttonClick)} Call "clicked()" elsewhere.` })
  } else if (member?.owner.object && binds(member.owner.object, 'onPressed')) {
    const lack = `${release} gets a stand-in for "${method}()", which does not run the button's "onPressed".`
    report.warn({ ...warning, problem: lack, mend: 'Move that code to "onClicked", or to a function that both call.' })
  } else report.cover(at)
}

/** The stand-in tells a button from any other object as it runs. */
function mayBeButton(file: ScriptFile, node: Mention, isButton: boolean): boolean {
  if (isButton || node.type === 'Identifier') return isButton
  const owner = file.values.of(node.object)
  if (owner && (owner.kind !== 'object' || owner.isExact)) return false
  return usesControls(file)
}
