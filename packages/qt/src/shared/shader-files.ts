import type { QmlFile } from '../engine/index.ts'
import type { IndexedScript } from '../parse/index.ts'
import { baseNameOf, folderOf, joinPath } from '../paths.ts'

export const SHADER_FILE = /^[^\s;{]+\.(?:fra?g|ve?rt|glsl[fv]?|[fv]?shader|[fv]sh?|[fv]p)$/
export const SHADER_TEXT = /\bvoid\s+main\s*\(/

/** Qt 5 takes these for other shading languages than the plain file's. */
const OTHER_LANGUAGES = ['+hlsl', '+glslcore']
/** Such a source is for `qsb`, and the build may give its compiled form the same name. */
const FOR_QT6 = /\blayout\s*\([^)]*\bbinding\b/
const MOST_FOLDERS_UP = 4

/**
 * The texts of the shader that a string names, by the folders of their file selectors. The place of a resource is not
 * known, so its last parts are looked for beside the file and above it.
 */
export function readShaderFile({ path, tree }: QmlFile, name: string): Record<string, string> | undefined {
  const parts = name.replace(/^\w+:\/*/, '').split('/')
  const folders = Array.from({ length: MOST_FOLDERS_UP }, (_, up) => joinPath(folderOf(path), '../'.repeat(up)))
  const tails = [...parts.map((_, start) => parts.slice(start).join('/')), `shaders/${parts.at(-1)}`]
  const found = tails
    .flatMap((tail) => folders.map((folder) => joinPath(folder, tail)))
    .find((each) => SHADER_TEXT.test(tree.read(each) ?? ''))
  if (found === undefined) return undefined
  if (FOR_QT6.test(tree.read(found)!)) return { '+qsb': '' }
  const selectors = tree.selectorsIn(folderOf(found)).filter((each) => !OTHER_LANGUAGES.includes(each))
  const variants = selectors.flatMap((selector) => {
    const text = tree.read(`${folderOf(found)}/${selector}/${baseNameOf(found)}`)
    // That one is compiled, and Qt 6 takes it by itself.
    return text === undefined ? [] : [[selector, selector === '+qsb' ? '' : text]]
  })
  return { '': tree.read(found)!, ...Object.fromEntries(variants) }
}

/** The texts of a script's strings and templates. */
export function stringsIn(script: IndexedScript | undefined): string[] {
  return (script?.nodes ?? []).flatMap((node) => {
    if (node.type === 'TemplateElement') return node.value.cooked ?? ''
    return node.type === 'Literal' && typeof node.value === 'string' ? node.value : []
  })
}
