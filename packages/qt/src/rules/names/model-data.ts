import { groupBy } from '@qmlpp/core'
import type { AnyNode } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { bracketAt, Respelling } from '../../emit/index.ts'
import { close, defineRule, enclose, LEVELS, on, type QmlFile } from '../../engine/index.ts'
import { memoize } from '../../memo.ts'
import type { Property, QmlObject } from '../../parse/index.ts'
import {
  binds,
  boundExpression,
  declarationOf,
  isFunction,
  isNullish,
  isTested,
  lastNameOf,
  modifierOf,
  parentOf,
} from '../../parse/index.ts'
import type { Creator, Model } from '../../resolve/index.ts'
import { creatorsOf, hasSeveralRoles, looksOutwards, memberAtRoot, modelOf, requiredOf } from '../../resolve/index.ts'
import { isFilledByTable, isParsedJson, originsOf, placeOfRequired } from '../../shared/index.ts'

const OF_EVERY_MODEL = /^(?:index|model|modelData|row|column|hasModelChildren)$/

export default defineRule({
  name: 'model-data',
  kind: 'syntax',
  summary:
    "A delegate's required properties are filled from an array's objects, and its `modelData` from a model with roles.",
  since: CHANGES.requiredProperties,
  before: CHANGES.uniformModelData,
  after: ['delegate-roles'],
  inQml: [on.delegate(portDelegate)],
})

function portDelegate(file: QmlFile, root: QmlObject): void {
  const creators = creatorsOf(file, root)
  if (creators.some(({ kind }) => kind !== 'model') || requiredOf(file, root).size === 0) return
  const models = creators.map(({ object }) => modelOf(file, object))
  const model = models.find(({ kind }) => kind === 'array') ?? models.find(({ kind }) => kind === 'script')
  const isComplete = models.every((each) => each.kind === 'array' && each.isComplete)
  if (model) portArray(file, root, creators, { ...model, isComplete })
  else if (models.every(hasSeveralRoles)) portRoles(file, root)
}

/** The uses of `model` in scripts, by the object that has that member. */
const modelUses = memoize(({ mentions, values }: QmlFile) =>
  groupBy(mentions.of('model'), (node) => values.likelyMemberOf(node)?.owner.object),
)

function portArray(file: QmlFile, root: QmlObject, creators: readonly Creator[], { kind, isComplete }: Model): void {
  const { release, report, writtenFor } = file
  const required = requiredOf(file, root)
  const isFilled = (name: string): boolean => required.get(name) === false
  // A binding would take the place of what the view fills. One from C++ may fill anything.
  const isOfView = (name: string): boolean =>
    creators.some(({ isTable, object }) =>
      isTable ? isFilledByTable(name) : !isComplete && isOfUnknownView(file, object),
    )
  const roles = [...required.keys()].filter((name) => isFilled(name) && !OF_EVERY_MODEL.test(name) && !isOfView(name))
  if (kind === 'array' && isFilled('model')) portModelMembers(file, root, isComplete)
  if (roles.length === 0 || (kind !== 'array' && !writtenFor.differs(CHANGES.uniformModelData, root.start))) return

  // Every model has a `model`, but only some have a `modelData`.
  const hasModel = canRequire(file, root, 'model')
  const isArray = isComplete || (!hasModel && creators.every(({ object }) => getsOnlyArrays(file, object)))
  const handle = isArray && canRequire(file, root, 'modelData') ? 'modelData' : 'model'
  const warning = {
    at: placeOfRequired(root, roles[0]!),
    cause: 'required property from an array',
    problem: `${release} does not fill "${roles[0]}" from an array's objects, and so makes no delegate: that takes Qt ${CHANGES.uniformModelData.since}.`,
    mend: `${isArray ? 'Write' : 'If the model is an array, write'} "required property var modelData", and bind the property to "modelData.${roles[0]}".`,
  } as const
  if (handle === 'model' && !hasModel) {
    if (!creators.every(({ object }) => holdsObject(file, object))) report.warn(warning)
    return
  }
  const respelling = new Respelling(file)
  if (!file.typeOf(root).findAtRunTime(handle)) respelling.declare(root, handle, `required property var ${handle};`)
  const from = memberAtRoot(file, root, handle)
  for (const name of roles) {
    const value =
      handle === 'modelData' ? `${from}.${name}` : `"${name}" in ${from} ? ${from}.${name} : ${from}.modelData.${name}`
    respelling.declare(root, name, `${name}: ${value};`)
  }
  const mend = kind === 'array' ? warning.mend : undefined
  respelling.port({ ...warning, mend, remedy: 'It is bound to the element.' })
}

