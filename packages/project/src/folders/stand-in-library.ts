import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type QtRelease, type Rules, resolveRules, transform } from '@qmlpp/core'
import type { Porter } from '@qmlpp/qt'
import { statOf } from '../disk/stamps.ts'
import { loadQt } from '../porting/load.ts'
import { declaresSingleton, isTypeFile } from './qmldir.ts'

/** One file of the stand-ins, built for a release. Names start below `qmlpp-stand-ins`. */
export interface Part {
  bytes: Buffer
  /** The other files that it needs. */
  needs: string[]
  /** Qt's modules that it imports. */
  modules: string[]
}

const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?\*\/|"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'/g
const IMPORT = /\bimport\s+(?:"([^"]+)"|([\w.]+))(?:[ \t]+[\d.]+)?(?:[ \t]+as[ \t]+(\w+))?/g

/** Beside this file in the plugin, one folder up from the command, and in `packages/qt` from the source. */
const PLACES = ['stand-ins', '../stand-ins', '../../../qt/stand-ins']

const libraries = new Map<string, StandInLibrary>()

/** The stand-ins as one release gets them. Each file is read and built when it is first asked for. */
export class StandInLibrary {
  private readonly root = PLACES.map((path) => fileURLToPath(new URL(path, import.meta.url))).find(existsSync)!
  private readonly rules: Rules
  private readonly porter: Porter
  private readonly offered: ReadonlyMap<string, boolean>
  private readonly listings = new Map<string, string[]>()
  private readonly parts = new Map<string, Part | undefined>()

  /** With no release, only the probe ships, in the form that Qt 5 and 6 both take. */
  static of(release: QtRelease | undefined): StandInLibrary {
    const qt = release ? `${release.major}.${release.minor}` : '5.12'
    if (!libraries.has(qt)) libraries.set(qt, new StandInLibrary(qt))
    return libraries.get(qt)!
  }

  /** The user's defines and values are not for these files. */
  private constructor(qt: string) {
    this.rules = resolveRules({ qt })
    this.porter = new (loadQt().Porter)({
      rules: this.rules,
      port: true,
      compat: 'off',
      files: { read: (path) => this.source(path.slice(1))?.toString(), list: (path) => this.list(path.slice(1)) },
      qmldirs: [],
      importPaths: [],
      standIns: true,
    })
    this.offered = this.porter.listStandIns()
  }

  part(name: string): Part | undefined {
    const source = this.parts.has(name) ? undefined : this.source(name)
    if (source) this.parts.set(name, this.build(name, source))
    return this.parts.get(name)
  }

  /** The files that those stand-ins need, themselves included, in order. */
  gather(standIns: Iterable<string>): string[] {
    const names = new Set([...standIns].map((id) => `${id}.qml`))
    for (const name of names) {
      for (const needed of this.part(name)!.needs) names.add(needed)
      // Two builds may share an output folder. Qt finds the other's types without a `qmldir`, but not its singletons.
      for (const file of this.typesIn(posix.dirname(name))) if (this.isSingleton(file)) names.add(file)
    }
    return [...names].sort()
  }

  /** Qt lists no folder over HTTP, and a private part must not hide a type of the importing file. */
  qmldir(folder: string, shipped?: readonly string[]): Buffer | undefined {
    const isShared = ![...this.offered.keys()].some((id) => posix.dirname(id) === folder)
    const types = this.typesIn(folder).filter((name) => shipped?.includes(name) ?? true)
    const lines = types.map((name) => {
      const [type, file] = [posix.basename(name, '.qml'), posix.basename(name)]
      if (this.isSingleton(name)) return `singleton ${type} 1.0 ${file}\n`
      return isShared || this.isPublic(name) ? `${type} 1.0 ${file}\n` : `internal ${type} ${file}\n`
    })
    return lines.length > 0 ? Buffer.from(lines.join('')) : undefined
  }

  private build(name: string, source: Buffer): Part {
    if (!/\.(?:qml|m?js)$/.test(name)) return { bytes: source, needs: [], modules: [] }
    const text = source.toString()
    const folder = posix.dirname(name)
    const toTop = posix.relative(`/${folder}`, '/')
    const { code, standIns = [] } = this.porter.port(`/${name}`, text, transform(text, this.rules, name), toTop)
    const needs = standIns.map((id) => `${id}.qml`)
    const live = code.replace(COMMENT_OR_STRING, (all, double?: string, single?: string) => {
      const string = double ?? single
      if (string === undefined) return ''
      if (this.has(posix.join(folder, string))) needs.push(posix.join(folder, string))
      return all
    })
    const imports = [...live.matchAll(IMPORT)]
    const words = live.replace(COMMENT_OR_STRING, '')
    for (const [, path, , qualifier] of [['', '.'], ...imports]) {
      for (const file of path === undefined ? [] : this.typesIn(posix.join(folder, path))) {
        const type = `${qualifier ? `${qualifier}\\.` : ''}${posix.basename(file, '.qml')}`
        if (new RegExp(`(?<![\\w.])${type}\\b`).test(words)) needs.push(file)
      }
    }
    const modules = imports.flatMap(([, , module = '']) => module.replace(/\.private$/, '') || [])
    return { bytes: Buffer.from(code), needs, modules }
  }

  private isSingleton(name: string): boolean {
    return declaresSingleton(this.source(name)!.toString())
  }

  private isPublic(name: string): boolean {
    return this.offered.has(name.replace(/\.qml$/, ''))
  }

  private typesIn(folder: string): string[] {
    return this.list(folder).flatMap((file) => (isTypeFile(file) ? `${folder}/${file}` : []))
  }

  private has(name: string): boolean {
    return this.list(posix.dirname(name)).includes(posix.basename(name))
  }

  private source(name: string): Buffer | undefined {
    return this.has(name) ? readFileSync(join(this.root, name)) : undefined
  }

  /** Without the stand-ins that this release has no need of, which would hide its own types. */
  private list(folder: string): string[] {
    const known = this.listings.get(folder)
    if (known) return known
    const path = join(this.root, folder)
    if (!/^\w[\w/-]*$/.test(folder) || !statOf(path)?.isDirectory()) return []
    const files = readdirSync(path, { withFileTypes: true })
      .filter((entry) => entry.isFile() && this.offered.get(`${folder}/${entry.name.replace(/\.qml$/, '')}`) !== false)
      .map(({ name }) => name)
    this.listings.set(folder, files.sort())
    return files
  }
}
