import { posix } from 'node:path'
import { parseQmldir, typeNameOf } from '@qmlpp/core'
import type { Export, Listed, Module } from './call.ts'

export function isSelected(file: string): boolean {
  return /(?:^|\/)\+[^/]*\//.test(file)
}

/** Each type's name, with the files that have the best claim to it. With several, the name is left out. */
export function claimNames(outputs: readonly string[]): Map<string, string[]> {
  const claims = new Map<string, string[]>()
  for (const file of outputs) {
    const name = typeNameOf(file)
    if (name === undefined) continue
    const rivals = claims.get(name) ?? []
    const order = rivals.length === 0 ? -1 : compareClaims(file, rivals[0]!)
    if (order <= 0) claims.set(name, order < 0 ? [file] : [...rivals, file])
  }
  return claims
}

/** A selector's file only stands in for another. Then the nearer to the top wins, then `A.qml` over `A.ui.qml`. */
function compareClaims(a: string, b: string): number {
  return (
    Number(isSelected(a)) - Number(isSelected(b)) ||
    a.split('/').length - b.split('/').length ||
    Number(a.endsWith('.ui.qml')) - Number(b.endsWith('.ui.qml'))
  )
}

/** Stand-ins are imported by their path, so they are no types of a module. */
export function isStandIn(output: string): boolean {
  return /(?:^|\/)qmlpp-stand-ins\//.test(output)
}

/** The types and scripts that a `qmldir` among the outputs declares, if it describes this module. */
export function declaredIn(qmldir: string, text: string, { uri, major }: Module): Export[] {
  const { module, types } = parseQmldir(text)
  if (qmldir !== 'qmldir' && module !== uri) return []
  return types
    .filter(({ name, isInternal }) => !isInternal && /^\p{Lu}/u.test(name))
    .map(({ name, version = `${major}.0`, file, isSingleton }) => ({
      name,
      version,
      file: posix.join(posix.dirname(qmldir), file),
      kind: isSingleton ? 'singleton' : 'type',
    }))
}

/**
 * The types that ship, and the sources of those that repeat an earlier one's name, as a file selector's variant does.
 * An older Qt refuses to import a module that declares a name twice.
 */
export function exportsOf(
  { files, types }: Listed,
  outputs: ReadonlyMap<string, unknown>,
): { exports: Export[]; repeated: string[] } {
  const names = new Map(files.filter(({ name }) => outputs.has(name)).map(({ path, name }) => [path, name]))
  const isVariant = ({ file }: Export): number => Number(isSelected(names.get(file)!))
  const exports = new Map<string, Export>()
  const repeated: string[] = []
  for (const type of types.filter(({ file }) => names.has(file)).sort((a, b) => isVariant(a) - isVariant(b))) {
    const key = `${type.name} ${type.version}`
    if (exports.has(key)) repeated.push(type.file)
    else exports.set(key, { ...type, file: names.get(type.file)! })
  }
  return { exports: [...exports.values()], repeated }
}

/** The line of a `qmldir` that finds the outputs under `base`. Its path is read as a URL, and ends at a space. */
export function formatExport({ name, version, file, kind }: Export, base = ''): string {
  const url = `${base}${file}`.replace(/[\s#%?;[\]]/g, encodeURIComponent)
  if (kind === 'internal') return `internal ${name} ${url}`
  return `${kind === 'singleton' ? 'singleton ' : ''}${name} ${version} ${url}`
}
