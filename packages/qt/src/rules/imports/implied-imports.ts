import { isQtModule, type ModuleName } from '@qmlpp/core'
import type { MemberExpression } from 'acorn'
import { modulesImpliedBy, NEWEST_QT } from '../../api/index.ts'
import { importAfter, qualifierOf, spell } from '../../emit/index.ts'
import { defineRule, listen, on, type QmlFile } from '../../engine/index.ts'
import { memoize } from '../../memo.ts'
import { placeOf, type TypeUse } from '../../parse/index.ts'
import { GLOBAL_NAMES, newestVersion, type Resolved, type Source, type View } from '../../resolve/index.ts'
import { changesTypes } from '../../shared/index.ts'

export default defineRule({
  name: 'implied-imports',
  kind: 'import',
  summary: "An import is added for a type that comes with one of the file's imports only in other releases.",
  after: ['renamed-types'],
  inQml: [
    on.type('*', portType),
    listen(({ index }) => index.attachedReads.filter(({ names }) => names.length > 1), portType),
    on.access('screens', portScreens),
  ],
})

const triedIn = memoize((_: QmlFile) => new Set<string>())

function portType(file: QmlFile, use: TypeUse): void {
  const { view, report } = file
  if (view.resolve(use.names) || (use.node && GLOBAL_NAMES.has(use.node.name)) || report.isPinned(use.path[0].start))
    return
  const key = Object.values(view.split(use.names)).join('.')
  if (triedIn(file).has(key)) return
  triedIn(file).add(key)
  // In an expression, an unknown name may be a context property.
  for (const other of file.otherReleaseViews(use.role === 'expression' ? true : undefined)) {
    const source = other.resolve(use.names)?.source
    if (source && addImport(file, use, source, other)) break
  }
}

/** `source` is where another release, whose view is `other`, finds the type. */
function addImport(file: QmlFile, use: TypeUse, source: Source, other: View): boolean {
  const { release, view, report } = file
  const isProjects = (before: Resolved, names: string[]): boolean =>
    !before.source?.isQt && other.resolve(names)?.identity === before.identity
  const anchor = view.imports.find(({ origin }) => origin !== undefined && origin === source.via.origin) ?? source.via
  const name = use.names[anchor.qualifier ? 1 : 0]!
  // A project's `qmldir` may import any module. What Qt 6.8 keeps in `QML` was in `QtQml` before.
  const direct =
    source.name === 'QML' ? ['QtQml'] : source.name === source.via.module ? [] : [source.name.replace('.Basic', '')]
  const throughDirect = direct.flatMap((each) => [each, ...modulesImpliedBy(each)])
  for (const module of [...modulesImpliedBy(anchor.module), ...throughDirect]) {
    const form = formOf(file, module)
    const added = form && importAfter(file, anchor, form)
    if (added?.view.resolve(use.names)?.source?.name !== module || changesTypes(file, added.view, isProjects)) continue
    report.port({
      at: use.path[0].start,
      code: use.role === 'expression' ? undefined : 'unavailable-type',
      cause: `import ${module}`,
      problem: `${release} has "${name}" only with an import of "${module}".`,
      remedy: 'That import is added.',
      mend: `Add "import ${spell({ module, version: file.era === 6 ? '' : form!.version }, anchor.qualifier)}".`,
      edits: [added.edit],
    })
    file.replan(added.view.plan)
    return true
  }
  return false
}

/** Qt 5 learns the type of the application's screens from `QtQuick.Window`. Under a qualifier, that import hides no name. */
function portScreens(file: QmlFile, node: MemberExpression): void {
  const { release, view, report } = file
  const module = 'QtQuick.Window'
  if (release.major !== 5 || (file.writtenFor.release?.major ?? file.era) !== 6) return
  if (view.imports.some((each) => each.module === module)) return
  const values = file.valuesIn(NEWEST_QT)
  if (values.globalName(node.object) !== 'Qt.application' && !values.of(node.object)?.type?.is('QQuickApplication'))
    return
  const anchor = view.imports.find(({ origin }) => origin && !report.isPinned(origin.statement.start))
  const form = formOf(file, module)
  const added = anchor && form && importAfter(file, anchor, form, qualifierOf(file, 'Window'))
  if (!added) return
  const isPorted = report.port({
    at: placeOf(node),
    cause: `import ${module}`,
    problem: `${release} lists the application's screens only with an import of "${module}".`,
    remedy: 'That import is added.',
    mend: `Add "import ${module}".`,
    edits: [added.edit],
  })
  if (isPorted) file.replan(added.view.plan)
}

function formOf(file: QmlFile, module: string): ModuleName | undefined {
  if (isQtModule(module)) return file.release.newestFormOf(module)
  const version = file.release.major === 6 ? '' : newestVersion(file, module)
  return version === undefined ? undefined : { module, version }
}
