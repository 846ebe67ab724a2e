import { groupBy } from '@qmlpp/core'
import type { AnyNode, BlockStatement, Identifier, ReturnStatement } from 'acorn'
import { CHANGES, writtenType } from '../../api/index.ts'
import { Rewrite } from '../../emit/index.ts'
import { append, defineRule, LEVELS, on, open, type QmlFile } from '../../engine/index.ts'
import { memoize } from '../../memo.ts'
import type { Annotation, FunctionNode, IndexedScript, Signature } from '../../parse/index.ts'
import {
  accessOn,
  FUNCTIONS,
  isFunction,
  isMethod,
  isNull,
  isTyped,
  lastNameOf,
  localOf,
  parentOf,
  scriptAround,
  signatureOf,
  soleDeclarerOf,
  textOf,
  textsOf,
  unwrapped,
} from '../../parse/index.ts'
import type { Value } from '../../resolve/index.ts'
import type { Around } from '../../shared/index.ts'
import {
  CONVERSIONS,
  converterOf,
  fits,
  fromParts,
  isSurelyA,
  namesType,
  PARTS,
  testOfType,
  toArrayOrEmpty,
} from '../../shared/index.ts'

const PRAGMA = 'FunctionSignatureBehavior'
/** What only the `URL` has that a `url` annotation makes. */
const OF_URL = /^(?:hash|host|hostname|href|origin|pathname|port|protocol|search|searchParams)$/
/** What a function gives that returns nothing. */
const OF_UNDEFINED: Readonly<Record<string, string>> = {
  int: '0',
  real: 'NaN',
  string: '"undefined"',
  bool: 'false',
  object: 'null',
  objects: '[]',
  values: '[]',
}

export default defineRule({
  name: 'typed-functions',
  kind: 'meaning',
  summary:
    'From Qt 6.7, a function converts its arguments and its result to their annotated types. Every target does what your own Qt does.',
  releases: `across Qt ${CHANGES.enforcedSignatures.since}`,
  inQml: [on.node(FUNCTIONS, (file: QmlFile, node) => isTyped(node) && converts(node) && portFunction(file, node))],
})

function portFunction(file: QmlFile, node: FunctionNode): void {
  const { release, target, document } = file
  const stated = document.pragmas.find(({ name }) => name === PRAGMA)?.values[0]
  if (stated === 'Ignored') return
  // All releases that read the annotations of such a function convert by them.
  if (!isMethod(node))
    return void (release.lacks(CHANGES.nestedAnnotations) && !node.generator && convert(file, node, true))
  if (stated && !release.lacks(CHANGES.behaviorPragmas)) return
  if (!release.lacks(CHANGES.enforcedSignatures)) keepUnconverted(file, node)
  else if (stated || target.mayDiffer(CHANGES.enforcedSignatures)) convert(file, node, stated !== undefined)
}

/** The files for which one function has already raised the matter. */
const decided = new WeakSet<QmlFile>()

/** Qt passes over all of a function's annotations where one parameter has none. */
function converts(node: FunctionNode): boolean {
  const { annotations, parameters } = signatureOf(node)
  return (
    annotations.some(({ type }) => type.isList || !/^(?:var|variant)$/.test(textOf(type.path))) &&
    parameters.every(({ annotation }) => annotation)
  )
}

function keepUnconverted(file: QmlFile, typed: FunctionNode): void {
  const { release, writtenFor, report, document } = file
  if (decided.has(file) || !hasEffect(typed) || !writtenFor.differs(CHANGES.enforcedSignatures, typed.start)) return
  decided.add(file)
  const heads = [...document.imports, document.root]
  const { start } = heads.find((each) => !report.isPinned(each.start)) ?? document.root
  report.port({
    at: (typed.id ?? typed).start,
    cause: 'annotations that convert',
    problem: `${release} converts values to the types of a function's annotations, which Qt before ${CHANGES.enforcedSignatures.since} does not.`,
    remedy: `The file gets "pragma ${PRAGMA}: Ignored".`,
    mend: `Add "pragma ${PRAGMA}: Ignored", and mark it with "//@Qt>=${CHANGES.behaviorPragmas.since}".`,
    edits: [open(start, `pragma ${PRAGMA}: Ignored; `, LEVELS.statement)],
  })
}

function hasEffect(typed: FunctionNode): boolean {
  const { parameters, result } = signatureOf(typed)
  return parameters.length > 0 || returnsOf(typed).length > 0 || textOf(result!.type.path) !== 'void'
}

function convert(file: QmlFile, typed: FunctionNode, isStated: boolean): void {
  const { release, writtenFor } = file
  const signature = signatureOf(typed)
  const at = (typed.id ?? typed).start
  const differs = (): boolean => isStated || writtenFor.differs(CHANGES.enforcedSignatures, at)
  const rewrite = new Rewrite(file)
  const body = typed.body as BlockStatement
  const prologue = signature.parameters.map(({ node, annotation }) =>
    node.type === 'Identifier' ? convertParameter(file, rewrite, node, annotation!) : '',
  )
  const directive = body.body.findLast((each) => each.type === 'ExpressionStatement' && each.directive !== undefined)
  if (prologue.some(Boolean))
    rewrite.add(append(directive?.end ?? body.start + 1, (directive ? ';' : '') + prologue.join('')))
  convertResults(file, typed, signature, rewrite)
  for (const { node, annotation } of signature.parameters)
    if (node.type === 'Identifier' && textOf(annotation!.type.path) === 'url')
      warnOfUrlMembers(file, localOf(node)!.uses, differs)
  if (rewrite.isEmpty || !differs()) return
  rewrite.port({
    at,
    cause: 'annotations that convert',
    problem: `${release} does not convert values to the types of a function's annotations: that takes Qt ${(isMethod(typed) ? CHANGES.enforcedSignatures : CHANGES.nestedAnnotations).since}.`,
    remedy: 'The function converts them itself.',
    mend: 'Convert them in the function, or leave the annotations out.',
  })
}

