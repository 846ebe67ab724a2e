import { CHANGES, LAST_QT5 } from '../../api/index.ts'
import { defineRule, on, type QmlFile } from '../../engine/index.ts'
import { type BindingUse, type IndexedScript, isCapital, isHandler, scriptOf } from '../../parse/index.ts'
import { type Type, typeOfMember } from '../../resolve/index.ts'
import {
  asBody,
  functionOfHandler,
  listParameters,
  parametersOf,
  sharesLine,
  targetTypeOf,
} from '../../shared/index.ts'

export default defineRule({
  name: 'signal-parameters',
  kind: 'syntax',
  summary: "A handler of Qt 5 that uses its signal's parameters declares them, so that Qt 6 logs no notice.",
  since: CHANGES.injectionNotices,
  across: CHANGES.injectionNotices,
  releases: 'from Qt 5 to Qt 6',
  after: ['connections-functions'],
  inQml: [on.binding('*', (file, use) => isHandler(use.names.at(-1)!) && portHandler(file, use))],
})

function portHandler(file: QmlFile, use: BindingUse): void {
  const { binding, names, path } = use
  const script = scriptOf(file.index, binding)
  if (!script?.free.length || functionOfHandler(binding)) return
  const parameters = listParameters(script, parametersOf(ownerOf(file, use), names.at(-1)!) ?? [], varsOf(script))
  const at = path.at(-1)!.start
  // The rule for Connections has replaced the colon of a handler that it has made a function.
  const colon = { start: path.at(-1)!.end, end: script.script.start }
  if (!parameters?.length || file.report.collides(colon) || !file.writtenFor.differs(CHANGES.injectionNotices, at))
    return
  file.report.port({
    at,
    problem: `${file.release} logs a notice where a handler uses a parameter that it does not declare.`,
    remedy: 'The handler becomes a function with that parameter.',
    edits: asBody(script, `function (${parameters.join(', ')}) `, sharesLine(file.code, script.script.end) ? ';' : ''),
    covers: [],
  })
}

/** In Qt 5, a `var` that is named like a parameter starts with its value. A `let` of that name would refuse the parameter. */
function varsOf({ nodes }: IndexedScript): string[] {
  const declarations = nodes.filter((node) => node.type === 'VariableDeclaration')
  const named = (isVar: boolean): string[] =>
    declarations
      .filter(({ kind }) => (kind === 'var') === isVar)
      .flatMap((each) => each.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? id.name : [])))
  const lexical = named(false)
  return named(true).filter((name) => !lexical.includes(name))
}

/** The type that has the signal, as in `Keys` for `Keys.onPressed`. */
function ownerOf(file: QmlFile, { object, names }: BindingUse): Type | undefined {
  const view = file.viewBy(LAST_QT5, 'newest')
  const own = view.typeOfObject(object)
  if (own.is('QQuickPropertyChanges')) return undefined
  if (own.is('QQmlConnections') && names.length === 1) return targetTypeOf(file, object)
  const attaching = isCapital(names[0]!) ? view.resolve(names) : undefined
  let type = isCapital(names[0]!) ? attaching?.type().attached : own
  for (const name of names.slice(attaching?.length ?? 0, -1)) {
    const found = type?.find(name)
    type = found && typeOfMember(found)
  }
  return type
}
