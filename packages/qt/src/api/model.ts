/** `major.minor` as one number that sorts, as in Qt's own revisions. */
export type Version = number

export const toVersion = (major: number, minor: number): Version => major * 256 + minor
export const majorOf = (version: Version): number => version >> 8
export const showVersion = (version: Version): string => `${version >> 8}.${version & 255}`

/** A bare major stands for its newest minor. */
export function readVersion(text: string | undefined): Version | undefined {
  const match = text ? /^(\d+)(?:\.(\d+))?$/.exec(text) : undefined
  return match ? toVersion(Number(match[1]), Math.min(Number(match[2] ?? 255), 255)) : undefined
}

export interface ApiMember {
  kind: 'property' | 'signal' | 'method'
  /** A class's name, or one of `PLAIN_TYPES`. */
  type?: string | undefined
  isList?: boolean
  isReadonly?: boolean
  isFinal?: boolean
  /** Of a signal that a `.qmltypes` file describes. One with no name is empty. */
  parameterNames?: string[]
  /** The version of its class's module that brought it. */
  since?: Version | undefined
}

export const PLAIN_TYPES: ReadonlySet<string> = new Set(['int', 'real', 'bool', 'string', 'url', 'color', 'enum'])

export interface ApiClass {
  name: string
  module?: string | undefined
  base?: string | undefined
  extension?: string | undefined
  attached?: string | undefined
  defaultProperty?: string | undefined
  members: Map<string, ApiMember>
  /** The names and keys of its enums. */
  keys: Set<string>
  /** Written in QML: its own imports, not its user's, decide which members it shows. */
  isComposite?: boolean
  /** Where the object that declares it starts, for a class of the project's. */
  start?: number
  /** From a dump that is made by hand, and may lag behind the library. */
  isApproximate?: boolean
}

export interface ApiExport {
  version: Version
  /** The newest version that exports the same again. */
  last?: Version
  /** Either a class, or the path of a QML file or a script. */
  className?: string | undefined
  file?: string | undefined
  isSingleton?: boolean
  isUncreatable?: boolean
  /** The members that the engine refuses on it even under the newest import. */
  hides?: string[] | undefined
}

export interface ApiImport {
  module: string
  /** `auto` is the version of the import that brought it. */
  version: Version | 'auto' | undefined
}

export interface ApiModule {
  /** Each name's exports, the oldest first. */
  exports: Map<string, ApiExport[]>
  imports: ApiImport[]
  /** Whether it may have types that are not listed. */
  isOpen: boolean
  classOf(name: string): ApiClass | undefined
}

export function emptyClass(name: string): ApiClass {
  return { name, members: new Map(), keys: new Set() }
}

/** Leaves out an export that only repeats the one before it. */
export function addExport(exports: Map<string, ApiExport[]>, name: string, added: ApiExport): void {
  const kept: ApiExport[] = []
  for (const each of [...(exports.get(name) ?? []), added].sort((a, b) => a.version - b.version)) {
    const before = kept.at(-1)
    const isSame = before !== undefined && before.className === each.className && before.file === each.file
    if (!isSame || majorOf(before.version) !== majorOf(each.version)) kept.push(each)
    else before.last = Math.max(before.last ?? 0, each.last ?? each.version)
  }
  exports.set(name, kept)
}
