import { isError } from '@qmlpp/core'
import { describeProblem, processText } from '@qmlpp/project'
import type { IndexHtmlTransformContext } from 'vite'
import { isPage } from '../../request.ts'
import { toLog } from '../../rollup/report.ts'
import type { Session } from '../../session.ts'

/** Switches the inline scripts of a page that the dev server is about to send. */
export function switchPage(
  { project }: Session,
  html: string,
  { filename, server }: IndexHtmlTransformContext,
): string {
  // A framework may pass the address of a route in place of a file.
  const file = isPage(filename) ? filename : `${server?.config.root ?? project.root}/index.html`
  if (!project.includes.imported(file)) return html
  const { code, problems } = processText(project, file, html)
  const [first, ...others] = problems.filter(isError)
  if (first) throw Object.assign(new Error(), toLog(first, others), { plugin: 'qmlpp' })
  for (const problem of problems) server?.config.logger.warn(`[qmlpp] ${describeProblem(problem)}`, { timestamp: true })
  return code
}
