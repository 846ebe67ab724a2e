import { existsSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { Layout } from '@qmlpp/project'
import { type Call, isQt5 } from './call.ts'
import { type Result, runCommand } from './command.ts'
import { settleConfig } from './config.ts'
import { announce, changeMarker } from './known-modules.ts'
import { linkSources } from './link-sources.ts'
import { layoutOf, shipListedFiles } from './listed-files.ts'
import { Listing } from './listing.ts'
import { describeModule } from './module.ts'
import { ResourceFiles } from './resource-files.ts'
import { writeChanged } from './write-changed.ts'

export interface Built {
  messages: string
  /** Absent where the run failed. */
  listing?: Listing
}

/** Writes a call's outputs and resource files. */
export async function build(call: Call): Promise<Built> {
  const { folder, module, listed } = call
  const config = settleConfig(call)
  const flags = [`--out-dir=${folder}`, '--list', '--prune', ...config.flags]
  if (module && (listed?.part ?? 'first') === 'first') await announce(call, module)
  if ((listed || isQt5(call)) && existsSync(call.versions)) flags.push(`--import-path=${call.versions}`)

  const resources = listed ? undefined : ResourceFiles.of(call)
  if (resources?.errors) return { messages: resources.errors }
  const result = await run(call, flags, resources)
  let messages = config.messages + result.messages
  if (!result.succeeded) return { messages }

  const listing = new Listing(result.printed)
  for (const searched of config.searched) listing.add('folder', searched)
  if (listed) {
    if (existsSync(changeMarker(call))) listing.add('input', changeMarker(call))
    messages = (await shipListedFiles(call, module!, listed, listing)) + messages
  } else if (resources) await writeChanged(`${folder}.resources`, resources.describe(listing))
  else if (module) await writeChanged(`${folder}.module`, describeModule(call, module, listing))
  await writeChanged(`${folder}.link`, linkSources(call, listing))
  return { messages, listing }
}

async function run(call: Call, flags: string[], resources: ResourceFiles | undefined): Promise<Result> {
  if (resources) return runOnLayout(call, resources.layout, [...flags, ...resources.args])
  if (!call.listed) {
    const prefix = call.prefix === undefined ? [] : [`--qrc-prefix=${call.prefix}`]
    return runCommand(call, [...flags, `--qrc=${call.qrc}.qrc`, ...prefix, ...call.args])
  }
  // As an import path, the top folder lets the command read the sources of the project's other modules.
  const more = [`--import-path=${call.top}`]
  // CMake is told what ships before these files exist.
  if (call.listed.part === 'generated') more.push('--no-stand-ins')
  return runOnLayout(call, layoutOf(call.listed), [...flags, ...more, ...call.args])
}

async function runOnLayout(call: Call, layout: Layout, args: string[]): Promise<Result> {
  if (layout.files.length === 0) return { succeeded: true, printed: '', messages: '' }
  const layoutFile = `${call.folder}.layout`
  await writeChanged(dirname(layoutFile), { [basename(layoutFile)]: JSON.stringify(layout) })
  return runCommand(call, args, layoutFile)
}
