import { isError, mergeDiagnostics } from '@qmlpp/core'
import {
  createSharedReader,
  displayPath,
  FolderRun,
  foldRepeats,
  type Project,
  type RunOptions,
  statOf,
  type Tree,
} from '@qmlpp/project'
import { BuildFiles } from '../check/build-files.ts'
import type { Checked, Finding } from '../check/formats.ts'
import { describeLeftToDo, dropOwnModules, noteStyle } from '../check/left-to-do.ts'
import { TargetReport } from '../check/target-report.ts'
import { eachFile } from '../each-file.ts'
import type { Flags } from '../flags.ts'
import { targetsOf, type Watcher } from '../job.ts'
import { findSources } from '../sources.ts'
import { print } from '../stdout.ts'
import { Tally } from '../tally.ts'
import { count, say, write } from '../terminal.ts'

const MANY_FILES = 30

/** Builds every declared target, or the one that `--target` names, and writes nothing. */
export async function run(flags: Flags, project: Project, watcher?: Watcher): Promise<number> {
  const { tree, files, options } = await findSources(flags, project, 'output')
  const targets = targetsOf(flags, project)
  if (project.target === undefined && project.targetNotice) say(project.targetNotice)
  // The porter reads the files that each one uses.
  const read = targets.length > 1 || targets[0]?.rules.qt ? createSharedReader(options.read) : options.read
  // The porter's time is spread over many small functions. Inlining them costs more than a run wins back.
  if (files.length >= MANY_FILES && targets.some(({ rules }) => rules.qt)) {
    const { setFlagsFromString } = await import('node:v8')
    setFlagsFromString('--no-turbo-inlining')
  }
  const checked = new Set(files)
  // The linter also reads the scripts that are left as they are, and a module's descriptions of its types.
  const wants: RunOptions['wants'] = (entry) =>
    checked.has(entry) || (flags.qmllint !== undefined && /\.(?:m?js|qmltypes)$/.test(entry.name))
  const reports: TargetReport[] = []
  for (const each of targets) {
    const build = new FolderRun(each, tree, { ...options, read, wants, isPart: true, kept: watcher?.keptFor(each) })
    const report = new TargetReport(each)
    reports.push(report)
    await check(build, report, flags)
    watcher?.depend(build.dependencies)
  }
  const buildFiles = new BuildFiles(tree)
  const ownModules = dropOwnModules(reports, buildFiles)
  const findings = findingsOf(reports, tree)
  const result = { files: files.length, findings, reports }
  if (flags.format === undefined || flags.format === 'text')
    return printText(result, tree, describeLeftToDo(reports, ownModules, buildFiles))
  await print((await import('../check/formats.ts')).FORMATS[flags.format]!(result))
  return findings.some(({ diagnostic }) => isError(diagnostic)) ? 1 : 0
}

async function check(build: FolderRun, report: TargetReport, flags: Flags): Promise<void> {
  const linting = flags.qmllint === undefined ? undefined : await import('../check/qmllint.ts')
  const copy = linting && new linting.LintedCopy(report.project)
  try {
    await eachFile(build.files(), build.entries.length, (file) => {
      report.problems.push(...file.problems)
      if (file.source) report.addPorts(file.source, file.processed?.ports)
      report.wantsWrittenFor ||= file.processed?.wantsWrittenFor ?? false
      for (const module of file.modules ?? []) report.standInModules.add(module)
      noteStyle(report, file)
      copy?.add(file)
    })
    report.problems.push(...build.problems)
    if (!linting || !copy) return
    const linter = linting.chooseLinter(report.project, flags.qmllint!)
    for (const problem of copy.lint(linter, flags['only-fatal'] ?? false)) report.problems.push(problem)
  } finally {
    copy?.remove()
  }
}

/** File by file, and within a file target by target. The linter's come last. */
function findingsOf(reports: readonly TargetReport[], tree: Tree): Finding[] {
  const order = new Map(tree.files.map(({ path }, index) => [path, index]))
  const rank = ({ diagnostic }: Finding): number =>
    (diagnostic.code === 'qmllint' ? undefined : order.get(diagnostic.file)) ?? order.size
  const found = reports.flatMap(({ project: { target }, problems }) =>
    foldRepeats(problems).map((diagnostic) => ({ target, diagnostic })),
  )
  return [
    ...tree.problems.map((diagnostic) => ({ target: undefined, diagnostic })),
    ...found.sort((a, b) => rank(a) - rank(b)),
  ]
}

function printText({ files, findings, reports }: Checked, tree: Tree, leftToDo: readonly string[]): number {
  const tally = new Tally().begin({ targetNotice: undefined }, { ...tree, problems: [] })
  for (const path of new Set(reports.flatMap(({ project }) => project.importPaths))) {
    if (!statOf(path)?.isDirectory())
      say(`The import path ${displayPath(path)} is no folder, so no module is found in it.`)
  }
  for (const { diagnostic, targets } of mergeDiagnostics(findings)) tally.show(diagnostic, targets)
  for (const text of reports.flatMap((report) => report.describe() ?? [])) write(text)
  if (reports.some(({ rules }) => rules.length > 0))
    write("To turn a rule off, pass --no-rule NAME, or put rules: { 'NAME': false } in the config.")
  const unsure = reports.filter(({ wantsWrittenFor }) => wantsWrittenFor).map(({ name }) => name)
  if (unsure.length > 0) {
    write(
      `Some of this code acts differently from one Qt to the next. Set "writtenFor" (--written-for) to the release that you write on, and qmlpp keeps its meaning for ${unsure.join(', ')}.`,
    )
  }
  for (const line of leftToDo) write(line)
  const inTargets = reports[0]?.project.target === undefined ? '' : ` in ${count(reports.length, 'target')}`
  return tally.finish(`Checked ${count(files, 'file')}${inTargets}`)
}
