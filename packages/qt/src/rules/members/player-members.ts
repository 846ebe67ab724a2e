import type { MemberExpression } from 'acorn'
import { defineRule, enclose, on, type QmlFile, replace } from '../../engine/index.ts'
import { boundExpression, boundPathsOf, dottedNameOf, type Name, type QmlObject } from '../../parse/index.ts'
import type { Type } from '../../resolve/index.ts'
import { standInOf } from '../../shared/index.ts'

export default defineRule({
  name: 'player-members',
  kind: 'rename',
  summary: "A player's `onError` and `Infinite` are written as its stand-in has them.",
  releases: 'across Qt 6.0',
  inQml: [
    on.binding(
      'onError',
      (file, { object, path }) => path.length === 1 && portHandler(file, file.typeOf(object), path[0]),
    ),
    on.object('Connections', portConnections),
    on.access('Infinite', portInfinite),
  ],
})

const folderOf = (type: Type | undefined): string | undefined => type && standInOf(type)?.folder

/** In QML, a type cannot have both a property and a signal of one name. */
function portHandler(file: QmlFile, type: Type | undefined, name: Name): void {
  if (folderOf(type) !== 'Multimedia5') return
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

function portConnections(file: QmlFile, object: QmlObject): void {
  const [name] = boundPathsOf(object).find(([first]) => first.text === 'onError') ?? []
  const target = name && boundExpression(object, 'target')
  if (target) portHandler(file, file.values.of(target)?.type, name)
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
