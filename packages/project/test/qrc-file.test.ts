import { expect, test } from 'vitest'
import { createProject } from '../../../test/support/project.ts'
import { readQrc } from '../src/disk/qrc-file.ts'

const read = (text) => readQrc(createProject({ 'a.qrc': text, 'a&é.qml': '' }).path('a.qrc'))

test('comments, entities, CDATA, either quote and UTF-16 are read', () => {
  const text = `\uFEFF<?xml version="1.0"?>\r\n<!DOCTYPE RCC><RCC version='1.0'><!-- <file>gone</file> -->
    <qresource/><qresource prefix = 'p' lang="de"><file alias="&lt;b&#x3e;">a&amp;&#233;.qml</file>
    <file compress="9"><![CDATA[a&é.qml]]></file></qresource></RCC>`
  for (const encoding of ['utf8', 'utf16le']) {
    expect(read(Buffer.from(text, encoding))).toMatchObject({
      problems: [],
      entries: [
        { resource: 'p/<b>', group: { lang: 'de' } },
        { resource: 'p/a&é.qml', attributes: { compress: '9' } },
      ],
    })
  }
})

test.each([
  ['', '1:1 This is no Qt resource file'],
  ['<RCC>\n <file>a</file></RCC>', '2:2 <file> has no place here'],
  ['<RCC>\n<qresource prefix=/>', '2:1 This tag is not valid XML'],
  ['<RCC><qresource>\n</RCC>', '2:1 </RCC> closes no open tag'],
  ['<RCC>\n<qresource>', '2:1 <qresource> is never closed'],
  ['<RCC><qresource>\n<file/></qresource></RCC>', '2:1 This entry names no file'],
  ['<RCC><qresource>\n\n  <file>b.qml</file></qresource></RCC>', '3:3 There is no "b.qml"'],
])('a fault is an error with its line (%#)', (text, expected) => {
  const found = read(text).problems.map(({ line, column, message }) => `${line}:${column} ${message}`)
  expect(found).toEqual([expect.stringContaining(expected)])
})
