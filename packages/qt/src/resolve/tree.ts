import { groupBy, parseQmldir, type Qmldir, transform, typeNameOf } from '@qmlpp/core'
import type { ApiModule, Version } from '../api/index.ts'
import { addExport, majorOf, readModule, readQmltypes, showVersion } from '../api/index.ts'
import type { PorterOptions } from '../interface.ts'
import { cached, memoize } from '../memo.ts'
import { type Document, FileIndex, ParseFault, parseQml } from '../parse/index.ts'
import { folderOf, joinPath } from '../paths.ts'
import type { ImportPlan } from './import-plan.ts'
import { Inputs } from './inputs.ts'
import { type Outline, outlineOf, type Switched, switchOnly } from './outline.ts'

/** A module of the project or of `importPaths`, or a folder that is imported by its path. */
export interface LocalModule extends ApiModule {
  folder: string
  qmldir: Qmldir | undefined
}

/** A QML file, with its lines switched. */
export interface ParsedQml {
  switched: Switched
  document: Document
  outline: Outline
}

/** A result, and what it was made from. */
interface Derived<Value> {
  value: Value
  inputs: Inputs
}

/** Porting takes about a hundred times a file's size in memory, so a larger file is left as it is. */
export const MAX_PORTED_SIZE = 8 * 1024 * 1024

export const indexOf = memoize((document: Document) => new FileIndex(document))

const MOST_RECENT = 40

/** The files around the one that is ported. Each is read once, and noted as an input each time that it is asked for. */
export class Tree {
  readonly options: PorterOptions
  private readonly link: (path: string) => ImportPlan | undefined
  /** Where what is asked for is noted. */
  inputs = new Inputs()
  private readonly outlines = new Map<string, Outline | undefined>()
  private readonly qmldirs = new Map<string, Qmldir | undefined>()
  private readonly modules = new Map<string, LocalModule>()
  private readonly listings = new Map<string, readonly string[]>()
  private readonly recent = new Map<string, { code: string; document: Document | ParseFault }>()
  private readonly derived = new Map<string, Derived<unknown>>()
  private readonly ported = new Map<string, { source: string; outline: Outline; plan: Derived<ImportPlan> }>()
  private readonly candidates = new Map<string, string[]>()
  private byName: Map<string | undefined, string[]> | undefined
  private together: ReadonlySet<string> | undefined

  constructor(options: PorterOptions, link: (path: string) => ImportPlan | undefined) {
    this.options = options
    this.link = link
  }

  read(path: string): string | undefined {
    this.inputs.paths.add(path)
    return this.options.files.read(path)
  }

  list(folder: string): readonly string[] {
    return this.remember(this.listings, folder, () => this.options.files.list(folder))
  }

  selectorsIn(folder: string): readonly string[] {
    this.inputs.paths.add(folder)
    return this.options.files.selectors?.(folder) ?? []
  }

  isOmitted(path: string): boolean {
    this.inputs.paths.add(path)
    return this.options.files.isOmitted?.(path) ?? false
  }

  /** Runs `read`, and notes what it asks for in `inputs` instead. */
  notingIn<Value>(inputs: Inputs, read: () => Value): Value {
    const outer = this.inputs
    this.inputs = inputs
    try {
      return read()
    } finally {
      this.inputs = outer
    }
  }

  /** A file is wanted twice, as a type and to be ported, and mostly within a short time. So the last few are kept. */
  parse(path: string, switched: Switched): ParsedQml | ParseFault {
    const { code } = switched
    if (this.recent.get(path)?.code !== code) this.recent.set(path, { code, document: parseQml(code) })
    const { document } = this.recent.get(path)!
    if (this.recent.size > MOST_RECENT) this.recent.delete(this.recent.keys().next().value!)
    return document instanceof ParseFault ? document : { switched, document, outline: outlineOf(document, switched) }
  }

  /** Keeps what other files need of one that has been ported, and lets its syntax go. */
  keep(path: string, source: string, outline: Outline, plan: Derived<ImportPlan>): void {
    this.recent.delete(path)
    this.ported.set(path, { source, outline, plan })
  }

  /** Another QML file, unless it is missing or cannot be parsed. */
  open(path: string): ParsedQml | undefined {
    const source = path.endsWith('.qml') ? this.read(path) : undefined
    if (source === undefined || source.length > MAX_PORTED_SIZE) return undefined
    const parsed = this.parse(path, switchOnly(source, transform(source, this.options.rules, path)))
    return parsed instanceof ParseFault ? undefined : parsed
  }

  outline(path: string): Outline | undefined {
    return this.remember(this.outlines, path, () => {
      // A host may have handed over another text than the disk has.
      const ported = this.ported.get(path)
      if (!ported || ported.source !== this.read(path)) return this.open(path)?.outline
      this.derived.set(`plan of ${path}`, ported.plan)
      return ported.outline
    })
  }

