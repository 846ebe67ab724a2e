import { type Dirent, existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { statOf, type Tree } from '@qmlpp/project'

const MARKS_PROJECT = /^(?:CMakeLists\.txt|pyproject\.toml|package\.json|qmlpp\.config\.\w+|.+\.(?:pro|qmlproject))$/
const BUILD_FILE = /^CMakeLists\.txt$|\.(?:cmake|pr[oi])$/
const MAY_CHOOSE_STYLE = /\.(?:conf|cpp|cc|cxx|mm|py|rs|sh|qmlproject|desktop)$/
const CHOOSES_STYLE = /QQuickStyle\W+setStyle|QT_QUICK_CONTROLS_STYLE|^\s*\[Controls\][^[]*^\s*Style\s*=/m
const MODULE_CALL = /\b(?:qt6?_add_qml_module|qmlpp_add_qml(?:_module)?)\s*\([^)]*?\bURI\s+"?([^\s")]+)/gi
/** What is read of a project that is far larger than its QML. */
const MOST_FOLDERS = 2000
const MOST_BYTES = 1 << 20

/** What the files around the QML say of the app: those of CMake and qmake, and its C++ or Python. */
export class BuildFiles {
  private readonly tree: Tree
  private found: string[] | undefined

  constructor(tree: Tree) {
    this.tree = tree
  }

  /** The modules that the build makes. On Qt 5 it also gives their imports a version. */
  ownModules(): Set<string> {
    const texts = this.read(BUILD_FILE).map((text) => text.replace(/#.*/g, ''))
    return new Set(
      texts.flatMap((text) => [
        ...[...text.matchAll(MODULE_CALL)].flatMap(([, uri]) => expand(uri!, [text, ...texts])),
        ...[...text.matchAll(/\bQMLPP_URI\s*=\s*(\S+)/g)].map(([, uri]) => uri!),
      ]),
    )
  }

  choosesStyle(): boolean {
    return this.read(MAY_CHOOSE_STYLE).some((text) => CHOOSES_STYLE.test(text))
  }

  private read(pattern: RegExp): string[] {
    this.found ??= listBelow(new Set(this.tree.roots.map(({ path }) => topOf(path))))
    return this.found
      .filter((path) => pattern.test(path.replace(/^.*[\\/]/, '')) && (statOf(path)?.size ?? Infinity) < MOST_BYTES)
      .flatMap((path) => {
        try {
          return readFileSync(path, 'latin1')
        } catch {
          return []
        }
      })
  }
}

/** The values that a word of CMake's may have, where its variable is set in plain text. */
function expand(word: string, texts: readonly string[]): string[] {
  const [variable, name] = /\$\{(\w+)\}/.exec(word) ?? []
  if (!variable) return [word]
  const setter = new RegExp(
    String.raw`\b${name!.endsWith('PROJECT_NAME') ? String.raw`project\s*\(` : String.raw`set\s*\(\s*${name}\s`}\s*"?([\w.]+)`,
    'i',
  )
  const value = texts.map((text) => setter.exec(text)?.[1]).find(Boolean)
  return value ? expand(word.replace(variable, value), texts) : []
}

/** The project that a path is in: the nearest folder with a build file, and those with one directly above that. */
function topOf(path: string): string {
  const isProject = (folder: string): boolean => entriesOf(folder).some(({ name }) => MARKS_PROJECT.test(name))
  const isLast = (folder: string): boolean => dirname(folder) === folder || existsSync(join(folder, '.git'))
  const start = statOf(path)?.isDirectory() ? path : dirname(path)
  let top = start
  while (!isProject(top) && !isLast(top)) top = dirname(top)
  if (!isProject(top)) return dirname(start) === process.cwd() ? process.cwd() : start
  while (!isLast(top) && isProject(dirname(top))) top = dirname(top)
  return top
}

/** The nearest come first. Build folders, packages and hidden folders are left out. */
function listBelow(folders: Set<string>): string[] {
  const files: string[] = []
  for (const folder of folders) {
    const entries = entriesOf(folder)
    if (entries.some(({ name }) => name === 'CMakeCache.txt') && !entries.some(({ name }) => name === 'CMakeLists.txt'))
      continue
    for (const entry of entries) {
      if (entry.isFile()) files.push(join(folder, entry.name))
      else if (entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name) && folders.size < MOST_FOLDERS)
        folders.add(join(folder, entry.name))
    }
  }
  return files
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}
