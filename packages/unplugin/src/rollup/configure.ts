import { resolve } from 'node:path'
import type { Plugin } from 'rollup'
import type { Session } from '../session.ts'
import { EMPTY_ENTRY } from './empty-entry.ts'

/** Opens the project for Rollup and Rolldown, which have no mode. */
export function configure(session: Session): Plugin {
  let openRoot: string | undefined
  return {
    name: 'qmlpp:configure',
    options(options) {
      const root = resolve((options as { cwd?: string }).cwd ?? '.')
      // A watcher's later builds read the config in `buildStart`, where a broken one can still be watched.
      if (!this.meta.watchMode || root !== openRoot) session.open({ root })
      openRoot = root
      const hasInput = Object.keys(options.input ?? {}).length > 0
      return hasInput || session.project.folders.length === 0 ? null : { ...options, input: EMPTY_ENTRY }
    },
    buildStart() {
      session.announce(
        (message) => this.info(message),
        (message) => this.warn(message),
      )
    },
  }
}
