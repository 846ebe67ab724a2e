import type { AnyNode } from 'acorn'
import { childrenOf, expressionOf, handlerOf, ParseFault, parseQml, type QmlObject } from '../parse/index.ts'
import type { ApiClass, ApiExport, ApiMember, Version } from './model.ts'
import { emptyClass, majorOf, readVersion, toVersion } from './model.ts'

export interface Described {
  api: ApiClass
  exports: Array<ApiExport & { module: string | undefined; name: string }>
}

const PLAIN: Record<string, string> = {
  int: 'int',
  double: 'real',
  float: 'real',
  qreal: 'real',
  bool: 'bool',
  string: 'string',
  QString: 'string',
  QUrl: 'url',
  QColor: 'color',
}

/** The classes of a `.qmltypes` file, or nothing where it cannot be read. */
export function readQmltypes(text: string): Described[] | undefined {
  const document = parseQml(text)
  if (document instanceof ParseFault) return undefined
  const components = partsOf(document.root, 'Component')
  const isApproximate = !text.includes('qmltyperegistrar')
  const first = components.map((component) => exportsOf(fieldsOf(component))[0]).find(Boolean)
  return components.map((component) => describe(component, isApproximate, first))
}

type Fields = Record<string, unknown>
type Export = Described['exports'][number]

function describe(component: QmlObject, isApproximate: boolean, firstOfFile: Export | undefined): Described {
  const fields = fieldsOf(component)
  const exports = exportsOf(fields)
  const text = (key: string): string | undefined => (typeof fields[key] === 'string' ? fields[key] : undefined)
  const api: ApiClass = {
    ...emptyClass(text('name') ?? ''),
    module: (exports.at(-1) ?? firstOfFile)?.module,
    base: text('prototype'),
    extension: fields.extensionIsJavaScript || fields.extension === 'Object' ? undefined : text('extension'),
    attached: text('attachedType'),
    defaultProperty: text('defaultProperty'),
    isComposite: fields.isComposite === true,
    isApproximate,
  }

  // Qt 6 writes a revision as a version. Qt 5 writes a bare number, which the exports tie to one.
  const revisions = listOf(fields.exportMetaObjectRevisions)
  const dateOf = (revision: unknown): Version | undefined => {
    if (typeof revision !== 'number' || revision === 0 || revision >= 0xff00) return undefined
    if (revision >= 256) return revision
    const versions = exports.filter((_, index) => Number(revisions[index]) >= revision).map(({ version }) => version)
    if (versions.length > 0) return Math.min(...versions)
    return isApproximate || !firstOfFile ? undefined : toVersion(majorOf(firstOfFile.version), revision)
  }

  const enums = partsOf(component, 'Enum').map(fieldsOf)
  for (const { name, values } of enums) for (const key of [name, ...listOf(values)]) api.keys.add(String(key))
  const typeOf = (written: string): string =>
    PLAIN[written] ?? (enums.some(({ name }) => name === written.split('::').at(-1)) ? 'enum' : written)

  for (const kind of ['property', 'signal', 'method'] as const) {
    for (const part of partsOf(component, kind[0]!.toUpperCase() + kind.slice(1))) {
      const each = fieldsOf(part)
      const name = String(each.name)
      const member: ApiMember = { kind, since: dateOf(each.revision) }
      if (kind === 'property') {
        member.type = typeOf(String(each.type))
        for (const flag of ['isList', 'isReadonly', 'isFinal'] as const) if (each[flag]) member[flag] = true
      }
      if (kind === 'signal')
        member.parameterNames = partsOf(part, 'Parameter').map((one) => String(fieldsOf(one).name ?? ''))
      // A signal that shares its name with a property stands under that of its handler.
      const key = kind === 'signal' && api.members.get(name)?.kind === 'property' ? handlerOf(name) : name
      // Of overloads, the oldest counts.
      const known = api.members.get(key)
      if (each.isConstructor || (known && (known.kind !== kind || (known.since ?? 0) <= (member.since ?? 0)))) continue
      api.members.set(key, member)
    }
  }
  return { api, exports }
}

function exportsOf(fields: Fields): Export[] {
  return listOf(fields.exports).flatMap((text) => {
    const [, module, name, number] = /^(?:(.+)\/)?(\S+) (\S+)$/.exec(String(text)) ?? []
    const version = readVersion(number)
    if (name === undefined || version === undefined) return []
    const isSingleton = fields.isSingleton === true
    const isUncreatable = isSingleton || (fields.isCreatable === false && !fields.isComposite)
    return { module, name, version, className: String(fields.name), isSingleton, isUncreatable }
  })
}

function partsOf(object: QmlObject, type: string): QmlObject[] {
  return childrenOf(object).filter(({ names }) => names[0] === type)
}

function fieldsOf(object: QmlObject): Fields {
  const fields: Fields = {}
  for (const member of object.members) {
    if (member.kind === 'binding') fields[member.path[0].text] = constantOf(expressionOf(member.value))
  }
  return fields
}

/** An object counts as the list of its keys. */
function constantOf(node: AnyNode | null | undefined): unknown {
  if (node?.type === 'Literal') return node.value
  if (node?.type === 'ArrayExpression') return node.elements.map(constantOf)
  if (node?.type !== 'ObjectExpression') return undefined
  return node.properties.map((property) => (property.type === 'Property' ? constantOf(property.key) : undefined))
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}
