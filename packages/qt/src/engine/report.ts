import { LineIndex, NO_REWRITE } from '@qmlpp/core'
import type { Span } from '../parse/index.ts'
import type { TextEdit } from './text-edits.ts'

export type PortKind = 'import' | 'hidden name' | 'qmldir' | 'syntax' | 'rename' | 'hint' | 'stand-in' | 'meaning'

export interface Warning {
  at: number
  /** Without one it is a `runtime-difference`: the file loads, and acts otherwise. */
  code?: 'unavailable-module' | 'unavailable-type' | 'unavailable-member' | 'unavailable-syntax' | undefined
  /** What to group it by, as in `type PathRectangle`. */
  cause: string
  /** What is wrong, and how to mend it, each as whole sentences. */
  problem: string
  mend: string
}

/** A port that a rule asks for. One with a `cause` and a `mend` becomes that warning where it cannot be made. */
export interface PortRequest extends Pick<Warning, 'at' | 'code' | 'problem'> {
  cause?: string | undefined
  mend?: string | undefined
  /** Where it is not the rule's own. */
  kind?: PortKind
  /** What the edits do, as a sentence. */
  remedy: string
  edits: TextEdit[]
  /**
   * What later rules need not warn of, once this port or its warning stands. The default is `at`.
   * A span is for text that is taken out, in which they make no port either.
   */
  covers?: ReadonlyArray<number | Span>
  /** Those that it needs shipped. */
  standIns?: string[]
}

/** The rule that is running, and whether its ports are on. */
export interface Reporter {
  rule: string
  kind: PortKind | 'check'
  mayPort: boolean
}

/** What is noted for each offset of the text. `REPLACED` is for its character, and the next two for the gap before. */
const [REPLACED, WITHIN_REPLACED, INSERTED, COVERED, REMOVED] = [1, 2, 4, 8, 16]

/** What the rules have found in one text. */
export class Report {
  readonly ports: Array<PortRequest & { rule: string; kind: PortKind }> = []
  readonly warnings: Array<Warning & { rule: string }> = []
  private readonly code: string
  private lineIndex: LineIndex | undefined
  reporter: Reporter = { rule: '', kind: 'check', mayPort: false }
  private readonly pinned = new Set<number>()
  private readonly marks: Uint8Array

  constructor(code: string) {
    this.code = code
    this.marks = new Uint8Array(code.length + 1)
    for (let at = code.indexOf(NO_REWRITE); at !== -1; at = code.indexOf(NO_REWRITE, at + 1))
      this.pinned.add(this.lines.lineOf(at))
  }

  get lines(): LineIndex {
    this.lineIndex ??= new LineIndex(this.code)
    return this.lineIndex
  }

  /** Whether that line ends in `//!noRewrite`. */
  isPinned(offset: number): boolean {
    return this.pinned.size > 0 && this.pinned.has(this.lines.lineOf(offset))
  }

  /** Says whether the edits are made. They are not where ports are off, on a pinned line, or in text that another port edits. */
  port(request: PortRequest): boolean {
    const { at, edits, cause, mend, covers = [at] } = request
    const { rule, kind, mayPort } = this.reporter
    const isFree = (edit: Span): boolean =>
      !this.isPinned(edit.start) && !this.isPinned(edit.end) && !this.collides(edit)
    const isMade = mayPort && !this.isPinned(at) && !(this.marks[at]! & REMOVED) && edits.every(isFree)
    if (isMade) {
      this.ports.push({ ...request, covers, rule, kind: request.kind ?? (kind as PortKind) })
      for (const { start, end } of edits) {
        if (start === end) this.mark(INSERTED, start)
        this.mark(REPLACED, start, end)
        this.mark(WITHIN_REPLACED, start + 1, end)
      }
    } else if (cause !== undefined && mend !== undefined) this.warn({ ...request, cause, mend })
    else return false
    for (const place of covers) this.cover(place)
    return isMade
  }

  /** Each place gets one warning at most. */
  warn({ at, code, cause, problem, mend }: Warning): void {
    if (this.isPinned(at) || this.marks[at]! & COVERED) return
    this.warnings.push({ at, code, cause, problem, mend, rule: this.reporter.rule })
    this.cover(at)
  }

  /** As a port's `covers`, for a place that a port elsewhere has dealt with. */
  cover(place: number | Span): void {
    if (typeof place === 'number') this.mark(COVERED, place)
    else this.mark(COVERED | REMOVED, place.start, place.end)
  }

  /** Whether a port has replaced any of the span, or inserted text within it. */
  collides({ start, end }: Span): boolean {
    if (start === end) return (this.marks[start]! & WITHIN_REPLACED) !== 0
    for (let at = start; at < end; at++)
      if (this.marks[at]! & (at === start ? REPLACED : REPLACED | INSERTED)) return true
    return false
  }

  private mark(flag: number, start: number, end = start + 1): void {
    for (let at = start; at < end; at++) this.marks[at]! |= flag
  }
}
