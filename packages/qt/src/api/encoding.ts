import { addToGroup } from '@qmlpp/core'
import type { ApiClass, ApiExport, ApiImport, ApiMember } from './model.ts'
import { emptyClass, readVersion, showVersion } from './model.ts'

/*
 * In the data, a class or a module is a list of words, which keeps it small and a change readable.
 *
 *   class    <Base  +Extension  &Attached  =defaultProperty  /Module  ~ (approximate)  % (composite)  #EnumKey
 *            property:Type, then * (list), - (readonly), ! (final)    signal^    method()    each with @since
 *   module   >Imported@version    Type@version=Class, then ! (singleton) or - (uncreatable), then |hiddenMember…
 */

const LINKS = { '<': 'base', '+': 'extension', '&': 'attached', '=': 'defaultProperty', '/': 'module' } as const
const MEMBER = /^([^:^(]+)(?::(.*?)(\*)?(-)?(!)?|(\^)|\(\))(?:@([\d.]+))?$/
const EXPORT = /^(.+?)@([\d.]+)=([^|]*?)([!-])?(?:\|(.*))?$/

export function encodeClass(api: ApiClass): string[] {
  const links = Object.entries(LINKS).flatMap(([sign, key]) => (api[key] ? sign + api[key] : []))
  const flags = [...(api.isApproximate ? ['~'] : []), ...(api.isComposite ? ['%'] : [])]
  const members = [...api.members].map(([name, member]) => name + encodeMember(member))
  return [...links, ...flags, ...members, ...[...api.keys].map((key) => `#${key}`)]
}

function encodeMember({ kind, type = '', isList, isReadonly, isFinal, since }: ApiMember): string {
  const property = `:${type}${isList ? '*' : ''}${isReadonly ? '-' : ''}${isFinal ? '!' : ''}`
  return { property, signal: '^', method: '()' }[kind] + (since ? `@${showVersion(since)}` : '')
}

export function decodeClass(name: string, words: readonly string[]): ApiClass {
  const api = emptyClass(name)
  for (const word of words) {
    const sign = word[0]!
    if (sign === '#') api.keys.add(word.slice(1))
    else if (sign === '~') api.isApproximate = true
    else if (sign === '%') api.isComposite = true
    else if (sign in LINKS) api[LINKS[sign as keyof typeof LINKS]] = word.slice(1)
    else {
      const { 1: member, 2: type, 3: list, 4: readonly, 5: final, 6: signal, 7: since } = MEMBER.exec(word)!
      const kind = type !== undefined ? 'property' : signal ? 'signal' : 'method'
      api.members.set(member!, {
        kind,
        type: type || undefined,
        isList: !!list,
        isReadonly: !!readonly,
        isFinal: !!final,
        since: readVersion(since),
      })
    }
  }
  return api
}

interface Listed {
  exports: Map<string, ApiExport[]>
  imports: ApiImport[]
}

export function encodeModule({ exports, imports }: Listed): string[] {
  const types = [...exports].flatMap(([name, all]) =>
    all.map(({ version, className = '', isSingleton, isUncreatable, hides = [] }) => {
      const flag = isSingleton ? '!' : isUncreatable ? '-' : ''
      return [`${name}@${showVersion(version)}=${className}${flag}`, ...hides].join('|')
    }),
  )
  const show = (version: ApiImport['version']): string =>
    typeof version === 'number' ? showVersion(version) : (version ?? '')
  return [...imports.map(({ module, version }) => `>${module}@${show(version)}`), ...types]
}

export function decodeModule(words: readonly string[]): Listed {
  const listed: Listed = { exports: new Map(), imports: [] }
  for (const word of words) {
    if (word[0] === '>') {
      const [module, version] = word.slice(1).split('@')
      listed.imports.push({ module: module!, version: version === 'auto' ? version : readVersion(version) })
      continue
    }
    const { 1: name, 2: version, 3: className, 4: flag, 5: hides } = EXPORT.exec(word)!
    const exported = {
      version: readVersion(version)!,
      className: className || undefined,
      isSingleton: flag === '!',
      isUncreatable: flag !== undefined,
      hides: hides?.split('|'),
    }
    addToGroup(listed.exports, name!, exported)
    listed.exports.get(name!)!.sort((a, b) => a.version - b.version)
  }
  return listed
}
