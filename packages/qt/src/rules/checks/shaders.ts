import { CHANGES } from '../../api/index.ts'
import { defineRule, on, type QmlFile } from '../../engine/index.ts'
import { type BindingUse, scriptOf } from '../../parse/index.ts'
import { readShaderFile, SHADER_FILE, SHADER_TEXT, stringsIn } from '../../shared/index.ts'

export default defineRule({
  name: 'shaders',
  kind: 'check',
  summary: 'Warns of a shader in the wrong form: Qt 5 takes its source, and Qt 6 only a compiled `.qsb` file.',
  inQml: [on.binding(['fragmentShader', 'vertexShader'], checkShader)],
})

function checkShader(file: QmlFile, { object, binding }: BindingUse): void {
  const { release, report } = file
  const [type, name] = [file.typeOf(object), binding.path[0].text]
  if (!name.endsWith('Shader') || !type.find(name)?.layer.isQt) return
  if (type.layers.some(({ api }) => /Quick3D|Particle/.test(api.name))) return
  const texts = stringsIn(scriptOf(file.index, binding))
  const hasSource = texts.some((text) => SHADER_TEXT.test(text) || isSourceFile(file, text))
  const hasCompiled = texts.some((text) => text.endsWith('.qsb'))
  // Code that has both chooses between them.
  if (hasSource === hasCompiled || hasSource === release.lacks(CHANGES.compiledShaders)) return
  report.warn({
    at: binding.start,
    cause: hasSource ? 'shader as source' : 'compiled shader',
    problem: hasSource
      ? `${release} takes a shader only as a compiled .qsb file, and draws nothing for this one.`
      : `${release} takes a shader as GLSL source, and draws nothing for a .qsb file.`,
    mend: 'Give each its own in a block: "//@if Qt6" with the file that the qsb tool makes, "//@else" with the source.',
  })
}

function isSourceFile(file: QmlFile, name: string): boolean {
  const texts = SHADER_FILE.test(name) ? readShaderFile(file, name) : undefined
  // A file selector may put a compiled shader in its place.
  return texts !== undefined && !('+qsb' in texts) && file.tree.read(`${file.pathTo(name)}.qsb`) === undefined
}
