import { dirname, relative } from 'node:path'
import type { Config, FilePatterns } from '@qmlpp/core'
import { loadLibrary } from '../disk/lazy-require.ts'
import { isWithin, realPath, toPosix } from '../disk/paths.ts'

const SOURCE = /\.(?:qml|[mc]?[jt]s|[jt]sx|vue|svelte|astro|html?)$/i

export interface FileFilter {
  /** For a file that the user named, or one of whose folders they named. */
  named(path: string): boolean
  /** For a file that an import led to. Only here is `node_modules` left out by default. */
  imported(path: string): boolean
  /** Whether the user's own `exclude` names the file. */
  excludes(path: string): boolean
}

export function createFileFilter({ include, exclude }: Config, root: string): FileFilter {
  const included = include === undefined ? (path: string) => SOURCE.test(path) : matcher(include, root)
  const excluded = exclude === undefined ? undefined : matcher(exclude, root)
  const named = (path: string): boolean => included(path) && !excluded?.(path)
  return {
    named,
    imported: excluded ? named : (path) => named(path) && !isDependency(path, root),
    excludes: excluded ?? (() => false),
  }
}

/** A workspace's package is linked into `node_modules`, and is the user's own code all the same. */
export function isDependency(path: string, root: string): boolean {
  // The project itself may lie in a node_modules folder.
  const isInstalled = (file: string, from: string): boolean => /(?:^|[\\/])node_modules[\\/]/.test(relative(from, file))
  return path.includes('node_modules') && isInstalled(path, root) && isInstalled(realPath(path), realPath(root))
}

/** A glob that names a folder omits all that is below it. */
export function createOmitFilter(omit: readonly string[], root: string): (path: string) => boolean {
  if (omit.length === 0) return () => false
  const globs = omit.map((glob) => glob.replace(/(?<=.)\/+$/, ''))
  const matches = matcher(globs, root)
  const folders = new Map<string, boolean>()
  const omitsFolder = (folder: string): boolean => {
    if (isWithin(folder, root) || dirname(folder) === folder) return false
    if (!folders.has(folder)) folders.set(folder, matches(folder) || omitsFolder(dirname(folder)))
    return folders.get(folder)!
  }
  return (path) => matches(path) || omitsFolder(dirname(path))
}

function matcher(patterns: FilePatterns, root: string): (path: string) => boolean {
  const tests = [patterns].flat().map((pattern): ((path: string) => boolean) => {
    if (pattern instanceof RegExp) return (path) => toPosix(path).search(pattern) !== -1
    const matches = loadLibrary<typeof import('picomatch')>('picomatch')(pattern.replace(/^\.\//, ''), { dot: true })
    return (path) => {
      const fromRoot = toPosix(relative(root, path))
      // No wildcard matches `..`, so `**` reaches a file outside the root through the rest of its path.
      return (
        matches(fromRoot) || matches(pattern.startsWith('**') ? fromRoot.replace(/^(?:\.\.\/)+/, '') : toPosix(path))
      )
    }
  })
  return (path) => tests.some((test) => test(path))
}
