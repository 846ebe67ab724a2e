import fs from 'node:fs'
import { basename, join, relative } from 'node:path'
import { takePictures } from '../../support/camera.ts'
import { copyCorpus } from '../../support/corpus.ts'
import { difference, savePicture } from '../../support/picture.ts'
import { COMMAND, listFiles, run, succeeded } from '../../support/project.ts'

const ASSET = /\.(?:png|jpe?g|gif|svg|webp|sci|ttf|otf|qsb|frag|vert|xml|json|txt|html|md|ktx|pkm|astc)$/
const FAULT = /Error\b|Unable to assign|Cannot assign|Binding loop|is not a type|is not installed|Cannot open|stopped/

/** Text drifts by a pixel or two between releases, so squares of 8 pixels are compared, and a few may differ. */
export const TOLERANCE = { cell: 8, threshold: 32, share: 0.02 }

/** Copies examples with their assets, so that they run from disk with none of their C++. Gives the QML files. */
export function copyExamples(from, folders, tree) {
  return folders.flatMap((folder) => {
    const [source, copy] = [join(from, folder), join(tree, folder)]
    const names = copyCorpus(source, copy)
    for (const name of listFiles(source)) {
      if (ASSET.test(name) && fs.existsSync(join(source, name)))
        fs.cpSync(join(source, name), join(copy, name), { dereference: true })
    }
    for (const path of qmldirsIn(copy))
      fs.writeFileSync(path, fs.readFileSync(path, 'utf8').replace(/^(?:prefer|(?:optional )?plugin) .*/gm, ''))
    return names.map((name) => join(folder, name))
  })
}

const qmldirsIn = (tree) => listFiles(tree).flatMap((name) => (basename(name) === 'qmldir' ? join(tree, name) : []))

/** Runs files of a tree for 1.2 seconds. Each sees the modules that lie beside it or above it. */
export async function shoot(qt, tree, names, { evenLines = false, clicks = () => 0 } = {}) {
  const roots = qmldirsIn(tree).flatMap((path) => {
    const tail = `/${/^module\s+(\S+)/m.exec(fs.readFileSync(path, 'utf8'))?.[1].replaceAll('.', '/')}/qmldir`
    return path.endsWith(tail) ? path.slice(0, -tail.length) : []
  })
  const importPaths = (file) =>
    [...new Set(roots)].filter((root) => file.startsWith(`${root.replace(/\/imports$/, '')}/`))
  const shots = await takePictures(
    qt,
    names.map((name) => join(tree, name)),
    { importPaths, milliseconds: 1200, stretch: true, evenLines, clicks: (file) => clicks(relative(tree, file)) },
  )
  const faultsOf = (log) => log.filter((line) => FAULT.test(line)).map((line) => line.replaceAll(`file://${tree}/`, ''))
  const withFaults = (shot) => ({ ...shot, faults: faultsOf(shot.log), clicked: shot.clicked?.map(withFaults) })
  return new Map(names.map((name, index) => [name, withFaults(shots[index])]))
}

/** The files that show something at home, with no fault. */
export async function screensOf(qt, tree, names) {
  const isBlank = ({ bytes }) => bytes.subarray(3).equals(bytes.subarray(0, -3))
  const shots = await shoot(qt, tree, names)
  return new Map([...shots].filter(([, { picture, faults }]) => picture && !isBlank(picture) && faults.length === 0))
}

export const shareOf = (a, b) => (a.picture && b.picture ? difference(a.picture, b.picture, TOLERANCE).share : 1)

/**
 * Builds the tree for `target`, and sorts the screens: the `same` by picture and log, and those that differ, `warned`
 * of or `silent`. One that differs from its own second run at home is `random`, and one that is the same with a font
 * whose lines no release rounds differs by `lineHeight`. With `PICTURES` set, saves the pairs.
 */
export async function compareScreens(home, target, tree, screens) {
  const flags = ['--qt', target.version, '--written-for', home.version]
  const qmlpp = (...args) => run(process.execPath, [COMMAND, ...flags, ...args, tree], { cwd: tree })
  succeeded(qmlpp('-o', `${tree}-${target.version}`))
  const warnedFiles = new Set(
    JSON.parse(qmlpp('--check', '--format', 'json').stdout).diagnostics.map(({ file }) => file),
  )
  const names = [...screens.keys()]
  const output = join(`${tree}-${target.version}`, basename(tree))
  const built = await shoot(target, output, names)
  const isLike = (shots, name) =>
    shots.get(name).faults.length === 0 && shareOf(screens.get(name), shots.get(name)) <= TOLERANCE.share

  const differing = names.filter((name) => !isLike(built, name))
  const faultless = differing.filter((name) => built.get(name).faults.length === 0)
  const again = await shoot(home, tree, faultless)
  const steady = faultless.filter((name) => isLike(again, name))
  const even = [
    await shoot(home, tree, steady, { evenLines: true }),
    await shoot(target, output, steady, { evenLines: true }),
  ]
  const sources = listFiles(tree).filter((name) => /\.(?:qml|m?js)$/.test(name))
  const kindOf = (name) => {
    if (again.has(name) && !steady.includes(name)) return 'random'
    if (again.has(name) && shareOf(even[0].get(name), even[1].get(name)) <= TOLERANCE.share) return 'lineHeight'
    return filesBehind(tree, sources, name).some((file) => warnedFiles.has(file)) ? 'warned' : 'silent'
  }
  const same = names.filter((name) => !differing.includes(name))
  const sorted = { same, random: [], lineHeight: [], warned: [], silent: [] }
  for (const name of differing) {
    const { faults, picture, log } = built.get(name)
    const kind = kindOf(name)
    const share = `${Math.round(100 * shareOf(screens.get(name), built.get(name)))}% of the picture`
    sorted[kind].push(`${name}: ${picture ? (faults[0] ?? share) : log.at(-1)?.replace(/^file:.*\//, '')}`)
    if (!process.env.PICTURES || !picture) continue
    const stem = `${process.env.PICTURES}/${home.version}-to-${target.version}/${kind}/${name.replaceAll('/', '-')}`
    savePicture(`${stem}-home.ppm`, screens.get(name).picture)
    savePicture(`${stem}-built.ppm`, picture)
  }
  return sorted
}

/** A screen's file, and those of its example, or of a shared folder, that it names, directly or not. */
export function filesBehind(tree, sources, screen) {
  const example = `${screen.split('/').slice(0, 2).join('/')}/`
  const near = sources.filter((name) => name.startsWith(example) || name.includes('/shared/'))
  const found = new Set([screen])
  for (const name of found) {
    const words = new Set(fs.readFileSync(join(tree, name), 'utf8').match(/\w+(?:\.qml|\.m?js)?/g))
    const isNamed = (file) => words.has(file) || (/^[A-Z]/.test(file) && words.has(file.split('.')[0]))
    for (const other of near) if (isNamed(basename(other))) found.add(other)
  }
  return [...found]
}
