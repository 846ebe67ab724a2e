import type { ChildProcess } from 'node:child_process'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** The temporary folder and the running app of one comparison. Neither outlives it, however it ends. */
export class Workplace {
  readonly folder: string = realpathSync.native(mkdtempSync(join(tmpdir(), 'qmlpp-compare-')))
  app: ChildProcess | undefined

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.close()
    // Windows can receive a hang-up, and cannot send one.
    process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal)
  }

  readonly close = (): void => {
    for (const signal of SIGNALS) process.off(signal, this.interrupt)
    process.off('exit', this.close)
    this.endApp()
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 })
  }

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.interrupt)
    process.on('exit', this.close)
  }

  /** Ends all that it has started too, as `run` may name a script that starts the real program. */
  endApp(): void {
    const pid = this.app?.pid
    this.app = undefined
    if (pid === undefined) return
    try {
      if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'])
      else process.kill(-pid, 'SIGKILL')
    } catch {
      // They have all ended.
    }
  }
}
