import { addToGroup, groupBy } from '@qmlpp/core'
import type { AnyNode, AssignmentExpression, Identifier, MemberExpression } from 'acorn'
import { memoize } from '../memo.ts'
import { Mentions } from './mentions.ts'
import { lastNameOf, unwrapped } from './nodes.ts'
import { accessesOn, type IndexedScript, indexScript, nameOf, pathFrom } from './script-index.ts'
import type { Binding, Document, Member, Name, Path, Property, QmlObject, Script } from './syntax.ts'
import { isAlias, isCapital, textsOf } from './syntax.ts'

/** A dotted name that starts with a type, or with a qualifier. */
export interface TypeUse {
  role: 'object' | 'declaration' | 'attached' | 'expression'
  path: Path
  names: string[]
  /** In an expression. */
  node?: Identifier
  /** The object that is of this type. */
  object?: QmlObject
}

/** The `Window.width` of `box.Window.width`. Only what `box` holds tells whether `Window` is a type. */
export interface AttachedRead extends TypeUse {
  access: MemberExpression
}

/** A binding with the groups around it spelled out: `font.bold`, also for `font { bold: true }`. */
export interface BindingUse {
  object: QmlObject
  binding: Binding
  path: Path
  names: string[]
}

export interface RawWrite {
  name: string
  value: AnyNode
  site: { object: QmlObject; member: Property } | BindingUse | AssignmentExpression
}

const NONE: readonly never[] = []

/** One kind of thing in a file, by name. */
export class Sites<Site> {
  readonly all: Site[] = []
  private readonly names: Array<string | readonly string[]> = []
  private readonly byName = new Map<string, Site[]>()

  add(site: Site, names: string | readonly string[]): void {
    this.all.push(site)
    this.names.push(names)
    if (typeof names === 'string') addToGroup(this.byName, names, site)
    else if (names.length === 1) addToGroup(this.byName, names[0]!, site)
    else for (const name of new Set(names)) addToGroup(this.byName, name, site)
  }

  /** Those with any of the names, in the order of `all`. */
  named(names: readonly string[]): readonly Site[] {
    let found: readonly Site[] = NONE
    for (let index = 0; index < names.length; index++) {
      const group = this.byName.get(names[index]!)
      if (group && found !== NONE) return this.merged(names)
      found = group ?? found
    }
    return found
  }

  private merged(names: readonly string[]): readonly Site[] {
    return this.all.filter((_, at) => {
      const own = this.names[at]!
      return typeof own === 'string' ? names.includes(own) : own.some((name) => names.includes(name))
    })
  }
}

/** All that rules listen for in one file, gathered in one walk. A script file has only the first three. */
export class FileIndex {
  readonly scripts: IndexedScript[] = []
  /** The nodes of all scripts, by their `type`. */
  readonly nodes = new Sites<AnyNode>()
  readonly mentions = new Mentions()
  /** By `typeName`. */
  readonly objects = new Sites<QmlObject>()
  /** By their `kind`. */
  readonly members = new Sites<{ object: QmlObject; member: Member }>()
  /** These two by each part of the dotted name. */
  readonly bindings = new Sites<BindingUse>()
  readonly types = new Sites<TypeUse>()
  readonly attachedReads: AttachedRead[] = []
  /** What a declaration, a binding or an `=` gives to a name. Plain numbers are the most, and so stand apart. */
  readonly writes = { numbers: [] as RawWrite[], others: [] as RawWrite[] }

  constructor(syntax: Document | Script) {
    if ('node' in syntax) this.addScript(indexScript(syntax), [])
    else {
      const types: TypeUse[] = []
      for (const object of syntax.objects) {
        this.objects.add(object, object.typeName)
        addType(types, 'object', object.type, undefined, object)
        this.addMembers(object, object.members, [], types)
      }
      for (const use of types.sort((a, b) => a.path[0].start - b.path[0].start)) this.types.add(use, use.names)
      this.addWrites()
    }
  }

