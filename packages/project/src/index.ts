export type { Output } from '@qmlpp/script'
export { checkConfig, checkQrc } from './config/check.ts'
export { ConfigError, configCandidates } from './config/file.ts'
export { describeSettings } from './config/fingerprint.ts'
export type { Layout } from './config/layout.ts'
export { openProject, type Project, type ProjectRequest, retarget } from './config/project.ts'
export { type Dependencies, DependencySet, NO_DEPENDENCIES, pathsOf } from './disk/dependencies.ts'
export { decode, encode } from './disk/encoding.ts'
export { enableNodeCompileCache } from './disk/node-compile-cache.ts'
export { displayPath, isWithin, realPath, toPosix } from './disk/paths.ts'
export { isQrc, type QrcEntry, type QrcFile, readQrc } from './disk/qrc-file.ts'
export { findQtTool } from './disk/qt-tools.ts'
export { createSharedReader, type Reader, readSource } from './disk/reader.ts'
export { statOf } from './disk/stamps.ts'
export { describeSkippedLink, type Entry, isFolder, nameRoots, type Tree, walk } from './disk/walk.ts'
export { escapeXml } from './disk/xml.ts'
export type { BuiltFile } from './folders/built-file.ts'
export { FileBuilder } from './folders/file-builder.ts'
export { type BuiltFolders, FolderBuilder } from './folders/folder-builder.ts'
export { FolderRun, type RunOptions } from './folders/folder-run.ts'
export { isFolderSource } from './folders/is-source.ts'
export { KeptFiles } from './folders/kept-files.ts'
export { OutputList } from './folders/output-list.ts'
export { declaresSingleton } from './folders/qmldir.ts'
export { errorCode, explain, FileError, isUsageError, UsageError } from './report/errors.ts'
export { COMPAT_CODES, describeProblem, type Problem, placeOf, toProblems } from './report/problems.ts'
export { foldRepeats, mayRepeat } from './report/repeats.ts'
export {
  copyFile,
  type ProcessedFile,
  type ProcessedText,
  preprocessBytes,
  processBytes,
  processFile,
  processText,
} from './sources/source-file.ts'
export { createSourceMap } from './sources/source-map.ts'
export { stateOf } from './writing/file-state.ts'
export { GuardedFolders } from './writing/guarded-folders.ts'
export type { OutputFolder } from './writing/output-folder.ts'
export { checkOverlap } from './writing/overlap.ts'
export { StaleOutputs } from './writing/stale-outputs.ts'
export { removeAbandoned, Writer } from './writing/writer.ts'
