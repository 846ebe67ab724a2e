import { dialectOf } from '@qmlpp/core'
import type { Project } from '@qmlpp/project'

/** What an import asks of a file: to run it, its text, its URL, or a part that another plugin has cut out of it. */
export interface Request {
  file: string
  kind: 'script' | 'text' | 'url' | 'part'
  query: URLSearchParams
}

/** The ids that can be other than a script, for the bundlers' own filters. */
export const ASSET_ID: RegExp = /\.qml(?:\?|$)|[?&](?:raw|url)(?:&|$)/i

const PART_QUERIES = ['vue', 'svelte', 'astro', 'html-proxy']

export function parseRequest(id: string): Request {
  const mark = id.indexOf('?')
  return mark === -1 ? toRequest(id, '') : toRequest(id.slice(0, mark), id.slice(mark))
}

export function toRequest(file: string, search: string): Request {
  const query = new URLSearchParams(search)
  // `?worker&url` asks Vite for a bundled worker.
  const isWorker = query.has('worker') || query.has('sharedworker')
  if (holdsScripts(file) && PART_QUERIES.some((key) => query.has(key))) return { file, kind: 'part', query }
  if (query.has('raw')) return { file, kind: 'text', query }
  if (query.has('url') && !isWorker) return { file, kind: 'url', query }
  if (!isQml(file)) return { file, kind: 'script', query }
  return { file, kind: query.has('inline') || query.has('no-inline') ? 'url' : 'text', query }
}

export function isQml(file: string): boolean {
  return dialectOf(file) === 'qml'
}

export function isPage(file: string): boolean {
  return /\.html?$/i.test(file)
}

/** Whether the file is markup with scripts in it, which only another plugin can compile. */
export function holdsScripts(file: string): boolean {
  return isPage(file) || /\.(?:vue|svelte|astro)$/i.test(file)
}

export function wantsFile({ kind }: Request): boolean {
  return kind === 'text' || kind === 'url'
}

/** QML is loaded even where it is left unprocessed, as no bundler could do it alone. */
export function isOurs(project: Project, file: string): boolean {
  return isQml(file) || project.includes.imported(file)
}
