import {
  differenceOfMembers,
  findDifference,
  findFinal,
  followDeclaration,
  refuseMember,
  UNDATED,
} from '../../differences/index.ts'
import { defineRule, on, type QmlFile } from '../../engine/index.ts'
import type { Name, Property, QmlObject } from '../../parse/index.ts'
import { declarationOf, expressionOf, isAlias, isNull } from '../../parse/index.ts'
import { aliasOf } from '../../shared/index.ts'

export default defineRule({
  name: 'unavailable-declarations',
  kind: 'check',
  summary: 'Warns of a property, an alias or a `required` mark that the target refuses.',
  inQml: [
    on.member('property', checkProperty),
    on.member('required', (file, { name }, object) => checkMembers(file, object, [name])),
  ],
})

function checkMembers(file: QmlFile, object: QmlObject, path: readonly Name[]): void {
  const difference = differenceOfMembers(file, object, path)
  if (difference) file.report.warn(difference)
}

function checkProperty(file: QmlFile, property: Property, object: QmlObject): void {
  const { release, report } = file
  const { text, start: at } = property.name
  // Qt 5 lets an alias and a property share a name.
  const last = declarationOf(object, text)
  if (release.major === 6 && last?.kind === 'property' && isAlias(last) !== isAlias(property)) {
    const problem = `${release} refuses "${text}" as both an alias and a property.`
    const mend = 'Remove one of the two.'
    report.warn({ at: last.name.start, code: 'unavailable-member', cause: 'member declared twice', problem, mend })
  }

  const override = findDifference(file, (view) => {
    if (!findFinal(view, object, property)) return { steps: view.typeOfObject(object).isOpen ? [] : [UNDATED] }
    const name = `${object.typeName}.${text}`
    return refuseMember([], at, name, `has a final "${name}", which cannot be declared again`)
  })
  if (override) report.warn({ ...override, mend: 'Give the property another name.' })

  const ofValue =
    isNull(expressionOf(property.value)) && findDifference(file, (view) => followDeclaration(view, property))
  if (ofValue)
    report.warn({
      ...ofValue,
      cause: 'null for a plain property',
      mend: 'Give it a value of its type, or none, or declare it as "var".',
    })

  const alias = aliasOf(file, property, object)
  if (alias) checkMembers(file, alias.of, alias.path)
}
