import { readFileSync } from 'node:fs'
import { FolderRun, type Layout, type Project, type Tree, walk } from '@qmlpp/project'

/** What `-o` builds in place of its paths, for files that CMake or a `.qrc` lists one by one. */
export interface LaidOut {
  paths: string[]
  tree: Tree
  run(project: Project): FolderRun
}

/** CMake's build step hands a layout over in a file. That is private to the two, and so has no flag. */
export function readLayout(): LaidOut | undefined {
  const file = process.env.QMLPP_PRIVATE_LAYOUT
  if (!file) return undefined
  const { files, qmldirs, standInsIn } = JSON.parse(readFileSync(file, 'utf8')) as Layout
  const byPath = new Map(files.map((each) => [each.path, each]))
  const paths = [...byPath.keys()]
  const tree = walk(paths)
  const found = new Map(tree.roots.map((entry) => [entry.path, entry]))
  tree.roots = tree.files = files.map(({ path, name }) => ({ ...found.get(path)!, name }))
  return {
    paths,
    tree,
    run: (project) =>
      new FolderRun({ ...project, madeQmldirs: new Map(Object.entries(qmldirs)) }, tree, {
        standInsIn,
        wants: ({ path }) => !byPath.get(path)!.isAsset || project.includes.named(path),
      }),
  }
}
