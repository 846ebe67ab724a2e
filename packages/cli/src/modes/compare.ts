import { resolve } from 'node:path'
import { compare } from '@qmlpp/compare'
import { mergeDiagnostics } from '@qmlpp/core'
import { displayPath, type Project, retarget, UsageError } from '@qmlpp/project'
import { TargetReport } from '../check/target-report.ts'
import type { Flags } from '../flags.ts'
import { print } from '../stdout.ts'
import { count, say, showProblem } from '../terminal.ts'

const EXAMPLE = "as in run: ['/usr/lib/qt6/bin/qml', '{}']"

/** Runs the app in each target that has `run`, and reports where it differs from the first. */
export async function run(flags: Flags, project: Project): Promise<number> {
  const [report, record, against] = [flags.report, flags.record, flags.against].map((path) => path && resolve(path))
  const targets = chooseTargets(flags, project)
  const { screens, findings, notices } = await compare({
    targets,
    files: flags.paths.map((path) => resolve(path)),
    clicks: flags.clicks === undefined ? undefined : Number(flags.clicks),
    report,
    record,
    against,
    onScreen: (file, done, total) => total > 1 && say(`Screen ${done + 1} of ${total}: ${displayPath(file)}`),
  })

  for (const notice of notices) say(notice)
  const merged = mergeDiagnostics(findings)
  if (flags.format === undefined || flags.format === 'text')
    for (const { diagnostic } of merged) showProblem(diagnostic)
  else {
    const reports = targets.map((each) => new TargetReport(each))
    await print((await import('../check/formats.ts')).FORMATS[flags.format]!({ files: screens, findings, reports }))
  }
  const found = merged.length > 0 ? count(merged.length, 'difference') : 'no differences'
  if (screens === 0) say('Nothing was run, as the build has errors.')
  else if (record)
    say(merged.length > 0 ? 'Nothing was recorded.' : `Recorded ${count(screens, 'screen')} in ${displayPath(record)}.`)
  else
    say(
      `Compared ${count(screens, 'screen')} ${against ? 'with the recording' : `in ${targets.length} targets`}, ${found}.`,
    )
  if (report && screens > 0) say(`The report is ${displayPath(report)}.`)
  return merged.length > 0 ? 1 : 0
}

/** The reference comes first. `--target` names the only one to compare with it, or with a recording. */
function chooseTargets({ target, record, against }: Flags, project: Project): Project[] {
  const declared = Object.keys(project.config.targets ?? {})
  if (record !== undefined || against !== undefined) {
    if (project.targetNotice && declared.length > 1)
      throw new UsageError(
        `--${record === undefined ? 'against' : 'record'} runs one target. Name it with --target: ${declared.join(', ')}.`,
      )
    return [project]
  }
  const [reference, ...others] = declared.map((name) => retarget(project, name)).filter((each) => each.run)
  if (!reference)
    throw new UsageError(
      `No target has "run". Give two targets of the config the command that starts them, ${EXAMPLE}.`,
    )
  if (target !== undefined && target !== reference.target) return [reference, project]
  if (others.length > 0) return [reference, ...others]
  throw new UsageError(
    `Only "${reference.target}" has "run". Give a second target one too, ${EXAMPLE}, or use --record and --against.`,
  )
}
