import { type ApiClass, type ApiExport, type ApiMember, emptyClass, toVersion } from '../src/api/model.ts'
import { handlerOf, isHandler } from '../src/parse/syntax.ts'
import { askWhichOf } from './engine.ts'
import { type Check, exportOf, type Installation, importOf } from './installation.ts'
import { chainOf } from './installed-qt.ts'

const ACCEPTED = /^$|is a read-only property|Cannot assign (?:directly to|primitives to lists)/

/** One exported type of one release. */
interface Probed {
  qt: Installation
  module: string
  name: string
  exported: ApiExport
  chain: ApiClass[]
  header: string
  inObject(body: string): string
  /** The questions that another type with the same class has already put. */
  asked: Set<string>
}

export function* checkMembers(qt: Installation, all: readonly Installation[]): Iterable<Check> {
  const asked = new Set<string>()
  for (const [module, { exports }] of qt.api.modules) {
    const imported = importOf(qt, module)
    for (const name of imported ? exports.keys() : []) {
      const exported = exportOf(qt, module, name)
      const chain = chainOf(qt.api, exported?.className)
      if (!exported || chain.length === 0 || name === 'Qt') continue
      const header = `import QtQml 2.0\n${imported!.header}`
      const inObject = (body: string): string => `${header}Q.${name} { ${body} }`
      const probed = { qt, module, name, exported, chain, header, inObject, asked }

      for (const other of all.filter((each) => each !== qt)) {
        const theirs = chainOf(other.api, exportOf(other, module, name)?.className)
        yield* checkAttached(probed, other, theirs)
        if (!exported.isSingleton) yield* checkKeys(probed, theirs)
        if (exported.isUncreatable) continue
        yield* compare(probed, chain, theirs, inObject)
        yield* checkGroups(probed, other, theirs)
      }
      yield* checkAttachedRevisions(probed)
      if (exported.isUncreatable) continue
      if (qt.release.startsWith('5') && module.startsWith('QtQuick')) yield* checkFinals(probed)
      yield* checkRevisions(probed)
      if (qt.release.startsWith('5')) yield* checkUndated(probed, all)
    }
  }
}

/** The members of `theirs` that `ours` lacks. One that is there after all goes to the class of the same name. */
function* compare(
  { module, asked }: Probed,
  ours: ApiClass[],
  theirs: ApiClass[],
  place: (binding: string) => string,
): Iterable<Check> {
  const known = membersOf(ours)
  for (const [key, { member, owner }] of ours.length > 0 ? membersOf(theirs) : []) {
    const home = ours.find((each) => each.name === owner.name) ?? ours[0]!
    // A class that is not described at all is asked of through each module, as one may hide its property.
    const question = `${home.name}.${key} ${known.size === 0 ? module : ''}`
    if (known.has(key) || member.kind === 'method' || !/^[a-z]/.test(key) || asked.has(question)) continue
    asked.add(question)
    const learn = (answer: string): unknown => ACCEPTED.test(answer) && home.members.set(key, { kind: member.kind })
    yield { text: place(bind(key, member)), learn }
  }
}

function checkAttached(probed: Probed, other: Installation, theirs: ApiClass[]): Iterable<Check> {
  const { qt, name, chain, header } = probed
  const attachedOf = ({ api }: Installation, classes: ApiClass[]): ApiClass[] =>
    chainOf(api, classes.find(({ attached }) => attached)?.attached)
  // A dump does not link a type to its attached class.
  const [link] = attachedOf(other, theirs)
  if (link && chain[0]!.isApproximate && qt.api.classes.has(link.name) && attachedOf(qt, chain).length === 0) {
    const holder = theirs.find(({ attached }) => attached)!.name
    Object.assign(chain.find((each) => each.name === holder) ?? chain[0]!, { attached: link.name })
  }
  return compare(
    probed,
    attachedOf(qt, chain),
    attachedOf(other, theirs),
    (binding) => `${header}QtObject { Q.${name}.${binding} }`,
  )
}

function* checkKeys({ name, chain, header }: Probed, theirs: ApiClass[]): Iterable<Check> {
  const keys = theirs.flatMap((each) => [...each.keys]).filter((key) => !chain.some((each) => each.keys.has(key)))
  const learn = (found: string): void => {
    for (const key of found.split(' ')) if (keys.includes(key)) chain[0]!.keys.add(key)
  }
  if (keys.length > 0) yield { text: `${header}QtObject { ${askWhichOf(keys, `Q.${name}`)} }`, run: true, learn }
}

