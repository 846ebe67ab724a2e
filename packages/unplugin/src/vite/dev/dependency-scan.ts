import { readFileSync } from 'node:fs'
import { isError } from '@qmlpp/core'
import { describeProblem, processText, UsageError } from '@qmlpp/project'
import type { Plugin as EsbuildPlugin } from 'esbuild'
import type { Rolldown, UserConfig } from 'vite'
import { importPathsOf } from '../../import-paths.ts'
import type { Session } from '../../session.ts'

const PAGE = /\.(?:html|vue|svelte|astro)$/
const SCRIPT_ELEMENT = /<!--.*?-->|<script\b((?:"[^"]*"|'[^']*'|[^"'>])*)>(.*?)<\/script>/gis

/**
 * Vite looks for dependencies in the files on disk, and bundles them, without the app's plugins. It keys its
 * dependency cache on plugin names, hence the fingerprint.
 */
export function dependencyScan(session: Session, usesRolldown: boolean): Pick<UserConfig, 'optimizeDeps'> {
  const name = `qmlpp:scan-${session.fingerprint}`
  const optimizeDeps = usesRolldown
    ? { rolldownOptions: { plugins: [forRolldown(name, session)] } }
    : { esbuildOptions: { plugins: [forEsbuild(name, session)] } }
  return { optimizeDeps } as Pick<UserConfig, 'optimizeDeps'>
}

function switched({ project }: Session, file: string, source?: string): string | undefined {
  if (!project.includes.imported(file)) return undefined
  const { code, edits, problems } = processText(project, file, source ?? readFileSync(file, 'utf8'))
  // The app's own faults are left for the real transform to report. What Vite bundles never gets there.
  const error = file.includes('node_modules') ? problems.find(isError) : undefined
  if (error) throw new UsageError(describeProblem(error))
  return edits.length > 0 ? code : undefined
}

/** For the scan, which would read a page or a component from disk: a module that imports what the switched one does. */
function standIn(session: Session, file: string): string | undefined {
  const code = switched(session, file)
  if (code === undefined) return undefined
  const paths = [...code.matchAll(SCRIPT_ELEMENT)].flatMap(([, attributes, script = '']) => {
    if (attributes === undefined || (file.endsWith('.html') && !/\btype=["']?module/i.test(attributes))) return []
    const source = /(?:^|\s)src=["']?([^"'\s]+)/i.exec(attributes)?.[1]
    return source ?? importPathsOf(script)
  })
  if (file.endsWith('.astro')) paths.push(...importPathsOf(/^\s*---([\s\S]*?)\n---/.exec(code)?.[1] ?? ''))
  // As CommonJS, it has any export that is asked of it.
  return `${paths.map((path) => `import(${JSON.stringify(path)})\n`).join('')}module.exports = {}`
}

function forRolldown(name: string, session: Session): Rolldown.Plugin {
  return {
    name,
    // The same plugins go to the build that bundles the dependencies, which needs the real components.
    options(options) {
      const plugins = [options.plugins].flat() as Rolldown.Plugin[]
      if (!plugins.some((plugin) => plugin?.name?.startsWith('vite:dep-scan'))) return null
      const handler = (id: string): Rolldown.LoadResult => {
        const code = standIn(session, id)
        return code === undefined ? null : { code, moduleType: 'js' }
      }
      return { ...options, plugins: [{ name: `${name}-pages`, load: { filter: { id: PAGE }, handler } }, ...plugins] }
    },
    transform: { order: 'pre', filter: { code: '//@' }, handler: (source, id) => switched(session, id, source) },
  }
}

function forEsbuild(name: string, session: Session): EsbuildPlugin {
  return {
    name,
    setup(build) {
      build.onLoad({ filter: /\.[mc]?[jt]sx?$/, namespace: 'file' }, ({ path }) => {
        const contents = switched(session, path)
        return contents === undefined ? undefined : { contents, loader: 'default' }
      })
      // Only the scan has this namespace.
      build.onLoad({ filter: PAGE, namespace: 'html' }, ({ path }) => {
        const contents = standIn(session, path)
        return contents === undefined ? undefined : { contents, loader: 'js' }
      })
    },
  }
}
