import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { explain } from '@qmlpp/project'
import type { UnpluginOptions } from 'unplugin'
import type { Compiler } from 'webpack'
import type { Session } from '../session.ts'
import { withCompiler } from './native.ts'
import { plainError } from './report.ts'

/** Follows the config file in a watcher, and lets a project that is QML only do without an entry. */
export function configure(session: Session): UnpluginOptions {
  return withCompiler('configure', (compiler) => {
    if (session.project.folders.length > 0 && lacksEntry(compiler, session.project.root)) compiler.options.entry = {}

    // A throw would end the watcher. The last good config stays until the file is mended.
    let configError: Error | undefined
    compiler.hooks.watchRun.tap('qmlpp', () => {
      try {
        session.refresh()
        configError = undefined
      } catch (error) {
        configError = plainError(explain(error))
      }
    })
    compiler.hooks.thisCompilation.tap('qmlpp', (compilation) => {
      if (configError) compilation.errors.push(configError)
      const logger = compiler.getInfrastructureLogger('qmlpp')
      session.announce(
        (message) => logger.info(message),
        (message) => logger.warn(message),
      )
    })
  })
}

/** With no entry given, webpack looks for `./src`. */
function lacksEntry({ options: { entry, resolve } }: Compiler, root: string): boolean {
  if (typeof entry === 'function' || Object.values(entry).some((point) => point.import)) return false
  const extensions = ['.js', '.json', '.wasm', ...(resolve.extensions ?? [])]
  const defaults = [
    'src/package.json',
    ...extensions.flatMap((extension) => [`src${extension}`, `src/index${extension}`]),
  ]
  return !defaults.some((file) => existsSync(join(root, file)))
}
