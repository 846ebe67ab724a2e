import { groupBy } from '@qmlpp/core'
import type { AnyNode } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { Rewrite } from '../../emit/index.ts'
import { defineRule, LEVELS, on, open, type QmlFile } from '../../engine/index.ts'
import { memoize } from '../../memo.ts'
import type { BindingUse, Member, Mention, QmlObject } from '../../parse/index.ts'
import {
  bindingOf,
  boundExpression,
  childrenOf,
  declarationOf,
  expressionOf,
  isFunction,
  isShorthand,
  isWritten,
  lastNameOf,
  localOf,
  scriptAround,
  scriptOf,
  unwrapped,
} from '../../parse/index.ts'
import { requiredOf, type Type } from '../../resolve/index.ts'
import { standInOf } from '../../shared/index.ts'

const HANDLERS = ['onClicked', 'onPressed', 'onReleased', 'onPressAndHold']

/** Each leaves a date that is already of its kind as it is, so the very release that changed need not be known. */
const toLocal = (v: string): string =>
  `${v} % 864e5 === 0 ? new Date(${v}.getUTCFullYear(), ${v}.getUTCMonth(), ${v}.getUTCDate()) : ${v}`
const toGreenwich = (v: string): string =>
  `${v} % 864e5 ? new Date(Date.UTC(${v}.getFullYear(), ${v}.getMonth(), ${v}.getDate())) : ${v}`

export default defineRule({
  name: 'calendar-dates',
  kind: 'meaning',
  summary:
    'The dates that a `MonthGrid` gives are local midnight as in Qt 6.11, or midnight in Greenwich as up to Qt 6.8.',
  releases: `across Qt ${CHANGES.localCalendarDates.since}`,
  inQml: [
    on.binding(HANDLERS, portHandler),
    on.object('Connections', portConnections),
    on.binding('delegate', portDelegate),
  ],
})

const isGrid = (type: Type | undefined): type is Type => type?.is('QQuickMonthGrid') ?? false

function portHandler(file: QmlFile, { object, binding, names }: BindingUse): void {
  if (names.length === 1 && isGrid(file.typeOf(object))) portParameter(file, file.typeOf(object), binding)
}

function portConnections(file: QmlFile, connections: QmlObject): void {
  const handlers = HANDLERS.flatMap((name) => bindingOf(connections, name) ?? declarationOf(connections, name) ?? [])
  const target = handlers.length > 0 ? boundExpression(connections, 'target') : undefined
  const type = target && file.values.of(target)?.type
  if (isGrid(type)) for (const handler of handlers) portParameter(file, type, handler)
}

function portParameter(file: QmlFile, grid: Type, handler: Member): void {
  const script = scriptOf(file.index, handler)
  const node = script && unwrapped(expressionOf(script.script) ?? script.script.node)
  if (!node) return
  if (!isFunction(node))
    return void portDates(
      file,
      grid,
      script.free.filter(({ name }) => name === 'date'),
    )
  const [parameter] = node.params
  if (parameter?.type === 'Identifier') portDates(file, grid, localOf(parameter)!.uses)
}

function portDelegate(file: QmlFile, { object, binding: { value } }: BindingUse): void {
  if (value.kind === 'group' || !isGrid(file.typeOf(object))) return
  const given = value.kind === 'objects' ? value.objects[0] : file.values.of(expressionOf(value) ?? value.node)?.object
  const root = given?.typeName === 'Component' ? childrenOf(given)[0] : given
  if (!root) return
  const isRole = (node: Mention): boolean => {
    if (node.type === 'MemberExpression' && lastNameOf(node.object) === 'model') return true
    const member = file.values.likelyMemberOf(node)
    if (member?.owner.object === root) return requiredOf(file, root).get('date') === false
    if (
      node.type !== 'Identifier' ||
      requiredOf(file, root).size > 0 ||
      file.values.referentOf(node)?.kind === 'parameter'
    )
      return false
    // The role comes before all that lies outside the delegate.
    const nearer = file.lookUp(scriptAround(node).object!, 'date')?.object
    return !nearer || file.scopes.rootOf(nearer) !== root
  }
  portDates(file, file.typeOf(object), datesByRoot(file).get(root)?.filter(isRole) ?? [])
}

const datesByRoot = memoize(({ mentions, scopes }: QmlFile) =>
  groupBy(mentions.of('date'), (node) => scopes.rootOf(scriptAround(node).object!)),
)

function portDates(file: QmlFile, grid: Type, dates: readonly AnyNode[]): void {
  const { release, writtenFor, target } = file
  const [first] = dates
  if (!first) return
  // The stand-in gives local midnight. Which kind Qt 6.9 and 6.10 give is not known.
  const wasLocal = writtenFor.release?.lacks(CHANGES.localCalendarDates) === false
  const wasGreenwich = writtenFor.release?.lacks(CHANGES.afterTestedRelease) === true
  const differs = standInOf(grid)
    ? wasGreenwich && !writtenFor.isForTarget(first.start)
    : writtenFor.differs(
        wasLocal || !target.home ? CHANGES.localCalendarDates : CHANGES.afterTestedRelease,
        first.start,
      ) &&
      (wasLocal || wasGreenwich)
  if (!differs) return
  const warning = {
    at: first.start,
    cause: 'date of a MonthGrid',
    problem: wasLocal
      ? `In ${release}, this date may be midnight in Greenwich, which west of there is the day before.`
      : `In ${release}, this date may be local midnight, and not midnight in Greenwich.`,
    mend: `Make the date from the cell's "year", "month" and "day".`,
  }
  if (dates.some(isWritten)) return void file.report.warn(warning)
  const rewrite = new Rewrite(file)
  for (const node of dates) {
    if (isShorthand(node)) rewrite.add(open(node.start, `${lastNameOf(node)}: `, LEVELS.statement))
    rewrite.through(node, wasLocal ? toLocal : toGreenwich)
  }
  rewrite.port({ ...warning, remedy: 'It is converted.' })
}
