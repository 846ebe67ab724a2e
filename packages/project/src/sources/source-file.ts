import { readFileSync } from 'node:fs'
import {
  applyEdits,
  type Edit,
  isError,
  MAX_SOURCE_SIZE,
  sourceTooLarge,
  type Transformed,
  transform,
} from '@qmlpp/core'
import type { Port } from '@qmlpp/qt'
import type { Project } from '../config/project.ts'
import { whenUnlocked } from '../disk/busy.ts'
import { type Dependencies, NO_DEPENDENCIES } from '../disk/dependencies.ts'
import { decode, type Encoding, encode, encodingWarning } from '../disk/encoding.ts'
import { type Reader, readSource } from '../disk/reader.ts'
import type { PortedFile, PortFile } from '../porting/porting.ts'
import { portSingleFiles } from '../porting/single-files.ts'
import { type Problem, toProblems, unreadable } from '../report/problems.ts'

export interface ProcessedText extends Pick<Transformed, 'code' | 'edits'> {
  source: string
  problems: Problem[]
}

export interface ProcessedFile extends ProcessedText, Pick<PortedFile, 'standIns' | 'wantsWrittenFor'> {
  /** `code`, in the encoding that the file came in. */
  readonly bytes: Buffer
  /** Unset for a copy, whose `source` and `code` are empty. */
  encoding?: Encoding | undefined
  ports?: readonly Port[] | undefined
  /** What else was read for it. */
  dependencies?: Dependencies | undefined
}

/** What is done to a file's text. */
export interface Steps {
  /** Off for a `qmldir`, which is not in the language. */
  markers: boolean
  port: PortFile | undefined
}

/** Qt's QML engine never reads these, so their encoding is their own affair. */
const NOT_FOR_QT = /\.(?:[jt]sx|vue|svelte|astro|html?)$/i

const MARKERS_ONLY: Steps = { markers: true, port: undefined }

/** The language alone, for a script that a bundler builds. */
export function processText(project: Project, file: string, source: string): ProcessedText {
  const { code, edits, diagnostics } = transform(source, project.rules, file)
  return { source, code, edits, problems: toProblems(file, source, diagnostics, project.config.strict) }
}

/** The language alone. */
export function preprocessBytes(project: Project, file: string, bytes: Buffer): ProcessedFile {
  return processBytes(project, file, bytes, MARKERS_ONLY)
}

/** By default, as a file that is imported: QML is ported, and nothing else. The result does not hold on to `bytes`. */
export function processBytes(
  project: Project,
  file: string,
  bytes: Buffer,
  steps = stepsOfImport(project, file),
): ProcessedFile {
  if (bytes.length > MAX_SOURCE_SIZE) return refused(toProblems(file, '', [sourceTooLarge()]))
  const decoded = decode(bytes)
  const { text: source, encoding } = decoded
  const transformed = steps.markers
    ? transform(source, project.rules, file)
    : { code: source, edits: [], diagnostics: [] }
  const { diagnostics, ...result }: Partial<PortedFile> & Omit<PortedFile, 'ports' | 'dependencies'> =
    steps.port && !transformed.diagnostics.some(isError) ? steps.port(file, source, transformed) : transformed

  // TypeScript is built from its decoded text, and a byte-order mark leaves no doubt of that.
  const isAnyEncoding = NOT_FOR_QT.test(file) || (encoding.startsWith('utf-16') && /\.[mc]?ts$/i.test(file))
  const warning = steps.markers && !isAnyEncoding ? encodingWarning(decoded) : undefined
  const problems = toProblems(file, source, warning ? [warning, ...diagnostics] : diagnostics, project.config.strict)
  return new DecodedFile({ ...result, source, problems }, encoding)
}

/** A file that cannot be read, or is too large to, comes back as an error among the problems. */
export function processFile(project: Project, file: string, steps?: Steps, read: Reader = readSource): ProcessedFile {
  let bytes: Buffer | undefined
  try {
    bytes = read(file)
  } catch (error) {
    return refused([unreadable(file, error)])
  }
  return bytes ? processBytes(project, file, bytes, steps) : refused(toProblems(file, '', [sourceTooLarge()]))
}

/** The file as it is, for one that is not to be preprocessed. */
export function copyFile(file: string): ProcessedFile {
  try {
    return { source: '', code: '', edits: [], problems: [], bytes: whenUnlocked(() => readFileSync(file)) }
  } catch (error) {
    return refused([unreadable(file, error)])
  }
}

/** `more` are against the source, as the file's own edits are. */
export function withEdits(file: ProcessedFile, more: readonly Edit[]): ProcessedFile {
  if (more.length === 0 || !file.encoding) return file
  const edits = [...file.edits, ...more].sort((a, b) => a.start - b.start)
  return new DecodedFile({ ...file, edits, code: applyEdits(file.source, edits) }, file.encoding)
}

export function isQmlFile(path: string): boolean {
  return /\.qml$/i.test(path)
}

function stepsOfImport(project: Project, file: string): Steps {
  return project.rules.qt && isQmlFile(file) ? { markers: true, port: portSingleFiles(project) } : MARKERS_ONLY
}

class DecodedFile implements ProcessedFile {
  source: string
  code: string
  edits: ProcessedText['edits']
  problems: Problem[]
  encoding: Encoding
  ports: ProcessedFile['ports']
  standIns: ProcessedFile['standIns']
  wantsWrittenFor: ProcessedFile['wantsWrittenFor']
  dependencies: Dependencies
  private encoded: Buffer | undefined

  constructor(text: Omit<ProcessedFile, 'bytes'>, encoding: Encoding) {
    this.source = text.source
    this.code = text.code
    this.edits = text.edits
    this.problems = text.problems
    this.encoding = encoding
    this.ports = text.ports
    this.standIns = text.standIns
    this.wantsWrittenFor = text.wantsWrittenFor
    this.dependencies = text.dependencies ?? NO_DEPENDENCIES
  }

  /** Decoding loses nothing, so the bytes are made again for those who ask. */
  get bytes(): Buffer {
    this.encoded ??= encode(this.code, this.encoding)
    return this.encoded
  }
}

function refused(problems: Problem[]): ProcessedFile {
  return { source: '', code: '', edits: [], problems, bytes: Buffer.alloc(0) }
}
