import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { escapeXml, toPosix } from '@qmlpp/project'
import type { Call } from './call.ts'
import { runCommand } from './command.ts'
import { configFlags } from './config.ts'
import { isAsset } from './listed-files.ts'
import { ResourceFiles } from './resource-files.ts'

const OUT_DIR_FLAG = /^--(?:source-map|prune|qrc|qrc-prefix)(?:=|$)/
const LOCATION = /(?<=<location filename=")[^"]*/g

/** Writes the strings of the call's folders to a Qt Linguist file of its own, which lupdate takes as a source. */
export function collectStrings(call: Call): number {
  const file = `${call.folder}.ts`
  rmSync(file, { force: true })
  const resources = call.listed ? undefined : ResourceFiles.of(call)
  if (resources?.errors) {
    process.stderr.write(resources.errors)
    return 1
  }
  const given = resources?.args ?? call.args
  const args = given.filter((arg, index) => !OUT_DIR_FLAG.test(arg) && given[index - 1] !== '--qrc-prefix')
  const listed = resources?.paths ?? call.listed?.files.map(({ path }) => path)
  if (listed) {
    const paths = listed.filter((path) => !isAsset(path) && existsSync(path))
    if (paths.length === 0) {
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, '<TS version="2.1"/>\n')
      return 0
    }
    args.unshift(...configFlags(call))
    args.push(...paths)
  }
  if (call.aliases) args.unshift('--lupdate-flag=-tr-function-alias', `--lupdate-flag=${call.aliases}`)
  const { succeeded, messages } = runCommand(call, [`--translations=${file}`, `--lupdate=${call.lupdate}`, ...args])
  // The last lines speak of our own file.
  process.stderr.write(succeeded ? messages.replace(/^Updating '[\s\S]*/m, '') : messages)
  if (!succeeded) return 1

  // lupdate writes paths from the file's folder, but in a source it takes them as they stand.
  const folder = escapeXml(dirname(file))
  const strings = readFileSync(file, 'utf8').replace(LOCATION, (path) => toPosix(resolve(folder, path)))
  writeFileSync(file, strings)
  return 0
}
