import type { AnyNode, BinaryExpression, CallExpression, SwitchStatement } from 'acorn'
import { CHANGES } from '../../api/index.ts'
import { Rewrite } from '../../emit/index.ts'
import { defineRule, on, type QmlFile } from '../../engine/index.ts'
import { isNullish, lastNameOf, startOfString, unwrapped } from '../../parse/index.ts'
import { hasScheme } from '../../paths.ts'
import { originsOf, propertyBehind } from '../../shared/index.ts'

export default defineRule({
  name: 'url-comparisons',
  kind: 'meaning',
  summary: 'A URL still equals the relative path that it was given, although Qt 5 has resolved it.',
  before: CHANGES.lateUrlResolution,
  inQml: [
    on.node('BinaryExpression', portComparison),
    on.node('SwitchStatement', portSwitch),
    on.call(['indexOf', 'includes'], portSearch),
  ],
})

const resolvePath = (v: string): string => `${v} && typeof ${v} === "string" ? Qt.resolvedUrl(${v}) : ${v}`

function portComparison(file: QmlFile, { operator, left, right }: BinaryExpression): void {
  if (!/^[!=]==?$/.test(operator)) return
  const [isLeft, isRight] = [left, right].map(
    (side) => isUrlText(file, side) || (operator.length === 2 && isUrl(file, side)),
  )
  if (isLeft !== isRight) portPath(file, isLeft ? right : left)
}

function portSwitch(file: QmlFile, { discriminant, cases }: SwitchStatement): void {
  if (isUrlText(file, discriminant)) for (const { test } of cases) if (test) portPath(file, test)
}

/** `pages.indexOf(String(loader.source))` */
function portSearch(file: QmlFile, { callee, arguments: [sought] }: CallExpression): void {
  if (callee.type !== 'MemberExpression' || !sought || !isUrlText(file, sought)) return
  if (!originsOf(file, callee.object).every((node) => /^(?:array|values)$/.test(file.values.of(node)?.kind ?? '')))
    return
  port(file, callee.object, (rewrite) =>
    rewrite.wrap(callee.object, '', `.map(function (e) { return ${resolvePath('e')} })`),
  )
}

function portPath(file: QmlFile, path: AnyNode): void {
  const [start, value] = [startOfString(path), file.values.of(path)]
  if (start?.text) {
    if (!hasScheme(start.text)) port(file, path, (rewrite) => rewrite.wrap(path, 'Qt.resolvedUrl(', ')', 'result'))
  } else if (!start?.isWhole && !isNullish(path) && (!value || value.kind === 'string' || value.isFromAnnotation))
    port(file, path, (rewrite) => rewrite.through(path, resolvePath, 'result'))
}

function port(file: QmlFile, { start: at }: AnyNode, edit: (rewrite: Rewrite) => Rewrite): void {
  if (!file.writtenFor.differs(CHANGES.lateUrlResolution, at)) return
  edit(new Rewrite(file)).port({
    at,
    cause: 'relative URL',
    problem: `${file.release} resolves a URL when it is assigned, so it never equals a relative one.`,
    remedy: 'This one is resolved too.',
    mend: 'Put both in "Qt.resolvedUrl()".',
  })
}

function isUrl({ values }: QmlFile, node: AnyNode): boolean {
  return values.memberOf(node) !== undefined && values.of(node)?.kind === 'url'
}

/** `url.toString()`, `String(url)` or `"" + url`, also by way of a variable. */
function isUrlText(file: QmlFile, expression: AnyNode): boolean {
  const node = propertyBehind(unwrapped(expression))
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return (
      [node.left, node.right].some((side) => isUrl(file, side)) &&
      [node.left, node.right].some((side) => side.type === 'Literal' && side.value === '')
    )
  if (node.type !== 'CallExpression') return false
  const { callee } = node
  const url =
    callee.type === 'MemberExpression'
      ? lastNameOf(callee) === 'toString' && callee.object
      : lastNameOf(callee) === 'String' && node.arguments[0]
  return Boolean(url && isUrl(file, url))
}
