import { type AnyNode, type Options, Parser, TokenType, tokTypes } from 'acorn'

/** How deep objects, statements and expressions may nest. */
export const MAX_NESTING = 400

export class ParseFault extends Error {
  readonly offset: number

  constructor(offset: number, message: string) {
    super(message)
    this.offset = offset
  }
}

/** What Acorn offers to plugins, and leaves out of its types. */
declare class AcornParser {
  constructor(options: Options, input: string)
  input: string
  pos: number
  type: TokenType
  value: unknown
  start: number
  end: number
  lastTokEnd: number
  parse(): AnyNode
  next(): void
  nextToken(): void
  eat(type: TokenType): boolean
  expect(type: TokenType): void
  semicolon(): void
  canInsertSemicolon(): boolean
  unexpected(offset?: number): never
  raise(offset: number, message: string): never
  raiseRecoverable(offset: number, message: string): void
  declareName(): void
  checkLocalExport(): void
  checkExpressionErrors(errors: unknown, andThrow: boolean): boolean
  validateRegExpPattern(): void
  startNode(): AnyNode
  finishToken(type: TokenType, value?: unknown): void
  getTokenFromCode(code: number): void
  readString(quote: number): void
  readEscapedChar(inTemplate: boolean): string
  parseIdent(mayBeKeyword: boolean): AnyNode & { name: string }
  parseExpression(): AnyNode
  parseExprAtom(): AnyNode
  parseExpressionStatement(node: AnyNode, expression: AnyNode): AnyNode
  parseBindingList(close: TokenType, allowsEmpty: boolean, allowsLastComma: boolean): AnyNode[]
  parseFunctionBody(node: AnyNode, isArrow: boolean, isMethod: boolean, forInit: unknown): void
  parseStatement(context: string | null, topLevel?: boolean, exports?: object): AnyNode
  parseMaybeAssign(forInit?: unknown, errors?: unknown, afterLeft?: unknown): AnyNode
  parseMaybeUnary(errors?: unknown, sawUnary?: boolean, incDec?: boolean, forInit?: unknown): AnyNode
  parseBindingAtom(): AnyNode
  parseNew(): AnyNode
  parseClass(node: AnyNode, isStatement: unknown): AnyNode
}

