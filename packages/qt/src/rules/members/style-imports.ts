import { CHANGES } from '../../api/index.ts'
import { append, defineRule, on, type QmlFile, type TextEdit } from '../../engine/index.ts'
import type { AttachedRead } from '../../parse/index.ts'
import type { ActiveImport } from '../../resolve/index.ts'
import { readSharingScript } from '../../shared/index.ts'

const STYLE = /^QtQuick\.Controls\.(Material|Universal|Imagine|Fusion)$/
export default defineRule({
  name: 'style-imports',
  kind: 'import',
  summary:
    'The import of a style gets a qualifier, so that it gives only its attached type and does not choose the controls.',
  since: CHANGES.styleImports,
  inQml: [on.import(portImport)],
})

function portImport(file: QmlFile, imported: ActiveImport): void {
  const { view, index, report, document, release } = file
  const style = STYLE.exec(imported.module)?.[1]
  if (!style || imported.qualifier || imported.origin?.written.module !== imported.module) return
  const { statement } = imported.origin!
  const isFromIt = (names: readonly string[]): boolean => view.resolve(names)?.source?.via === imported
  // With two styles imported, the one that is hidden would come forward.
  const hasControls = index.types.all.some(
    ({ role, names }) => role === 'object' && STYLE.test(view.resolve(names)?.source?.name ?? ''),
  )
  const hasOthers = view.imports.some(({ module, qualifier }) => module === 'QtQuick.Controls' && !qualifier)
  if (!hasControls || !hasOthers || view.isQualifier(style) || (view.resolve([style]) && !isFromIt([style]))) return
  if (!file.writtenFor.differs(CHANGES.styleImports, statement.start)) return

  const warning = {
    at: statement.target.start,
    cause: 'import of a style',
    problem: `In ${release}, this import gives the file the controls of ${style}, whichever style the app has chosen.`,
    mend: `Import it "as ${style}", and write "${style}.${style}" for its attached type.`,
  } as const
  const word = new RegExp(`\\b${style}\\b`)
  // A script, and a property's name in quotes, would miss the attached type.
  const isQuoted = new RegExp(`\\bpropert(?:y|ies)\\s*:\\s*["'][^"']*\\b${style}\\.`).test(file.code)
  if (isQuoted || document.imports.some((each) => word.test(readSharingScript(file, each) ?? '')))
    return void report.warn(warning)

  // A record may have a field of that name too.
  const isAttached = ({ names: [first, member = ''], access }: AttachedRead): boolean =>
    first === style &&
    (file.values.of(access.object)?.kind === 'object' ||
      view.typeNamed([style])?.attached?.findAtRunTime(member) !== undefined)
  const places = new Set([
    ...index.types.named([style]).flatMap(({ path }) => (path[0].text === style ? path[0].start : [])),
    ...index.bindings
      .named([style])
      .flatMap(({ path }) => path.flatMap(({ text, start }) => (text === style ? start : []))),
    ...index.attachedReads.filter(isAttached).map(({ path }) => path[0].start),
  ])
  const edits: TextEdit[] = [append(statement.end, ` as ${style}`)]
  for (const start of places) edits.push(append(start + style.length, `.${style}`))
  report.port({ ...warning, remedy: 'It gets a qualifier.', edits })
}
