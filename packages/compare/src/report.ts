// One page with no script and no other file: each step's pictures side by side, and its findings.
import { escapeXml } from '@qmlpp/project'
import type { Finding } from './findings.ts'
import type { Side } from './scene.ts'
import type { Outcome } from './screen.ts'
import type { Sources } from './sources.ts'

const HEAD = '<!doctype html>\n<!-- Written by qmlpp --compare. -->'

const STYLE = `
:root { color-scheme: light dark; --page: #fff; --card: #f4f5f7; --text: #1c2024; --dim: #555d66; --line: #d3d7dc; --mark: #c4162a; --lit: #ffe9a8 }
@media (prefers-color-scheme: dark) {
  :root { --page: #15181c; --card: #20252b; --text: #e6e9ed; --dim: #a7afb9; --line: #3a424b; --mark: #ff8791; --lit: #4d4013 }
}
* { box-sizing: border-box }
body { margin: 0 auto; padding: 24px; max-width: 1400px; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { font-size: 24px; margin: 0 } h2 { font-size: 19px; margin: 36px 0 0 } h3, summary { font-size: 15px; font-weight: 600; margin: 18px 0 8px }
p { margin: 6px 0 } summary { cursor: pointer } .dim, figcaption { color: var(--dim) }
.sides { display: grid; grid-template-columns: 1fr 1fr; gap: 16px } figure { margin: 0; min-width: 0 }
.picture { position: relative; width: fit-content; margin-top: 4px; outline: 1px solid var(--line) }
.picture img { display: block; max-width: 100%; height: auto }
.outline { position: absolute; min-width: 3px; min-height: 3px; outline: 2px solid #e5172f; box-shadow: 0 0 0 3px #fff }
.number { display: inline-block; min-width: 20px; padding: 0 5px; border-radius: 10px; background: #c4162a; color: #fff; font: 600 12px/20px system-ui, sans-serif; text-align: center; white-space: nowrap }
.outline .number { position: absolute; left: -10px; top: -10px }
.finding { margin: 14px 0; padding: 10px 14px; background: var(--card); border-left: 3px solid var(--mark) }
pre { margin: 8px 0 0; white-space: pre-wrap; tab-size: 4 } pre, code { font: 13px/1.5 ui-monospace, monospace } mark { display: block; background: var(--lit); color: inherit }
`

export function isReport(text: string): boolean {
  return text.startsWith(HEAD) || text === ''
}

export function formatReport(outcomes: readonly Outcome[], notices: Iterable<string>, sources: Sources): string {
  const count = outcomes.reduce((sum, { findings }) => sum + findings.length, 0)
  const title = count === 0 ? 'No differences' : `${count} ${count === 1 ? 'difference' : 'differences'}`
  const sorted = [...outcomes].sort((a, b) => Number(b.findings.length > 0) - Number(a.findings.length > 0))
  return `${HEAD}
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>qmlpp: ${title}</title>
<style>${STYLE}</style>
<main>
<h1>${title}</h1>
${[...notices].map((notice) => `<p class="dim">${escapeXml(notice)}</p>\n`).join('')}${sorted.map((each) => formatScreen(each, sources)).join('')}</main>
</html>
`
}

function formatScreen({ file, reference, other, findings }: Outcome, sources: Sources): string {
  const { steps, sites } = reference.runs[0]!
  const last = Math.max(steps.length - 1, ...findings.map(({ step }) => step))
  const parts = Array.from({ length: last + 1 }, (_, step) => {
    const site = sites[steps[step - 1]?.click?.site ?? '']
    const title = escapeXml(
      site ? `After click ${step}, on the ${site.type} at ${site.file}:${site.line}` : 'At the start',
    )
    const own = findings.flatMap((finding, index) => (finding.step === step ? [[index + 1, finding] as const] : []))
    const figures = [reference, other].map((side, index) => (side ? formatSide(side, step, own, index as 0 | 1) : ''))
    const body = `<div class="sides">${figures.join('')}</div>\n${own.map(([number, finding]) => formatFinding(number, finding, sources)).join('')}`
    return own.length > 0
      ? `<h3>${title}</h3>\n${body}`
      : `<details${last === 0 ? ' open' : ''}><summary>${title}: nothing new differs</summary>\n${body}</details>\n`
  })
  return `<h2>${escapeXml(`${file ?? 'The app'} in ${(other ?? reference).name}`)}</h2>\n${parts.join('')}`
}

function formatSide(
  { name, runs }: Side,
  step: number,
  findings: ReadonlyArray<readonly [number, Finding]>,
  side: 0 | 1,
): string {
  const pictures = runs[0]!.steps[step]?.scenes.at(-1)?.pictures ?? []
  const shown = pictures.map(({ png, width, height }, window) => {
    if (png === '') return '<p>This Qt gave no picture.</p>'
    const outlines = findings.flatMap(([number, finding]) =>
      finding.outlines[side]
        .filter((outline) => outline.window === window)
        .map(({ box }, index) => {
          const [left, top, across, down] = box.map((value, at) =>
            ((100 * value) / (at % 2 ? height : width)).toFixed(2),
          )
          return `<span class="outline" style="left:${left}%;top:${top}%;width:${across}%;height:${down}%">${index === 0 ? `<span class="number">${number}</span>` : ''}</span>`
        }),
    )
    const image = `<img alt="${escapeXml(`The window in ${name}`)}" width="${Number(width)}" height="${Number(height)}" src="data:image/png;base64,${escapeXml(png)}">`
    return `<div class="picture">${image}${outlines.join('')}</div>`
  })
  return `<figure><figcaption>${escapeXml(name)}${side === 0 ? ', the reference' : ''}</figcaption>${shown.join('') || '<p>It shows nothing at this step.</p>'}</figure>`
}

function formatFinding(number: number, { file, line, column, message }: Finding, sources: Sources): string {
  const first = Math.max(1, line - 2)
  const lines = (sources.text(file) ?? '').split(/\r\n?|\n/).slice(first - 1, line + 4)
  const code = lines.map((text, index) => {
    const shown = escapeXml(`${String(first + index).padStart(4)}  ${text.slice(0, 300)}`)
    return first + index === line ? `<mark>${shown}</mark>` : `${shown}\n`
  })
  const place = escapeXml(`${file}:${line}:${column}`)
  return `<div class="finding"><span class="number">${number}</span> <code>${place}</code><p>${escapeXml(message)}</p><pre>${code.join('')}</pre></div>\n`
}
