import type { DeclaredMember } from './declared-class.ts'
import type { ApiClass } from './model.ts'
import { findRow } from './tables.ts'

/** The parameters of the signal that one class has for a handler, as Qt 5 names them. One with no name is empty. */
export function parametersIn(api: ApiClass, isQt: boolean, handler: string, signal: string): string[] | undefined {
  if (isQt) {
    const word = findRow('signals', api.name)
      ?.split(' ')
      .find((each) => each.startsWith(`${handler}:`))
    if (word) return word.slice(handler.length + 1).split(',')
  }
  const member: DeclaredMember | undefined = api.members.get(handler) ?? api.members.get(signal)
  if (member?.kind === 'signal') return member.parameters?.map(({ name = '' }) => name) ?? member.parameterNames ?? []
  return undefined
}
