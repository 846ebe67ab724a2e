import { isQtModule } from '@qmlpp/core'
import { isControls1, KNOWN_RELEASES, majorOf, type Release, readVersion } from '../api/index.ts'
import type { PorterOptions } from '../interface.ts'
import { cached, memoize } from '../memo.ts'
import type { Document, FileIndex, Mentions, QmlObject } from '../parse/index.ts'
import { folderOf, joinPath } from '../paths.ts'
import type {
  FileImport,
  ImportPlan,
  Meaning,
  Outline,
  ParsedQml,
  Reading,
  ResolvedQml,
  Tree,
  Type,
} from '../resolve/index.ts'
import { indexOf, Scopes, Values, View } from '../resolve/index.ts'
import { Report } from './report.ts'
import type { Target } from './target.ts'
import { WrittenFor } from './written-for.ts'

/** A file as the rules see it. A `qmldir` is no more than this. */
export class SourceFile {
  readonly target: Target
  readonly options: PorterOptions
  readonly release: Release
  readonly tree: Tree
  readonly path: string
  /** Its text, with the lines switched and the imports as they are written. */
  readonly code: string
  readonly report: Report

  constructor(target: Target, path: string, code: string) {
    this.target = target
    this.options = target.options
    this.release = target.release
    this.tree = target.tree
    this.path = path
    this.code = code
    this.report = new Report(code)
  }

  /** The path that a relative one in this file leads to. */
  pathTo(relative: string): string {
    return joinPath(folderOf(this.path), relative)
  }
}

/** A file with JavaScript in it: a script, or a QML file. */
export class ScriptFile extends SourceFile {
  readonly imports: readonly FileImport[]
  readonly index: FileIndex
  readonly mentions: Mentions
  readonly writtenFor: WrittenFor
  /** What its names refer to in the target, and what its expressions hold. A script file knows only its locals. */
  values: Values

  constructor(target: Target, path: string, code: string, imports: readonly FileImport[], index: FileIndex) {
    super(target, path, code)
    this.imports = imports
    this.index = index
    this.mentions = index.mentions
    this.writtenFor = new WrittenFor(this)
    this.values = new Values()
  }
}

export class QmlFile extends ScriptFile implements ResolvedQml {
  readonly document: Document
  /** The major release that its imports are written for. */
  readonly era: number
  /** The path by which it imports the folder of stand-ins. */
  readonly standInsPath: string
  readonly outline: Outline
  private readonly views = new Map<Reading, View>()
  private readonly valuesByView = new Map<View, Values>()
  private linked!: { view: View; scopes: Scopes }

  constructor(target: Target, path: string, { switched, document, outline }: ParsedQml, standInsPath = '') {
    super(target, path, switched.code, outline.imports, indexOf(document))
    this.document = document
    this.outline = outline
    this.standInsPath = standInsPath
    const isOfQt6 = ({ written }: FileImport): boolean =>
      isQtModule(written.module) && majorOf(readVersion(written.version) ?? 0x600) === 6
    this.era = this.imports.some(isOfQt6) ? 6 : 5
    this.adopt(this.viewBy(this.release, 'built'))
  }

  get hasControls1(): boolean {
    return this.imports.some(({ written }) => isControls1(written))
  }

  /** The file as the target reads it. */
  get view(): View {
    return this.linked.view
  }

  get scopes(): Scopes {
    return this.linked.scopes
  }

  /** Changes what the file's names mean. Only the rules of the stage `imports` may. */
  replan(changed: Partial<ImportPlan>): void {
    if (this.view.reading.imports === 'linked') throw new Error('the imports are already linked')
    this.adopt(this.view.with(changed))
  }

  /** Ends that stage. From here on the plan is fixed, and the types of other files are read by their own plans. */
  link(): void {
    this.adopt(this.view.in(this.target.reading(this.release, 'linked')))
  }

  typeOf(object: QmlObject): Type {
    return this.view.typeOfObject(object)
  }

  /** What a bare name stands for in a script of that object. */
  lookUp(from: QmlObject, name: string): Meaning | undefined {
    return this.scopes.lookUp(this.view, from, name)
  }

  /** The object that has that id, where nothing nearer to `from` has the name. */
  objectWithId(from: QmlObject, name: string): QmlObject | undefined {
    const meaning = this.lookUp(from, name)
    return meaning?.found ? undefined : meaning?.object
  }

  /** The file as another release reads it, or with its imports in another form. */
  viewBy(release: Release, imports: Reading['imports']): View {
    const reading = this.target.reading(release, imports)
    return cached(this.views, reading, () => new View(reading, this.path, this.outline))
  }

  /** What its expressions hold in another release, with the newest imports that it has. */
  valuesIn(release: Release): Values {
    return cached(this.valuesByView, this.viewBy(release, 'newest'), (view) => this.valuesBy(view))
  }

  /**
   * The file as the other known releases read it. What one of them accepts, the source may have meant.
   * Where a name could as well come from outside Qt, only the major release that the file is written for counts.
   */
  otherReleaseViews(couldBeForeign: boolean = mixesImports(this.view)): View[] {
    const homeMajor = this.target.home?.major
    return KNOWN_RELEASES.filter(
      ({ version, major }) =>
        (version !== this.release.version || (major === 5 && this.hasControls1)) &&
        (!couldBeForeign || major === Math.max(this.era, homeMajor ?? 0)),
    ).map((release) => this.viewBy(release, couldBeForeign ? 'written' : 'newest'))
  }

  private adopt(view: View): void {
    this.linked = { view, scopes: new Scopes(view, this.document) }
    this.values = this.valuesBy(view)
    this.valuesByView.clear()
  }

  private valuesBy(view: View): Values {
    return new Values({ view, scopes: this.scopes, isBound: this.document.isBound })
  }
}

/** Whether a module of Qt's shares its qualifier, or its lack of one, with an import whose types are not known. */
const mixesImports = memoize((view: View) =>
  view.imports.some(({ module, qualifier }) => isQtModule(module) && view.foreignImports(qualifier).length > 0),
)

/** Another QML file of the build, before its imports are linked. */
export function openQmlFile(target: Target, path: string): QmlFile | undefined {
  const parsed = target.tree.open(path)
  return parsed && new QmlFile(target, path, parsed)
}
