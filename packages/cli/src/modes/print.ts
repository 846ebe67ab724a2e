import { displayPath, isFolder, type Project, UsageError } from '@qmlpp/project'
import type { Flags } from '../flags.ts'
import { inputsOf } from '../job.ts'
import { builderOf, findSources } from '../sources.ts'
import { print } from '../stdout.ts'
import { Tally } from '../tally.ts'

/** Prints the output of files, or nothing where one has an error. */
export async function run(flags: Flags, project: Project): Promise<number> {
  const folder = flags.paths[0] === '-' ? undefined : inputsOf(flags, project).find(isFolder)
  if (folder !== undefined) {
    throw new UsageError(
      `${displayPath(folder)} is a folder. Add -o DIR to write it elsewhere, -i to rewrite it in place, or --check to only check it.`,
    )
  }
  const sources = await findSources(flags, project, 'qt')
  const builder = builderOf(project, sources)
  const tally = new Tally().begin(project, sources.tree)
  const outputs = sources.files.map((file) => builder.build(file))
  for (const { problems } of outputs) tally.add(problems)
  tally.flush()
  if (!tally.failed) for (const { bytes } of outputs) await print(bytes)
  return tally.exitCode
}
