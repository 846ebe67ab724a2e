import { readFileSync, type Stats } from 'node:fs'
import { whenUnlocked } from '../disk/busy.ts'
import { lazyRequire } from '../disk/lazy-require.ts'
import { statOf } from '../disk/stamps.ts'

/** What a file was when it was read: its size and time, or a checksum where those could hide an edit. */
export type FileState = string | number

/** How far a file's time may lag. FAT and HFS+ keep whole seconds, or every other one. */
const TICK_MS = { fine: 50, coarse: 2000 }

/** `stats` are from after the read, and `readAt` from before it. */
export function stateOf(stats: Stats, readAt: number, content: () => Uint8Array): FileState {
  const tick = stats.mtimeMs % 1000 === 0 ? TICK_MS.coarse : TICK_MS.fine
  return Math.max(stats.mtimeMs, stats.ctimeMs) < readAt - tick ? describe(stats) : checksum(content())
}

export function isInState(path: string, state: FileState): boolean {
  if (typeof state === 'string') return describe(statOf(path)) === state
  try {
    return checksum(whenUnlocked(() => readFileSync(path))) === state
  } catch {
    return false
  }
}

/** Without `ctime`, which also changes when another hard link to the file is replaced. */
function describe(stats: Stats | undefined): string {
  return stats ? [stats.ino, stats.size, stats.mtimeMs].join() : ''
}

let checksumOf: ((bytes: Uint8Array) => number) | undefined

function checksum(bytes: Uint8Array): number {
  // Node has the quicker of the two from 20.15 on.
  checksumOf ??= lazyRequire<typeof import('node:zlib')>('node:zlib').crc32 ?? hash
  return checksumOf(bytes)
}

function hash(bytes: Uint8Array): number {
  const { createHash } = lazyRequire<typeof import('node:crypto')>('node:crypto')
  return createHash('sha1').update(bytes).digest().readUIntBE(0, 6)
}
