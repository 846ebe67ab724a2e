// Qt 5 has no qt_add_qml_module, so the module's `qmldir` is ours to write.
import { importForRelease, isQtModule, parseQtRelease } from '@qmlpp/core'
import { decode } from '@qmlpp/project'
import type { Call, Listed, Module } from './call.ts'
import { declaredIn, exportsOf, formatExport } from './exports.ts'
import { announcedVersion } from './known-modules.ts'
import type { Listing } from './listing.ts'

/** What becomes of the module's `IMPORTS`. */
export interface Qt5Imports {
  /** Each with its version, for every file to import. */
  imports: string[]
  /** The modules that the `qmldir` can bring along. */
  passedOn: string[]
  warnings: string
}

/** Adds the lines of the module's `qmldir` to the listing. */
export function describeForQt5(
  call: Call,
  module: Module,
  listed: Listed,
  listing: Listing,
  outputs: ReadonlyMap<string, Buffer>,
): Qt5Imports {
  const { exports } = exportsOf(listed, outputs)
  if (!module.qtWritesQmldir && outputs.has('qmldir')) {
    exports.push(...declaredIn('qmldir', decode(outputs.get('qmldir')!).text, module))
  }
  for (const entry of exports) listing.add('entry', formatExport(entry))

  const version = `${module.major}.${module.minor}`
  const imports: string[] = []
  const passedOn: string[] = []
  let warnings = ''
  for (const [uri = '', given] of listed.imports.map((each) => each.split('/'))) {
    const known = announcedVersion(call, uri)
    // Qt 5 gives an import in a qmldir the version of the module that has it.
    if (known === version) passedOn.push(uri)
    if (isQtModule(uri)) {
      const form = importForRelease({ module: uri, version: '' }, parseQtRelease(call.qt, 'qt'))
      if (form) imports.push(`${form.module} ${form.version}`)
    } else if (given && given !== 'auto')
      imports.push(`${uri} ${given.includes('.') ? given : (known ?? `${given}.0`)}`)
    else if (known || given) imports.push(`${uri} ${known ?? version}`)
    else {
      warnings += `qmlpp: warning: Qt 5 needs a version for ${uri} in the IMPORTS of ${module.uri}. Write it as in ${uri}/1.0. [missing-import-version]\n`
    }
  }
  if (listed.part === 'first') for (const uri of passedOn) listing.add('import', uri)
  return { imports, passedOn, warnings }
}
