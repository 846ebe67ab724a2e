import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { type ProjectRequest, realPath, toPosix } from '@qmlpp/project'
import type { InlineConfig, Plugin, UserConfig } from 'vite'
import { EMPTY_ENTRY } from '../rollup/empty-entry.ts'
import type { Session } from '../session.ts'
import { readEnvFiles } from './env-files.ts'

/** Opens the project for Vite's root and mode. The config file may also lie beside Vite's own. */
export function configure(session: Session): Plugin {
  let request: ProjectRequest
  // Vite's module ids have their links resolved, and globs are matched against them.
  const asVite = (config: UserConfig, folder: string): string =>
    config.resolve?.preserveSymlinks ? folder : realPath(folder)
  return {
    name: 'qmlpp:configure',
    enforce: 'pre',
    async config(config, { mode, isPreview }) {
      const root = resolve(config.root ?? '.')
      request = {
        root: asVite(config, root),
        configFolder: asVite(config, likelyConfigFolder(config, root)),
        mode: isPreview ? undefined : mode,
        env: await readEnvFiles(config, root, mode),
      }
      session.open(request)
    },
    configResolved(config) {
      const configFolder = config.configFile
        ? asVite({ resolve: config.resolve }, dirname(config.configFile))
        : request.root
      if (configFolder !== request.configFolder) session.open({ ...request, configFolder })
      const { logger } = config
      session.announce(
        (message) => logger.info(`[qmlpp] ${message}`),
        (message) => logger.warn(`[qmlpp] ${message}`),
      )
      // Vite restarts the dev server when one of these changes.
      config.configFileDependencies.push(...session.configPaths.map(toPosix))
    },
  }
}

/** Vite tells where its config file is only after the `config` hooks. It looks in the root that it was started with. */
function likelyConfigFolder({ configFile }: InlineConfig, root: string): string {
  if (configFile !== undefined) return configFile ? dirname(resolve(configFile)) : root
  const hasConfig = (folder: string): boolean =>
    ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].some((extension) =>
      existsSync(resolve(folder, `vite.config.${extension}`)),
    )
  return [root, process.cwd()].find(hasConfig) ?? root
}

/** Runs last, as other plugins may bring the entry. */
export function defaultEntry(session: Session): Plugin {
  return {
    name: 'qmlpp:default-entry',
    apply: 'build',
    config: {
      order: 'post',
      handler(config) {
        if (
          session.project.folders.length === 0 ||
          hasEntry(config) ||
          existsSync(resolve(config.root ?? '.', 'index.html'))
        )
          return null
        const key = 'rolldownVersion' in this.meta ? 'rolldownOptions' : 'rollupOptions'
        return { build: { [key]: { input: EMPTY_ENTRY } } }
      },
    },
  }
}

function hasEntry(config: UserConfig): boolean {
  return [config, config.environments?.client].some((options) => {
    const { lib, ssr, rollupOptions, rolldownOptions } = options?.build ?? {}
    return options?.input || lib || ssr || rollupOptions?.input || rolldownOptions?.input
  })
}
