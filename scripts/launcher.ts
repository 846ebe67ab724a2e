import { readFileSync } from 'node:fs'

/** A program that starts `file`, or says which Node that takes. It is in ES5, as an old Node could not parse the rest. */
export function launcherOf(file: string): string {
  const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
  const [, major, minor] = /(\d+)\.(\d+)/.exec(engines.node)!
  return `#!/usr/bin/env node
var version = process.versions.node.split('.')
if (version[0] * 1000 + Number(version[1]) >= ${Number(major) * 1000 + Number(minor)}) require('${file}')
else {
  console.error('qmlpp needs Node.js ${major}.${minor} or later, and ' + process.execPath + ' is ' + process.versions.node + '.')
  process.exitCode = 1
}
`
}
