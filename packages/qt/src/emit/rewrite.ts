import type { AnyNode, CallExpression, MemberExpression } from 'acorn'
import { CHANGES } from '../api/index.ts'
import type { PortRequest, TextEdit, WrapperLayer } from '../engine/index.ts'
import { append, close, enclose, levelOf, open, replaceLines } from '../engine/index.ts'
import { cached } from '../memo.ts'
import { parentOf, scriptAround, skipGap } from '../parse/index.ts'
import { Patch } from './patch.ts'

export type Link = MemberExpression | CallExpression

export const baseOf = (link: Link): AnyNode => (link.type === 'CallExpression' ? link.callee : link.object)

const isLink = (node: AnyNode | undefined): node is Link =>
  node?.type === 'MemberExpression' || node?.type === 'CallExpression'

/** The links of a chain that have a `?.`, from this one down. */
export function optionalLinks(start: AnyNode): Link[] {
  const links: Link[] = []
  for (let link = start; isLink(link); link = baseOf(link)) if (link.optional) links.push(link)
  return links
}

/** One port of JavaScript. Its edits keep each operand where it is, so that they nest with those of other ports. */
export class Rewrite extends Patch {
  /** The expressions that have temporaries, or that now start with a bracket. */
  private readonly needs = new Map<AnyNode, string[]>()

  /** A variable for use within `node`. */
  temporary(node: AnyNode): string {
    const name = this.additions.temporaries.name()
    this.startsWithBracket(node).push(name)
    return name
  }

  startsWithBracket(node: AnyNode): string[] {
    return cached(this.needs, node, () => [])
  }

  /** Puts text around an expression. Together they must bind as tightly as a call. A `?.` in it still skips what follows. */
  wrap(written: AnyNode, before: string, after: string, layer: WrapperLayer = 'value'): this {
    const { code, release } = this.file
    const node = parentOf(written)?.type === 'ChainExpression' ? parentOf(written)! : written
    const level = levelOf(node, layer)
    const [optional] = optionalLinks(node)
    if (optional && release.lacks(CHANGES.optionalChaining))
      return this.add(open(skipGap(code, baseOf(optional).end) + 2, before, level), close(node.end, after, level))
    if (optional) {
      const name = this.temporary(node)
      const next = parentOf(node) as Link
      if (!next.optional) this.add(append(skipGap(code, node.end), code[skipGap(code, node.end)] === '.' ? '?' : '?.'))
      const rest = `) === undefined ? ${name} : ${before}${name}${after})`
      return this.add(enclose(node, `((${name} = `, rest, level))
    }
    if (/^[([]/.test(before)) this.startsWithBracket(node)
    const space = /[\w$]/.test(code[node.start - 1]!) ? ' ' : ''
    return this.add(enclose(node, space + before, after, level))
  }

  /** Puts `use(name)` in an expression's place, where `name` holds its value. */
  through(node: AnyNode, use: (name: string) => string, layer?: WrapperLayer): this {
    const name = this.temporary(node)
    return this.wrap(node, `(${name} = `, `, ${use(name)})`, layer)
  }

  /** The expression stays within the edits, so nothing is covered: the checks may still warn of its names. */
  override port(request: Omit<PortRequest, 'edits'>): boolean {
    const { report } = this.file
    const declared = this.additions.temporaries.declare(
      [...this.needs].map(([node, names]) => ({ node, names, top: scriptAround(node).script.node })),
    )
    // No statement can declare the temporaries.
    const { cause, mend } = request
    if (declared) this.edits.splice(0, 0, ...declared.edits)
    else if (cause !== undefined && mend !== undefined) report.warn({ ...request, cause, mend })
    const isMade = declared !== undefined && super.port({ covers: [], ...request })
    if (isMade) declared.commit()
    return isMade
  }
}

/** Turns `a.b(c)` into `callee(a, c)`. */
export function passReceiver(code: string, call: CallExpression, callee: string): TextEdit[] {
  const { object, end } = call.callee as MemberExpression
  const between = { start: object.end, end: skipGap(code, end) + 1 }
  return [
    open(call.start, `${callee}(`, levelOf(call)),
    replaceLines(code, between, call.arguments.length > 0 ? ', ' : ''),
  ]
}
