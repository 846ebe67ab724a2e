import { CHANGES } from '../../api/index.ts'
import { moduleSpan } from '../../emit/index.ts'
import { defineRule, on, type QmlFile, replace, type TextEdit } from '../../engine/index.ts'
import { type BindingUse, expressionOf, isCapital } from '../../parse/index.ts'
import type { ActiveImport } from '../../resolve/index.ts'
import { LABS_MODULES, readSharingScript } from '../../shared/index.ts'

const FILE_NAME = /\b(?:fileName|location)\b/

export default defineRule({
  name: 'labs-settings',
  kind: 'import',
  summary: 'The `Settings` of Qt 5 are imported from `QtCore`, as those of `Qt.labs.settings` log a notice.',
  since: CHANGES.coreSettings,
  across: CHANGES.qt6,
  releases: `from Qt 5 to Qt ${CHANGES.coreSettings.since} and later`,
  after: ['implied-imports', 'moved-types'],
  inQml: [on.import((file, each) => each.module === LABS_MODULES.Settings && portImport(file, each))],
})

function portImport(file: QmlFile, labs: ActiveImport): void {
  const { view, index, writtenFor, document, options } = file
  const { statement, written } = labs.origin!
  if (options.rules.imports.has(written.module)) return
  const imports = view.imports.map((each) => (each === labs ? { ...each, module: 'QtCore', version: '' } : each))
  const after = view.with({ imports })
  const isSettings = (names: readonly string[]): boolean => view.resolve(names)?.source?.via === labs
  const isFromCore = (names: readonly string[]): boolean => after.resolve(names)?.source?.via.origin === labs.origin
  // QtCore has more types, which must not hide others.
  const scripts = document.imports.flatMap((each) => readSharingScript(file, each)?.match(/\w+/g) ?? [])
  const names = [...index.types.all.map((use) => use.names), ...scripts.filter(isCapital).map((word) => [word])]
  if (names.some((each) => isSettings(each) !== isFromCore(each))) return

  const objects = index.objects.named(['Settings']).filter((object) => isSettings(object.names))
  const bindings = index.bindings.named(['fileName']).filter(({ object }) => objects.includes(object))
  const edits = bindings.map(toLocation)
  const isNamedElsewhere =
    index.bindings
      .named(['fileName', 'onFileNameChanged'])
      .some((use) => !bindings.includes(use) && file.typeOf(use.object).find('category')) ||
    file.mentions
      .of('fileName')
      .some(
        (node) =>
          file.values.likelyMemberOf(node)?.owner.type?.find('category') ??
          (node.type === 'MemberExpression' && !file.values.of(node.object)),
      )
  const declaresLocation = objects.some((object) => file.typeOf(object).find('location'))
  const isOwnType = objects.some(({ parent, holder }) => !parent || holder?.kind === 'component')
  if (
    edits.includes(undefined) ||
    isNamedElsewhere ||
    declaresLocation ||
    (isOwnType && file.tree.search(FILE_NAME).some((path) => path !== file.path)) ||
    !writtenFor.differs(CHANGES.qt6, statement.start)
  )
    return

  const isMade = file.report.port({
    at: statement.target.start,
    problem: `${file.release} logs a notice for the Settings of "${written.module}".`,
    remedy: 'Those of QtCore read and write the same values.',
    edits: [replace(moduleSpan(statement), 'QtCore'), ...edits.flatMap((each) => each!)],
    covers: bindings.map(({ path }) => path[0].start),
  })
  if (isMade) file.replan({ imports })
}

/** Only for a path that is written out, as that of an expression may already be a URL. */
function toLocation({ path, binding }: BindingUse): TextEdit[] | undefined {
  const node = expressionOf(binding.value)
  if (node?.type !== 'Literal' || typeof node.value !== 'string' || !/^(?!\/\/)[^:\\]+$/.test(node.value))
    return undefined
  const url = `file:${node.value.split('/').map(encodeURIComponent).join('/')}`
  return [replace(path[0], 'location'), replace(node, JSON.stringify(url))]
}