function* checkGroups(probed: Probed, other: Installation, theirs: ApiClass[]): Iterable<Check> {
  const { qt, module, chain, inObject } = probed
  const own = membersOf(chain)
  for (const [group, { member }] of membersOf(theirs)) {
    const ours = own.get(group)?.member
    if (!ours || ours.isList || member.isList) continue
    const value = other.api.classes.get(member.type ?? '')
    if (module === 'QtQuick' && value && ours.type === value.name && !value.base && !qt.api.classes.has(value.name)) {
      yield describeValue(probed, group, value)
    }
    yield* compare(probed, chainOf(qt.api, ours.type), chainOf(other.api, member.type), (binding) =>
      inObject(`${group}.${binding}`),
    )
  }
}

/** Qt 5 leaves out some value types, such as a handler's point. An instance shows which of the later members it has. */
function describeValue({ qt, inObject }: Probed, property: string, later: ApiClass): Check {
  const learn = (found: string): void => {
    const api = qt.api.classes.get(later.name) ?? emptyClass(later.name)
    for (const [name, { kind }] of later.members) if (found.split(' ').includes(name)) api.members.set(name, { kind })
    if (api.members.size > 0) qt.api.classes.set(later.name, api)
  }
  return { text: inObject(askWhichOf([...later.members.keys()], property)), run: true, learn }
}

/** Qt 5 does not say which properties are final. */
function* checkFinals({ chain, inObject, asked }: Probed): Iterable<Check> {
  for (const [key, { member, owner }] of membersOf(chain)) {
    if (member.kind !== 'property' || asked.has(`${owner.name}!${key}`)) continue
    asked.add(`${owner.name}!${key}`)
    const learn = (answer: string): unknown => answer.includes('FINAL') && Object.assign(member, { isFinal: true })
    yield { text: inObject(`property var ${key}`), learn }
  }
}

/** Whether a type shows the newer members of its bases depends on how its plugin registers them. */
function* checkRevisions({ exported, chain, inObject }: Probed): Iterable<Check> {
  for (const [key, { member }] of membersOf(chain)) {
    if (!member.since || member.kind === 'method' || key.endsWith('Changed') || !/^[a-z]/.test(key)) continue
    const learn = (answer: string): void => {
      if (/not available/.test(answer)) exported.hides = [...(exported.hides ?? []), key]
    }
    yield { text: inObject(bind(key, member)), learn }
  }
}

/** Qt 5's dumps lack the revisions of some properties. An alias shows whether the engine hides one, even if it is read-only. */
function* checkUndated({ exported, chain, header, name }: Probed, all: readonly Installation[]): Iterable<Check> {
  for (const [key, { member, owner }] of membersOf(chain)) {
    const isDated = all.some(({ api }) => api.classes.get(owner.name)?.members.get(key)?.since)
    if (member.since || member.kind !== 'property' || !isDated) continue
    const learn = (answer: string): void => {
      if (/Invalid alias target/.test(answer)) exported.hides = [...(exported.hides ?? []), key]
    }
    yield { text: `${header}QtObject { property alias a: b.${key}; property var c: Q.${name} { id: b } }`, learn }
  }
}

/** Qt 6.8 describes some new attached properties, and then refuses them under every import. */
function* checkAttachedRevisions({ qt, name, chain, header }: Probed): Iterable<Check> {
  const attached = chainOf(qt.api, chain.find((each) => each.attached)?.attached)
  for (const [key, { member, owner }] of membersOf(attached)) {
    if (member.kind !== 'property' || (member.since ?? 0) <= toVersion(6, 0)) continue
    const learn = (answer: string): unknown => /not available due/.test(answer) && owner.members.delete(key)
    yield { text: `${header}QtObject { Q.${name}.${bind(key, member)} }`, learn }
  }
}

function membersOf(chain: readonly ApiClass[]): Map<string, { member: ApiMember; owner: ApiClass }> {
  return new Map(
    [...chain]
      .reverse()
      .flatMap((owner) => [...owner.members].map(([name, member]) => [name, { member, owner }] as const)),
  )
}

function bind(name: string, { kind }: ApiMember): string {
  return `${kind === 'signal' && !isHandler(name) ? handlerOf(name) : name}: unknown`
}
