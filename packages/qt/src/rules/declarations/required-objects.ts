import { typeNameOf } from '@qmlpp/core'
import { CHANGES } from '../../api/index.ts'
import { defineRule, on, openQmlFile, type QmlFile, replaceLines } from '../../engine/index.ts'
import { binds, isCapital, modifierOf, type Property, type QmlObject, textOf, textsOf } from '../../parse/index.ts'
import { creatorsOf, delegatesOf } from '../../resolve/index.ts'

export default defineRule({
  name: 'required-objects',
  kind: 'syntax',
  summary:
    "A delegate's required property of a type that is written in QML becomes a `var`, as Qt 5 crashes when it fills one.",
  since: CHANGES.requiredProperties,
  before: CHANGES.requiredObjectTypes,
  inQml: [on.member('property', portProperty)],
})

function portProperty(file: QmlFile, property: Property, object: QmlObject): void {
  const { type, name } = property
  if (!modifierOf(property, 'required') || type.isList || !isCapital(type.path.at(-1)!.text)) return
  const isInQml = file.view.typeNamed(textsOf(type.path))?.layers[0]?.api.isComposite
  if (!isInQml || file.scopes.rootOf(object) !== object) return
  const isSure = name.text === 'modelData' || creatorsOf(file, object).some(({ kind }) => kind === 'model')
  // Any file may make a delegate of a type. One that sets the property as a group needs its type.
  const isType = !object.parent || object.holder?.kind === 'component'
  if (!isSure && !(isType && isFilledAsDelegate(file, object, name.text))) return
  file.report.port({
    at: type.start,
    cause: 'required property of a type from QML',
    problem: `${file.release} can crash when a view fills a required property of the type "${textOf(type.path)}".`,
    remedy: 'A "var" holds the same.',
    mend: 'Declare it as "var".',
    edits: [replaceLines(file.code, type, 'var')],
  })
}

/** Whether a file of the build has the type as a delegate, and leaves that property to the view. */
function isFilledAsDelegate(file: QmlFile, { holder }: QmlObject, name: string): boolean {
  const typeName = holder?.kind === 'component' ? holder.name.text : typeNameOf(file.path)
  const leavesIt = (user: QmlFile | undefined): boolean =>
    user !== undefined && delegatesOf(user).some((root) => root.typeName === typeName && !binds(root, name))
  if (!typeName || !/^\w+$/.test(typeName)) return false
  const users = file.tree.search(new RegExp(`\\b${typeName}\\s*\\{`)).filter((path) => path !== file.path)
  return leavesIt(file) || users.some((path) => leavesIt(openQmlFile(file.target, path)))
}
