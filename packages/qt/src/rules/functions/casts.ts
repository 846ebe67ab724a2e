import type { BinaryExpression } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { lacksSyntax } from '../../differences/index.ts'
import { Rewrite } from '../../emit/index.ts'
import { defineRule, enclose, on, type QmlFile, replaceLines, type Warning } from '../../engine/index.ts'
import { accessOn, dottedNameOf, isCapital, isCast, localOf, namesOf, type Span, skipGap } from '../../parse/index.ts'
import { cannotRecognize, isSurelyA, testOfType } from '../../shared/index.ts'

export default defineRule({
  name: 'casts',
  kind: 'meaning',
  summary: 'From Qt 6.2, `a as T` is `null` if `a` is not a `T`. Every target does what your own Qt does.',
  after: ['typed-functions'],
  inQml: [on.node('BinaryExpression', portOperator)],
})

function portOperator(file: QmlFile, node: BinaryExpression): void {
  if (node.operator !== 'instanceof' && !isCast(node)) return
  const [first] = namesOf(node.right) ?? []
  const names = first && !localOf(first) ? dottedNameOf(node.right)! : []
  if (node.operator === 'instanceof') portInstanceOf(file, node, names)
  else if (!portCast(file, node, names) && file.release.lacks(CHANGES.castSyntax)) {
    const warning = lacksSyntax(file, operatorOf(file, node), '"as"', CHANGES.castSyntax)
    const edits = [replaceLines(file.code, tailOf(node), '')]
    file.report.port({ ...warning, kind: 'syntax', remedy: 'The value is the same without it.', edits })
  }
}

const operatorOf = ({ code }: QmlFile, { left }: BinaryExpression): number => skipGap(code, left.end)
const tailOf = ({ left, end }: BinaryExpression): Span => ({ start: left.end, end })

/** Says whether the cast is gone. */
function portCast(file: QmlFile, node: BinaryExpression, names: string[]): boolean {
  const { release, writtenFor, report, code } = file
  const at = operatorOf(file, node)
  const isOfObject = isCapital(names.at(-1) ?? '')
  const alwaysFails = isOfObject && cannotRecognize(file, names)
  const cannotFail = (): boolean => isOfObject && isSurelyA(file, file.values.of(node.left), names)
  const difference = { at, cause: 'as that gives null for another type' }

  if (!release.lacks(CHANGES.castsGiveNull)) {
    if ((alwaysFails || !cannotFail()) && writtenFor.differs(CHANGES.castsGiveNull, at)) {
      return report.port({
        ...difference,
        problem: `In ${release}, "as" gives null for another type. Before Qt ${CHANGES.castsGiveNull.since} it passes every value through.`,
        remedy: 'The cast goes.',
        mend: 'Leave the cast out.',
        edits: [replaceLines(code, tailOf(node), '')],
      })
    }
    if (!alwaysFails) return false
    // `(a as T).b` throws where the cast fails, so working code cannot tell.
  } else if (!isOfObject || accessOn(node)?.optional === false || cannotFail()) return false
  else if (!writtenFor.differs(CHANGES.castsGiveNull, at)) return false

  const warning = {
    ...difference,
    problem: release.lacks(CHANGES.castsGiveNull)
      ? `In ${release}, "as" passes an object of another type through: giving null takes Qt ${CHANGES.castsGiveNull.since}.`
      : `In ${release}, a cast to an inline component gives null for every object.`,
    mend: 'Test for a property that only this type has.',
  }
  return replaceWithTest(file, node, names, warning, (test, name) => `${test} ? ${name} : null`)
}

function portInstanceOf(file: QmlFile, node: BinaryExpression, names: string[]): void {
  if (!isCapital(names[0] ?? '') || !cannotRecognize(file, names)) return
  const warning = {
    at: operatorOf(file, node),
    cause: 'instanceof with an inline component',
    problem: `In ${file.release}, "instanceof" is false for every object of an inline component.`,
    mend: 'Move the component to a file of its own.',
  } as const
  if (file.writtenFor.differs(CHANGES.inlineComponentTests, warning.at))
    replaceWithTest(file, node, names, warning, (test) => test)
}

function replaceWithTest(
  file: QmlFile,
  node: BinaryExpression,
  names: string[],
  warning: Warning,
  result: (test: string, name: string) => string,
): boolean {
  const rewrite = new Rewrite(file)
  const name = rewrite.temporary(node)
  const test = testOfType(file, rewrite, names, name)
  if (!test) file.report.warn(warning)
  else {
    rewrite.add(enclose(node, `(${name} = `, `, ${result(test, name)})`), replaceLines(file.code, tailOf(node), ''))
    rewrite.port({ ...warning, remedy: 'The type is tested the long way.' })
  }
  return test !== undefined
}
