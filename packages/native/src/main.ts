// What the qmake and CMake files run: the command, and around it all that is awkward in their languages.
// Its arguments are private to them.
import { enableNodeCompileCache, FileError, isUsageError, UsageError } from '@qmlpp/project'
import { type Call, readCall } from './call.ts'
import { buildAndLog, inputsOf, record } from './record.ts'
import { collectStrings } from './strings.ts'

const ACTIONS: Record<string, (call: Call) => Promise<number> | number> = {
  /** For qmake, which reads the listing from standard output. */
  async print(call) {
    const { messages, listing } = await buildAndLog(call)
    process.stderr.write(messages)
    if (listing)
      process.stdout.write(
        inputsOf(call, listing)
          .map((path) => `input ${path}\n`)
          .join('') + listing.format('config', 'folder', 'input'),
      )
    return listing ? 0 : 1
  },
  /** For files that the build generates, of which CMake needs to know nothing. */
  async write(call) {
    const { messages, listing } = await buildAndLog(call)
    process.stderr.write(messages)
    // The probe ships with the module's other files.
    const extra = listing?.all('extra').find((name) => !name.startsWith('qmlpp-stand-ins/Probe/'))
    if (extra)
      throw new UsageError(`A generated file needs ${extra}, which cannot ship with it. Import it from a source.`)
    return listing ? 0 : 1
  },
  record,
  strings: collectStrings,
}

async function main([action, ...args]: string[]): Promise<number> {
  try {
    return await ACTIONS[action!]!(readCall(args))
  } catch (error) {
    if (!isUsageError(error) && !(error instanceof FileError)) throw error
    process.stderr.write(`qmlpp: error: ${error.message}\n`)
    return 1
  }
}

enableNodeCompileCache()
main(process.argv.slice(2)).then((code) => {
  process.exitCode = code
})
