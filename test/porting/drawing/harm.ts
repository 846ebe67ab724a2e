import { basename, join } from 'node:path'
import { COMMAND, listFiles, run, succeeded } from '../../support/project.ts'
import { filesBehind, shareOf, shoot, TOLERANCE } from './screens.ts'

const CLICKS = 3

const stepsOf = (shot) => [shot, ...shot.clicked]

/** For how many steps a screen looks as it does at home, and logs no fault that it does not log there. */
function stepsAlike(atHome, shot) {
  const steps = stepsOf(shot)
  const first = stepsOf(atHome).findIndex(
    (home, index) =>
      !steps[index] || steps[index].faults.length > home.faults.length || shareOf(home, steps[index]) > TOLERANCE.share,
  )
  return first === -1 ? stepsOf(atHome).length : first
}

/** Builds a tree, and gives the output's folder and the files that were ported. */
export function build(home, target, tree, ...more) {
  const out = `${tree}-${target.version}${more.join('')}`
  const flags = ['--qt', target.version, '--written-for', home.version, ...more]
  const qmlpp = (...args) => run(process.execPath, [COMMAND, ...flags, ...args, tree], { cwd: tree })
  succeeded(qmlpp('-o', out))
  const [{ ported }] = JSON.parse(qmlpp('--check', '--format', 'json').stdout).summary
  return { output: join(out, basename(tree)), ported: new Set(ported.map(({ file }) => file)) }
}

/**
 * Runs each screen that a port has a part in: at home, and in the target unbuilt and built, with the same clicks.
 * `harmed` are those that stay like the original for longer unbuilt, in two runs of all three.
 */
export async function findHarm(home, target, tree, names, { output, ported } = build(home, target, tree)) {
  const sources = listFiles(tree).filter((name) => /\.(?:qml|m?js)$/.test(name))
  const touched = names.filter((name) => filesBehind(tree, sources, name).some((file) => ported.has(file)))
  // Qt 5 loads no import without a version, so there the sources get their versions, and nothing else.
  const unbuilt = target.major < home.major ? build(home, target, tree, '--no-port').output : tree

  const compare = async (chosen) => {
    const atHome = await shoot(home, tree, chosen, { clicks: () => CLICKS })
    const clicks = (name) => atHome.get(name).clicked.map(({ point }) => point)
    const shown = chosen.filter((name) => atHome.get(name).picture)
    const before = await shoot(target, unbuilt, shown, { clicks })
    const alike = (shots, name) => stepsAlike(atHome.get(name), shots.get(name))
    const working = shown.filter((name) => alike(before, name) > 0)
    const after = await shoot(target, output, working, { clicks })
    return {
      working,
      clicks: working.reduce((sum, name) => sum + alike(before, name) - 1, 0),
      harmed: new Map(
        working.flatMap((name) => (alike(after, name) < alike(before, name) ? [[name, alike(after, name)]] : [])),
      ),
    }
  }
  const first = await compare(touched)
  const { harmed } = await compare([...first.harmed.keys()])
  return {
    ...first,
    harmed: [...harmed].map(([name, step]) => `${name}, ${step === 0 ? 'at the start' : `after click ${step}`}`),
  }
}
