// From Qt 6.8 on, a file sees all of its module with no import. Before, it sees neither the C++ types nor the scripts,
// and from a subfolder none of it.
import { posix } from 'node:path'
import { typeNameOf } from '@qmlpp/core'
import { declaresSingleton, decode, encode } from '@qmlpp/project'
import type { Listed, Module } from './call.ts'
import { isSelected } from './exports.ts'
import type { Qt5Imports } from './qt5-module.ts'

const CPP_NAME =
  /(?:\b(?:class|struct|namespace)\s+(?:[A-Z_\d]+\s+(?=[A-Z]))?|QML_NAMED_ELEMENT\s*\(\s*)([A-Z]\w*)\b(?!\s*;)/g
/** An import names nothing that the file takes from its module. */
const NOT_CODE = /^[ \t]*\.?import\b[^;\n]*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[\s\S]*?\*\//gm

/** Puts the imports that each listed file needs into its output. Says whether any now imports its own module. */
export function addImports(
  module: Module,
  listed: Listed,
  outputs: Map<string, Buffer>,
  headers: readonly string[],
  qt5: Qt5Imports | undefined,
): boolean {
  const own = new OwnNames(listed, outputs, headers)
  const statement = qt5 ? `${module.uri} ${module.major}.${module.minor}` : module.uri
  let hasAdded = false
  for (const { name } of listed.files.filter((file) => file.name.endsWith('.qml') && outputs.has(file.name))) {
    const { text, encoding } = decode(outputs.get(name)!)
    // A file selector's variant runs in the folder of the file that it replaces.
    const folder = posix.dirname(name).replace(/(?:(?:^|\/)\+[^/]*)+$/, '') || '.'
    const written = importedBy(text)
    // An import has Qt load the module's singletons first, which makes a cycle where two of them import it.
    const isGiven = !declaresSingleton(text) && (qt5 !== undefined || (folder !== '.' && listed.imports.length > 0))
    const isNeeded = !written.has(module.uri) && (isGiven || own.areUsed(folder, text))
    if (isNeeded || written.has(module.uri)) for (const uri of qt5?.passedOn ?? []) written.add(uri)

    // Qt 5 takes the scripts of a module that is imported twice for ambiguous.
    const added = (qt5?.imports ?? []).filter((each) => !written.has(each.split(' ')[0]!))
    if (isNeeded) added.push(statement, ...(own.hideNeighbour(folder) ? ['"."'] : []))
    if (added.length > 0) outputs.set(name, encode(withImports(text, added), encoding))
    hasAdded ||= isNeeded
  }
  return hasAdded
}

/** The names that a module offers. */
class OwnNames {
  private readonly listed: Listed
  private readonly outputs: ReadonlyMap<string, Buffer>
  private readonly cppNames: string[]

  constructor(listed: Listed, outputs: ReadonlyMap<string, Buffer>, headers: readonly string[]) {
    this.listed = listed
    this.outputs = outputs
    this.cppNames = headers
      .filter((text) => /\bQML_(?:NAMED_)?ELEMENT\b/.test(text))
      .flatMap((text) => [...text.matchAll(CPP_NAME)].map(([, name]) => name!))
  }

  /** Whether a file of `folder`, or a script that shares its imports, has one that it cannot see from there. */
  areUsed(folder: string, text: string): boolean {
    const scripts = [...text.matchAll(/\bimport\s*["']([^"'\n]+\.js)["']/g)].flatMap(([, path]) => {
      const script = this.outputs.get(posix.join(folder, path!))
      return script ? decode(script).text : []
    })
    const words = new Set([text, ...scripts].flatMap((each) => each.replace(NOT_CODE, ' ').split(/[^\p{L}\p{N}_]+/u)))
    for (const [, qualifier] of text.matchAll(/\bimport\b[^;\n]*\bas\s+(\w+)/g)) words.delete(qualifier!)
    const hidden = this.listed.types.filter(
      ({ name, file, kind }) =>
        !file.endsWith('.qml') ||
        (folder !== '.' && (kind === 'singleton' || !this.outputs.has(`${folder}/${name}.qml`))),
    )
    return [...this.cppNames, ...hidden.map(({ name }) => name)].some((name) => words.has(name))
  }

  /** Whether the module gives the name of a file in `folder` to a file elsewhere. */
  hideNeighbour(folder: string): boolean {
    const neighbours = this.listed.files.filter(({ name }) => folder !== '.' && posix.dirname(name) === folder)
    return neighbours.some(({ path, name }) => {
      const type = typeNameOf(name)
      return (
        this.cppNames.includes(type!) ||
        this.listed.types.some((each) => each.name === type && each.file !== path && !isSelected(each.file))
      )
    })
  }
}

/** The modules that a file imports with no qualifier. */
function importedBy(text: string): Set<string> {
  const statements = text.matchAll(/(?:^\uFEFF?|;)[ \t]*import[ \t]+([\p{L}\p{N}_.]+)[ \t\d.]*(?=$|[;/\r])/gmu)
  return new Set([...statements].map(([, uri]) => uri!))
}

/** They come first, so that the file's own imports win, and take no line. */
function withImports(text: string, imports: readonly string[]): string {
  const start = /^\uFEFF?(?:#!.*\r?\n)?/.exec(text)![0].length
  return text.slice(0, start) + imports.map((each) => `import ${each}; `).join('') + text.slice(start)
}
