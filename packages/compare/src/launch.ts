// Starts an app once, and collects what its driver reports.
import { spawn } from 'node:child_process'
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { delimiter, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { errorCode, explain, toPosix, UsageError } from '@qmlpp/project'
import type { App } from './app.ts'
import { lastWords, readErrors } from './log.ts'
import type { Failure, Picture, Run, Step } from './scene.ts'
import type { Workplace } from './workplace.ts'

export interface Plan {
  /** The file to open, from the project's root. */
  file: string | undefined
  /** How many things to choose and click, or the keys of those that another run has chosen. */
  clicks: number | string[]
  /** The keys of things that end the app. */
  avoids: string[]
  /** Whether to look at each step for a while, to see what changes by itself. */
  lingers: boolean
  style?: string | undefined
}

/** The manual states these. */
const LIMITS = { stepMs: 20_000, afterLoadErrorMs: 3000, logBytes: 16 << 20 }
const POLL_MS = 10
const NO_DISPLAY =
  /could not connect to display|no Qt platform plugin could be initialized|Failed to create wl_display/i

/** From the command's bundle, and from the source. */
const DRIVER = ['compare', '../qml'].map((path) => fileURLToPath(new URL(path, import.meta.url))).find(existsSync)!

export async function launch(workplace: Workplace, app: App, plan: Plan): Promise<Run> {
  const folder = mkdtempSync(join(workplace.folder, 'run-'))
  try {
    return await new Launch(workplace, app, plan, folder).finish()
  } finally {
    workplace.endApp()
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}

class Launch {
  private readonly app: App
  private readonly folder: string
  private readonly program: string
  private readonly run: Run = { steps: [], sites: {}, errors: [] }
  private log = ''
  private lastLoggedAt = 0
  private hasProbes = false
  private ending: { status: number | null; signal: string | null } | undefined
  private startError: Error | undefined

  constructor(workplace: Workplace, app: App, plan: Plan, folder: string) {
    this.app = app
    this.folder = folder
    const module = join(folder, 'QmlppCompare')
    mkdirSync(module)
    for (const name of readdirSync(DRIVER)) copyFileSync(join(DRIVER, name), join(module, name))
    const data = JSON.stringify(JSON.stringify({ ...plan, folder: toPosix(folder) })).replace(
      /[\u2028\u2029]/g,
      (end) => `\\u${end.charCodeAt(0).toString(16)}`,
    )
    writeFileSync(join(module, 'plan.js'), `var plan = JSON.parse(${data})\n`)

    const [program, ...args] = app.commandFor(plan.file)
    this.program = program!
    const env = this.environment(plan)
    const child = spawn(program!, args, {
      cwd: app.project.root,
      env,
      detached: process.platform !== 'win32',
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    workplace.app = child
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        if (this.log.length <= LIMITS.logBytes) this.log += text
        this.lastLoggedAt = Date.now()
      })
    }
    child.on('error', (error) => {
      this.startError = error
    })
    child.on('close', (status, signal) => {
      this.ending = { status, signal }
    })
  }

  async finish(): Promise<Run> {
    const { run } = this
    for (let since = Date.now(); !run.defaults && !run.failure; ) {
      await setTimeout(POLL_MS)
      if (this.startError) {
        const reason =
          errorCode(this.startError) === 'ENOENT'
            ? 'there is no such program. Correct its "run".'
            : explain(this.startError)
        throw new UsageError(`Cannot start ${this.program} for ${this.app.name}: ${reason}`)
      }
      if (this.readStep()) since = Date.now()
      else run.failure = this.findFailure(Date.now() - since)
    }
    // What the last click has logged may still be in the pipe.
    await setTimeout(POLL_MS)
    return { ...run, errors: this.errors() }
  }

  private environment({ style }: Plan): NodeJS.ProcessEnv {
    const own = (name: string): string => mkdtempSync(join(this.folder, name))
    const { env } = process
    const paths = (given = ''): string => [this.folder, ...this.app.importPaths, given].filter(Boolean).join(delimiter)
    return {
      ...env,
      // Qt 6 reads both, and Qt 5 the second.
      QML_IMPORT_PATH: paths(env.QML_IMPORT_PATH),
      QML2_IMPORT_PATH: paths(env.QML2_IMPORT_PATH),
      QML_XHR_ALLOW_FILE_WRITE: '1',
      QML_DISK_CACHE_PATH: join(this.folder, '../cache', this.app.name.replace(/\W/g, '_')),
      QT_FORCE_STDERR_LOGGING: '1',
      QT_MESSAGE_PATTERN: '%{type}: %{message}',
      QT_FATAL_WARNINGS: undefined,
      XDG_CONFIG_HOME: own('config'),
      XDG_DATA_HOME: own('data'),
      XDG_STATE_HOME: own('state'),
      CFFIXED_USER_HOME: own('home'),
      ...(style && {
        QT_QUICK_CONTROLS_STYLE: style === 'Basic' && this.app.project.rules.qt?.major === 5 ? 'Default' : style,
      }),
    }
  }

  private readStep(): boolean {
    const { run, app } = this
    const start = this.hasProbes ? undefined : this.read<{ error: string }>('start')
    if (start?.error) {
      const [, module] = /module "([\w.]+)"/.exec(start.error) ?? []
      const cause = module
        ? `lacks the QML module ${module}, which --compare needs. Install it, as with Debian's qml6-module-qttest or qml-module-qttest.`
        : `cannot run the probe, which takes Qt 5.12 or later: ${start.error.trim()}`
      throw new UsageError(`The Qt of ${app.name} ${cause}`)
    }
    this.hasProbes ||= start !== undefined
    const step = this.read<Step & Pick<Run, 'sites' | 'defaults'>>(`step-${run.steps.length}`)
    if (!step) return false
    for (const picture of step.scenes.flatMap(({ pictures }) => pictures) as Array<Picture & { name?: string }>) {
      const path = join(this.folder, picture.name!)
      picture.png = existsSync(path) ? readFileSync(path, 'base64') : ''
      delete picture.name
    }
    run.steps.push({ scenes: step.scenes, click: step.click })
    run.sites = step.sites
    run.defaults = step.defaults
    return true
  }

  /** Gives nothing while the file is missing, or half written. */
  private read<Value>(name: string): Value | undefined {
    try {
      return JSON.parse(readFileSync(join(this.folder, `${name}.json`), 'utf8'))
    } catch {
      return undefined
    }
  }

  private findFailure(waitedMs: number): Failure | undefined {
    const { ending, log, app } = this
    const fault = this.read<string>('fault')
    if (fault) throw new UsageError(`The probe has failed in ${app.name} (${fault}). Report the fault.`)
    if (log.length > LIMITS.logBytes)
      return {
        kind: 'flood',
        text: `logged over ${LIMITS.logBytes >> 20} MiB, and was ended.${lastWords(log.slice(-5000, log.lastIndexOf('\n')))}`,
      }
    const isOverdue = waitedMs > LIMITS.stepMs
    const hasRested = Date.now() - this.lastLoggedAt > LIMITS.afterLoadErrorMs
    if (!this.hasProbes && (ending || isOverdue || (hasRested && log !== ''))) {
      if (NO_DISPLAY.test(log))
        throw new UsageError(
          `${app.name} finds no display. Run the comparison under xvfb-run, or set QT_QPA_PLATFORM=offscreen.`,
        )
      if (!ending?.signal && (this.errors().length > 0 || /failed to load component/.test(log)))
        return { kind: 'load', text: `does not load.${lastWords(log)}` }
      if (!ending?.signal && !app.opensFiles && (ending || isOverdue)) {
        const state = ending ? `ended with status ${ending.status}` : `ran for ${LIMITS.stepMs / 1000} seconds`
        throw new UsageError(
          `${this.program} ${state}, and no probe has answered. Build ${app.name} with --probe, or with "probe: true" in the config.${lastWords(log)}`,
        )
      }
    }
    if (ending?.status === 0) return { kind: 'quit', text: `ends by itself.${lastWords(log)}` }
    if (ending)
      return {
        kind: 'crash',
        text: `${ending.signal ? `crashes (${ending.signal})` : `ends with status ${ending.status}`}.${lastWords(log)}`,
      }
    return isOverdue
      ? { kind: 'hang', text: `hangs or shows no window, and was ended after ${LIMITS.stepMs / 1000} seconds.` }
      : undefined
  }

  private errors(): Run['errors'] {
    return readErrors(this.log, (url) => this.app.sourceOf(url))
  }
}
