import { type Edit, sourceMapWith } from '@qmlpp/core'
import { loadLibrary } from '../disk/lazy-require.ts'

/** As the core's, but a build without maps never loads the library. */
export function createSourceMap(
  source: string,
  edits: readonly Edit[],
  filename: string,
): ReturnType<typeof sourceMapWith> {
  return sourceMapWith(loadLibrary<typeof import('magic-string')>('magic-string').MagicString, source, edits, filename)
}
