// Turns the GLSL that Qt 5 hands to OpenGL into the Vulkan-style GLSL that Qt 6 compiles.
import { expand, preprocess } from './preprocessing.mjs'

const DECLARATION =
  /\b(?:layout\s*\([^)]*\)\s*)?(?:(flat|smooth|noperspective|centroid|invariant)\s+)?(uniform|attribute|varying|in|out)\s([^;{}]*);/g
const TEXTURE_CALL = /\btexture(?:[123]D|Cube)((?:Proj)?(?:Lod|Grad)?)(?:EXT|ARB)?\b/g
/** The later versions have taken these names, which an older shader may use for its own. */
const TAKEN =
  /\b(texture|sample|buffer|shared|patch|smooth|flat|layout|precise|filter|active|common|partition|resource|coherent|restrict|readonly|writeonly|subroutine|round|trunc|sinh|cosh|tanh|inverse|determinant|fma|modf)\b(\s*\()?/g
const INPUTS = { qt_Vertex: 0, qt_MultiTexCoord0: 1 }
/** Qt 6 wants these first. */
const FIRST = [
  ['qt_Matrix', 'mat4'],
  ['qt_Opacity', 'float'],
]
const DEFAULT_FRAGMENT = `varying vec2 qt_TexCoord0; uniform sampler2D source; uniform float qt_Opacity;
void main() { gl_FragColor = texture2D(source, qt_TexCoord0) * qt_Opacity; }`

/** Takes the declarations that lie outside all brackets out of a shader. */
function read(source, isVertex) {
  const { text, macros } = preprocess(source)
  if (!/\bvoid\s+main\s*\(/.test(text)) throw new Error('has no main().')
  // Directives and all within brackets are blanked, so that what is found there has its place in the text.
  let depth = 0
  const outside = text.replace(/^\s*#.*/gm, blank).replace(/[({]|[)}]|[^(){}]+/g, (part) => {
    depth += /[({]/.test(part) ? 1 : /[)}]/.test(part) ? -1 : 0
    return depth > 0 && !/[({]/.test(part) ? blank(part) : part
  })
  const declared = []
  let body = text
  for (let found = DECLARATION.exec(outside); found; found = DECLARATION.exec(outside)) {
    const [all, interpolation, storage, rest] = found
    const [, type, names] = /^\s*(\w+)\s+([\s\S]*)/.exec(expand(rest, macros)) || []
    if (!type) throw new Error(`has a declaration that cannot be read: ${all.trim()}`)
    const isInput = storage === 'attribute' || (storage === 'in' && isVertex)
    const kind =
      storage === 'uniform' ? storage : isInput ? 'input' : storage === 'out' && !isVertex ? 'output' : 'varying'
    for (const each of names.split(',')) {
      const [, name, size] = /^\s*(\w+)\s*(\[[^\]]*\])?/.exec(each) || []
      declared.push({ kind, type, name, size: size || '', interpolation: interpolation || '' })
    }
    body = body.slice(0, found.index) + blank(all) + body.slice(found.index + all.length)
  }

  const isDeclared = (name) => declared.some((each) => each.name === name)
  const isOwn = (name, after) =>
    new RegExp(`\\b(?:void|float|int|bool|[ib]?vec\\d|mat\\d|sampler2D)\\s+${name}\\b${after}`).test(text)
  // A call of a name that the shader has only for a variable means the built-in function.
  const rename = (_, name, call) =>
    ((call ? isOwn(name, '\\s*\\(') : isOwn(name, '') || isDeclared(name)) ? `qmlpp_${name}` : name) + (call || '')
  body = body
    .replace(TAKEN, rename)
    .replace(TEXTURE_CALL, 'texture$1')
    .replace(/\bgl_Frag(?:Color\b|Data\s*\[\s*0\s*\])/g, 'qmlpp_color')
  for (const each of declared) each.name = each.name.replace(TAKEN, rename)
  if (body.includes('qmlpp_color') && !macros.has('gl_FragColor'))
    declared.push({ kind: 'output', type: 'vec4', name: 'qmlpp_color', size: '' })
  return { body, declared }
}

function blank(text) {
  return text.replace(/[^\n]/g, ' ')
}

function slotsOf({ type, size }) {
  return Number((/^mat(\d)/.exec(type) || [0, 1])[1]) * (Number(size.slice(1, -1)) || (size ? 8 : 1))
}

/** Gives the vertex and the fragment shader. The first is empty where Qt's own will do. */
export function translate(vertex, fragment) {
  const stages = [vertex ? read(vertex, true) : undefined, read(fragment || DEFAULT_FRAGMENT, false)]
  const given = stages.filter(Boolean)
  const all = [].concat.apply(
    [],
    given.map(({ declared }) => declared),
  )
  const isUsed = ({ name }) => given.some(({ body }) => new RegExp(`\\b${name}\\b`).test(body))

  // Both stages share one block of uniforms, and must agree on where each thing is.
  const uniforms = new Map(FIRST)
  const samplers = []
  const locations = new Map([['qt_TexCoord0', 0]])
  let free = 1
  for (const each of all.filter(isUsed)) {
    const { kind, type, name, size } = each
    if (kind === 'uniform' && size) throw new Error(`has the array ${name} as a uniform, which no property can fill.`)
    if (kind === 'uniform' && !/^sampler/.test(type)) uniforms.set(name, type)
    else if (kind === 'uniform' && !samplers.includes(name)) samplers.push(name)
    else if (kind === 'input' && !(name in INPUTS))
      throw new Error(`has the attribute ${name}. Qt gives only qt_Vertex and qt_MultiTexCoord0.`)
    else if (kind === 'varying' && !locations.has(name)) {
      locations.set(name, free)
      free += slotsOf(each)
    }
  }

  return stages.map((stage, index) => {
    if (!stage) return ''
    const members = Array.from(uniforms, ([name, type]) => `${type === 'bool' ? 'int' : type} ${name};`)
    const head = ['#version 440', `layout(std140, binding = 0) uniform buf { ${members.join(' ')} };`]
    // OpenGL ES 2 has no form of a bool in a block.
    for (const { kind, type, name } of stage.declared)
      if (kind === 'uniform' && type === 'bool') head.push(`#define ${name} (${name} != 0)`)
    for (const each of stage.declared.filter((one) => one.kind === 'output' || isUsed(one))) {
      const { kind, type, name, size, interpolation } = each
      if (samplers.includes(name)) head.push(`layout(binding = ${samplers.indexOf(name) + 1}) uniform ${type} ${name};`)
      else if (kind === 'input') head.push(`layout(location = ${INPUTS[name]}) in ${type} ${name};`)
      else if (kind === 'output') head.push(`layout(location = 0) out ${type} ${name};`)
      else if (kind === 'varying')
        head.push(
          `layout(location = ${locations.get(name)}) ${interpolation} ${index === 0 ? 'out' : 'in'} ${type} ${name}${size};`,
        )
    }
    return `${Array.from(new Set(head)).join('\n')}\n#line 1\n${stage.body}\n`
  })
}
