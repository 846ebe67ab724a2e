import type { ModuleName } from '@qmlpp/core'
import { append, QmlFile, type ScriptFile, type TextEdit } from '../engine/index.ts'
import type { Import, Span } from '../parse/index.ts'
import type { ActiveImport, View } from '../resolve/index.ts'
import { additionsOf } from './additions.ts'

export function spell({ module, version }: ModuleName, qualifier?: string): string {
  return `${module}${version && ` ${version}`}${qualifier ? ` as ${qualifier}` : ''}`
}

/** An import's module and version. */
export function moduleSpan({ target, version }: Import): Span {
  return { start: target.start, end: (version ?? target).end }
}

/** The plan's imports with one more, and the edit that adds it. */
export interface AddedImport {
  view: View
  edit: TextEdit
}

/**
 * Adds an import right after `anchor`, where its types rank as those of `anchor` do.
 * For an anchor that is not written, such as the file's own folder, it goes after the first import.
 */
export function importAfter(
  { view, report }: QmlFile,
  anchor: ActiveImport,
  form: ModuleName,
  qualifier = anchor.qualifier,
): AddedImport | undefined {
  const after = anchor.origin ? anchor : view.imports.find(({ origin }) => !report.isPinned(origin!.statement.start))
  if (!after) return undefined
  const index = view.imports.findLastIndex(({ origin }) => origin === after.origin)
  const added = { ...form, qualifier, isPath: false, origin: after.origin }
  return {
    view: view.with({ imports: [...view.imports.slice(0, index + 1), added, ...view.imports.slice(index + 1)] }),
    edit: append(after.origin!.statement.end, `; import ${spell(form, qualifier)}`),
  }
}

/** The statement that imports a folder of stand-ins. */
export function importOfFolder({ standInsPath }: QmlFile, folder: string, qualifier: string | undefined): string {
  return `import "${standInsPath}/${folder}"${qualifier ? ` as ${qualifier}` : ''}`
}

/** The qualifier for a folder of stand-ins, which the file has no other use for. */
export function qualifierOf(file: QmlFile, folder: string): string {
  return additionsOf(file).qualifier(`Qmlpp${folder}`)
}

/** How the file can name one of Qt's types, as in `Font` or `Q.Font`. A script file has no way that is known. */
export function nameInFile(file: ScriptFile, name: string): string | undefined {
  if (!(file instanceof QmlFile)) return undefined
  const candidates = [[name], ...file.view.imports.flatMap(({ qualifier }) => (qualifier ? [[qualifier, name]] : []))]
  return candidates.find((names) => file.view.isOfQt(names))?.join('.')
}
