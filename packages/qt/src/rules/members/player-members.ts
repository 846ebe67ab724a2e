import type { AnyNode, MemberExpression } from 'acorn'
import { append, defineRule, enclose, LEVELS, on, type QmlFile, replace } from '../../engine/index.ts'
import { boundExpression, dottedNameOf, isFunction, type Name, type QmlObject, signalOf } from '../../parse/index.ts'
import type { Type } from '../../resolve/index.ts'
import { functionOfHandler, standInOf } from '../../shared/index.ts'

/** In Qt 6, the signals of these handlers have the new value as their parameter. */
const WITH_VALUE = [
  ...['Source', 'PlaybackState', 'Playing', 'MediaStatus', 'Duration', 'Position', 'HasAudio', 'HasVideo'],
  ...['BufferProgress', 'Seekable', 'PlaybackRate', 'Volume', 'Muted'],
].map((name) => `on${name}Changed`)
const HANDLERS = ['onError', ...WITH_VALUE]

export default defineRule({
  name: 'player-members',
  kind: 'rename',
  summary:
    "A player's `onError`, its `Infinite` and the parameters of its signals are written as its stand-in has them.",
  releases: 'across Qt 6.0',
  inQml: [
    on.binding(
      HANDLERS,
      (file, { object, path, binding }) =>
        path.length === 1 && portHandler(file, () => file.typeOf(object), 'this', path[0], functionOfHandler(binding)),
    ),
    on.object('Connections', portConnections),
    on.access('Infinite', portInfinite),
  ],
})

const folderOf = (type: Type | undefined): string | undefined => type && standInOf(type)?.folder

function portConnections(file: QmlFile, object: QmlObject): void {
  const target = boundExpression(object, 'target')
  if (!target) return
  const port = (name: Name, written: AnyNode | undefined): void =>
    portHandler(file, () => file.values.of(target)?.type, 'this.target', name, written)
  for (const member of object.members) {
    if (member.kind === 'method') port(member.name, member.value.node)
    else if (member.kind === 'binding') port(member.path[0], functionOfHandler(member))
  }
}

/** `player` reaches the sender from within the handler. */
function portHandler(
  file: QmlFile,
  typeOfSender: () => Type | undefined,
  player: string,
  name: Name,
  written: AnyNode | undefined,
): void {
  if (name.text === 'onError' && folderOf(typeOfSender()) === 'Multimedia5') portError(file, name)
  if (!written || !isFunction(written) || !WITH_VALUE.includes(name.text)) return
  const { params, body } = written
  if (params[0]?.type !== 'Identifier' || folderOf(typeOfSender()) !== 'Multimedia') return
  const property = signalOf(name.text).replace(/Changed$/, '')
  const fills = `${params[0].name} = ${player}.${property}`
  file.report.port({
    at: params[0].start,
    cause: `member MediaPlayer.${name.text}`,
    problem: `In ${file.release}, "${name.text}" of a player's stand-in gets no parameter.`,
    remedy: 'The handler reads the property first.',
    mend: `Read "${property}" in its place.`,
    edits:
      body.type === 'BlockStatement'
        ? [append(body.start + 1, ` ${fills};`)]
        : enclose(body, `(${fills}, `, ')', LEVELS.statement - 2),
  })
}

/** In QML, a type cannot have both a property and a signal of one name. */
function portError(file: QmlFile, name: Name): void {
  file.report.port({
    at: name.start,
    code: 'unavailable-member',
    cause: 'member MediaPlayer.onError',
    problem: `In ${file.release}, a player's stand-in has no "onError".`,
    remedy: '"onErrorOccurred" has the same parameters.',
    mend: 'Write "onErrorOccurred" on a line marked for Qt 6.',
    edits: [replace(name, 'onErrorOccurred')],
  })
}

/** Before Qt 6.5, an enum of QML has no negative values. */
function portInfinite(file: QmlFile, node: MemberExpression): void {
  const names = dottedNameOf(node.object)
  if (!folderOf(names && file.view.typeNamed(names))?.startsWith('Multimedia')) return
  file.report.port({
    at: node.property.start,
    cause: 'member MediaPlayer.Infinite',
    problem: `In ${file.release}, a player's stand-in has no "Infinite".`,
    remedy: 'It is -1.',
    mend: 'Write -1.',
    // The type's name stays, as it may have got a qualifier.
    edits: [replace(node.property, 'StoppedState - 1'), ...enclose(node, '(', ')')],
  })
}
