import { isQtModule } from '@qmlpp/core'
import { KNOWN_RELEASES } from '../api/index.ts'
import type { QmlFile } from '../engine/index.ts'
import { memoize } from '../memo.ts'
import { FUNCTIONS, type FunctionNode, type Import, type Property, signatureOf, type TypeUse } from '../parse/index.ts'
import { isRelative } from '../paths.ts'
import type { ActiveImport, Resolved, View } from '../resolve/index.ts'

/** What a file takes from an import that the target lacks. */
export interface ImportUses {
  uses: TypeUse[]
  /** The module's types that it may use in other ways: in an annotation, or in a script that shares its imports. */
  mentioned: string[]
  /** Whether all that could use the import was seen. */
  isComplete: boolean
}

/** It asks the newest known release that has the module, and gives nothing if none has. */
export function findImportUses(file: QmlFile, imported: ActiveImport): ImportUses | undefined {
  const { module, origin } = imported
  const home = KNOWN_RELEASES.findLast(
    (release) => release.formOf(imported)?.module === module && release.snapshot.moduleOf(module)?.exports.size,
  )
  if (!home) return undefined
  const view = file.viewBy(home, 'written')
  const isFromIt = (names: readonly string[]): boolean => view.resolve(names)?.source?.via.origin === origin
  const { words, isComplete } = otherWordsOf(file)
  const prefix = imported.qualifier ? [imported.qualifier] : []
  const hasUnknownName = file.index.types.all.some(
    ({ names }) => names[0] === imported.qualifier && !view.resolve(names),
  )
  return {
    uses: file.index.types.all.filter(({ names }) => isFromIt(names)),
    mentioned: [...words].filter((word) => isFromIt([...prefix, word])),
    isComplete: isComplete && !hasUnknownName,
  }
}

/** The words of a file's annotations, of what it reads through objects, and of the scripts that share its imports. */
const otherWordsOf = memoize((file: QmlFile) => {
  const { members, nodes, attachedReads } = file.index
  const typed = [
    // A property's type counts here too, as a value type starts with a small letter.
    ...members.named(['property']).map(({ member }) => member as Property),
    ...nodes.named(FUNCTIONS).flatMap((node) => signatureOf(node as FunctionNode).annotations),
  ]
  const texts = [...typed.map(({ type }) => type.path.at(-1)!.text), ...attachedReads.flatMap(({ names }) => names)]
  let isComplete = !/\b(?:eval|Qt\.include)\s*\(/.test(file.code)
  for (const statement of file.document.imports) {
    const { isPath, target } = statement
    texts.push(readSharingScript(file, statement) ?? '')
    if (isPath && target.text.endsWith('.js'))
      isComplete &&= isRelative(target.text) && file.tree.read(file.pathTo(target.text)) !== undefined
  }
  return { words: new Set(texts.flatMap((text) => text.match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [])), isComplete }
})

/** The text of a script that has no imports of its own, and so sees those of the file that imports it. */
export function readSharingScript(file: QmlFile, { isPath, target }: Import): string | undefined {
  const isScript = isPath && target.text.endsWith('.js') && isRelative(target.text)
  const text = isScript ? file.tree.read(file.pathTo(target.text)) : undefined
  return text === undefined || /^\s*\.(?:import|pragma\s+library)\b/m.test(text) ? undefined : text
}

/** Whether the target lacks the module or has it with another API, and the user has not said what to import instead. */
export function isMissing({ options, release }: QmlFile, each: ActiveImport): boolean {
  if (each.isPath || !isQtModule(each.module) || release.formOf(each)) return false
  return each.origin !== undefined && !options.rules.imports.has(each.origin.written.module)
}

/** Whether any of the file's names would stand for another type under the other view. `counts` picks the names. */
export function changesTypes(
  { index, view }: QmlFile,
  after: View,
  counts?: (before: Resolved, names: string[]) => boolean,
): boolean {
  return index.types.all.some(({ names }) => {
    const before = view.resolve(names)
    return before && (counts?.(before, names) ?? true) && after.resolve(names)?.identity !== before.identity
  })
}

/** `Settings` and `StandardPaths` were in `Qt.labs` before they came to `QtCore`. */
export const LABS_MODULES: Record<string, string> = { Settings: 'Qt.labs.settings', StandardPaths: 'Qt.labs.platform' }
