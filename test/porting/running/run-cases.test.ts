import { readFileSync } from 'node:fs'
import { testRunCases } from '../../support/run-case.ts'

const CASES = JSON.parse(readFileSync(new URL('run-cases.json', import.meta.url), 'utf8'))

/** A case with `mayWarn` may draw a warning in place of a port. These do, on these lines. */
const WARNS = {
  'a member that older releases have read-only': ['Main.qml:6 unavailable-member'],
  'an alias of a member that Qt 5 hides': ['Main.qml:4 unavailable-member'],
  'null for an own string property': ['Main.qml:3 unavailable-member'],
  'a function in an array model': ['Main.qml:3 runtime-difference'],
  'two styles under qualifiers': ['Main.qml:6 runtime-difference'],
  'an array for Qt.btoa()': ['Main.qml:3 runtime-difference'],
  'XMLHttpRequest on a local file': ['Main.qml:7 runtime-difference'],
}

testRunCases(CASES.map((each) => ({ ...each, warns: each.mayWarn ? WARNS[each.name] : undefined })))
