import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { parseArgs } from 'node:util'
import { UsageError } from '@qmlpp/project'

const OPTIONS = {
  folder: { type: 'string' },
  cwd: { type: 'string' },
  qt: { type: 'string' },
  qrc: { type: 'string' },
  prefix: { type: 'string' },
  uri: { type: 'string' },
  version: { type: 'string' },
  versions: { type: 'string' },
  lupdate: { type: 'string' },
  aliases: { type: 'string' },
  library: { type: 'string' },
  registration: { type: 'string' },
  'qt-module': { type: 'boolean' },
  'qt-writes-qmldir': { type: 'boolean' },
  'implicit-import': { type: 'boolean' },
  'no-target-path': { type: 'boolean' },
  top: { type: 'string' },
  listed: { type: 'string' },
  file: { type: 'string', multiple: true },
  name: { type: 'string', multiple: true },
  type: { type: 'string', multiple: true },
  import: { type: 'string', multiple: true },
  generated: { type: 'string', multiple: true },
  headers: { type: 'string' },
} as const

/** A name that a module offers. */
export interface Export {
  name: string
  version: string
  /** The output, with forward slashes. */
  file: string
  kind: 'type' | 'singleton' | 'internal'
}

export interface Module {
  uri: string
  major: number
  minor: number
  /** Whether the outputs go through `qt_add_qml_module`, and not through our resource file. */
  isQts: boolean
  /** The C++ function that registers the module's types. */
  registration: string | undefined
  /** Whether the module's `qmldir` is written as by `qt_add_qml_module`. */
  qtWritesQmldir: boolean
  /** Whether every folder sees the module with no `import`, as under Qt's policy QTP0004. */
  implicitImport: boolean
}

/** The files of a `qmlpp_add_qml_module`, which are named one by one. */
export interface Listed {
  /** `first` makes the module, `later` adds to it, and `generated` adds files that only the build makes. */
  part: 'first' | 'later' | 'generated'
  /** The name is the path in the module's resources. */
  files: Array<{ path: string; name: string }>
  /** The paths of the call's files that the build generates. */
  generated: string[]
  /** The module's types and scripts so far, as Qt enters them in its `qmldir`, but with the paths of the sources. */
  types: Export[]
  /** `IMPORTS`, as `Uri` or `Uri/version`. */
  imports: string[]
  /** For a Qt that gives a file less of its own module than 6.8 does: a list of the target's C++ headers. */
  headerList: string | undefined
}

/** One call of a CMake function, or of `qmlPreprocessResources`. */
export interface Call {
  system: 'cmake' | 'qmake'
  /** The output folder. The call's other files lie beside it, under its name and an extension. */
  folder: string
  /** The folder of the calling file. */
  cwd: string
  /** The project's top source folder. qmake knows of none. */
  top: string | undefined
  qt: string
  /** The resource file's name, with no extension. */
  qrc: string
  /** Where the outputs are in the resources. Without one, the config decides. */
  prefix: string | undefined
  module: Module | undefined
  listed: Listed | undefined
  /** The kind of the target, where it is a library. */
  library: 'static' | 'shared' | undefined
  /** An import path, shared by all calls, that tells the command the version of each of their modules. */
  versions: string
  /** The lupdate of the build's Qt. */
  lupdate: string | undefined
  /** The value of lupdate's `-tr-function-alias`. */
  aliases: string | undefined
  /** The user's flags for the command, then `--` and the folders. */
  args: string[]
}

/** The last argument may be `@` and a file that has the rest, one on each line. An empty value is no value. */
export function readCall(given: string[]): Call {
  const last = given.at(-1)!
  const isInFile = last.startsWith('@') && !given.includes('--')
  const all = isInFile ? [...given.slice(0, -1), ...readArgumentFile(last.slice(1))] : given
  const { values, positionals } = parseArgs({ args: all, options: OPTIONS, allowPositionals: true })
  const module = values.uri
    ? {
        uri: checkUri(values.uri),
        ...parseVersion(values.version || '1.0'),
        isQts: values['qt-module'] ?? false,
        registration: values.registration,
        qtWritesQmldir: values['qt-writes-qmldir'] ?? false,
        implicitImport: values['implicit-import'] ?? false,
      }
    : undefined
  const targetPath = module && !values['no-target-path'] ? pathOf(module) : ''
  const prefix = module ? posix.resolve('/', values.prefix ?? '', targetPath) : values.prefix || undefined
  const listed = values.listed && {
    part: values.listed as Listed['part'],
    files: (values.file ?? []).map((path, index) => ({ path, name: values.name![index]! })),
    generated: values.generated ?? [],
    types: (values.type ?? []).map(parseType),
    imports: values.import ?? [],
    headerList: values.headers,
  }
  return {
    folder: values.folder!,
    cwd: values.cwd ?? process.cwd(),
    system: values.top === undefined ? 'qmake' : 'cmake',
    top: values.top,
    qt: values.qt!,
    qrc: values.qrc!,
    prefix,
    module,
    listed: listed || undefined,
    lupdate: values.lupdate,
    aliases: values.aliases || undefined,
    library: (values.library || undefined) as Call['library'],
    versions: values.versions!,
    args: positionals,
  }
}

export function pathOf({ uri }: Module): string {
  return uri.replaceAll('.', '/')
}

export function isQt5({ qt }: Call): boolean {
  return Number.parseInt(qt, 10) < 6
}

function parseType(text: string): Export {
  const [kind, name, version, ...path] = text.split(' ')
  return { kind: kind as Export['kind'], name: name!, version: version!, file: path.join(' ') }
}

function readArgumentFile(file: string): string[] {
  return readFileSync(file, 'utf8').split(/\r?\n/).slice(0, -1).map(decodeURIComponent)
}

function checkUri(uri: string): string {
  if (/^[^\s.<>&"]+(?:\.[^\s.<>&"]+)*$/.test(uri)) return uri
  throw new UsageError(`${JSON.stringify(uri)} is not a module's URI. Write names with dots between, as in Shop.Cart.`)
}

function parseVersion(version: string): Pick<Module, 'major' | 'minor'> {
  const [, major, minor = 0] = /^(\d+)(?:\.(\d+))?(?:\.\d+)*$/.exec(version) ?? []
  if (major !== undefined) return { major: Number(major), minor: Number(minor) }
  throw new UsageError(`${JSON.stringify(version)} is not a module's version. Write major.minor, as in 1.0.`)
}
