import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { withScreen } from '../support/camera.ts'
import { COMMAND } from '../support/project.ts'

/** True in a target that is started with the word, so that a fault can be planted with no marker, on any two Qts. */
export const PLANTED = 'Qt.application.arguments.indexOf("planted") !== -1'

export const targetFor = (qt, ...words) => ({ qt: qt.version, run: [qt.tool('qml'), '{}', '--', ...words] })

/** Runs the command on a screen of its own, and does not block the other tests meanwhile. */
export function qmlpp(cwd, args, env = {}) {
  return withScreen(async (screen) => {
    const child = spawn(process.execPath, [COMMAND, ...args], { cwd, env: { ...process.env, ...screen, ...env } })
    const printed = { stdout: '', stderr: '' }
    for (const name of Object.keys(printed)) {
      child[name].setEncoding('utf8').on('data', (text) => {
        printed[name] += text
      })
    }
    const [status] = await once(child, 'close')
    return { status, ...printed }
  })
}

/** Gives each finding as `file:line message`, in order. */
export async function findingsOf(cwd, args, env) {
  const { status, stdout, stderr } = await qmlpp(cwd, ['--compare', '--format=json', ...args], env)
  if (status === 2) throw new Error(stderr)
  return JSON.parse(stdout).diagnostics.map(({ file, line, message }) => `${file}:${line} ${message}`)
}
