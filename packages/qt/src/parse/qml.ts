import { type AnyNode, type TokenType, tokTypes as tokens } from 'acorn'
import { AT_SIGN, JavaScriptParser, nameEnd, type ParseFault, skipGap } from './javascript.ts'
import { expressionOf } from './script-index.ts'
import type { TypedHead } from './signature.ts'
import type {
  Annotation,
  Binding,
  Document,
  Enumeration,
  Import,
  InlineComponent,
  Member,
  Method,
  Name,
  Objects,
  Path,
  Pragma,
  Property,
  QmlObject,
  Script,
  Signal,
  TypeName,
} from './syntax.ts'
import { isBoundPragma, isCapital, spanOf, textOf, textsOf } from './syntax.ts'

const MODIFIERS = new Set(['default', 'readonly', 'required', 'final', 'virtual', 'override'])
const LITERAL_KEY = /"(?:[^"\\\n]|\\.){0,1000}"|'(?:[^'\\\n]|\\.){0,1000}'|\d[\w.]{0,100}/y

/** A `;`, a `}`, or the next line's `name:`. */
const CONSTANT_END = /[ \t]*(?:[;}]|\r?\n\s*(?:\}|[\w.]+:))/y
const SIGNED_END = new RegExp(`[\\d.]+${CONSTANT_END.source}`, 'y')

export function parseQml(text: string): Document | ParseFault {
  const parser = new QmlParser(text)
  return parser.attempt(() => parser.readDocument())
}

/** QML's object layer, read from Acorn's tokens. */
class QmlParser extends JavaScriptParser {
  private readonly objects: QmlObject[] = []
  private readonly components = new Map<string, QmlObject>()
  private readonly annotations: number[] = []
  /** Where the types go while the parameters of a function are read. */
  private ofParameters: Annotation[] | undefined
  /** That of the function whose body comes next. */
  private typedHead: TypedHead | undefined

  readDocument(): Document {
    const pragmas: Pragma[] = []
    const imports: Import[] = []
    this.nextToken()
    for (;;) {
      if (this.type === tokens._import) imports.push(this.readImport())
      else if (this.value === 'pragma') pragmas.push(this.readPragma())
      else break
    }
    this.readsCasts = true
    this.skipAnnotations()
    const root = this.readObject(this.readPath(), undefined)
    if (this.type !== tokens.eof) this.unexpected()
    const { objects, components, annotations } = this
    return { pragmas, imports, root, objects, components, annotations, isBound: pragmas.some(isBoundPragma) }
  }

  override parseBindingAtom(): AnyNode {
    const node = super.parseBindingAtom()
    if (this.type === tokens.colon) this.ofParameters?.push(this.readAnnotation())
    return node
  }

  override parseBindingList(close: TokenType, allowsEmpty: boolean, allowsLastComma: boolean): AnyNode[] {
    if (close !== tokens.parenR) return super.parseBindingList(close, allowsEmpty, allowsLastComma)
    const [outer, ofParameters] = [this.ofParameters, []]
    this.ofParameters = ofParameters
    const parameters = super.parseBindingList(close, allowsEmpty, allowsLastComma)
    this.ofParameters = outer
    const result = this.type === tokens.colon ? this.readAnnotation() : undefined
    if (result || ofParameters.length > 0) this.typedHead = { ofParameters, result }
    return parameters
  }

  override parseFunctionBody(node: AnyNode, isArrow: boolean, isMethod: boolean, forInit: unknown): void {
    if (this.typedHead) Object.assign(node, { typedHead: this.typedHead })
    this.typedHead = undefined
    super.parseFunctionBody(node, isArrow, isMethod, forInit)
  }

  private readAnnotation(): Annotation {
    const { start } = this
    this.next()
    return { start, type: this.readType(), end: this.lastTokEnd }
  }

  private readImport(): Import {
    const { start } = this
    this.next()
    const isPath = this.type === tokens.string
    const path = isPath ? undefined : this.readPath()
    const target = path ? { text: textOf(path), ...spanOf(path) } : this.take(String(this.value))
    const version = this.type === tokens.num ? this.take(this.input.slice(this.start, this.end)) : undefined
    const qualifier = this.eatWord('as') ? this.readName().text : undefined
    const end = this.lastTokEnd
    this.semicolon()
    return { start, end, target, isPath, version, qualifier }
  }

  private readPragma(): Pragma {
    const { start } = this
    this.next()
    const name = this.readName().text
    const values: string[] = []
    if (this.eat(tokens.colon)) {
      do values.push((this.type === tokens.string ? this.take(String(this.value)) : this.readName()).text)
      while (this.eat(tokens.comma))
    }
    this.semicolon()
    return { start, end: this.lastTokEnd, name, values }
  }

