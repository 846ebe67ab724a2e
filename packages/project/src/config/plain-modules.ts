// Where jiti is not installed, as in a package that is only unpacked, this is enough for a config in JavaScript.
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Identifier, ImportDeclaration, Literal, ModuleDeclaration, Pattern, Program, Token } from 'acorn'
import { loadLibrary } from '../disk/lazy-require.ts'
import { displayPath } from '../disk/paths.ts'

/** What takes a statement's place: code for the top of the file, for where it stood, and for the end. */
interface Parts {
  first?: string
  /** It replaces the text up to `keptFrom`, or all of it. */
  inPlace?: string
  keptFrom?: number
  last?: string
}

/** A CommonJS module is its own default export. */
const AS_NAMESPACE =
  'const __qmlppImport = (id) => { const m = require(id); return m?.__esModule ? m : { ...m, default: m } };'

/** Turns an ES module into a CommonJS one, in which every line keeps its number. */
export function toCommonJs(file: string, source: string): string {
  const tokens: Token[] = []
  const program = parse(file, source, tokens)
  const code = new (loadLibrary<typeof import('magic-string')>('magic-string').MagicString)(source)
  const replace = (start: number, end: number, text: string): unknown =>
    code.update(start, end, text + source.slice(start, end).replace(/[^\n]/g, ''))

  let [head, tail] = ['', '']
  for (const statement of program.body) {
    if (!/^(?:Import|Export)/.test(statement.type)) continue
    const {
      first = '',
      inPlace = ';',
      keptFrom = statement.end,
      last = '',
    } = partsOf(statement as ModuleDeclaration, tokens)
    replace(statement.start, keptFrom, inPlace)
    head += first
    tail += last
  }
  for (const [index, { type, start }] of tokens.entries()) {
    if (type.keyword === 'import' && tokens[index + 1]!.type.label === '.' && tokens[index - 1]?.type.label !== '.')
      replace(start, tokens[index + 2]!.end, '__qmlppMeta')
  }
  if (!code.hasChanged()) return source
  const meta = JSON.stringify({ url: pathToFileURL(file).href, filename: file, dirname: dirname(file) })
  const prelude = `'use strict'; Object.defineProperty(exports, '__esModule', { value: true }); const __qmlppMeta = { ...${meta}, env: process.env }; ${AS_NAMESPACE}`
  const body = code.toString().replace(/^#!/, '//')
  // In a block, the module may have a `require` or a `__dirname` of its own.
  return `${prelude}{${head}${body}\n;${tail}}`
}

function parse(file: string, source: string, onToken: Token[]): Program {
  try {
    const options = { ecmaVersion: 'latest', sourceType: 'module', allowAwaitOutsideFunction: false, onToken } as const
    return loadLibrary<typeof import('acorn')>('acorn').parse(source, options)
  } catch (error) {
    const [, message, line, column] = /^(.*) \((\d+):(\d+)\)$/.exec((error as Error).message) ?? []
    throw message === undefined
      ? error
      : new SyntaxError(`${displayPath(file)}:${line}:${Number(column) + 1}: ${message}`)
  }
}

function partsOf(statement: ModuleDeclaration, tokens: readonly Token[]): Parts {
  if (statement.type === 'ImportDeclaration') return { first: importsOf(statement) }
  if (statement.type === 'ExportAllDeclaration') {
    const { exported, source } = statement
    if (exported) return { last: exporting(exported, load(source)) }
    return {
      last: `for (const [key, value] of Object.entries(${load(source)})) if (key !== 'default') exports[key] ??= value;`,
    }
  }
  if (statement.type === 'ExportDefaultDeclaration') {
    const { declaration } = statement
    const id = declaration.type.endsWith('Declaration') && (declaration as { id?: Identifier | null }).id
    if (id) return { keptFrom: declaration.start, last: `exports.default = ${id.name};` }
    // The expression's own start lies within any brackets around it.
    const keptFrom = tokens[tokens.findIndex(({ start }) => start === statement.start) + 1]!.end
    return { inPlace: ';exports.default =', keptFrom }
  }
  const { declaration, specifiers, source } = statement
  if (declaration) {
    const ids =
      declaration.type === 'VariableDeclaration'
        ? declaration.declarations.flatMap(({ id }) => namesIn(id))
        : [declaration.id]
    return { keptFrom: declaration.start, last: ids.map((id) => exporting(id, id.name)).join('') }
  }
  const read = (local: Identifier | Literal): string =>
    source ? `${load(source)}[${keyOf(local)}]` : (local as Identifier).name
  return { last: specifiers.map(({ exported, local }) => exporting(exported, read(local))).join('') }
}

function importsOf({ specifiers, source }: ImportDeclaration): string {
  const bindings = specifiers.map((each) => {
    const key = each.type === 'ImportSpecifier' ? keyOf(each.imported) : '"default"'
    return `const ${each.local.name} = ${load(source)}${each.type === 'ImportNamespaceSpecifier' ? '' : `[${key}]`};`
  })
  return bindings.join('') || `${load(source)};`
}

function namesIn(pattern: Pattern | null): Identifier[] {
  if (pattern?.type === 'ObjectPattern')
    return pattern.properties.flatMap((each) => namesIn(each.type === 'Property' ? each.value : each))
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(namesIn)
  if (pattern?.type === 'RestElement') return namesIn(pattern.argument)
  if (pattern?.type === 'AssignmentPattern') return namesIn(pattern.left)
  return pattern?.type === 'Identifier' ? [pattern] : []
}

const keyOf = (node: Identifier | Literal): string =>
  JSON.stringify(node.type === 'Identifier' ? node.name : node.value)
const load = (source: Literal): string => `__qmlppImport(${keyOf(source)})`
const exporting = (name: Identifier | Literal, value: string): string => `exports[${keyOf(name)}] = ${value};`
