import type { Dialect } from './dialect.ts'
import type { Range } from './findings.ts'
import { Lexer } from './lexer.ts'

/** A file of markup with scripts in it. */
export type PageKind = 'html' | 'vue' | 'svelte' | 'astro'

export interface Page {
  scripts: Array<Range & { dialect: Dialect }>
  /** What is neither script nor a sample of text, as a comment or a `<pre>` is. */
  markup: Range[]
}

const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:x-)?(?:javascript|ecmascript|typescript|babel|jsx))$/i
const SCRIPT_LANGUAGE = /^(?:|[jt]sx?|javascript|typescript|babel)$/i
const RAW_TEXT = new Set(['script', 'style', 'textarea', 'title', 'xmp'])
const SAMPLES = new Set(['pre', 'code'])

const LANDMARKS: Record<PageKind, string> = { html: '', astro: '', vue: String.raw`|\{\{`, svelte: String.raw`|\{` }
const TAG_NAME = String.raw`<(/?)([a-z][^\s/>]*)`

/** Astro's script between two lines of dashes. */
const FRONT_MATTER = /^(\s*(?:<!--(?:(?!-->)[\s\S])*-->\s*)*---)([\s\S]*?\n)[ \t]*---/

export function pageKindOf(filename: string | undefined): PageKind | undefined {
  const extension = /\.(html?|vue|svelte|astro)$/i.exec(filename ?? '')?.[1]?.toLowerCase()
  return extension === 'htm' ? 'html' : (extension as PageKind | undefined)
}

/** Nothing where the source is a script alone, as a compiler hands one over under its page's name. */
export function readPage(source: string, kind: PageKind): Page | undefined {
  return (kind === 'astro' && FRONT_MATTER.test(source)) || isMarkup(source)
    ? new PageReader(source, kind).run()
    : undefined
}

function isMarkup(source: string): boolean {
  if (/^\s*[<{]/.test(source)) return true
  const lexer = new Lexer(source, 'js')
  for (let done = false; !done; ) {
    const from = lexer.end
    done = lexer.next(source.length) === 'end'
    if (/<\/[a-z]|\/>/i.test(source.slice(from, lexer.start))) return true
  }
  return lexer.lostTrack
}

class PageReader {
  private readonly source: string
  private readonly kind: PageKind
  private readonly page: Page = { scripts: [], markup: [] }
  private at = 0
  private markupStart = 0
  private openTemplates = 0
  private openSamples = 0

  constructor(source: string, kind: PageKind) {
    this.source = source
    this.kind = kind
  }

  run(): Page {
    if (this.kind === 'astro') this.readFrontMatter()
    const landmark = new RegExp(`<!--|${TAG_NAME}${LANDMARKS[this.kind]}`, 'gi')
    for (let match = this.find(landmark); match; match = this.find(landmark)) {
      const [text, slash, name] = match
      if (name) this.readTag(name.toLowerCase(), slash === '/')
      else if (text === '<!--') this.skipText(/-->/g)
      else if (text === '{{') this.skipInterpolation()
      else this.skipExpression()
    }
    this.endMarkup(this.source.length)
    return this.page
  }

  private readFrontMatter(): void {
    const [whole, before, script] = FRONT_MATTER.exec(this.source) ?? []
    if (whole === undefined) return
    this.page.scripts.push({ start: before!.length, end: before!.length + script!.length, dialect: 'js' })
    this.at = whole.length
    this.markupStart = whole.length
  }

  private readTag(name: string, closes: boolean): void {
    const start = this.at
    this.skipAttributes()
    const attributes = this.source.slice(start, this.at)
    if (attributes.endsWith('/>') && this.kind !== 'html') return
    // Each top-level block of a Vue file but the template is text: `<docs>` may show a script.
    const isVueBlock = this.kind === 'vue' && this.openTemplates === 0

    if (name === 'template') this.openTemplates = Math.max(this.openTemplates + (closes ? -1 : 1), 0)
    else if (SAMPLES.has(name)) {
      this.endMarkup(start)
      this.openSamples = Math.max(this.openSamples + (closes ? -1 : 1), 0)
    } else if (!closes && (RAW_TEXT.has(name) || isVueBlock)) {
      const body = this.skipText(new RegExp(String.raw`</${name.replace(/\W/g, '\\$&')}(?=[\s/>])`, 'gi'))
      const dialect = name === 'script' ? dialectOfScript(attributes) : undefined
      if (dialect) this.page.scripts.push({ ...body, dialect })
    }
  }

  private skipAttributes(): void {
    const landmark = this.kind === 'svelte' || this.kind === 'astro' ? /=\s*["']|[>{]/g : /=\s*["']|>/g
    for (let match = this.find(landmark); match && match[0] !== '>'; match = this.find(landmark)) {
      if (match[0] === '{') this.skipExpression()
      else {
        const end = new RegExp(`[${match[0].at(-1)}${this.kind === 'svelte' ? '{' : ''}]`, 'g')
        while (this.find(end)?.[0] === '{') this.skipExpression()
      }
    }
  }

  /** Under `v-pre`, `{{` is text and need not close. */
  private skipInterpolation(): void {
    const start = this.at
    if (this.find(/\}\}|\{\{|<\/template/g)?.[0] !== '}}') this.at = start
  }

  /** Svelte's `{…}`, whose strings may hold tags. */
  private skipExpression(): void {
    // The slash of `{/if}` opens no regular expression.
    const start = this.source[this.at] === '/' && /\w/.test(this.source[this.at + 1] ?? '') ? this.at + 1 : this.at
    // A lexer's searches run ahead to the end of its text, so it gets no more than it is likely to need.
    for (let size = 256; ; size *= 4) {
      const length = expressionLength(this.source.slice(start, start + size))
      if (length === undefined && start + size < this.source.length) continue
      this.at = length === undefined ? this.source.length : start + length
      return
    }
  }

  private skipText(closer: RegExp): Range {
    const start = this.at
    this.endMarkup(start)
    const end = this.find(closer)?.index ?? this.source.length
    this.markupStart = end
    return { start, end }
  }

  private endMarkup(end: number): void {
    if (this.openSamples === 0) this.page.markup.push({ start: this.markupStart, end })
    this.markupStart = end
  }

  /** Moves past the next match, or to the end. */
  private find(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.source)
    this.at = match ? pattern.lastIndex : this.source.length
    return match
  }
}

function dialectOfScript(attributes: string): Dialect | undefined {
  const values = new Map<string, string>()
  for (const [, name = '', ...forms] of attributes.matchAll(
    /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g,
  )) {
    values.set(name.toLowerCase(), forms.join('').trim())
  }
  const [type = '', language = ''] = [values.get('type'), values.get('lang')]
  if (!SCRIPT_TYPE.test(type) || !SCRIPT_LANGUAGE.test(language)) return undefined
  return /^ts$|typescript/i.test(language || type) ? 'js' : 'jsx'
}

/** Up to and with the `}` that closes an expression at the start of `text`. */
function expressionLength(text: string): number | undefined {
  const lexer = new Lexer(text, 'js')
  let depth = 1
  for (let done = false; !done; ) {
    const from = lexer.end
    done = lexer.next(text.length) === 'end'
    for (let at = from; at < lexer.start; at++) {
      if (text[at] === '{') depth++
      else if (text[at] === '}' && --depth === 0) return at + 1
    }
  }
  return undefined
}
