import { type Call, isQt5, type Module } from './call.ts'
import type { Listing } from './listing.ts'

const HEAD = '// Written by qmlpp.'

/** For QMAKE_SUBSTITUTES. A plugin registers its types by itself. */
const QMAKE_HEADER = `${HEAD}
!!IF qmltypes:!plugin
$\${LITERAL_HASH}define QMLPP_HAS_qml_register_types_$$replace(QML_IMPORT_NAME, [^A-Za-z0-9], _)
!!ENDIF
`

/**
 * A linker drops what nothing refers to, and nothing refers to resources. So a library gets a source with a
 * function that does. A flag makes the users of a static library need that function, and a second source a shared one's.
 */
export function linkSources(call: Call, listing: Listing): Record<string, string> {
  const { qrc, module, library } = call
  const keep = `qmlpp_keep_${qrc}`
  const startup = module && isQt5(call) ? registerAtStartup(call, module) : ''
  const header: Record<string, string> = startup && call.system === 'qmake' ? { 'qmltypes.h.in': QMAKE_HEADER } : {}
  if (!library) return startup ? { ...header, [`keep_${qrc}.cpp`]: `${HEAD}\n${startup}` } : {}

  const statements = resourcesOf(call, listing).map((resource) => `Q_INIT_RESOURCE(${resource});`)
  let declaration = ''
  if (module?.registration && !isQt5(call)) {
    declaration = declare(module.registration)
    statements.push(`void (*volatile registration)() = &${module.registration};`, 'Q_UNUSED(registration);')
  }

  return {
    ...header,
    [`keep_${qrc}.cpp`]: `${HEAD}
#include <QtCore/qglobal.h>
${declaration}${startup}
static void refer_${qrc}()
{
    ${statements.join('\n    ')}
}

extern "C" ${library === 'shared' ? 'Q_DECL_EXPORT ' : ''}void ${keep}();
void ${keep}() { refer_${qrc}(); }
`,
    [`need_${qrc}.cpp`]: `${HEAD}
extern "C" void ${keep}();
namespace { struct Need_${qrc} { Need_${qrc}() { ${keep}(); } } need_${qrc}; }
`,
  }
}

/** Those that qmlpp compiles, and not Qt's functions. */
function resourcesOf(call: Call, listing: Listing): string[] {
  const { qrc, module, listed } = call
  if (listing.all('resource').length > 0) return listing.all('resource')
  const hasOwn = !module?.isQts || listing.all('extra').length > 0
  return [...(hasOwn ? [qrc] : []), ...(module && !listed ? [`${qrc}_module`] : [])]
}

/**
 * Qt 5 registers a module's C++ types by itself only where it finds no `qmldir`. Whether a qmake project has such
 * types is known only at its end, when qmake writes the header.
 */
function registerAtStartup({ qrc, system }: Call, { registration }: Module): string {
  if (!registration) return ''
  const call = `#include <QtCore/qcoreapplication.h>
${declare(registration)}
static void register_${qrc}() { ${registration}(); }
Q_COREAPP_STARTUP_FUNCTION(register_${qrc})
`
  return system === 'qmake' ? `#include "qmltypes.h"\n#ifdef QMLPP_HAS_${registration}\n${call}#endif\n` : call
}

function declare(qualified: string): string {
  const names = qualified.split('::')
  return names.slice(0, -1).reduceRight((inner, name) => `namespace ${name} { ${inner} }`, `void ${names.at(-1)}();`)
}
