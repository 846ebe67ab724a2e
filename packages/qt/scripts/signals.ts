import { handlerOf, isHandler } from '../src/parse/syntax.ts'
import type { InstalledApi } from './installed-qt.ts'

/** For each class, the names by which Qt 5 gives its signals' parameters to a handler, as in `onClicked:mouse`. */
export function signalRowsOf({ classes }: InstalledApi): Array<[string, string]> {
  const rows = [...classes].flatMap(([className, { members }]): Array<[string, string]> => {
    const words = [...members].flatMap(([name, { parameterNames = [] }]) =>
      parameterNames.some(Boolean) ? `${isHandler(name) ? name : handlerOf(name)}:${parameterNames}` : [],
    )
    return words.length > 0 ? [[className, words.join(' ')]] : []
  })
  return rows.sort(([a], [b]) => (a < b ? -1 : 1))
}
