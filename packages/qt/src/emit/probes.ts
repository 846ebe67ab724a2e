// A probe is a property on an item's own line, which tells `--compare` where that item is declared.
import { digestOf, exemptLines, LineIndex, type ProbeSite, sourceOffsets } from '@qmlpp/core'
import { LEVELS, open, type QmlFile, type TextEdit } from '../engine/index.ts'
import { type Member, type QmlObject, type Span, textOf } from '../parse/index.ts'
import type { Switched } from '../resolve/index.ts'
import { addMember } from './additions.ts'
import { importOfFolder, qualifierOf } from './header.ts'

export const PROBE = 'Probe/Probe'

const WINDOWS = ['QWindow', 'QQuickWindow', 'QQuickPopup']
/** These take no property, also in a file whose imports are not known. */
const CLOSED = ['Component', 'ListElement', 'ListModel', 'PropertyChanges', 'Connections', 'Settings']
const COMPARED =
  /^(?:x|y|width|height|implicit(?:Width|Height)|visible|opacity|text|color|checked|value|(?:anchors|Layout|icon|palette)\.\w+)$/

/** A value, with the name that it is bound to. */
interface Part extends Span {
  name: string
  isDeclared: boolean
}

/** `name` is the file's path from the project's root. */
export function probesOf(file: QmlFile, name: string, source: string, { switches }: Switched): TextEdit[] {
  const { document, report, code } = file
  const [digest, stem] = [digestOf(source), digestOf(name)]
  const [lines, toSource] = [new LineIndex(source), sourceOffsets(switches)]
  const isExempt = exemptionIn(file, source)
  const qualifier = qualifierOf(file, 'Probe')
  let startsProbe = false

  const edits = document.objects.flatMap((object) => {
    const type = file.typeOf(object)
    const isUnknown = type.isOpen && !type.is('QObject') && !CLOSED.includes(object.typeName)
    if (!isUnknown && !type.is('QQuickItem', ...WINDOWS)) return []
    const binds = partsOf(object.members).flatMap((part) =>
      COMPARED.test(part.name) ? [[part.name, basisOf(code.slice(part.start, part.end))]] : [],
    )
    const site: ProbeSite = {
      file: name,
      digest,
      ...lines.locate(toSource(object.start)),
      lastLine: report.lines.lineOf(object.end),
      type: object.typeName,
      binds: Object.fromEntries(binds),
      ...(object === document.root && { isRoot: true }),
      ...(isExempt(object) && { isExempt: true }),
    }
    let value = JSON.stringify(JSON.stringify(site)).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    // Through these, the probe finds the windows.
    const leadsToWindow = object === document.root || isUnknown || type.is(...WINDOWS)
    if (leadsToWindow) value = `${qualifier}.Probe.watch(this, ${value})`
    // A type and each use of it have a probe of their own, so their names must differ.
    const edit = addMember(object, `readonly property string qmlpp_${stem}_${site.line}_${site.column}: ${value};`)
    if (report.collides(edit)) return []
    startsProbe ||= leadsToWindow
    return edit
  })
  const { start } = document.imports[0] ?? document.root
  return startsProbe
    ? [open(start, `${importOfFolder(file, 'Probe', qualifier)}; `, LEVELS.statement), ...edits]
    : edits
}

function basisOf(value: string): ProbeSite['binds'][string] {
  if (
    /(?<!parent\.)\b(?:childrenRect|implicit(?:Content|Background)?(?:Width|Height)|(?:content|painted)(?:Width|Height))\b/.test(
      value,
    )
  )
    return 'content'
  return /width|height|size|font|metrics|\b(?:x|y|left|right|top|bottom|parent)\b/i.test(value) ? 'geometry' : 'own'
}

/** An object is exempt where one of its own lines is, or where it uses a property that is declared on such a line. */
function exemptionIn({ document, report, code }: QmlFile, source: string): (object: QmlObject) => boolean {
  const lines = exemptLines(source)
  if (lines.size === 0) return () => false
  const touches = ({ start, end }: Span): boolean => {
    for (let line = report.lines.lineOf(start); line <= report.lines.lineOf(end); line++)
      if (lines.has(line)) return true
    return false
  }
  const names = new Set(
    document.objects.flatMap(({ members }) =>
      partsOf(members).flatMap((part) => (part.isDeclared && touches(part) ? part.name : [])),
    ),
  )
  const usesName = ({ start, end }: Span): boolean =>
    code
      .slice(start, end)
      .split(/[^\p{L}\p{N}_$]+/u)
      .some((word) => names.has(word))
  return ({ start, brace, members }) =>
    touches({ start, end: brace }) || partsOf(members).some((part) => touches(part) || usesName(part))
}

function partsOf(members: readonly Member[], group = ''): Part[] {
  return members.flatMap((member): Part[] => {
    if (member.kind !== 'binding' && member.kind !== 'property' && member.kind !== 'method') return []
    const { value } = member
    const name = group + (member.kind === 'binding' ? textOf(member.path) : member.name.text)
    if (value?.kind === 'group') return partsOf(value.members, `${name}.`)
    return value?.kind === 'script'
      ? [{ start: value.start, end: value.end, name, isDeclared: member.kind !== 'binding' }]
      : []
  })
}
