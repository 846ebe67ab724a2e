import { CHANGES, LAST_QT5 } from '../../api/index.ts'
import { bracketAt, nameInFile } from '../../emit/index.ts'
import { defineRule, on, type QmlFile, replaceLines } from '../../engine/index.ts'
import { isWritten, type Mention, namesOf, placeOf } from '../../parse/index.ts'
import { olderMemberOf, rename } from '../../shared/index.ts'

export default defineRule({
  name: 'window-overlay',
  kind: 'rename',
  summary: "An `ApplicationWindow`'s `overlay` becomes the attached `Overlay.overlay`.",
  since: CHANGES.qt6,
  inQml: [on.mention('overlay', portOverlay)],
})

function portOverlay(file: QmlFile, node: Mention): void {
  if ((node.type === 'MemberExpression' && node.computed) || file.values.referentOf(node)) return
  const meant = file.valuesIn(LAST_QT5).likelyMemberOf(node)
  const className = meant?.found.layer.api.name
  const isAttached = className === 'QQuickApplicationWindowAttached'
  const overlay = (isAttached ? namesOf(node) : className === 'QQuickApplicationWindow') && nameInFile(file, 'Overlay')
  if (!overlay || isWritten(node)) return
  // A bare name is the window's, and the script's own object may be in none.
  const id = node.type === 'Identifier' && meant!.owner.object?.id
  const text = `${id ? `${id}.` : ''}${overlay}.overlay`
  const span = isAttached ? node : { start: placeOf(node), end: node.end }
  // A model's role of that name comes first.
  const written = olderMemberOf(file, node)
    ? text
    : `${bracketAt(node)}typeof overlay === "undefined" ? ${text} : overlay)`
  rename(file, placeOf(node), ['overlay', text], replaceLines(file.code, span, written))
}
