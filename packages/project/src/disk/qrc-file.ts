// Reads a Qt resource file as rcc does.
import { readFileSync } from 'node:fs'
import { basename, dirname, posix, relative, resolve, sep } from 'node:path'
import { LineIndex } from '@qmlpp/core'
import { type Problem, toProblems, unreadable } from '../report/problems.ts'
import { decode } from './encoding.ts'
import { statOf } from './stamps.ts'
import { walk } from './walk.ts'

type Attributes = Readonly<Record<string, string>>

export interface QrcEntry {
  path: string
  /** Its path in the resources, with no slash in front. */
  resource: string
  /** Those of its `<qresource>`, which the entries of that element share. */
  group: Attributes
  /** Its own, always with an `alias`. */
  attributes: Attributes
}

export interface QrcFile {
  entries: QrcEntry[]
  /** The folders that it lists, and those below them. */
  folders: string[]
  problems: Problem[]
}

const TOKEN =
  /<!--[\s\S]*?-->|<\?[\s\S]*?\?>|<!DOCTYPE[^>]*>|<!\[CDATA\[(?<data>[\s\S]*?)\]\]>|<\/(?<closed>[\w:-]+)\s*>|<(?<opened>[\w:-]+)(?<given>(?:\s+[\w:-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(?<empty>\/?)>|(?<text>[^<]+)|(?<broken><)/g
const NESTING = ['RCC', 'qresource', 'file']
const ENTITIES: Attributes = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

export function isQrc(path: string): boolean {
  return /\.qrc$/i.test(path)
}

export function readQrc(file: string): QrcFile {
  let source: string
  try {
    source = decode(readFileSync(file)).text.replace(/^\uFEFF/, '')
  } catch (error) {
    return { entries: [], folders: [], problems: [unreadable(file, error)] }
  }
  const qrc: QrcFile = { entries: [], folders: [], problems: [] }
  const fail = (at: number, message: string): QrcFile => {
    const place = new LineIndex(source).locate(at)
    qrc.problems.push(...toProblems(file, source, [{ severity: 'error', code: 'unreadable', message, ...place }]))
    return qrc
  }

  const open: Array<{ at: number; attributes: Attributes; text: string }> = []
  let hasRoot = false
  for (const { groups, index } of source.matchAll(TOKEN)) {
    const { data, closed, opened, given, empty, text, broken } = groups!
    if (broken) return fail(index, 'This tag is not valid XML. Close it, and put its values in quotes.')
    if (opened && opened !== NESTING[open.length])
      return fail(index, `<${opened}> has no place here. Write each <file> in a <qresource>, and those in <RCC>.`)
    if (closed && closed !== NESTING[open.length - 1])
      return fail(index, `</${closed}> closes no open tag. Close the tags in order.`)
    if (opened) open.push({ at: index, attributes: attributesOf(given!), text: '' })
    else if (open.length === NESTING.length) open.at(-1)!.text += data ?? resolveEntities(text ?? '')
    hasRoot ||= open.length > 0
    const ended = (closed || empty) && open.pop()
    if (!ended || open.length !== 2) continue
    if (ended.text === '') fail(ended.at, 'This entry names no file. Write its path between the tags, or remove it.')
    else if (
      !addEntries(qrc, resolve(dirname(file), ended.text), open[1]!.attributes, {
        ...ended.attributes,
        alias: ended.attributes.alias || ended.text,
      })
    )
      fail(
        ended.at,
        `There is no ${JSON.stringify(ended.text)} beside this resource file. Correct the path, or remove the entry.`,
      )
  }
  if (open.length > 0) return fail(open.at(-1)!.at, `<${NESTING[open.length - 1]}> is never closed. Close it.`)
  return hasRoot ? qrc : fail(0, 'This is no Qt resource file, as it has no <RCC>. Name another file.')
}

/** Says whether there is anything at `path`. */
function addEntries(qrc: QrcFile, path: string, group: Attributes, attributes: Attributes): boolean {
  const add = (file: string, alias: string): void => {
    const resource = posix.join('/', group.prefix ?? '', posix.join('/', alias)).slice(1)
    qrc.entries.push({ path: file, resource, group, attributes: { ...attributes, alias } })
  }
  const stats = statOf(path)
  if (stats?.isFile()) add(path, attributes.alias!)
  if (!stats?.isDirectory()) return stats?.isFile() === true
  // rcc puts the files of all the subfolders side by side, and passes over hidden ones.
  const { files, folders } = walk([path])
  const shown = files.filter((each) => !`${sep}${relative(path, each.path)}`.includes(`${sep}.`))
  for (const each of shown) add(each.path, posix.join(attributes.alias!, basename(each.path)))
  qrc.folders.push(...folders.map((each) => each.path))
  return true
}

function attributesOf(text: string): Attributes {
  const pairs = text.matchAll(/([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)
  return Object.fromEntries([...pairs].map(([, name, double, single]) => [name, resolveEntities(double ?? single!)]))
}

function resolveEntities(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name, code) =>
    name ? ENTITIES[name]! : String.fromCodePoint(Number(`0${code}`)),
  )
}
