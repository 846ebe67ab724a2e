// A recording is one file: a line that states its format and a checksum, and then the runs as JSON.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { displayPath, explain, statOf, UsageError } from '@qmlpp/project'
import type { Side } from './scene.ts'
import type { Sources } from './sources.ts'

const FORMAT = 1
const HEAD = '{"qmlppRecording":'

export interface Recording {
  /** The digest of each source, by its path from the project's root. */
  sources: Record<string, string | undefined>
  clicks: number
  /** A whole program has no `file`. */
  screens: Array<{ file?: string | undefined; side: Side }>
}

export function recordingPath(folder: string): string {
  return join(folder, 'qmlpp-recording.json')
}

/** Whether that text is of a recording, even one that is cut short. */
export function isRecording(text: string): boolean {
  return text.startsWith(HEAD) || HEAD.startsWith(text)
}

export function formatRecording(recording: Recording): string {
  const body = `${JSON.stringify(recording)}}`
  return `${HEAD}${FORMAT},"sha256":"${checksumOf(body)}","recording":\n${body}\n`
}

export function readRecording(folder: string, sources: Sources): Recording {
  const path = recordingPath(folder)
  const refuse = (problem: string, mend = 'Record it again.'): UsageError =>
    new UsageError(`${displayPath(path)} ${problem} ${mend}`)
  if (!statOf(path)) throw refuse('is not there.', 'Make it with --record, or name another folder.')
  let text: string
  try {
    text = readFileSync(path, 'utf8')
  } catch (error) {
    throw refuse('cannot be read:', explain(error))
  }
  const [, format, checksum] = /^\{"qmlppRecording":(\d+),(?:"sha256":"(\w+)")?/.exec(text) ?? []
  if (Number(format) > FORMAT)
    throw refuse(`has the format ${format}, of a later qmlpp.`, 'Update qmlpp, or record it again.')
  if (checksum !== checksumOf(text.slice(text.indexOf('\n') + 1).trimEnd())) throw refuse('is cut short or damaged.')

  const { recording } = JSON.parse(text) as { recording: Recording }
  const changed = Object.entries(recording.sources).find(([name, digest]) => sources.digest(name) !== digest)
  if (changed)
    throw refuse(
      `was made from other sources: ${changed[0]} ${sources.text(changed[0]) === undefined ? 'is gone' : 'has changed'}.`,
    )
  return recording
}

function checksumOf(body: string): string {
  return createHash('sha256').update(body).digest('hex')
}
