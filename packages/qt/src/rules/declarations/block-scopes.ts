import { groupBy } from '@qmlpp/core'
import type { AnyNode } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { nameInFile } from '../../emit/index.ts'
import { defineRule, enclose, LEVELS, on, type QmlFile } from '../../engine/index.ts'
import { memoize } from '../../memo.ts'
import type { IndexedScript, InlineComponent, Method, QmlObject } from '../../parse/index.ts'
import { expressionOf, isAlias } from '../../parse/index.ts'

export default defineRule({
  name: 'block-scopes',
  kind: 'syntax',
  summary: 'Works around two places where Qt 5 wrongly says that a `let` or `const` has already been declared.',
  since: CHANGES.es2016,
  before: CHANGES.qt6,
  inQml: [on.member('method', portMethod), on.member('component', portComponent)],
})

/** The scripts of each component, without those of the components in it. */
const scriptsByRoot = memoize(({ index, scopes }: QmlFile) =>
  groupBy(index.scripts, ({ object }) => scopes.rootOf(object!)),
)
const rootHasScript = memoize((file: QmlFile) => scriptsByRoot(file).get(file.document.root)?.some(isCompiled))

function isBlockScoped(node: AnyNode): node is AnyNode & { type: 'VariableDeclaration' } {
  return node.type === 'VariableDeclaration' && node.kind !== 'var'
}

function isCompiled({ script, member }: IndexedScript): boolean {
  return !isAlias(member) && expressionOf(script)?.type !== 'Literal'
}

/** Qt 5 takes a method's name for a variable of its body. */
function portMethod({ release, report }: QmlFile, { name, value: { node } }: Method): void {
  if (node.type !== 'FunctionDeclaration') return
  const { body: statements, end } = node.body
  const declared = statements.flatMap((statement) => (isBlockScoped(statement) ? statement.declarations : []))
  const clash = declared.find(({ id }) => id.type === 'Identifier' && id.name === name.text)
  if (!clash) return
  const first = statements.find((statement) => !('directive' in statement))!
  report.port({
    at: clash.start,
    code: 'unavailable-syntax',
    cause: 'variable named as its function',
    problem: `${release} refuses a "let" or "const" with the name of its own function.`,
    remedy: 'The body goes in a block of its own.',
    mend: 'Give the variable another name.',
    edits: enclose({ start: first.start, end: end - 1 }, '{ ', '} ', LEVELS.outermost),
  })
}

/** Qt 5 compiles the root's inline components twice, if the root's own component has any script. */
function portComponent(file: QmlFile, component: InlineComponent, owner: QmlObject): void {
  if (owner.parent || file.release.lacks(CHANGES.inlineComponents) || !rootHasScript(file)) return
  const at = scriptsByRoot(file)
    .get(component.object)
    ?.flatMap(({ nodes }) => nodes.filter(isBlockScoped))[0]?.start
  if (at === undefined) return
  const warning = {
    at,
    code: 'unavailable-syntax',
    cause: 'let or const in an inline component',
    problem: `${file.release} refuses "let" and "const" in an inline component of the root object.`,
    mend: 'Write "var", or move the component to a file of its own.',
  } as const
  const type = nameInFile(file, 'QtObject')
  if (!type) return void file.report.warn(warning)
  const edits = enclose(component, `property ${type} _holds${component.name.text}: ${type} { `, ' }', LEVELS.outermost)
  file.report.port({ ...warning, remedy: 'An object now holds the component.', edits })
}
