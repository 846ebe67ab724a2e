import { isAbsolute, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Merged, mergeDiagnostics } from '@qmlpp/core'
import { displayPath, isWithin, type Problem, realPath, toPosix } from '@qmlpp/project'
import { version } from '../../../../package.json'
import { nameTargets } from '../terminal.ts'
import { CODES } from './codes.ts'
import { causeOf, type TargetReport } from './target-report.ts'

export interface Finding {
  target: string | undefined
  diagnostic: Problem
}

export interface Checked {
  files: number
  findings: readonly Finding[]
  reports: readonly TargetReport[]
}

/** What `--format` prints to standard output, for a program to read. */
export const FORMATS: Record<string, (checked: Checked) => string> = { json: toJson, github: toGithub, sarif: toSarif }

function toJson({ files, findings, reports }: Checked): string {
  const diagnostics = findings.map(({ target = null, diagnostic }) => {
    const { file, line, column, severity, code, message } = diagnostic
    return {
      target,
      file: toPosix(displayPath(file)),
      line,
      column,
      severity,
      code,
      message,
      cause: causeOf(diagnostic),
    }
  })
  const targets = reports.flatMap(({ project }) => project.target ?? [])
  return `${JSON.stringify({ files, targets, diagnostics, summary: reports }, null, 2)}\n`
}

/** The workflow commands of GitHub Actions. A line end would start another command, and a `,` or `:` another field. */
function toGithub({ findings }: Checked): string {
  const lines = mergeDiagnostics(findings).map((merged) => {
    const { file, line, column, severity, code } = merged.diagnostic
    const fields = Object.entries({ file: fromCheckout(file), line, col: column, title: `qmlpp ${code}` })
    const place = fields.map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`)
    return `::${severity} ${place.join(',')}::${messageOf(merged).replace(/[%\r\n]/g, encodeURIComponent)}\n`
  })
  return lines.join('')
}

/** SARIF 2.1.0 */
function toSarif({ findings }: Checked): string {
  const merged = mergeDiagnostics(findings)
  const codes = [...new Set(merged.map(({ diagnostic }) => diagnostic.code))]
  const results = merged.map((each) => {
    const { file, line, column, severity, code } = each.diagnostic
    const path = fromCheckout(file)
    const artifactLocation = isAbsolute(path)
      ? { uri: pathToFileURL(path).href }
      : { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: 'SRCROOT' }
    return {
      ruleId: code,
      ruleIndex: codes.indexOf(code),
      level: severity,
      // In SARIF, `{0}` is a placeholder and `[text](url)` a link.
      message: {
        text: messageOf(each)
          .replace(/[{}]/g, '$&$&')
          .replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]'),
      },
      locations: [{ physicalLocation: { artifactLocation, region: { startLine: line, startColumn: column } } }],
      properties: { targets: each.targets },
    }
  })
  const run = {
    tool: { driver: { name: 'qmlpp', version, rules: codes.map(describeCode) } },
    originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(`${findCheckout()}/`).href } },
    columnKind: 'utf16CodeUnits',
    results,
  }
  const $schema = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json'
  return `${JSON.stringify({ $schema, version: '2.1.0', runs: [run] }, null, 2)}\n`
}

function describeCode(id: string): object {
  const [meaning, mend] = CODES[id]!
  return {
    id,
    shortDescription: { text: meaning },
    fullDescription: { text: `${meaning} ${mend}` },
    help: { text: mend },
  }
}

function messageOf({ diagnostic, targets }: Merged<Problem>): string {
  return diagnostic.message + nameTargets(targets)
}

/** GitHub finds a file from the top of the checkout, wherever the step runs. */
function findCheckout(): string {
  const folder = process.cwd()
  const workspace = process.env.GITHUB_WORKSPACE && realPath(process.env.GITHUB_WORKSPACE)
  return workspace && isWithin(workspace, folder) ? workspace : folder
}

function fromCheckout(file: string): string {
  const checkout = findCheckout()
  return isWithin(checkout, file) ? toPosix(relative(checkout, file)) : file
}
