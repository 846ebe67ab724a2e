import type { Compat, Diagnostic, Edit, QtRelease, Rules } from '@qmlpp/core'

/** The files that a target gets. Paths are absolute, with forward slashes. */
export interface Files {
  /** The source's text, or nothing where it is missing, omitted or not to be read. */
  read(path: string): string | undefined
  /** The names of the files in a folder. */
  list(folder: string): readonly string[]
  /** The names of the file selectors' folders in a folder, as in `+android`. */
  selectors?: ((folder: string) => readonly string[]) | undefined
  /** Whether `omit` leaves out a file or a folder that is there. Unset where it leaves out nothing. */
  isOmitted?: ((path: string) => boolean) | undefined
  /** The QML files that are built together. What one of them does may decide how another is ported. */
  together?: readonly string[] | undefined
  /** Those of `together` whose text matches, from a host that can tell without reading them all again. */
  search?: ((pattern: RegExp) => readonly string[]) | undefined
}

export interface PorterOptions {
  /** Without `qt`, only `omit` is checked. */
  rules: Rules
  writtenFor?: QtRelease | undefined
  /** Without it, what a port would have mended is a warning. */
  port: boolean
  compat: Compat
  files: Files
  /** Every `qmldir` in `folders`. */
  qmldirs: readonly string[]
  importPaths: readonly string[]
  /** The rules that give their warning in place of their port. */
  rulesOff?: readonly string[] | undefined
  /** Whether stand-ins can ship. */
  standIns?: boolean | undefined
  /** For a build with probes: gives a file's path from the project's root. */
  probe?: ((path: string) => string) | undefined
  /** Whether the host keeps results between builds, so that none may depend on a file that it does not list. */
  keepsResults?: boolean | undefined
}

export interface Port {
  rule: string
  kind: string
  reason: string
  line: number
  column: number
}

export interface Ported {
  code: string
  /** Against the source, with the core's among them. */
  edits: readonly Edit[]
  /** In place of the core's. `cause` is a short label to group them by. */
  diagnostics: Array<Diagnostic<string> & { cause?: string; rule?: string }>
  ports: Port[]
  /** Those that must ship with it, as in `Effects/MultiEffect`. */
  standIns?: string[]
  /** Whether `writtenFor` is unset, and could change this result. */
  wantsWrittenFor?: boolean
  /** The other files that were read and the folders that were listed for this result, missing ones too. */
  dependencies: string[]
}