  private readObject(type: Path, parent: QmlObject | undefined): QmlObject {
    const { start } = type[0]
    const object: QmlObject = {
      kind: 'object',
      start,
      end: start,
      type,
      names: textsOf(type),
      typeName: type.at(-1)!.text,
      brace: this.start,
      id: undefined,
      members: [],
      parent,
      holder: undefined,
    }
    this.objects.push(object)
    object.members = this.readBody(object)
    object.end = this.lastTokEnd
    for (const member of object.members) {
      if (member.kind !== 'binding' || member.path[0].text !== 'id' || member.value.kind !== 'script') continue
      const value = expressionOf(member.value)
      object.id =
        value?.type === 'Identifier' ? value.name : value?.type === 'Literal' ? String(value.value) : undefined
    }
    return object
  }

  private readBody(owner: QmlObject | undefined): Member[] {
    this.descend()
    this.expect(tokens.braceL)
    const members: Member[] = []
    while (!this.eat(tokens.braceR)) {
      this.skipAnnotations()
      const member = this.readMember(owner)
      if (member.kind === 'component') member.object.holder = member
      else if ((member.kind === 'binding' || member.kind === 'property') && member.value?.kind === 'objects') {
        for (const object of member.value.objects) object.holder = member
      }
      members.push(member)
      this.eat(tokens.semi)
    }
    return this.ascend(members)
  }

  /** They are for tools, and the engine passes over them. */
  private skipAnnotations(): void {
    while (this.type === AT_SIGN) {
      this.annotations.push(this.start)
      this.next()
      const known = this.objects.length
      this.readPath()
      this.readBody(undefined)
      this.objects.length = known
    }
  }

  private readMember(owner: QmlObject | undefined): Member {
    if (this.type === tokens._function) return this.readMethod()
    const path = this.readPath()
    const { start } = path[0]
    if (this.eat(tokens.colon)) {
      return { kind: 'binding', start, path, isModifier: false, value: this.readValue(owner), end: this.lastTokEnd }
    }
    if (this.type === tokens.braceL) {
      return isCapital(path.at(-1)!.text) ? this.readObject(path, owner) : this.readGroup(path, owner)
    }
    if (isCapital(path.at(-1)!.text) && this.eatWord('on')) {
      const property = this.readPath()
      const object = this.readObject(path, owner)
      const value: Objects = { kind: 'objects', start, end: object.end, objects: [object], inBrackets: false }
      return { kind: 'binding', start, end: object.end, path: property, isModifier: true, value }
    }
    const word = textOf(path)
    if (word === 'signal') return this.readSignal(start)
    if (word === 'enum') return this.readEnum(start)
    if (word === 'component') return this.readComponent(start, owner)
    if (word === 'property' || MODIFIERS.has(word)) return this.readProperty(path[0], owner)
    return this.unexpected()
  }

  private readGroup(path: Path, owner: QmlObject | undefined): Binding {
    const value = { kind: 'group', start: this.start, members: this.readBody(owner), end: this.lastTokEnd } as const
    return { kind: 'binding', start: path[0].start, end: value.end, path, isModifier: false, value }
  }

  private readProperty(first: Name, owner: QmlObject | undefined): Member {
    const { start } = first
    const modifiers: Name[] = []
    for (let word = first; word.text !== 'property'; ) {
      if (!MODIFIERS.has(word.text)) this.unexpected(word.start)
      modifiers.push(word)
      word = this.readName()
      const endsHere = this.type === tokens.semi || this.canInsertSemicolon()
      if (first.text === 'required' && modifiers.length === 1 && endsHere && word.text !== 'property') {
        return { kind: 'required', start, end: word.end, name: word }
      }
    }
    const [type, name] = [this.readType(), this.readName()]
    const value = this.eat(tokens.colon) ? this.readValue(owner) : undefined
    if (!value) this.semicolon()
    return { kind: 'property', start, end: this.lastTokEnd, modifiers, type, name, value } satisfies Property
  }

  private readSignal(start: number): Signal {
    const name = this.readName()
    const parameters: Signal['parameters'] = []
    if (this.eat(tokens.parenL) && !this.eat(tokens.parenR)) {
      do {
        const first = this.readType()
        const parts = this.eat(tokens.colon)
          ? { name: first.path[0], type: this.readType() }
          : { type: first, name: this.readName() }
        parameters.push({ start: first.start, end: this.lastTokEnd, ...parts })
      } while (this.eat(tokens.comma))
      this.expect(tokens.parenR)
    }
    return { kind: 'signal', start, end: this.lastTokEnd, name, parameters }
  }