  /** `group` is the `font` of `font { bold: true }`. */
  private addMembers(object: QmlObject, members: readonly Member[], group: readonly Name[], types: TypeUse[]): void {
    for (const member of members) {
      if (group.length === 0) this.members.add({ object, member }, member.kind)
      if (member.kind === 'property') addType(types, 'declaration', member.type.path)
      else if (member.kind === 'signal')
        for (const { type } of member.parameters) addType(types, 'declaration', type.path)
      else if (member.kind === 'binding') {
        const path = group.length === 0 ? member.path : ([...group, ...member.path] as Path)
        if (path.length === 1 && path[0].text === 'id') continue
        if (group.length === 0) addType(types, 'attached', path)
        const names = textsOf(path)
        if (member.value.kind === 'group') this.addMembers(object, member.value.members, path, types)
        else this.bindings.add({ object, binding: member, path, names }, names)
      }
      if ('value' in member && member.value?.kind === 'script')
        this.addScript(indexScript(member.value, object, member), types)
    }
  }

  private addWrite(name: string, written: AnyNode, site: RawWrite['site']): void {
    const value = written.type === 'ExpressionStatement' ? written.expression : written
    const digits = value.type === 'UnaryExpression' ? value.argument : value
    const isNumber = digits.type === 'Literal' && typeof digits.value === 'number'
    this.writes[isNumber ? 'numbers' : 'others'].push({ name, value, site })
  }

  private addWrites(): void {
    for (const site of this.members.named(['property']) as Array<{ object: QmlObject; member: Property }>)
      if (site.member.value?.kind === 'script' && !isAlias(site.member))
        this.addWrite(site.member.name.text, site.member.value.node, site)
    for (const use of this.bindings.all)
      if (use.binding.value.kind === 'script') this.addWrite(use.names.at(-1)!, use.binding.value.node, use)
    for (const site of this.nodes.named(['AssignmentExpression']) as AssignmentExpression[]) {
      const name = site.operator === '=' && lastNameOf(unwrapped(site.left))
      if (name) this.addWrite(name, site.right, site)
    }
  }

  private addScript(script: IndexedScript, types: TypeUse[]): void {
    this.scripts.push(script)
    const { free, nodes } = script
    for (let index = 0; index < free.length; index++) {
      const node = free[index]!
      this.mentions.add(node)
      if (isCapital(node.name)) addType(types, 'expression', pathFrom(node), node)
    }
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]!
      this.nodes.add(node, node.type)
      if (node.type === 'MemberExpression') this.addAccess(node)
    }
  }

  private addAccess(access: MemberExpression): void {
    this.mentions.add(access)
    const { object, property, computed } = access
    if (computed || property.type !== 'Identifier' || !isCapital(property.name) || isCapital(lastNameOf(object) ?? ''))
      return
    const path: Path = [nameOf(property), ...accessesOn(access).map((each) => nameOf(each.property))]
    this.attachedReads.push({ role: 'expression', path, names: textsOf(path), access })
  }
}

function addType(types: TypeUse[], role: TypeUse['role'], path: Path, node?: Identifier, object?: QmlObject): void {
  if (isCapital(path[0].text)) types.push({ role, path, names: textsOf(path), node, object })
}

/** The bindings of each object, those in its groups too. */
export const bindingsByObject = memoize(({ bindings }: FileIndex) => groupBy(bindings.all, ({ object }) => object))

/** The scripts of each object, without those of the objects in it. */
export const scriptsByObject = memoize(({ scripts }: FileIndex) => groupBy(scripts, ({ object }) => object))

const positionsOf = memoize(({ objects }: FileIndex) => new Map(objects.all.map((object, index) => [object, index])))

/** An object and all that are written within it. */
export function objectsWithin(index: FileIndex, top: QmlObject): QmlObject[] {
  const { all } = index.objects
  const first = positionsOf(index).get(top)!
  let end = first
  while (end < all.length && all[end]!.start < top.end) end++
  return all.slice(first, end)
}

const scriptsByMember = memoize(({ scripts }: FileIndex) => new Map(scripts.map((script) => [script.member, script])))

export function scriptOf(index: FileIndex, member: Member): IndexedScript | undefined {
  return scriptsByMember(index).get(member)
}
