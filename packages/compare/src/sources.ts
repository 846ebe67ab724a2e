import { readFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { digestOf, exemptLines } from '@qmlpp/core'
import { decode, type Project, statOf, toPosix, walk } from '@qmlpp/project'

const CODE = /\.(?:qml|m?js|m?ts)$/

/** The project's sources, by their paths from its root. */
export class Sources {
  readonly root: string
  private readonly folders: readonly string[]
  private readonly texts = new Map<string, string | undefined>()
  private listed: string[] | undefined

  /** With no `folders`, all below the root are the project's. */
  constructor({ root, folders }: Project) {
    this.root = root
    this.folders = folders
  }

  nameOf(path: string): string {
    return toPosix(relative(this.root, path))
  }

  pathOf(name: string): string {
    return resolve(this.root, name)
  }

  text(name: string): string | undefined {
    if (!this.texts.has(name)) {
      const path = this.pathOf(name)
      this.texts.set(name, statOf(path)?.isFile() ? decode(readFileSync(path)).text : undefined)
    }
    return this.texts.get(name)
  }

  digest(name: string): string | undefined {
    const text = this.text(name)
    return text === undefined ? undefined : digestOf(text)
  }

  isExempt(name: string, line: number): boolean {
    return exemptLines(this.text(name) ?? '').has(line)
  }

  /** The QML files and the scripts. Those in a folder that a build has made are copies. */
  get all(): string[] {
    if (this.listed) return this.listed
    const names = walk(this.folders.length > 0 ? this.folders : [this.root]).files.map(({ path }) => this.nameOf(path))
    const builds = names.flatMap(
      (name) => /^(.+\/)(?:CMakeCache\.txt|\.qmake\.stash|\.qmlpp-outputs\.json)$/.exec(name)?.[1] ?? [],
    )
    this.listed = names.filter((name) => CODE.test(name) && !builds.some((folder) => name.startsWith(folder)))
    return this.listed
  }

  /** The source of a URL in a program's resources: the one that has the most of its last parts. */
  findByUrl(url: string): string | undefined {
    const parts = url.split(/[/:]/).reverse()
    const shared = (name: string): number => {
      const own = name.split('/').reverse()
      const count = own.findIndex((part, index) => part !== parts[index])
      return count === -1 ? own.length : count
    }
    if (/qt-project\.org|qmlpp-stand-ins|\/qml\/Qt\w*[./]/.test(url)) return undefined
    return this.all.filter((name) => shared(name) > 0).sort((a, b) => shared(b) - shared(a) || a.length - b.length)[0]
  }

  /** Those of these files whose text matches, with the scripts that they import. */
  matching(pattern: RegExp, names: Iterable<string>): string[] {
    const matches = (name: string): boolean => pattern.test(this.text(name) ?? '')
    const scriptsOf = (name: string): string[] =>
      [...(this.text(name) ?? '').matchAll(/\bimport\s*["']([^"'\n]+\.m?[jt]s)["']/g)].map(([, path]) =>
        this.nameOf(resolve(this.pathOf(name), '..', path!)),
      )
    return [...new Set(names)].filter((name) => matches(name) || scriptsOf(name).some(matches))
  }
}
