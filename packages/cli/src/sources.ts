import { basename, resolve } from 'node:path'
import { MAX_SOURCE_SIZE } from '@qmlpp/core'
import {
  type Entry,
  FileBuilder,
  isFolderSource,
  isQrc,
  type Project,
  type Reader,
  readQrc,
  readSource,
  type Tree,
  walk,
} from '@qmlpp/project'
import type { Flags } from './flags.ts'
import { inputsOf } from './job.ts'
import { isQtSource } from './qt-source.ts'

export interface Sources {
  tree: Tree
  /** Each file once, however many links lead to it. */
  files: Entry[]
  /** For building `files`. */
  options: { sources: ReadonlySet<string>; read?: Reader }
}

/** The files that were named, whatever their names, and the sources in the folders that were named. */
export async function findSources(flags: Flags, project: Project, scope: 'qt' | 'output'): Promise<Sources> {
  if (flags.paths[0] === '-') return readStandardInput(flags['stdin-name'] ?? 'stdin.qml')

  const given = inputsOf(flags, project)
  // A resource file stands for the files that it lists.
  const qrcs = given.filter((path) => flags.check && isQrc(path)).map(readQrc)
  const inputs = given.filter((path) => !(flags.check && isQrc(path)))
  const tree = walk([...inputs, ...qrcs.flatMap(({ entries }) => entries.map(({ path }) => path))])
  tree.problems.push(...qrcs.flatMap(({ problems }) => problems))
  const named = new Set(inputs)
  // TypeScript beside Qt's own files is only rewritten in place where "include" says so.
  const onlyQt = scope === 'qt' && project.config.include === undefined
  const seen = new Set<string>()
  const files = tree.files.filter(({ path, real }) => {
    const isSource = named.has(path) || ((!onlyQt || isQtSource(path)) && isFolderSource(project, path))
    return isSource && !seen.has(real) && seen.add(real)
  })
  return { tree, files, options: { sources: named } }
}

export function builderOf(project: Project, { tree, options }: Sources): FileBuilder {
  return new FileBuilder(project, tree, options)
}

async function readStandardInput(name: string): Promise<Sources> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of process.stdin) {
    chunks.push(chunk)
    size += chunk.length
    // It will be refused, so the rest need not be held.
    if (size > MAX_SOURCE_SIZE) break
  }
  const bytes = Buffer.concat(chunks)
  // It stands in for the file of that name, also to the files beside it.
  const path = resolve(name)
  const files = [{ path, real: path, name: basename(path) }]
  const read: Reader = (file) => (file === path ? bytes : readSource(file))
  return { tree: { ...walk([]), roots: files, files }, files, options: { sources: new Set([path]), read } }
}