  /** The plan that the import rules make for another file. */
  planOf(path: string): ImportPlan | undefined {
    return this.derive(`plan of ${path}`, () => this.link(path))
  }

  /** Whether this build also ports that file, so that another can rely on what is done to it. */
  isBuilt(path: string): boolean {
    this.together ??= new Set(this.options.files.together)
    return this.together.has(path)
  }

  /** Those of the files that are built together whose text matches. The host tells when that changes, so none is an input. */
  search(pattern: RegExp): readonly string[] {
    const { files } = this.options
    return files.search?.(pattern) ?? files.together?.filter((path) => pattern.test(files.read(path) ?? '')) ?? []
  }

  /** Works something out once for all files. What was read for it is an input of each file that asks. */
  derive<Value>(key: string, make: () => Value): Value | undefined {
    let known = this.derived.get(key)
    if (!known) {
      // While it is being worked out, the answer is `undefined`. That ends a circle.
      known = { value: undefined, inputs: new Inputs() }
      this.derived.set(key, known)
      known.value = this.notingIn(known.inputs, make)
    }
    this.inputs.shared.add(known.inputs)
    return known.value as Value | undefined
  }

  /** A folder gives the types of its `qmldir`, and each QML file under its name. */
  folder(folder: string): LocalModule {
    return this.derive(`folder ${folder}`, () => {
      const listed = this.moduleIn(folder)
      const exports = new Map(listed.exports)
      for (const file of this.list(folder)) {
        const name = typeNameOf(file)
        if (name && !exports.has(name)) addExport(exports, name, { version: 0, file: joinPath(folder, file) })
      }
      return { ...listed, exports }
    })!
  }

  /**
   * The module that `import name` finds, from the file `from`. Only that module's `qmldir` is noted as an input:
   * a host that keeps results drops them all when a module comes, goes or changes its name.
   */
  module(name: string, version: Version | undefined, from: string): LocalModule | undefined {
    const folders = (): string[] => this.options.qmldirs.map(folderOf)
    this.byName ??= this.notingIn(new Inputs(), () => groupBy(folders(), (folder) => this.qmldir(folder)?.module))
    const own =
      this.byName.get(name) ?? cached(this.candidates, name, () => folders().filter((each) => isAt(each, name)))
    // Several apps in one tree may each have a module of that name.
    let nearest = own[0]
    for (const folder of own) if (sharedLength(folder, from) > sharedLength(nearest!, from)) nearest = folder
    return nearest === undefined ? this.installed(name, version) : this.moduleIn(nearest)
  }

  installed(name: string, version: Version | undefined): LocalModule | undefined {
    const parts = name.split('.')
    const suffixes = version === undefined ? ['', ...'654321'] : [showVersion(version), String(majorOf(version)), '']
    for (const importPath of this.options.importPaths) {
      for (const suffix of suffixes) {
        // Qt puts a version after any part of the name, the last first.
        for (let index = parts.length - 1; index >= (suffix ? 0 : parts.length - 1); index--) {
          const versioned = parts.map((part, at) => (at === index && suffix ? `${part}.${suffix}` : part))
          const folder = joinPath(importPath, versioned.join('/'))
          if (this.qmldir(folder)) return this.moduleIn(folder)
        }
      }
    }
    return undefined
  }

  private qmldir(folder: string): Qmldir | undefined {
    const path = joinPath(folder, 'qmldir')
    return this.remember(this.qmldirs, path, () => {
      const text = this.read(path)
      return text === undefined ? undefined : parseQmldir(text)
    })
  }

  moduleIn(folder: string): LocalModule {
    const qmldir = this.qmldir(folder)
    const named = qmldir?.typeinfo.length ? qmldir.typeinfo : qmldir?.hasPlugin ? ['plugins.qmltypes'] : []
    const paths = named.map((name) => joinPath(folder, name))
    for (const path of paths) this.inputs.paths.add(path)
    return cached(this.modules, folder, () => {
      const described = paths
        .map((path) => this.read(path))
        .map((text) => (text === undefined ? text : readQmltypes(text)))
      const all = described.length > 0 && described.every(Boolean) ? described.flatMap((each) => each!) : undefined
      return { ...readModule(folder, qmldir ?? parseQmldir(''), all), folder, qmldir }
    })
  }

  private remember<Value>(cache: Map<string, Value>, path: string, make: () => Value): Value {
    this.inputs.paths.add(path)
    return cached(cache, path, make)
  }
}

function isAt(folder: string, name: string): boolean {
  return folder.replace(/\.[\d.]+$/, '').endsWith(`/${name.replaceAll('.', '/')}`)
}

function sharedLength(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}