function aroundOf({ release }: QmlFile, { kind, element }: Value): Around | undefined {
  const converter = kind === 'values' ? converterOf(element?.kind) : undefined
  return converter ? toArrayOrEmpty(release, converter) : CONVERSIONS[kind]
}

function convertParameter(file: QmlFile, rewrite: Rewrite, node: Identifier, { type }: Annotation): string {
  const { name } = node
  const { uses } = localOf(node)!
  const value = file.values.ofType(writtenType(type))
  if (!value || uses.length === 0) return ''

  if (value.kind === 'color')
    return ` if (typeof ${name} === "string") ${name} = ${CONVERSIONS.color!.join(name)} || Qt.rgba(0, 0, 0, 1);`
  if (value.kind === 'url') return ` if (${name} == null) ${name} = "";`
  if (PARTS[value.kind])
    return ` if (${name} && Object.getPrototypeOf(${name}) === Object.prototype) ${name} = ${fromParts(value.kind, name)};`
  if (value.kind === 'int') return ` ${name} |= 0;`
  if (value.kind === 'objects') return ` ${name} = ${name} || [];`
  if (value.kind !== 'object') {
    const around = aroundOf(file, value)
    return around ? ` ${name} = ${around.join(name)};` : ''
  }
  // A function that only reads the object's members would throw for the null.
  if (uses.every((use) => accessOn(use)?.optional === false)) return ''
  const test = testOfType(file, rewrite, textsOf(type.path), name)
  return test ? ` if (!${test}) ${name} = null;` : ''
}

function warnOfUrlMembers({ report, release }: QmlFile, uses: readonly Identifier[], differs: () => boolean): void {
  for (const use of uses) {
    const member = accessOn(use)
    const name = member && lastNameOf(member)
    if (!name || !OF_URL.test(name) || !differs()) continue
    report.warn({
      at: use.start,
      cause: 'annotations that convert',
      problem: `In ${release}, "${use.name}" has no "${name}": making a URL object of it takes Qt ${CHANGES.enforcedSignatures.since}.`,
      mend: `Take it from "String(${use.name})".`,
    })
  }
}

/** The `return` statements of a script, by their function. */
const returnsIn = memoize(({ nodes }: IndexedScript) =>
  groupBy(
    nodes.filter((node) => node.type === 'ReturnStatement'),
    (node) => {
      let owner: AnyNode | undefined = node
      while (owner && !isFunction(owner)) owner = parentOf(owner)
      return owner
    },
  ),
)

const returnsOf = (typed: FunctionNode): ReturnStatement[] => returnsIn(scriptAround(typed)).get(typed) ?? []

function convertResults(file: QmlFile, typed: FunctionNode, { result }: Signature, rewrite: Rewrite): void {
  if (!result) return
  const { values } = file
  const wanted = values.ofType(writtenType(result.type))
  if (wanted?.kind === 'object' && !namesType(file, textsOf(result.type.path))) return
  const isVoid = textOf(result.type.path) === 'void'
  const nothing = wanted && OF_UNDEFINED[wanted.kind]
  for (const { argument, start } of returnsOf(typed)) {
    if (!argument) {
      if (nothing) rewrite.add(append(start + 'return'.length, ` ${nothing}`))
      continue
    }
    const given = sureValueOf(file, argument)
    const [inner, outer] = argument.type === 'SequenceExpression' ? ['(', ')'] : ['', '']
    if (isVoid) rewrite.wrap(argument, 'void (', ')', 'result')
    else if (wanted?.kind === 'object') {
      const names = textsOf(result.type.path)
      if (isSurelyA(file, given, names) || isNull(argument)) continue
      const name = rewrite.temporary(argument)
      const test = testOfType(file, rewrite, names, name)
      if (test) rewrite.wrap(argument, `(${name} = ${inner}`, `${outer}, ${test} ? ${name} : null)`, 'result')
    } else if (wanted && PARTS[wanted.kind]) {
      if (given?.kind === 'record' && !inner)
        rewrite.through(argument, (name) => fromParts(wanted.kind, name), 'result')
    } else if (wanted && !(wanted.element ? fits(given?.element, wanted.element.kind) : fits(given, wanted.kind))) {
      const around = aroundOf(file, wanted)
      if (around) rewrite.wrap(argument, around[0] + inner, outer + around[1], 'result')
    }
  }
  const body = typed.body as BlockStatement
  if (nothing && canEnd(body)) rewrite.add(open(body.end - 1, `; return ${nothing} `))
}

/** A parameter that nothing assigns has been converted on the way in. */
function sureValueOf(file: QmlFile, expression: AnyNode): Value | undefined {
  const node = unwrapped(expression)
  const value = file.values.of(node)
  const declarer = soleDeclarerOf(node)
  return value && declarer && isFunction(declarer) ? { ...value, isFromAnnotation: false } : value
}

/** Whether a statement may run to its end. */
function canEnd(node: AnyNode | null | undefined): boolean {
  if (node?.type === 'BlockStatement') return canEnd(node.body.at(-1))
  if (node?.type === 'IfStatement') return canEnd(node.consequent) || canEnd(node.alternate)
  return node?.type !== 'ReturnStatement' && node?.type !== 'ThrowStatement'
}
