// What a build with probes and `--compare` must agree on.

/** What a probe tells of the object that it is on. */
export interface ProbeSite {
  /** From the project's root, with forward slashes. */
  file: string
  /** The `digestOf` its source. */
  digest: string
  line: number
  column: number
  lastLine: number
  type: string
  /**
   * The properties of size, place and look that it binds, each with what the value rests on: the object's own content,
   * another item's geometry, or neither.
   */
  binds: Record<string, 'content' | 'geometry' | 'own'>
  isRoot?: true
  /** Whether a marker, a block or `//!noRewrite` says that it may differ between targets. */
  isExempt?: true
}

/** A short stand-in for a source's text. It is the same with either kind of line end. */
export function digestOf(source: string): string {
  let hash = 0x811c9dc5
  for (let at = source[0] === '\uFEFF' ? 1 : 0; at < source.length; at++) {
    if (source[at] !== '\r') hash = Math.imul(hash ^ source.charCodeAt(at), 0x01000193)
  }
  return (hash >>> 0).toString(36)
}

/** The numbers of the lines that a marker or a block switches, or that end in `//!noRewrite`. */
export function exemptLines(source: string): Set<number> {
  const lines = new Set<number>()
  let depth = 0
  for (const [index, text] of source.split(/\r\n?|\n/).entries()) {
    if (/^\s*\/\/@if\b/.test(text)) depth++
    if (depth > 0 || /\/\/(?:@|!noRewrite)/.test(text)) lines.add(index + 1)
    if (/^\s*\/\/@endif\b/.test(text)) depth--
  }
  return lines
}
