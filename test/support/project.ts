import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url))
export const COMMAND = join(REPOSITORY, 'dist/cli/qmlpp.cjs')
export const IS_WINDOWS = process.platform === 'win32'

export function makeTemporaryFolder(prefix = 'qmlpp test ') {
  return fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), prefix)))
}

export function removeFolder(folder) {
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}

/** The paths of the files below a folder, sorted, with forward slashes. */
export function listFiles(folder) {
  if (!fs.existsSync(folder)) return []
  const visit = (path) =>
    fs.readdirSync(path, { withFileTypes: true }).flatMap((entry) => {
      return entry.isDirectory() ? visit(join(path, entry.name)) : relative(folder, join(path, entry.name))
    })
  return visit(folder)
    .map((path) => path.replaceAll('\\', '/'))
    .sort()
}

/** A project on disk, in a path that holds a space, removed when the test ends. */
export function createProject(files = {}) {
  const root = makeTemporaryFolder()
  onTestFinished(() => removeFolder(root))
  const path = (name) => join(root, name)
  const project = {
    root,
    path,
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        fs.mkdirSync(dirname(path(name)), { recursive: true })
        const isData = typeof content === 'string' || content instanceof Uint8Array
        fs.writeFileSync(path(name), isData ? content : JSON.stringify(content))
      }
      return project
    },
    copy(from, to = '.') {
      const filter = (source) => !/^(?:dist|node_modules)$/.test(relative(from, source))
      fs.cpSync(from, path(to), { recursive: true, filter })
      return project
    },
    /** Makes the built package and the named dependencies importable, without an install. */
    link(...packages) {
      for (const name of ['qmlpp', ...packages]) {
        fs.mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true })
        const target = name === 'qmlpp' ? REPOSITORY : fs.realpathSync(join(REPOSITORY, 'node_modules', name))
        fs.symlinkSync(target, path(`node_modules/${name}`), 'junction')
      }
      return project
    },
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    bytes: (name) => fs.readFileSync(path(name)),
    list: (folder = '.') => listFiles(path(folder)),
    contents: (folder) =>
      Object.fromEntries(project.list(folder).map((name) => [name, project.bytes(join(folder, name))])),
    /** What would differ if any file were written, even with the same bytes. */
    fingerprint: (folder = '.') =>
      project.list(folder).map((name) => {
        const { ino, mtimeMs, size } = fs.lstatSync(path(join(folder, name)))
        return [name, ino, mtimeMs, size]
      }),
    run: (command, args, options = {}) => run(command, args, { cwd: root, ...options }),
    node: (...args) => project.run(process.execPath, args),
    qmlpp: (...args) => project.node(COMMAND, ...args),
  }
  return project.write(files)
}

export function run(command, args, options = {}) {
  const { error, status, signal, stdout, stderr } = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 280_000,
    ...options,
    env: { ...process.env, ...options.env },
  })
  if (error && error.code !== 'EPIPE') throw error
  // To a user that is only a warning.
  if (stderr?.includes('qmlpp failed in ')) throw new Error(stderr)
  return { status, stdout, stderr, ...(signal && { signal }) }
}

/** Gives the result of a run that went well, and throws with the output of one that did not. */
export function succeeded(result) {
  if (result.status !== 0) throw new Error(`Exit status ${result.status}\n${result.stdout}\n${result.stderr}`)
  return result
}
