import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { start } from './processes.ts'
import { makeTemporaryFolder, removeFolder, run, succeeded } from './project.ts'
import { lacksQt } from './qt.ts'
import { findOnPath } from './tools.ts'

export const lacksSound = () => lacksQt(findOnPath('pulseaudio'), findOnPath('gst-launch-1.0'), findOnPath('parec'))

/** Writes a tone of a second and a half, and a film of that length that is green all over. */
export function makeMedia(folder) {
  const tone = 'audiotestsrc num-buffers=15 samplesperbuffer=4410 ! audio/x-raw,rate=44100,channels=2,format=S16LE'
  const picture =
    'videotestsrc num-buffers=30 pattern=green ! video/x-raw,format=I420,width=64,height=48,framerate=20/1'
  for (const pipeline of [
    `${tone} ! wavenc ! filesink location=tone.wav`,
    `${picture} ! vp8enc ! webmmux ! filesink location=film.webm`,
  ])
    succeeded(run('gst-launch-1.0', ['-q', ...pipeline.split(' ')], { cwd: folder }))
}

/** Calls `use` with the variables of a sound server of its own, whose only output is heard by nobody. Gives its result, and how loud it got. */
export async function withSound(use) {
  const home = makeTemporaryFolder('qmlpp-sound-')
  const socket = join(home, 'socket')
  const env = {
    PULSE_SERVER: `unix:${socket}`,
    PULSE_RUNTIME_PATH: home,
    PULSE_STATE_PATH: home,
    PULSE_COOKIE: join(home, 'cookie'),
  }
  const modules = [
    '-L',
    'module-null-sink sink_name=nobody',
    '-L',
    `module-native-protocol-unix auth-anonymous=1 socket=${socket}`,
  ]
  const server = start('pulseaudio', ['-n', '--exit-idle-time=-1', '--use-pid-file=no', '--disable-shm', ...modules], {
    env,
  })
  try {
    await expect.poll(() => existsSync(socket)).toBe(true)
    const listener = start('parec', ['--device=nobody.monitor', '--format=s16le', '--latency-msec=20'], { env })
    let peak = 0
    listener.child.stdout.setEncoding('hex').on('data', (text) => {
      for (const sample of new Int16Array(
        new Uint8Array(Buffer.from(text, 'hex').subarray(0, (text.length >> 2) << 1)).buffer,
      ))
        peak = Math.max(peak, sample)
    })
    // Until then, the output takes its samples two seconds late.
    await expect.poll(() => listener.output.length).toBeGreaterThan(0)
    const result = await use(env)
    return { ...result, peak: peak / 0x7fff }
  } finally {
    server.child.kill('SIGKILL')
    await server.closed
    removeFolder(home)
  }
}
