import type { ModuleName } from '@qmlpp/core'
import { CHANGES, type Change, type Release } from '../../api/index.ts'
import { addMember } from '../../emit/index.ts'
import { defineRule, on, type QmlFile } from '../../engine/index.ts'
import { binds, type QmlObject } from '../../parse/index.ts'
import { TEXT_FIELDS } from '../../shared/index.ts'

interface Default {
  types: string[]
  name: string
  change: Change
  /** The default before that change, and from it on. */
  values: [before: string, after: string]
  /** Whether the row holds for this target, and for the import that gives the type. */
  holds(written: ModuleName, release: Release): boolean
}

const ofControls: Default['holds'] = ({ module, version }) =>
  /^QtQuick\.(?:Controls|Templates)/.test(module) && !version.startsWith('1.')
/** Under an older version of `QtQuick`, every release keeps the old default. */
const ofNewImport: Default['holds'] = ({ version }) => version === '' || /^6\.(?:[4-9]|\d\d)/.test(version)
const leavesToChance: Default['holds'] = (_, release) =>
  !release.lacks(CHANGES.unsetStopPosition) && release.lacks(CHANGES.zeroStopPosition)

const SELECTION = { name: 'selectByMouse', change: CHANGES.mouseSelection }
const STOP = { types: ['GradientStop'], name: 'position', holds: leavesToChance }
const DEFAULTS: Default[] = [
  { ...SELECTION, types: ['TextField', 'TextArea'], values: ['false', 'true'], holds: ofControls },
  { ...SELECTION, types: TEXT_FIELDS, values: ['false', 'true'], holds: ofNewImport },
  { types: ['Dialog'], name: 'focus', change: CHANGES.dialogFocus, values: ['false', 'true'], holds: ofControls },
  { ...STOP, change: CHANGES.unsetStopPosition, values: ['0', '0'] },
  { ...STOP, change: CHANGES.zeroStopPosition, values: ['0', '0'] },
]

export default defineRule({
  name: 'changed-defaults',
  kind: 'meaning',
  summary: 'A property that you leave at its default is set to that, where the target has another default.',
  inQml: [
    on.object(
      DEFAULTS.flatMap(({ types }) => types),
      (file, object) => DEFAULTS.some((row) => portDefault(file, object, row)),
    ),
  ],
})

/** A warning at every object of these types would only be noise, so there is none where the port is off. */
function portDefault(file: QmlFile, object: QmlObject, { types, name, change, values, holds }: Default): boolean {
  const { release, writtenFor, view, report } = file
  const source =
    report.reporter.mayPort && types.includes(object.typeName) ? view.resolve(object.names)?.source : undefined
  if (!source?.isQt || !source.via.origin || !holds(source.via.origin.written, release)) return false
  const isSet = binds(object, name) || object.members.some((member) => 'name' in member && member.name.text === name)
  if (isSet || !writtenFor.differs(change, object.start)) return false
  const meant = values[release.lacks(change) ? 1 : 0]
  const [problem, remedy] = [`${release} has another default for "${name}".`, `It is set to ${meant}.`]
  return report.port({
    at: object.brace,
    problem,
    remedy,
    edits: [addMember(object, `${name}: ${meant};`)],
    covers: [],
  })
}