  private readEnum(start: number): Enumeration {
    const name = this.readName()
    const keys: string[] = []
    let minus: number | undefined
    this.expect(tokens.braceL)
    do {
      keys.push(this.readName().text)
      if (!this.eat(tokens.eq)) continue
      if (this.type === tokens.plusMin) minus ??= this.start
      this.eat(tokens.plusMin)
      this.expect(tokens.num)
    } while (this.eat(tokens.comma))
    this.expect(tokens.braceR)
    return { kind: 'enum', start, end: this.lastTokEnd, name, keys, minus }
  }

  private readComponent(start: number, owner: QmlObject | undefined): InlineComponent {
    const name = this.readName()
    this.expect(tokens.colon)
    const object = this.readObject(this.readPath(), owner)
    this.components.set(name.text, object)
    return { kind: 'component', start, end: object.end, name, object }
  }

  private readMethod(): Method {
    const node = this.parseStatement(null)
    const { start, end } = node
    if (node.type !== 'FunctionDeclaration' || !node.id) return this.unexpected(start)
    const name = { text: node.id.name, start: node.id.start, end: node.id.end }
    return { kind: 'method', start, end, name, value: { kind: 'script', start, end, node } }
  }

  private readValue(owner: QmlObject | undefined): Script | Objects {
    const { start, type } = this
    const constant = this.readConstant()
    if (constant) return { kind: 'script', start, end: constant.end, node: constant }
    const inBrackets = type === tokens.bracketL
    const mayBeObject = inBrackets || type === tokens.name
    if (!mayBeObject || !this.startsObject(inBrackets ? skipGap(this.input, this.end) : start)) {
      const isStatement = type === tokens.braceL ? !this.startsLiteral() : STATEMENTS.has(type)
      const node = isStatement
        ? this.parseStatement(null)
        : this.parseExpressionStatement(this.startNode(), this.parseExpression())
      return { kind: 'script', start, end: node.end, node }
    }
    if (inBrackets) this.next()
    const objects: QmlObject[] = []
    let lastComma: number | undefined
    do {
      objects.push(this.readObject(this.readPath(), owner))
      lastComma = inBrackets && this.type === tokens.comma ? this.start : undefined
    } while (lastComma !== undefined && this.eat(tokens.comma) && this.type !== tokens.bracketR)
    if (inBrackets) this.expect(tokens.bracketR)
    return { kind: 'objects', start, end: this.lastTokEnd, objects, inBrackets, lastComma }
  }

  /** A number or a string that is a whole binding, as half of all are. That needs none of Acorn's descent by precedence. */
  private readConstant(): AnyNode | undefined {
    const isSigned = this.type === tokens.plusMin
    if (!isSigned && this.type !== tokens.num && this.type !== tokens.string) return undefined
    const end = isSigned ? SIGNED_END : CONSTANT_END
    end.lastIndex = this.end
    if (!end.test(this.input)) return undefined
    return this.parseExpressionStatement(this.startNode(), isSigned ? this.parseMaybeUnary() : this.parseExprAtom())
  }

  /** Whether a dotted name and a `{` stand at `from`. */
  private startsObject(from: number): boolean {
    const { input } = this
    for (let at = from; ; at = skipGap(input, at + 1)) {
      const end = nameEnd(input, at)
      if (end === undefined || input.slice(at, end) === 'class') return false
      at = skipGap(input, end)
      if (input[at] !== '.') return input[at] === '{'
    }
  }

  /** A `{` opens a block, unless a quoted or numeric key follows. */
  private startsLiteral(): boolean {
    LITERAL_KEY.lastIndex = skipGap(this.input, this.end)
    return LITERAL_KEY.test(this.input) && this.input[skipGap(this.input, LITERAL_KEY.lastIndex)] === ':'
  }

  private readType(): TypeName {
    const { start } = this
    let path = this.readPath()
    const isList = this.type === tokens.relational && this.value === '<'
    if (isList) {
      this.next()
      path = this.readPath()
      this.expect(tokens.relational)
    }
    return { start, end: this.lastTokEnd, path, isList }
  }

  private readPath(): Path {
    const path: Path = [this.readName()]
    while (this.eat(tokens.dot)) path.push(this.readName())
    return path
  }

  private readName(): Name {
    // A property may be called `as`, and the next member then makes it look like a cast.
    if (this.type === tokens.name || this.type.label === 'as') return this.take(this.value as string)
    const { name, start, end } = this.parseIdent(true)
    return { text: name, start, end }
  }

  private eatWord(word: string): boolean {
    return this.value === word && this.eat(tokens.name)
  }

  private take(text: string): Name {
    const { start, end } = this
    this.next()
    return { text, start, end }
  }
}

const STATEMENTS = new Set([tokens.semi, tokens._if, tokens._with, tokens._switch, tokens._try])
