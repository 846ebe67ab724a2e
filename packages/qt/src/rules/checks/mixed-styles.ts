import { groupBy, NO_REWRITE } from '@qmlpp/core'
import { CHANGES, NEWEST_QT } from '../../api/index.ts'
import { defineRule, on, type QmlFile } from '../../engine/index.ts'
import type { QmlObject } from '../../parse/index.ts'

const STYLE = /^QtQuick\.Controls\.(Basic|Fusion|Imagine|Material|Universal)$/

export default defineRule({
  name: 'mixed-styles',
  kind: 'check',
  summary: 'Warns where one file takes its controls from two styles, as Qt 5 has one style for the whole app.',
  before: CHANGES.styleImports,
  inQml: [on.file(checkFile)],
})

function checkFile(file: QmlFile): void {
  const { release, imports, document, writtenFor } = file
  if (imports.filter(({ written }) => STYLE.test(written.module)).length < 2) return
  const newest = file.viewBy(NEWEST_QT, 'newest')
  const styleOf = ({ names }: QmlObject): string | undefined =>
    STYLE.exec(newest.resolve(names)?.source?.via.origin?.written.module ?? '')?.[1]
  const [first, ...others] = groupBy(document.objects.filter(styleOf), styleOf)
  for (const [style, [object]] of others) {
    if (!writtenFor.differs(CHANGES.styleImports, object!.start)) continue
    file.report.warn({
      at: object!.brace,
      cause: 'controls of two styles',
      problem: `This file has controls of ${first![0]} and of ${style}. ${release} draws them all in the one style that the app has chosen.`,
      mend: `Keep to one style, or end this line with "${NO_REWRITE}" if one look will do there.`,
    })
  }
}
