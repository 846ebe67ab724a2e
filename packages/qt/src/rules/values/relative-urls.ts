import type { AnyNode } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { Rewrite } from '../../emit/index.ts'
import { append, defineRule, type QmlFile } from '../../engine/index.ts'
import { memoizeByName } from '../../memo.ts'
import type { Mention, QmlObject } from '../../parse/index.ts'
import { isWritten, lastNameOf, resultsOf, scriptAround, startOfString } from '../../parse/index.ts'
import { baseNameOf, folderOf, hasScheme, joinPath } from '../../paths.ts'
import { behindAliases, type MemberReferent, surelyIs } from '../../resolve/index.ts'
import { onWrite, type Write } from '../../shared/index.ts'

/** The classes that surely resolve a relative URL themselves. Others, as `FolderListModel`, take it as it is. */
const RESOLVING = /^QQuick(?:ImageBase|Loader|FontLoader|Icon|WorkerScript)$/
const resolveString = (v: string): string => `typeof ${v} === "string" ? Qt.resolvedUrl(${v}) : ${v}`

export default defineRule({
  name: 'relative-urls',
  kind: 'meaning',
  summary:
    'A relative URL starts from the same folder: Qt 5 resolves it where it is assigned, and Qt 6 where it is used.',
  across: CHANGES.lateUrlResolution,
  after: ['font-weights'],
  inQml: [onWrite(() => true, portWrite)],
})

function portWrite(file: QmlFile, write: Write): void {
  const isQt5 = file.release.major === 5
  if (!isQt5 && file.era === 6 && !file.writtenFor.release) return
  const results = resultsOf(write.value).filter(isQt5 ? isRelativePath : mayBeRelative)
  const member = results.length > 0 ? write.member() : undefined
  if (!member || file.values.ofMember(member)?.kind !== 'url') return
  if (isQt5) for (const result of results) portForQt5(file, write, member, result)
  else if (leavesFile(file, write, member)) for (const result of results) resolveHere(file, result)
}

/** The objects whose member of that name a script reads. */
const objectsReadBy = memoizeByName(({ mentions, values }: QmlFile, name) => {
  const ownerOfRead = (node: Mention): QmlObject | undefined =>
    node.type === 'MemberExpression' && lastNameOf(node.object) === 'parent'
      ? scriptAround(node).object!.parent
      : values.likelyMemberOf(node)?.owner.object
  return new Set(mentions.of(name).flatMap((node) => (isWritten(node) ? [] : ownerOfRead(node))))
})

function mayBeRelative(node: AnyNode): boolean {
  const start = startOfString(node)
  if (start) return !hasScheme(start.text) && !(start.isWhole && start.text === '')
  return node.type !== 'Literal' && lastNameOf(node) !== 'undefined'
}

function isRelativePath(node: AnyNode): boolean {
  return /[./]/.test(startOfString(node)?.text ?? '') && mayBeRelative(node)
}

/** Whether anything but one of Qt's objects, made in this file, gets to see the value. */
function leavesFile(file: QmlFile, { object, names, value }: Write, { found }: MemberReferent): boolean {
  // Qt 5 does not resolve what a script assigns to a part of a value either.
  if (names[0] === 'icon' && names.length > 1 && !value.type.endsWith('Statement')) return false
  // In Qt 5 a shader is no URL.
  if (found.layer.api.name === 'QQuickShaderEffect') return false
  if (!RESOLVING.test(found.layer.api.name) || !object || (names.length > 1 && names[0] !== 'icon')) return true
  // The root of a type belongs to the file that uses the type.
  if (!object.parent || object.holder?.kind === 'component') return true
  if (objectsReadBy(file, names[0]!).has(object)) return true
  const read = new RegExp(`\\b${names.join('\\.')}\\b(?!\\s*:)`)
  return filesOf(file, object).some((path) =>
    file.tree.derive(`${read} ${path}`, () => read.test(file.tree.read(path) ?? '')),
  )
}

/** The project's files that an object's type comes from: the nearest, and the one that extends Qt's type. */
function filesOf(file: QmlFile, object: QmlObject): string[] {
  const nearest = file.view.resolve(object.names)?.exported?.file
  const last = file.typeOf(object).layers.find(({ isQt }) => isQt)?.gate?.file
  return nearest === undefined ? [] : [...new Set([nearest, last ?? nearest])]
}

function resolveHere(file: QmlFile, node: AnyNode): void {
  const value = file.values.of(node)
  const isString = surelyIs(value, 'string')
  if (value && value.kind !== 'string' && !value.isFromAnnotation) return
  if (!file.writtenFor.differs(CHANGES.lateUrlResolution, node.start)) return
  const rewrite = new Rewrite(file)
  if (isString) rewrite.wrap(node, 'Qt.resolvedUrl(', ')', 'result')
  else rewrite.through(node, resolveString, 'result')
  const problem = `${file.release} keeps a relative URL as it is, until the file that uses it resolves it from its own folder.`
  rewrite.port({
    at: node.start,
    cause: 'relative URL',
    problem,
    remedy: 'It is resolved here, as in Qt 5.',
    mend: 'Put it in "Qt.resolvedUrl()".',
  })
}

/** A path that is given to a type of another folder, and that is meant from there. */
function portForQt5(file: QmlFile, { object }: Write, { found }: MemberReferent, node: AnyNode): void {
  const { text, isWhole } = startOfString(node) ?? {}
  if (!object || found.layer.isQt || !text || text.startsWith('/')) return
  const here = folderOf(file.path)
  const has = (folder: string): boolean => {
    const path = joinPath(folder, isWhole ? text : `${text}*`)
    const listed = file.tree.list(folderOf(path))
    return isWhole ? listed.includes(baseNameOf(path)) : text.includes('/') && listed.length > 0
  }
  const others = filesOf(file, object)
    .map(folderOf)
    .filter((folder) => joinPath(folder, text) !== joinPath(here, text))
  // An alias leads straight to the object that uses the URL. Of any other property, only the file that is there tells.
  const isOfAlias = behindAliases(found, file.release).layer.isQt
  const there =
    others.find((folder) => has(folder) && (isOfAlias || !has(here))) ?? (isOfAlias && !has(here) && others[0])
  if (!there || !file.writtenFor.differs(CHANGES.lateUrlResolution, node.start)) return
  const way = JSON.stringify(wayBetween(here, there))
  const isQuoted = node.type === 'Literal' && /^"[\w./ -]*"$/.test(way)
  const rewrite = new Rewrite(file)
  if (isQuoted) rewrite.add(append(node.start + 1, way.slice(1, -1)))
  else rewrite.wrap(node, `(${way} + `, ')', 'result')
  const problem = `${file.release} resolves this URL from this file's folder, and Qt 6 from that of "${object.typeName}".`
  rewrite.port({
    at: node.start,
    cause: 'relative URL',
    problem,
    remedy: `It starts with ${way} instead.`,
    mend: 'Write the path from here, and put it in "Qt.resolvedUrl()".',
  })
}

function wayBetween(from: string, to: string): string {
  const [ours, theirs] = [from.split('/'), to.split('/')]
  let shared = 0
  while (shared < ours.length && ours[shared] === theirs[shared]) shared++
  return [...ours.slice(shared).map(() => '..'), ...theirs.slice(shared).map(encodeURIComponent), ''].join('/')
}
