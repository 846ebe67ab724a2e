import { addToGroup } from '@qmlpp/core'
import type { AssignmentExpression, CallExpression, Identifier, MemberExpression } from 'acorn'
import { cached } from '../memo.ts'
import { assignmentTo, callOf, lastNameOf } from './nodes.ts'

/** `name` where it is no local, `x.name` or `x["name"]`. */
export type Mention = Identifier | MemberExpression

/** Where a file's scripts read, call or assign each name. */
export class Mentions {
  private readonly byName = new Map<string, Mention[]>()
  private readonly assigned = new Map<string, AssignmentExpression[]>()

  add(node: Mention): void {
    const name = lastNameOf(node)
    if (name !== undefined) addToGroup(this.byName, name, node)
  }

  of(name: string): readonly Mention[] {
    return this.byName.get(name) ?? []
  }

  /** Those of the first name, then those of the next. */
  ofAny(names: readonly string[]): readonly Mention[] {
    let found: readonly Mention[] = []
    for (let index = 0; index < names.length; index++)
      if (this.byName.has(names[index]!)) found = found.concat(this.of(names[index]!))
    return found
  }

  /** Only `x.name` and `x["name"]`. */
  accesses(name: string): MemberExpression[] {
    return this.of(name).filter((node) => node.type === 'MemberExpression')
  }

  calls(name: string): CallExpression[] {
    return this.of(name).flatMap((node) => callOf(node) ?? [])
  }

  assignments(name: string): readonly AssignmentExpression[] {
    return cached(this.assigned, name, () => this.of(name).flatMap((node) => assignmentTo(node) ?? []))
  }
}
