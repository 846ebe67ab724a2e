import { isAbsolute, posix, relative, resolve } from 'node:path'
import type { Config, FilePatterns, TargetSettings } from '@qmlpp/core'
import { toPosix } from '../disk/paths.ts'

/** Options whose paths and globs start from the folder `from`, written so that they mean the same from `to`. */
export function rebaseOptions(options: Config, from: string, to: string): Config {
  const way = toPosix(relative(to, from)).replace(/[()[\]{}!*?+@|]/g, '\\$&')
  const glob = (text: string): string => (isAbsolute(text) || text.startsWith('**') ? text : posix.join(way, text))
  const paths = (list: string[] | undefined): string[] | undefined => list?.map((path) => resolve(from, path))
  const patterns = (given: FilePatterns | undefined): FilePatterns | undefined =>
    given === undefined ? given : [given].flat().map((each) => (each instanceof RegExp ? each : glob(each)))
  const settings = <Given extends TargetSettings>(given: Given): Given => ({
    ...given,
    importPaths: paths(given.importPaths),
    omit: given.omit === undefined ? undefined : [given.omit].flat().map(glob),
  })
  const { folders, include, exclude, targets } = options
  return {
    ...settings(options),
    folders: paths(folders),
    include: patterns(include),
    exclude: patterns(exclude),
    targets: targets && Object.fromEntries(Object.entries(targets).map(([name, each]) => [name, settings(each)])),
  }
}
