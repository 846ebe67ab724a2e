import type { CallExpression } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { bracketAt, Rewrite } from '../../emit/index.ts'
import { defineRule, on, type QmlFile, replace, type Warning } from '../../engine/index.ts'
import type { Mention, Property, QmlObject } from '../../parse/index.ts'
import { bindingOf, expressionOf, isWritten, lastNameOf, modifierOf, placeOf, scriptAround } from '../../parse/index.ts'
import { creatorsGive, creatorsOf, type Type } from '../../resolve/index.ts'
import { isTestedFor } from '../../shared/index.ts'

const [OLD, NEW] = ['fileURL', 'fileUrl']

export default defineRule({
  name: 'folder-roles',
  kind: 'rename',
  summary: "A `FolderListModel`'s role `fileURL`, which Qt 6.11 no longer has, becomes `fileUrl`.",
  since: CHANGES.afterTestedRelease,
  inQml: [on.mention(OLD, portRole), on.call('get', portGetter), on.member('property', checkRequired)],
})

function portRole(file: QmlFile, node: Mention): void {
  const isOfModel = node.type === 'Identifier' || lastNameOf(node.object) === 'model'
  if (!isOfModel || file.values.referentOf(node) || isWritten(node) || isTestedFor(file, node)) return
  const from = scriptAround(node).object!
  const isOfFolder = hasFolderModel(file, from)
  const rewrite = new Rewrite(file)
  // The file may have a `fileUrl` of its own, which would hide the role.
  const bare = file.lookUp(from, NEW) ? `model.${NEW}` : NEW
  if (node.type === 'Identifier')
    rewrite.respell(node, isOfFolder ? bare : `${bracketAt(node)}typeof ${OLD} === "undefined" ? ${bare} : ${OLD})`)
  else if (isOfFolder) rewrite.add(replace(node.property, node.computed ? `"${NEW}"` : NEW))
  else rewrite.through(node.object, (model) => `{ ${OLD}: ${model}.${OLD} || ${model}.${NEW} }`)
  if (isOfFolder ?? mayHaveFolderModel(file)) port(file, placeOf(node), rewrite)
}

function portGetter(file: QmlFile, { callee, arguments: [, role] }: CallExpression): void {
  if (role?.type !== 'Literal' || role.value !== OLD) return
  const owner = callee.type === 'MemberExpression' ? file.values.of(callee.object) : file.values.memberOf(callee)?.owner
  // No other model of Qt's has a `get()` that takes a role's name.
  if (owner?.isExact ? isFolderModel(owner.type) : mayHaveFolderModel(file))
    port(file, role.start, new Rewrite(file).add(replace(role, `"${NEW}"`)))
}

function checkRequired(file: QmlFile, property: Property, object: QmlObject): void {
  if (property.name.text !== OLD || !modifierOf(property, 'required')) return
  if (hasFolderModel(file, object) ?? importsFolderModel(file)) file.report.warn(describe(file, property.name.start))
}

const isFolderModel = (type: Type | undefined): boolean => type?.is('QQuickFolderListModel') ?? false

/** Whether the delegate that an object is in gets a `FolderListModel`, where the file shows that. */
function hasFolderModel(file: QmlFile, object: QmlObject): boolean | undefined {
  const root = file.scopes.rootOf(object)
  const [creator, other] = creatorsOf(file, root)
  const value = creator?.object && !other ? bindingOf(creator.object, 'model')?.value : undefined
  const expression = expressionOf(value)
  const model = value?.kind === 'objects' ? value.objects[0] : expression && file.values.of(expression)?.object
  if (model && isFolderModel(file.typeOf(model))) return true
  return creatorsGive(file, root, OLD) ? false : undefined
}

const importsFolderModel = ({ imports }: QmlFile): boolean =>
  imports.some(({ written }) => written.module === 'Qt.labs.folderlistmodel')

function mayHaveFolderModel(file: QmlFile): boolean {
  return importsFolderModel(file) || file.tree.search(/\bFolderListModel\s*\{/).length > 0
}

function describe({ release }: QmlFile, at: number): Warning {
  const problem = `A FolderListModel of ${release} may have no role "${OLD}": Qt 6.11 has none.`
  return { at, cause: `role ${OLD}`, problem, mend: `Write "${NEW}", which works from Qt 5.15 on.` }
}

function port(file: QmlFile, at: number, rewrite: Rewrite): void {
  rewrite.port({ ...describe(file, at), remedy: `"${NEW}" is the same.` })
}
