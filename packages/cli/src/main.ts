import { enableNodeCompileCache, FileError, isUsageError } from '@qmlpp/project'
import { version } from '../../../package.json'
import { parseFlags } from './flags.ts'
import { HELP } from './help.ts'
import { openFromFlags, type Run } from './job.ts'
import { chooseMode, type Mode } from './mode.ts'
import { print } from './stdout.ts'
import { say, sayError } from './terminal.ts'

// A run loads its own mode only.
const MODES: Record<Mode, () => Promise<{ run: Run }>> = {
  print: () => import('./modes/print.ts'),
  'in-place': () => import('./modes/in-place.ts'),
  'out-dir': () => import('./modes/out-dir.ts'),
  check: () => import('./modes/check.ts'),
  compare: () => import('./modes/compare.ts'),
  diff: () => import('./modes/diff.ts'),
  translations: () => import('./translations/index.ts'),
}

async function main(args: string[]): Promise<number> {
  try {
    const flags = parseFlags(args)
    if (flags.help || flags.version) {
      await print(flags.help ? HELP : `${version}\n`)
      return 0
    }
    const { run } = await MODES[chooseMode(flags)]()
    return await (flags.watch ? (await import('./watch.ts')).watch(flags, run) : run(flags, openFromFlags(flags)))
  } catch (error) {
    if (!isUsageError(error) && !(error instanceof FileError)) throw error
    sayError(error.message)
    if (error instanceof FileError) return 1
    say('Run "qmlpp --help" for the flags.')
    return 2
  }
}

enableNodeCompileCache()
main(process.argv.slice(2)).then((code) => {
  process.exitCode = code
})
