import { readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname, extname, resolve } from 'node:path'
import { compileFunction } from 'node:vm'
import { defineConfig } from '@qmlpp/core'
import type { Jiti } from 'jiti'
import { decode } from '../disk/encoding.ts'
import { lazyRequire } from '../disk/lazy-require.ts'
import { displayPath, realPath } from '../disk/paths.ts'
import { statOf } from '../disk/stamps.ts'
import { CompileCache } from './compile-cache.ts'
import { isDependency } from './file-filter.ts'
import { toCommonJs } from './plain-modules.ts'

const SCRIPTS = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts']
/** What jiti's compiled code expects to be given. */
const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname', 'jitiImport', 'jitiESMResolve']
// A qmake or CMake project may have qmlpp installed globally, where an import would not find it.
const OURS = { defineConfig }

type Loader = ((id: string) => unknown) & { resolve(id: string): string }

/**
 * Runs a config and the project's files that it imports, all afresh. jiti compiles them and loads packages,
 * and is itself loaded only where there is such work. Without jiti, all but TypeScript still runs.
 */
export class ConfigModules {
  private readonly entry: string
  private readonly seen: Set<string>
  private readonly cache: CompileCache
  private readonly modules = new Map<string, { exports: unknown }>()

  /** `seen` gains each file that is read, or looked for in vain. */
  constructor(entry: string, seen: Set<string>) {
    this.entry = entry
    this.seen = seen
    this.cache = new CompileCache(entry)
  }

  run(): unknown {
    const exports = this.load(this.entry) as { __esModule?: true; default?: unknown } | undefined
    this.cache.save()
    return exports?.__esModule ? exports.default : exports
  }

  private load(file: string): unknown {
    const known = this.modules.get(file)
    if (known) return known.exports
    const module = { exports: {} as unknown }
    this.modules.set(file, module)
    this.seen.add(file)
    const source = decode(readFileSync(file)).text.replace(/^\uFEFF/, '')
    if (extname(file) === '.json') {
      module.exports = JSON.parse(source)
      return module.exports
    }

    let jiti: Jiti | undefined
    const getJiti = (): Jiti => {
      jiti ??= createJiti(file)
      return jiti
    }
    const getLoader = (): Loader => (hasJiti() ? getJiti() : createRequire(file))
    const require = Object.assign((id: string) => this.require(id, file, getLoader), {
      resolve: (id: string) => getLoader().resolve(id),
    })
    const code = this.cache.get(file, source, () => compile(getJiti, file, source))
    compileFunction(code, PARAMETERS, { filename: file }).call(
      module.exports,
      module.exports,
      require,
      module,
      file,
      dirname(file),
      (id: string) => getJiti().import(id),
      (id: string) => getJiti().esmResolve(id),
    )
    return module.exports
  }

  private require(id: string, importer: string, getLoader: () => Loader): unknown {
    if (id === 'qmlpp') return OURS
    if (isBuiltin(id)) return createRequire(importer)(id)
    const file = realPath(this.findNearby(id, importer) ?? resolve(getLoader().resolve(id)))
    if (isDependency(file, dirname(this.entry))) return getLoader()(file)
    this.seen.add(file)
    return [...SCRIPTS, '.json'].includes(extname(file)) ? this.load(file) : getLoader()(file)
  }

  /** The file that a relative import names, where that is plain to see. */
  private findNearby(id: string, importer: string): string | undefined {
    if (!/^\.\.?\//.test(id)) return undefined
    const path = resolve(dirname(importer), id)
    const candidates = [path, ...SCRIPTS.map((extension) => path + extension), path.replace(/\.([cm]?)js$/, '.$1ts')]
    const found = candidates.find((candidate) => statOf(candidate)?.isFile())
    if (found === undefined && !statOf(path)) for (const candidate of candidates) this.seen.add(candidate)
    return found
  }
}

function hasJiti(): boolean {
  try {
    return Boolean(createRequire(import.meta.url).resolve('jiti'))
  } catch {
    return false
  }
}

function createJiti(file: string): Jiti {
  if (!hasJiti()) {
    throw new Error(
      `${displayPath(file)} needs the package jiti, which is not installed. Install qmlpp with npm, or write the config in JSON or in JavaScript, with plain imports.`,
    )
  }
  const options = { moduleCache: false, fsCache: false, interopDefault: false, virtualModules: { qmlpp: OURS } }
  return lazyRequire<typeof import('jiti')>('jiti').createJiti(file, options)
}

function compile(getJiti: () => Jiti, filename: string, source: string): string {
  const ts = /\.[cm]?ts$/i.test(filename)
  if (!ts && (filename.endsWith('.cjs') || !/\b(?:import|export)\b/.test(source))) return source
  if (!ts && !hasJiti()) return toCommonJs(filename, source)
  const code = getJiti().transform({ filename, source, ts, interopDefault: true })
  const fault = /^exports\.__JITI_ERROR__ = (\{.*\})/s.exec(code)?.[1]
  if (fault === undefined) return code
  const { line, column, message } = JSON.parse(fault)
  throw new SyntaxError(`${displayPath(filename)}:${line}:${column + 1}: ${String(message).trim()}`)
}
