import { CHANGES } from '../../api/index.ts'
import { lacksSyntax } from '../../differences/index.ts'
import { defineRule, on, type QmlFile, replaceLines } from '../../engine/index.ts'
import { FUNCTIONS, type FunctionNode, isMethod, type Signal, signatureOf, textOf, textsOf } from '../../parse/index.ts'
import { isNewValueType } from '../../shared/index.ts'

/** Older releases read these words as JavaScript's keywords. */
const KEYWORD_TYPES = new Map([
  ['void', CHANGES.voidAnnotation],
  ['var', CHANGES.varAnnotation],
])

export default defineRule({
  name: 'type-annotations',
  kind: 'syntax',
  summary: 'The type annotations of functions and signals are removed or rewritten, where the target cannot read them.',
  before: CHANGES.nestedAnnotations,
  inQml: [on.node(FUNCTIONS, portFunction), on.member('signal', portSignal)],
})

function portFunction(file: QmlFile, node: FunctionNode): void {
  const { release, code, report } = file
  for (const annotation of signatureOf(node).annotations) {
    const type = textOf(annotation.type.path)
    const [feature, change] = release.lacks(CHANGES.typeAnnotations)
      ? ['type annotations', CHANGES.typeAnnotations]
      : isMethod(node) || node.generator
        ? [`"${type}" in an annotation`, KEYWORD_TYPES.get(type)]
        : ['type annotations on a function within a script', CHANGES.nestedAnnotations]
    if (!change || !release.lacks(change)) continue
    report.port({
      ...lacksSyntax(file, annotation.type.start, feature, change),
      remedy: 'The function runs the same without it.',
      mend: 'Leave the annotation out.',
      edits: [replaceLines(code, annotation, '')],
    })
  }
}

function portSignal(file: QmlFile, { parameters }: Signal): void {
  const { release, code, view, report } = file
  for (const parameter of parameters) {
    const { name, type } = parameter
    const isUnknown = release.major === 5 && (isNewValueType(type) || view.resolve(textsOf(type.path))?.isInline)
    const [feature, change] = type.isList
      ? ["lists as a signal's parameters", CHANGES.listParameters]
      : isUnknown
        ? [`"${textOf(type.path)}" as a signal's parameter`, CHANGES.qt6Grammar]
        : ['"name: type" in a signal', name.start < type.start && CHANGES.typeAnnotations]
    if (!change || !release.lacks(change)) continue
    const text = `${type.isList || isUnknown ? 'var' : textOf(type.path)} ${name.text}`
    report.port({
      ...lacksSyntax(file, type.start, feature, change),
      remedy: `"${text}" takes the same values.`,
      mend: `Write "${text}".`,
      edits: [replaceLines(code, parameter, text)],
      covers: [parameter],
    })
  }
}
