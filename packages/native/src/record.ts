import { mkdirSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isWithin, toPosix } from '@qmlpp/project'
import { type Built, build } from './build.ts'
import type { Call } from './call.ts'
import { announcementOf } from './known-modules.ts'
import type { Listing } from './listing.ts'
import { writeChanged } from './write-changed.ts'

/**
 * Builds, and writes the messages to a log that is dated just before the first file was read. An input that is
 * edited at any later time, even while the build goes on, is then newer than the log.
 */
export async function buildAndLog(call: Call): Promise<Built> {
  const next = `${call.folder}.next`
  mkdirSync(dirname(next), { recursive: true })
  // The disk's clock may be another than ours, and moves in ticks.
  writeFileSync(next, '')
  const before = (statSync(next).mtimeMs - 1) / 1000
  const built = await build(call)
  writeFileSync(next, built.messages)
  utimesSync(next, before, before)
  renameSync(next, `${call.folder}.log`)
  return built
}

/**
 * Builds, and leaves the result in files for CMake. A fault in the sources does not fail this step: Ninja runs it
 * before CMake, and would never get to a CMakeLists.txt that mends the fault.
 */
export async function record(call: Call): Promise<number> {
  const { folder } = call
  const rule = (inputs: string[]): string =>
    `${escapeForDepfile(`${folder}.log`)}: ${inputs.map(escapeForDepfile).join(' ')}\n`
  // It stays unless the run ends well, so a run that is killed counts as failed.
  mkdirSync(dirname(folder), { recursive: true })
  writeFileSync(`${folder}.failed`, '')
  const { listing } = await buildAndLog(call)
  if (listing) {
    const inputs = inputsOf(call, listing)
    await writeChanged(dirname(folder), {
      // CMake runs again when this one changes.
      [`${basename(folder)}.list`]: listing.format('folder', 'input'),
      [`${basename(folder)}.inputs`]: inputs.map((path) => `${path}\n`).join(''),
      [`${basename(folder)}.d`]: rule(inputs),
    })
    rmSync(`${folder}.failed`)
  } else {
    // What would mend the fault may be a file that no run has read. One that is missing has Ninja try again.
    writeFileSync(`${folder}.d`, rule([`${folder}.mended`]))
  }
  return 0
}

/** The files and folders of which a change calls for another run. */
export function inputsOf(call: Call, listing: Listing): string[] {
  const { folder, listed, module } = call
  // A folder of the build changes all the time, and Ninja may take it for the target of its name.
  const folders = listing.all('folder').filter((path) => !listed || !isWithin(join(folder, '../..'), path))
  const inputs = new Set([...listing.all('config', 'source', 'input'), ...folders].map(toPosix))
  // The build makes these after this step.
  for (const path of listed?.generated ?? []) inputs.delete(path)
  // This run has written it.
  if (module) inputs.delete(toPosix(announcementOf(call, module.uri)))
  return [...inputs]
}

function escapeForDepfile(path: string): string {
  return toPosix(path).replace(/[ #]/g, '\\$&').replaceAll('$', '$$$$')
}