function isOfUnknownView(file: QmlFile, view: QmlObject | undefined): boolean {
  return view !== undefined && !file.typeOf(view).findAtRunTime('delegate')
}

/** The declaration of the property that a view's `model` is bound to, where this file has it. */
function modelPropertyOf({ values }: QmlFile, view: QmlObject | undefined): [QmlObject, Property] | undefined {
  const model = view && boundExpression(view, 'model')
  const { owner, name = '' } = (model && values.likelyMemberOf(model)) ?? {}
  const declared = declarationOf(owner?.object, name)
  return declared?.kind === 'property' ? [owner!.object!, declared] : undefined
}

function holdsObject(file: QmlFile, view: QmlObject | undefined): boolean {
  return modelPropertyOf(file, view)?.[1].value?.kind === 'objects'
}

/** Whether no file of the build gives the view an item model, which has no `modelData` there. */
function getsOnlyArrays(file: QmlFile, view: QmlObject | undefined): boolean {
  const { values, path, tree } = file
  const model = view && boundExpression(view, 'model')
  const isArray = (node: AnyNode): boolean =>
    /^(?:array|values)$/.test(values.of(node)?.kind ?? '') ||
    isNullish(node) ||
    isParsedJson(file, node) ||
    (node.type === 'CallExpression' &&
      node.arguments.some(isFunction) &&
      /^(?:filter|map|sort)$/.test(lastNameOf(node.callee) ?? ''))
  if (!model || !originsOf(file, model).every(isArray)) return false
  const [owner, property] = modelPropertyOf(file, view) ?? []
  if (!property || modifierOf(property, 'readonly') || property.type.isList) return true
  // Another file may give a root's property something else than an array.
  const isSetBy = new RegExp(`\\b${property.name.text.replaceAll('$', '\\$')}\\s*[:=](?!=|\\s*\\[)`)
  return owner!.parent ? owner!.holder?.kind !== 'component' : tree.search(isSetBy).every((each) => each === path)
}

/** Whether the delegate requires that already, or can without hiding something that it uses. */
function canRequire(file: QmlFile, root: QmlObject, name: string): boolean {
  if (file.typeOf(root).findAtRunTime(name)) return requiredOf(file, root).get(name) === false
  return !looksOutwards(file, root, name) && !binds(root, name)
}

/** `model.title`, where the delegate requires its `model`. */
function portModelMembers(file: QmlFile, root: QmlObject, isSure: boolean): void {
  const { release, report, code } = file
  for (const node of modelUses(file).get(root) ?? []) {
    const access = parentOf(node)
    if (access?.type !== 'MemberExpression' || access.object !== node || OF_EVERY_MODEL.test(lastNameOf(access) ?? ''))
      continue
    const at = access.property.start
    if (!file.writtenFor.differs(CHANGES.uniformModelData, at) && (!isSure || isTested(access))) continue
    const problem = `In ${release}, "model" does not have the members of an array's object: that takes Qt ${CHANGES.uniformModelData.since}.`
    const port = { at, problem, remedy: 'They are read from its "modelData".' } as const
    const mend = 'Write "required property var modelData", and read them from that.'
    const [name, written] = [lastNameOf(access), code.slice(node.start, node.end)]
    if (isSure) {
      const edits = [close(node.end, '.modelData')]
      report.port({ ...port, cause: 'model of an array', mend, edits })
    } else if (name !== undefined && /^[\w.]+$/.test(written) && !access.optional) {
      const test = `${bracketAt(node)}${JSON.stringify(name)} in ${written} ? ${written} : Object(`
      report.port({ ...port, edits: enclose(node, test, '.modelData))', LEVELS.innermost) })
    }
  }
}

function portRoles(file: QmlFile, root: QmlObject): void {
  const required = requiredOf(file, root)
  if (required.get('modelData') !== false) return

  const warning = {
    at: placeOfRequired(root, 'modelData'),
    cause: 'modelData of a model with roles',
    problem: `In ${file.release}, a model with several roles has no "modelData", and so makes no delegate: that takes Qt ${CHANGES.uniformModelData.since}.`,
    mend: 'Require "model" or the roles instead.',
  } as const
  const hasModel = file.typeOf(root).findAtRunTime('model') !== undefined
  if (!canRequire(file, root, 'model')) file.report.warn(warning)
  else {
    const respelling = new Respelling(file)
    if (!hasModel) respelling.declare(root, 'model', 'required property var model;')
    respelling.declare(root, 'modelData', `modelData: ${memberAtRoot(file, root, 'model')};`)
    respelling.port({ ...warning, remedy: 'It is bound to "model".' })
  }
}
