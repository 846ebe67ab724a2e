import { CHANGES } from '../../api/index.ts'
import { Rewrite } from '../../emit/index.ts'
import { defineRule, type QmlFile } from '../../engine/index.ts'
import { onWrite, type Write } from '../../shared/index.ts'

const AT_ROOT = /^file:\/(?:\/\/)?[^/.]*$/

export default defineRule({
  name: 'root-urls',
  kind: 'meaning',
  summary: '`"file:///"` and a folder right below it keep their slashes, one of which Qt 5 drops from a literal.',
  before: CHANGES.rootUrls,
  inQml: [onWrite((value) => value.type === 'Literal' && AT_ROOT.test(String(value.value)), portWrite)],
})

/** Qt 5's file selector does that, and it sees only the literals that are a whole binding. */
function portWrite(file: QmlFile, { isChecked, value, member }: Write): void {
  const [literal, property] = [value.type === 'ExpressionStatement' && value.expression, isChecked && member()]
  if (!literal || !property || file.values.ofMember(property)?.kind !== 'url') return
  if (!file.writtenFor.differs(CHANGES.rootUrls, literal.start)) return
  new Rewrite(file).wrap(literal, 'String(', ')').port({
    at: literal.start,
    cause: 'URL at the root',
    problem: `${file.release} drops a slash from this URL, and takes the folder for a host.`,
    remedy: '"String()" keeps it as it is.',
    mend: 'Put it in "String()".',
  })
}
