import type { Identifier } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import {
  close,
  defineRule,
  LEVELS,
  on,
  open,
  type QmlFile,
  replace,
  semicolonAfter,
  type TextEdit,
} from '../../engine/index.ts'
import {
  accessOn,
  assignmentTo,
  type Binding,
  boundExpression,
  callOf,
  dottedNameOf,
  isCapital,
  isHandler,
  isWritten,
  lastNameOf,
  type QmlObject,
  scriptOf,
  skipGap,
} from '../../parse/index.ts'
import type { Type } from '../../resolve/index.ts'
import { asBody, functionOfHandler, listParameters, parametersOf, targetTypeOf } from '../../shared/index.ts'

/** A `Connections` has these signals itself, and Qt 6.4 refuses a function of such a name. */
const TAKEN = /^on(?:Target|Enabled|ObjectName)Changed$/
const GLOBAL = /^(?:console|undefined|print|qsTr|qsTrId|qsTranslate|parseInt|parseFloat|isNaN)$/

export default defineRule({
  name: 'connections-functions',
  kind: 'syntax',
  summary: 'The handlers of a `Connections` of Qt 5 become functions, so that Qt 6 logs no notice.',
  since: CHANGES.injectionNotices,
  across: CHANGES.injectionNotices,
  releases: 'from Qt 5 to Qt 6',
  inQml: [on.object('Connections', portConnections)],
})

function portConnections(file: QmlFile, object: QmlObject): void {
  const { members, parent, holder, names } = object
  // Another file could add a handler to a type of its own, and Qt ignores all functions where it finds one.
  if (!parent || holder?.kind === 'component' || !file.view.isOfQt(names)) return
  const handlers = members.filter(
    (each): each is Binding => each.kind === 'binding' && each.path.length === 1 && isHandler(each.path[0].text),
  )
  const declares = members.some(
    (each) =>
      each.kind === 'property' || each.kind === 'signal' || (each.kind === 'method' && isHandler(each.name.text)),
  )
  if (handlers.length === 0 || declares) return
  const edits = handlers.map((handler) => toFunction(file, object, handler))
  if (edits.includes(undefined) || !file.writtenFor.differs(CHANGES.injectionNotices, object.start)) return
  file.report.port({
    at: handlers[0]!.start,
    problem: `${file.release} logs a notice for a handler of a Connections that is not a function.`,
    remedy: 'Each becomes one.',
    edits: edits.flatMap((each) => each!),
    covers: [],
  })
}

function toFunction(file: QmlFile, object: QmlObject, handler: Binding): TextEdit[] | undefined {
  const { code, index } = file
  const [name] = handler.path
  const script = scriptOf(index, handler)
  // The function would hide a callback of its own name, and call itself.
  const hides = file.mentions.of(name.text).some((node) => node.type === 'Identifier')
  if (!script || hides || TAKEN.test(name.text)) return undefined
  const colon = skipGap(code, name.end)
  // No `;` may follow a function.
  const semicolon = code[script.script.end - 1] === ';' ? undefined : semicolonAfter(code, script.script.end)
  const declare = (parameters: readonly string[]): TextEdit[] => [
    open(name.start, 'function ', LEVELS.statement),
    replace({ start: colon, end: colon + 1 }, `(${parameters.join(', ')})`),
    ...(semicolon ? [replace(semicolon, '')] : []),
  ]

  const written = functionOfHandler(handler)
  if (written) {
    const call = [
      open(written.start, '(', LEVELS.statement - 1),
      close(written.end, ').apply(this, arguments)', LEVELS.statement - 1),
    ]
    return [...declare([]), ...asBody(script, ''), ...call]
  }
  const known = parametersOf(targetTypeOf(file, object), name.text)
  const parameters = known
    ? listParameters(script, known)
    : script.free.every((node) => isNoParameter(file, object, node))
      ? []
      : undefined
  return parameters && [...declare(parameters), ...asBody(script, '')]
}

const hasMember = (type: Type, name = ''): boolean => type.isOpen || type.findAtRunTime(name) !== undefined

/** Of a signal that is not known, a parameter could have almost any name. */
function isNoParameter(file: QmlFile, object: QmlObject, node: Identifier): boolean {
  const { name } = node
  if (isCapital(name) || GLOBAL.test(name)) return true
  // A parameter may be named like an id, but would not have that object's members too.
  const [access, named] = [accessOn(node), file.objectWithId(object, name)]
  if (named) return access !== undefined && (isWritten(access) || hasMember(file.typeOf(named), lastNameOf(access)))
  if (name === dottedNameOf(boundExpression(object, 'target'))?.[0]) return access !== undefined
  const kind = file.lookUp(object, name)?.found?.member.kind
  return kind === 'property' ? assignmentTo(node)?.operator === '=' : kind !== undefined && callOf(node) !== undefined
}
