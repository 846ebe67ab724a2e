import { testRunCases } from '../../support/run-case.ts'
import { dedent } from '../rule-example.ts'
import { scenes } from './scenes.ts'

/** An `Item` with the id `root`, whose members start on line 3. */
function mainOf({ writtenFor, imports = [], members = '', script }) {
  const modules = [writtenFor.startsWith('5') ? 'QtQuick 2.15' : 'QtQuick', ...imports]
  return `${modules.map((module) => `import ${module}`).join('; ')}
Item { id: root; width: 400; height: 400
${dedent(members)}
Probe { function result() { ${dedent(script)} } }
}
`
}

/**
 * As `testRunCases`, in a shorter form. A case has `members` and a `script` that returns what it prints, or else a
 * whole `main` with a `Probe` in it.
 */
export function testProbes(probes) {
  testRunCases(
    probes.map(({ main, files = {}, ...probe }) => ({
      ...probe,
      style: 'Basic',
      files: {
        ...scenes('Probe.qml'),
        ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, dedent(text)])),
        'Main.qml': main ? dedent(main) : mainOf(probe),
      },
    })),
  )
}
