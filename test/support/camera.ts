import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { decodePicture } from './picture.ts'
import { makeTemporaryFolder, REPOSITORY, removeFolder, run, succeeded } from './project.ts'
import { HEADLESS, lacksQt } from './qt.ts'
import { findOnPath } from './tools.ts'

const SOURCES = join(REPOSITORY, 'test/support/camera')
const FONTS = '/usr/share/fonts/truetype/dejavu'

export const lacksCamera = () => lacksQt(findOnPath('Xvfb'), findOnPath('g++'), FONTS)

/** Builds the host for a Qt, once for each state of its source. */
function cameraFor(qt) {
  const hash = createHash('sha256').update(fs.readFileSync(join(SOURCES, 'camera.cpp')))
  const program = join(REPOSITORY, `node_modules/.cache/camera/${qt.version}-${hash.digest('hex').slice(0, 12)}`)
  if (fs.existsSync(program)) return program
  const folder = `${program}.${process.pid}`
  fs.mkdirSync(folder, { recursive: true })
  succeeded(run(qt.tool('qmake'), [SOURCES], { cwd: folder }))
  succeeded(run(qt.command('make'), [], { cwd: folder }))
  fs.renameSync(join(folder, 'camera'), program)
  removeFolder(folder)
  return program
}

/** Each release rounds a line's height in its own way. A font whose lines are just one em high leaves nothing to round. */
function withEvenLines(font) {
  const table = (tag) => font.readUInt32BE(font.indexOf(tag) + 8)
  const em = font.readUInt16BE(table('head') + 18)
  const write = (start, values) => values.map((value, index) => font.writeInt16BE(value, start + 2 * index))
  write(table('hhea') + 4, [em, 0, 0])
  write(table('OS/2') + 68, [em, 0, 0, em, 0])
  return font
}

/** Calls `use` with the variables under which every Qt draws alike, shaders too, on a screen of its own. */
export async function withScreen(use, { evenLines = false, shaderCache } = {}) {
  const home = makeTemporaryFolder('qmlpp-screen-')
  // The pointer rests in the middle, so the screen is twice as large as any window.
  const args = ['-displayfd', '1', '-screen', '0', '2600x2000x24', '-nolisten', 'tcp', '-nolisten', 'unix', '-noreset']
  const server = spawn('Xvfb', [...args, '-dpi', '96'], { stdio: ['ignore', 'pipe', 'ignore'] })
  const closed = once(server, 'close')
  try {
    const [display] = await Promise.race([once(server.stdout, 'data'), closed])
    if (!Buffer.isBuffer(display)) throw new Error(`Xvfb ended with status ${display}.`)
    fs.mkdirSync(join(home, 'fonts'))
    for (const name of fs.readdirSync(FONTS)) {
      const font = fs.readFileSync(join(FONTS, name))
      fs.writeFileSync(join(home, 'fonts', name), evenLines ? withEvenLines(font) : font)
    }
    fs.writeFileSync(
      join(home, 'fonts.conf'),
      `<fontconfig><dir>${home}/fonts</dir><cachedir>${home}/cache</cachedir></fontconfig>`,
    )
    return await use({
      ...HEADLESS,
      DISPLAY: `:${String(display).trim()}`,
      QT_QPA_PLATFORM: 'xcb',
      QT_QUICK_BACKEND: '',
      QSG_RENDER_LOOP: 'basic',
      QT_MESSAGE_PATTERN: '%{message}',
      QT_LOGGING_RULES: 'qml.debug=true;js.debug=true',
      FONTCONFIG_FILE: join(home, 'fonts.conf'),
      LP_NUM_THREADS: '0',
      // Two releases of Mesa that share a cache at one time can stop each other with SIGBUS.
      MESA_SHADER_CACHE_DIR: shaderCache ?? join(home, 'shaders'),
      TMPDIR: home,
      XDG_CONFIG_HOME: home,
      XDG_DATA_HOME: home,
      QT_DISABLE_SHADER_DISK_CACHE: '1',
    })
  } finally {
    server.kill()
    await closed
    removeFolder(home)
  }
}

/**
 * Runs each QML file for `milliseconds` of simulated time, all in one process, and gives its `{ picture, log }`.
 * A file that shows nothing, or that stops the engine, has no picture. `importPaths` may be a function of the file.
 * With `stretch`, an item that has only an implicit size fills a window of 640 by 480.
 * `clicks` is a function of the file, which gives the points to click, or how many to choose. Then `clicked` has each
 * point, with the `{ picture, log }` that follows it.
 */
export function takePictures(qt, files, options = {}) {
  const { importPaths = [], milliseconds = 100, stretch = false, clicks = () => 0, env = {} } = options
  const camera = qt.command(cameraFor(qt))
  return withScreen(
    (screen) => {
      const jobs = files.map((file, index) => ({
        file,
        out: join(screen.TMPDIR, `${index}.ppm`),
        importPaths: typeof importPaths === 'function' ? importPaths(file) : importPaths,
        milliseconds,
        stretch,
        clicks: clicks(file),
      }))
      const list = join(screen.TMPDIR, 'jobs.json')
      const style = qt.major === 6 ? { QT_QUICK_CONTROLS_STYLE: 'Basic' } : {}
      const logs = []
      while (logs.length < jobs.length) {
        fs.writeFileSync(list, JSON.stringify(jobs.slice(logs.length)))
        const { stderr } = run(camera, [list], { env: { ...screen, ...style, ...env }, timeout: 3_600_000 })
        const parts = stderr.split('@@START\n').slice(1)
        if (parts.length === 0) throw new Error(stderr)
        logs.push(...parts.map((part) => (part.includes('@@END\n') ? part : `${part}The engine stopped.`)))
      }
      const shotOf = (path, text) => ({
        picture: fs.existsSync(path) ? decodePicture(fs.readFileSync(path)) : undefined,
        log: text.split('\n').filter(Boolean),
      })
      return jobs.map(({ out }, index) => {
        const [first, ...later] = logs[index].split('@@END\n')[0].split('@@CLICK ')
        const clicked = later.map((text, step) => ({
          point: text.split(/\s/, 2).map(Number),
          ...shotOf(`${out}${step + 1}`, text.slice(text.indexOf('\n'))),
        }))
        return { ...shotOf(out, first), clicked }
      })
    },
    { ...options, shaderCache: join(REPOSITORY, `node_modules/.cache/camera/shaders-${qt.version}`) },
  )
}
