// `qmlpp --compare`: runs the app in each target, and names the lines whose items differ.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  displayPath,
  GuardedFolders,
  isWithin,
  type Problem,
  type Project,
  statOf,
  toProblems,
  UsageError,
  Writer,
  walk,
} from '@qmlpp/project'
import { App } from './app.ts'
import { formatRecording, isRecording, type Recording, readRecording, recordingPath } from './recording.ts'
import { formatReport, isReport } from './report.ts'
import { type Outcome, Screens } from './screen.ts'
import { Sources } from './sources.ts'
import { Workplace } from './workplace.ts'

export interface Request {
  /** The reference comes first. With `record` or `against`, there is only one. */
  targets: readonly Project[]
  /** Absolute paths. There are none for a program that has its probes built in. */
  files: readonly string[]
  clicks: number | undefined
  report: string | undefined
  record: string | undefined
  against: string | undefined
  onScreen(file: string, done: number, total: number): void
}

export interface Result {
  screens: number
  findings: Array<{ target: string | undefined; diagnostic: Problem }>
  notices: string[]
}

export async function compare(request: Request): Promise<Result> {
  const { targets, report, record, against } = request
  const sources = new Sources(targets[0]!)
  const recording = against === undefined ? undefined : readRecording(against, sources)
  const files = chooseFiles(request, sources, recording)
  const apps = targets.map((project) => new App(project, sources, files[0] !== undefined))
  if (report !== undefined) checkWritable(report, targets[0]!, isReport)
  if (record !== undefined) checkWritable(recordingPath(record), targets[0]!, isRecording)

  const workplace = new Workplace()
  try {
    for (const [index, app] of files[0] === undefined ? [] : apps.entries()) {
      const errors = await app.build(join(workplace.folder, `build-${index}`))
      if (errors.length > 0)
        return {
          screens: 0,
          notices: [],
          findings: errors.map((diagnostic) => ({ target: app.project.target, diagnostic })),
        }
    }
    const screens = new Screens(workplace, sources)
    const outcomes: Outcome[] = []
    const recorded: Recording['screens'] = []
    const [first, ...others] = apps as [App, ...App[]]
    for (const [index, file] of files.entries()) {
      if (file !== undefined) request.onScreen(sources.pathOf(file), index, files.length)
      if (recording) {
        outcomes.push(
          await screens.compare(file, recording.screens.find((each) => each.file === file)!.side, undefined, first),
        )
        continue
      }
      const side = await screens.explore(first, file, request.clicks ?? 0)
      const failure = screens.failureOf(side, file, first.project.target)
      if (failure) outcomes.push(failure)
      else for (const app of others) outcomes.push(await screens.compare(file, side, first, app))
      if (record === undefined || failure) continue
      await screens.complete(first, file, side)
      recorded.push({ file, side })
      outcomes.push({ file, reference: side, other: undefined, target: first.project.target, findings: [] })
    }

    const writer = new Writer()
    if (report !== undefined) writer.add(report, Buffer.from(formatReport(outcomes, screens.notices, sources)))
    if (record !== undefined && recorded.length === files.length) {
      const probed = recorded.flatMap(({ side }) => Object.values(side.runs[0]!.sites).map(({ file }) => file))
      const names = [...probed, ...(files[0] === undefined ? [] : sources.all)]
      const digests = Object.fromEntries(names.map((name) => [name, sources.digest(name)]))
      writer.add(
        recordingPath(record),
        Buffer.from(formatRecording({ sources: digests, clicks: request.clicks ?? 0, screens: recorded })),
      )
    }
    await writer.commit()
    return {
      screens: files.length,
      notices: [...screens.notices],
      findings: outcomes.flatMap((each) => toFindings(each, sources)),
    }
  } finally {
    workplace.close()
  }
}

/** Paths from the project's root. A whole program is one screen with no file. */
function chooseFiles(
  { files, targets, clicks }: Request,
  sources: Sources,
  recording: Recording | undefined,
): Array<string | undefined> {
  for (const path of files) {
    if (!statOf(path)?.isFile() || !path.endsWith('.qml'))
      throw new UsageError(`${displayPath(path)} is no QML file. Name the files that show a screen.`)
    if (!targets[0]!.folders.some((folder) => isWithin(folder, path)))
      throw new UsageError(
        `${displayPath(path)} is in none of the config's "folders", which is what --compare builds. Add its folder to them.`,
      )
  }
  const names = [...new Set(files.map((path) => sources.nameOf(path)))]
  if (!recording) return names.length > 0 ? names : [undefined]
  if (clicks !== undefined && clicks !== recording.clicks)
    throw new UsageError(
      `The recording was made with --clicks ${recording.clicks}, and its clicks are repeated. Leave that flag out, or record again.`,
    )
  const recorded = recording.screens.map(({ file }) => file)
  const missing = names.find((name) => !recorded.includes(name))
  if (missing !== undefined)
    throw new UsageError(`The recording has no run of ${missing}. Record it again with that file.`)
  return names.length > 0 ? names : recorded
}

/** Only what an earlier comparison has written is replaced. */
function checkWritable(path: string, project: Project, isOurs: (text: string) => boolean): void {
  if (new GuardedFolders(project, walk([])).has(path))
    throw new UsageError(
      `${displayPath(path)} would lie among the sources, in the config's "folders". Choose a place outside them.`,
    )
  const stats = statOf(path)
  if (stats && !(stats.isFile() && isOurs(readFileSync(path, 'latin1'))))
    throw new UsageError(
      `${displayPath(path)} is there already, and qmlpp did not write it. Choose another name, or remove it.`,
    )
}

function toFindings({ target, findings }: Outcome, sources: Sources): Result['findings'] {
  return findings.map(({ file, line, column, message }) => {
    const [diagnostic] = toProblems(sources.pathOf(file), sources.text(file) ?? '', [
      { severity: 'warning', code: 'runs-differently', message, line, column },
    ])
    return { target, diagnostic: diagnostic! }
  })
}
