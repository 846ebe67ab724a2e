import { encodeClass, encodeModule } from '../src/api/encoding.ts'
import { type ApiClass, majorOf, PLAIN_TYPES } from '../src/api/model.ts'
import type { InstalledApi, Listed } from './installed-qt.ts'

/** The words of each class or module in one release. */
export type Words = Map<string, string[]>

export type Tables = Record<'classes' | 'modules', Words>

export function tablesOf(api: InstalledApi): Tables {
  const classes = reachable(api)
  const modules = new Map([...api.modules].map(([name, module]) => [name, encodeModule(withoutRepeats(module))]))
  return { classes, modules }
}

/** Large, and only ever used from JavaScript. */
const UNCHECKED_TYPES = new Set(['QLocale', 'QVariant', 'QJSValue'])

const asWord = (name: string): string => name.replaceAll(' ', '_')

/** The classes that a QML file can reach, without what no check reads. */
function reachable({ modules, classes }: InstalledApi): Words {
  const exported = [...modules.values()].flatMap(({ exports }) => [...exports.values()].flat())
  const names = new Set(exported.map(({ className }) => className))
  for (const each of exported) each.className &&= asWord(each.className)
  const words: Words = new Map()
  for (const name of names) {
    const api = classes.get(name ?? '')
    if (!api) continue
    const members: ApiClass['members'] = new Map()
    for (const [key, member] of api.members) {
      const isImplied = member.kind === 'signal' && api.members.get(key.replace(/Changed$/, ''))?.kind === 'property'
      if (isImplied || !/^[a-z]\w*$/i.test(key)) continue
      const { type = '' } = member
      const isKept = !member.isList && (PLAIN_TYPES.has(type) || (classes.has(type) && !UNCHECKED_TYPES.has(type)))
      members.set(key, { ...member, type: isKept ? asWord(type) : undefined })
      if (isKept) names.add(type)
    }
    names.add(api.base).add(api.extension).add(api.attached)
    words.set(asWord(api.name), encodeClass({ ...api, base: api.base && asWord(api.base), members }))
  }
  return words
}

/** Qt 6 exports each old type once more as 6.0, which tells nothing new. */
function withoutRepeats({ exports, imports }: Listed): Listed {
  const kept = [...exports].map(([name, all]) => {
    const isRepeat = (index: number): boolean =>
      index > 0 && majorOf(all[index]!.version) === 6 && all[index]!.className === all[index - 1]?.className
    // The engine was asked of the newest.
    const { isUncreatable, hides } = all.at(-1)!
    const rest = all.filter((_, index) => !isRepeat(index))
    return [name, rest.slice(0, -1).concat({ ...rest.at(-1)!, isUncreatable, hides })] as const
  })
  return { exports: new Map(kept), imports }
}
