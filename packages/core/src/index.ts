// What the other packages of the workspace use. Users get `public.ts`.

export { addToGroup, groupBy } from './groups.ts'
export { NO_REWRITE } from './imports/grammar.ts'
export { parseQmldir, type Qmldir, type QmldirImport, type QmldirLine } from './imports/qmldir.ts'
export { importForRelease, isQtModule, type ModuleName, parseQtRelease, type QtRelease } from './imports/qt-release.ts'
export { typeNameOf } from './imports/type-file.ts'
export { MAX_DEPTH, MAX_SOURCE_SIZE, sourceTooLarge } from './limits.ts'
export { createSourceMap } from './output/eager-map.ts'
export { applyEdits, type Edit, sourceOffsets } from './output/edits.ts'
export { sourceMapWith } from './output/source-map.ts'
export { codeFrame } from './report/code-frame.ts'
export { type Diagnostic, isError, type Problem } from './report/diagnostics.ts'
export { didYouMean } from './report/did-you-mean.ts'
export { type Merged, mergeDiagnostics } from './report/merge.ts'
export { visitNames } from './scan/condition.ts'
export { findRangesUnder } from './scan/conditional-ranges.ts'
export { dialectOf } from './scan/dialect.ts'
export { findStrings } from './scan/lexer.ts'
export { findNameUses } from './scan/name-uses.ts'
export { scan } from './scan/scanner.ts'
export { parseImportRules, parseValueRules } from './settings/assignments.ts'
export { QT_DEFINES } from './settings/defines.ts'
export { OptionError } from './settings/option-error.ts'
export {
  type Compat,
  type Config,
  defineConfig,
  type FilePatterns,
  type QrcOptions,
  type Settings,
  type TargetSettings,
} from './settings/options.ts'
export { type Rules, readRelease, resolveRules } from './settings/rules.ts'
export {
  checkTargets,
  type LayeredSettings,
  layerSettings,
  resolveTarget,
  settingsOfTarget,
  TARGET_KEYS,
  unknownTarget,
} from './settings/targets.ts'
export { checkKeys, checkObject, checkString } from './settings/validate.ts'
export { LineIndex } from './text/lines.ts'
export { digestOf, exemptLines, type ProbeSite } from './text/probing.ts'
export { type Transformed, transform } from './transform.ts'