const MakeTokenType = TokenType as new (label: string, traits?: object) => TokenType
export const AT_SIGN: TokenType = new MakeTokenType('@')
/** A cast binds as `instanceof` does, and comes out as a binary expression. */
const CAST = new MakeTokenType('as', { binop: 7 })
const { name, parenR, bracketR, braceR, string, num, backQuote, _this, _null } = tokTypes
const ENDS_OPERAND = new Set([name, parenR, bracketR, braceR, string, num, backQuote, _this, _null])
const [IN_DOUBLE_QUOTES, IN_SINGLE_QUOTES] = [/[^"\\]*/y, /[^'\\]*/y]
const TOO_DEEP = `The code nests over ${MAX_NESTING} deep`

/** Acorn, taught the JavaScript of Qt. It is lenient: which release takes what is judged later. */
export class JavaScriptParser extends (Parser as unknown as typeof AcornParser) {
  protected readsCasts = false
  private depth = 0
  private unaryDepth = 0

  constructor(input: string, sourceType: 'script' | 'module' = 'script') {
    const lenient = {
      allowReturnOutsideFunction: true,
      allowReserved: true,
      allowSuperOutsideMethod: true,
      allowHashBang: true,
    }
    super({ ecmaVersion: 'latest', sourceType, preserveParens: true, ...lenient }, input)
  }

  /** What `read` gives, or the fault that stopped it. */
  attempt<Result>(read: () => Result): Result | ParseFault {
    try {
      return read()
    } catch (error) {
      if (error instanceof ParseFault) return error
      // Acorn recurses along a chain of operators, which no counter here sees.
      if (error instanceof RangeError) return new ParseFault(this.start, TOO_DEEP)
      throw error
    }
  }

  override raise(offset: number, message: string): never {
    if (message.includes('sourceType'))
      throw new ParseFault(offset, 'Qt reads "import" and "export" only in an .mjs file')
    throw new ParseFault(offset, message.startsWith('Not enough stack') ? TOO_DEEP : message)
  }

  // Qt accepts much that the standard forbids, and Acorn's search for a name declared twice is quadratic.
  override raiseRecoverable(): void {}
  override declareName(): void {}
  override checkLocalExport(): void {}
  override validateRegExpPattern(): void {}

  override checkExpressionErrors(errors: unknown, andThrow: boolean): boolean {
    return !andThrow && super.checkExpressionErrors(errors, false)
  }

  override getTokenFromCode(code: number): void {
    if (code !== 64) super.getTokenFromCode(code)
    else {
      this.pos++
      this.finishToken(AT_SIGN)
    }
  }

  override finishToken(type: TokenType, value?: unknown): void {
    const isCast = value === 'as' && type === name && this.readsCasts && ENDS_OPERAND.has(this.type)
    super.finishToken(isCast && nameEnd(this.input, skipGap(this.input, this.pos)) !== undefined ? CAST : type, value)
  }

  /** A string may span lines. */
  override readString(quote: number): void {
    const plain = quote === 34 ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES
    let text = ''
    for (this.pos++; ; text += this.readEscapedChar(false)) {
      plain.lastIndex = this.pos
      const run = plain.exec(this.input)?.[0] ?? ''
      text += run
      this.pos += run.length
      if (this.pos >= this.input.length) this.raise(this.start, 'Unterminated string')
      if (this.input.charCodeAt(this.pos) === quote) break
    }
    this.pos++
    this.finishToken(string, text)
  }

  override parseStatement(context: string | null, topLevel?: boolean, exports?: object): AnyNode {
    this.descend()
    return this.ascend(super.parseStatement(context, topLevel, exports))
  }

  override parseMaybeAssign(forInit?: unknown, errors?: unknown, afterLeft?: unknown): AnyNode {
    this.descend()
    return this.ascend(super.parseMaybeAssign(forInit, errors, afterLeft))
  }

  override parseBindingAtom(): AnyNode {
    this.descend()
    return this.ascend(super.parseBindingAtom())
  }

  override parseNew(): AnyNode {
    this.descend()
    return this.ascend(super.parseNew())
  }

  override parseClass(node: AnyNode, isStatement: unknown): AnyNode {
    this.descend()
    return this.ascend(super.parseClass(node, isStatement))
  }

  override parseMaybeUnary(errors?: unknown, sawUnary?: boolean, incDec?: boolean, forInit?: unknown): AnyNode {
    if (++this.unaryDepth > MAX_NESTING) this.raise(this.start, TOO_DEEP)
    const node = super.parseMaybeUnary(errors, sawUnary, incDec, forInit)
    this.unaryDepth--
    return node
  }

  protected descend(): void {
    if (++this.depth > MAX_NESTING) this.raise(this.start, TOO_DEEP)
  }

  protected ascend<Node>(node: Node): Node {
    this.depth--
    return node
  }
}

const GAP = /\s+|\/\/.*/y

/** The first offset from `from` on that is neither space nor comment. */
export function skipGap(text: string, from: number): number {
  for (let at = from; ; ) {
    GAP.lastIndex = at
    if (GAP.test(text)) at = GAP.lastIndex
    else if (!text.startsWith('/*', at)) return at
    else {
      const close = text.indexOf('*/', at + 2)
      at = close === -1 ? text.length : close + 2
    }
  }
}

const NAME = /[A-Za-z_$\u00c0-\u1fff\u3040-\ud7ff][\w$\u00c0-\u1fff\u3040-\ud7ff]*/y

/** Where the name that starts at `start` ends, for looking ahead of the tokens. */
export function nameEnd(text: string, start: number): number | undefined {
  NAME.lastIndex = start
  return NAME.test(text) ? NAME.lastIndex : undefined
}
