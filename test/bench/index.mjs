// Prints the figures of docs/performance.md, each beside its aim. Arguments name the parts to run; with none, all run.
import { spawnSync } from 'node:child_process'
import { availableParallelism, cpus } from 'node:os'
import { fileURLToPath } from 'node:url'

const PARTS = [
  'core',
  'command',
  'porting',
  'growth',
  'startup',
  'shadows',
  'shaders',
  'cmake',
  'compare',
  'bundlers',
  'reload',
  'typescript',
  'typing',
]
const asked = process.argv.slice(2)
if (!asked.every((part) => PARTS.includes(part))) {
  console.error(`The parts are ${PARTS.join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`)
console.log('| Work | Figures | Result | Bar | Met |\n| --- | --- | --- | --- | --- |')
// Loading extra certificates slows every start of Node, and has nothing to do with the work.
delete process.env.NODE_EXTRA_CA_CERTS
// A process each, so that no part inherits another's heap or compiled code.
for (const part of asked.length > 0 ? asked : PARTS) {
  const { status } = spawnSync(process.execPath, [fileURLToPath(new URL(`${part}.mjs`, import.meta.url))], {
    stdio: 'inherit',
  })
  if (status !== 0) process.exitCode = 1
}
