// A program is { uniforms, samplers, body }. Its body reads `uv`, calls `texture`, and sets `pixel`.

const declare = (prefix, names) => names.map((name) => `${prefix}${name};\n`).join('')

const main = (body, output) =>
  `void main() {\nvec2 uv = qt_TexCoord0;\nvec4 pixel;\n${body}\n${output} = pixel * qt_Opacity;\n}\n`

const CORE_HEAD = '#version 150 core\nin vec2 qt_TexCoord0;\nout vec4 result;\n'
const PLAIN_HEAD = `#if defined(GL_ES) && defined(GL_FRAGMENT_PRECISION_HIGH)
precision highp float;
#elif defined(GL_ES)
precision mediump float;
#endif
#define texture texture2D
varying vec2 qt_TexCoord0;
`

/** The text that Qt 5 hands to OpenGL. */
export function forOpenGl(program, isCoreProfile) {
  return [
    isCoreProfile ? CORE_HEAD : PLAIN_HEAD,
    declare('uniform ', ['float qt_Opacity'].concat(program.uniforms)),
    declare('uniform sampler2D ', program.samplers),
    main(program.body, isCoreProfile ? 'result' : 'gl_FragColor'),
  ].join('')
}

const compiled = {}
let hasWarned = false
const NO_CACHE =
  'qmlpp: Qt could not store a compiled shader, so MultiEffect shows its source with no effect, and RectangularShadow ' +
  'draws nothing. Give the app a cache folder that it can write to, as with XDG_CACHE_HOME.'

/** Qt 6 takes only the URL of a compiled shader, and none over the network. So each is compiled here, once. */
export function forRhi(program, builder) {
  if (compiled[program.body] === undefined) {
    const text = `#version 440
layout(location = 0) in vec2 qt_TexCoord0;
layout(location = 0) out vec4 result;
layout(std140, binding = 0) uniform buf {
${declare('', ['mat4 qt_Matrix', 'float qt_Opacity'].concat(program.uniforms))}};
${program.samplers.map((name, index) => `layout(binding = ${index + 1}) uniform sampler2D ${name};\n`).join('')}
${main(program.body, 'result')}`
    compiled[program.body] = String(builder.buildFragmentShader(text))
    if (!compiled[program.body] && !hasWarned) console.warn(NO_CACHE)
    hasWarned = hasWarned || !compiled[program.body]
  }
  return compiled[program.body]
}
