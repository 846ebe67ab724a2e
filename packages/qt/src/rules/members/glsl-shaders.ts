import type { Literal, MemberExpression } from 'acorn'
import { CHANGES, type StandIn } from '../../api/index.ts'
import { addMember, canStandIn, useStandIn } from '../../emit/index.ts'
import { defineRule, on, type QmlFile, replace } from '../../engine/index.ts'
import { memoize } from '../../memo.ts'
import {
  type BindingUse,
  bindingsByObject,
  dottedNameOf,
  expressionOf,
  parentOf,
  type QmlObject,
  scriptAround,
  scriptOf,
  spanOf,
} from '../../parse/index.ts'
import { baseNameOf } from '../../paths.ts'
import { readShaderFile, SHADER_FILE, SHADER_TEXT, stringsIn } from '../../shared/index.ts'

const PLACE = { folder: 'Shaders', since: CHANGES.shaderBuilder, needs: ['Qt5Compat.GraphicalEffects'] }
const EFFECT: StandIn = { ...PLACE, type: 'GlslEffect' }
const SHADERS: StandIn = { ...PLACE, type: 'Shaders' }
const STAGES = ['vertexShader', 'fragmentShader']
const NAMES_STAGE = /\b(?:vertex|fragment)Shader\b/
const DECLARES_EFFECT = /\bShaderEffect\s*\{/

/** What Qt 5 could hand to a driver that took it, and Qt 6's compiler refuses. */
const UNTRANSLATABLE =
  /\b(?:gl_(?:ModelView\w+|Projection\w+|Vertex|MultiTexCoord\d|TexCoord|Color|FrontColor|Normal\w*|LastFragData)|ftransform|samplerExternalOES|sampler2DRect|cbuffer)\b/

export default defineRule({
  name: 'glsl-shaders',
  kind: 'stand-in',
  summary: "A `ShaderEffect` with Qt 5's GLSL gets a stand-in, which translates and compiles the text as the app runs.",
  since: CHANGES.shaderBuilder,
  standIns: [EFFECT, SHADERS],
  inQml: [
    on.object('ShaderEffect', portEffect),
    on.binding(STAGES, checkShader),
    on.access('GLSL', portLanguage),
    on.node(
      'Literal',
      (file, node) => typeof node.value === 'string' && SHADER_FILE.test(node.value) && portFile(file, node),
    ),
  ],
})

const stagesOf = (file: QmlFile, object: QmlObject): BindingUse[] =>
  bindingsByObject(file.index)
    .get(object)
    ?.filter(({ names }) => names.length === 1 && STAGES.includes(names[0]!)) ?? []

const stringsOf = (file: QmlFile, { binding }: BindingUse): string[] => stringsIn(scriptOf(file.index, binding))

const isCompiled = (file: QmlFile, text: string): boolean =>
  text.endsWith('.qsb') || (SHADER_FILE.test(text) && readShaderFile(file, text)?.['+qsb'] !== undefined)

/** The stand-in passes a compiled shader on, so it is used wherever the shader may be text. */
function portEffect(file: QmlFile, object: QmlObject): void {
  const { writtenFor, code, tree } = file
  if (!canStandIn(file, EFFECT) || !file.view.isOfQt(object.names) || writtenFor.isForTarget(object.start)) return
  const own = stagesOf(file, object)
  const open = own.filter(
    (use) => !writtenFor.isForTarget(use.binding.start) && !stringsOf(file, use).some((text) => isCompiled(file, text)),
  )
  const hasText = open.some((use) =>
    stringsOf(file, use).some(
      (text) => SHADER_TEXT.test(text) || (SHADER_FILE.test(text) && readShaderFile(file, text)),
    ),
  )
  const isOwnType = !object.parent || object.holder?.kind === 'component'
  const mayGetOne = (): boolean =>
    own.length > 0
      ? open.length > 0
      : file.mentions.ofAny(STAGES).length > 0 ||
        (isOwnType && (NAMES_STAGE.test(code) || tree.search(NAMES_STAGE).length > 0))
  if (!hasText && !(mayGetOne() && writtenFor.differs(CHANGES.compiledShaders, object.start))) return

  const at = (open[0]?.binding ?? object).start
  // The name of a type's own file is the same wherever it is used.
  const place = `qmlppFile: Qt.resolvedUrl(${JSON.stringify(encodeURIComponent(baseNameOf(file.path)))}); qmlppLine: ${file.report.lines.lineOf(at)};`
  const problem = `${file.release} takes a shader only as a compiled .qsb file.`
  const isMade = useStandIn(file, EFFECT, { at: object.start, problem, covers: [] }, (patch, name) =>
    patch.add(replace(spanOf(object.type), name), addMember(object, place)),
  )
  if (isMade) swappedIn(file).add(object)
}

const swappedIn = memoize((_: QmlFile) => new Set<QmlObject>())

/** Also for an effect whose type is declared in another file, which gets the stand-in there. */
function checkShader(file: QmlFile, use: BindingUse): void {
  const { object, binding } = use
  const isOwnType = !file.view.isOfQt(object.names) && file.typeOf(object).is('QQuickShaderEffect')
  if (!swappedIn(file).has(object) && !(isOwnType && canStandIn(file, EFFECT) && file.writtenFor.release?.major === 5))
    return
  const strings = stringsOf(file, use)
  if (strings.some((text) => isCompiled(file, text))) return
  const texts = strings.map((text) => (SHADER_FILE.test(text) ? readShaderFile(file, text)?.[''] : text))
  const isWhole = /^(?:Template)?Literal$/.test(expressionOf(binding.value)?.type ?? '') && strings.length === 1
  const fault = texts.includes(undefined)
    ? 'its file was not found beside this one, or above it'
    : faultOf(texts.join('\n'), isWhole)
  if (fault === undefined) file.report.cover(binding.start)
  else {
    const mend = 'Mend the shader, or give Qt 6 a .qsb file on a line marked "//@Qt6".'
    file.report.warn({
      at: binding.start,
      cause: 'shader that cannot be translated',
      problem: `${file.release} draws nothing for this shader, as ${fault}.`,
      mend,
    })
  }
}

/** `isWhole` says that the text is all of the shader. */
function faultOf(written: string, isWhole: boolean): string | undefined {
  const text = written.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '')
  // What a condition may switch off is left to the run.
  const sure = text.replace(/^\s*#\s*if[\s\S]*#\s*endif/m, '')
  const [word] = UNTRANSLATABLE.exec(sure) ?? []
  if (word) return `its compiler has no "${word}"`
  if (!isWhole || sure !== text || text.trim() === '') return undefined
  if (!SHADER_TEXT.test(text)) return 'it has no main()'
  const unpaired = ['{}', '()'].find(
    ([opening, closing]) => text.split(opening!).length !== text.split(closing!).length,
  )
  return unpaired && `its brackets "${unpaired}" do not match`
}

/** Whether the code there may choose the shader of an effect that has the stand-in. */
function mayFeedStandIn(file: QmlFile, at: number): boolean {
  const { writtenFor, tree, code } = file
  if (!canStandIn(file, SHADERS) || writtenFor.isForTarget(at)) return false
  return (
    swappedIn(file).size > 0 ||
    (writtenFor.release?.major === 5 && (DECLARES_EFFECT.test(code) || tree.search(DECLARES_EFFECT).length > 0))
  )
}

/** Code that chooses between GLSL and HLSL must choose the first, unless it knows of Qt 6's kind of shader. */
function portLanguage(file: QmlFile, node: MemberExpression): void {
  const isOfQt = dottedNameOf(node.object)?.at(-1) === 'GraphicsInfo' && !node.computed
  if (!isOfQt || file.mentions.of('RhiShader').length > 0 || !mayFeedStandIn(file, node.start)) return
  file.report.port({
    at: node.property.start,
    problem: `In ${file.release}, "shaderType" is never "GLSL".`,
    remedy: 'The kind that it does have stands for GLSL.',
    edits: [replace(node.property, 'RhiShader')],
    covers: [],
  })
}

/** QML may not read a local file, so the file's text goes to the stand-in with its name. */
function portFile(file: QmlFile, node: Literal): void {
  const { object } = scriptAround(node)
  const staysNative =
    object &&
    file.view.isOfQt(object.names) &&
    file.typeOf(object).is('QQuickShaderEffect') &&
    !swappedIn(file).has(object)
  const texts = !staysNative && mayFeedStandIn(file, node.start) && readShaderFile(file, String(node.value))
  if (!texts || !mayCall(file, node)) return
  const data = JSON.stringify(texts).replace(/[\u2028\u2029]/g, ' ')
  const problem = `${file.release} cannot read the shader in this file.`
  useStandIn(file, SHADERS, { at: node.start, problem, covers: [] }, (patch, name) =>
    patch.wrap(node, `${name}.file(`, `, ${data})`),
  )
}

/** A `ListElement` takes only literals, and so does the key of an object. */
function mayCall(file: QmlFile, node: Literal): boolean {
  const parent = parentOf(node)
  return (
    !(parent?.type === 'Property' && parent.key === node) &&
    !file.typeOf(scriptAround(node).object!).is('QQmlListElement')
  )
}
