import { groupBy } from '@qmlpp/core'
import type { MemberExpression } from 'acorn'
import { CHANGES, type StandIn } from '../../api/index.ts'
import { additionsOf, useStandIn } from '../../emit/index.ts'
import { defineRule, listen, on, type QmlFile, replaceLines, type Warning } from '../../engine/index.ts'
import type { BindingUse, QmlObject } from '../../parse/index.ts'
import { binds, lastNameOf, placeOf, scriptAround, spanOf, testedNamesOf, textOf } from '../../parse/index.ts'

const MENU = 'qmlppContextMenu'
const MENUS: StandIn = { type: 'ContextMenus', folder: 'ContextMenu', before: CHANGES.contextMenu }

export default defineRule({
  name: 'context-menu',
  kind: 'stand-in',
  summary: 'The attached `ContextMenu` gets a stand-in, which opens the menu on a right click.',
  before: CHANGES.contextMenu,
  standIns: [MENUS],
  inQml: [listen(attachedByItem, portItem), on.access('menu', portUse)],
})

/** Whether `ContextMenu` is Qt's in this file, and not a type of the project's. */
function isOfQt({ view }: QmlFile, names: readonly string[]): boolean {
  const own = view.resolve(names)?.type()
  return (
    !own?.attached && !own?.isOpen && view.imports.some(({ module }) => /^QtQuick\.(?:Controls|Templates)/.test(module))
  )
}

function attachedByItem(file: QmlFile): Array<[QmlObject, BindingUse[]]> {
  const isAttached = ({ object, path, names }: BindingUse): boolean =>
    /^(?:\w+\.)?ContextMenu\.(?:menu|onRequested)$/.test(textOf(path)) &&
    isOfQt(file, names) &&
    file.typeOf(object).is('QQuickItem')
  return [...groupBy(file.index.bindings.named(['ContextMenu']).filter(isAttached), ({ object }) => object)]
}

/**
 * The menu and the handler become members of the item, where their code sees the same names, and where the stand-in
 * finds them. An object's own menu hides that of its type, and the handlers of both run.
 */
function portItem(file: QmlFile, [object, uses]: [QmlObject, BindingUse[]]): void {
  // A type and an object of it must not declare the same signal.
  const signal = `Requested_${/(\w*)[^/]*$/.exec(file.path)![1]}${object.start}`
  const request = { ...describe(file, uses[0]!.path[0].start), covers: uses.map(({ path }) => spanOf(path)) }
  useStandIn(file, MENUS, request, (patch, name) => {
    patch.declare(object, 'qmlppMenus', `readonly property var qmlppMenus: ${name}.watch(this); `)
    for (const { path, names } of uses) {
      const text =
        names.at(-1) === 'menu' ? `property var ${MENU}` : `signal qmlpp${signal}(point position); onQmlpp${signal}`
      patch.add(replaceLines(file.code, spanOf(path), text))
    }
  })
}

/** `ContextMenu.menu` in an item's own scripts, and after another object. */
function portUse(file: QmlFile, node: MemberExpression): void {
  const attached = node.object
  if (lastNameOf(attached) !== 'ContextMenu' || node.computed || !isOfQt(file, ['ContextMenu'])) return
  const item =
    attached.type === 'MemberExpression' ? file.values.of(attached.object)?.object : scriptAround(node).object
  const span = { start: placeOf(attached), end: node.end }
  const warning = { ...describe(file, span.start), cause: 'type ContextMenu' }
  if (item && additionsOf(file).made.get(item)?.has('member qmlppMenus') && binds(item, 'ContextMenu.menu')) {
    const edits = [replaceLines(file.code, span, MENU)]
    file.report.port({ ...warning, remedy: 'The item holds its menu itself.', edits, covers: [span] })
  } else if (
    !testedNamesOf(file.index).has('ContextMenu') &&
    file.writtenFor.differs(CHANGES.contextMenu, span.start)
  ) {
    const mend = 'Give the item a "ContextMenu.menu" in this file, if only null, and reach the item by its id.'
    file.report.warn({ ...warning, problem: `${warning.problem} The file loads, and throws here.`, mend })
  }
}

function describe({ release }: QmlFile, at: number): Pick<Warning, 'at' | 'problem'> {
  return { at, problem: `${release} has no attached "ContextMenu".` }
}
