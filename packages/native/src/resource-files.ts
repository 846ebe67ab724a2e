// A `.qrc` among a call's folders stands for the files that it lists, at the same paths in the resources.
import { basename, dirname, extname, join, posix, relative, resolve } from 'node:path'
import { groupBy, typeNameOf } from '@qmlpp/core'
import { escapeXml, isQrc, type Layout, type QrcEntry, type QrcFile, readQrc, toPosix } from '@qmlpp/project'
import type { Call } from './call.ts'
import { formatExport } from './exports.ts'
import type { Listing } from './listing.ts'

export class ResourceFiles {
  /** The call's arguments without the `.qrc` files. */
  readonly args: string[]
  private readonly call: Call
  private readonly qrcs: Map<string, QrcFile>
  /** The name of each entry's output. */
  private readonly names = new Map<QrcEntry, string>()

  /** CMake and qmake give the `.qrc` files a call of their own. */
  static of(call: Call): ResourceFiles | undefined {
    const inputs = call.args.slice(call.args.indexOf('--') + 1)
    return inputs.length > 0 && inputs.every(isQrc) ? new ResourceFiles(call, inputs) : undefined
  }

  private constructor(call: Call, inputs: readonly string[]) {
    this.call = call
    this.args = call.args.slice(0, -inputs.length)
    this.qrcs = new Map(inputs.map((input) => resolve(call.cwd, input)).map((path) => [path, readQrc(path)]))
    const taken = new Set<string>()
    for (const entry of [...this.qrcs.values()].flatMap(({ entries }) => entries)) {
      // What a file is goes by its own extension, whatever its alias has.
      const extension = extname(entry.path)
      const wanted = entry.resource.replace(/[:*?"<>|\\]/g, '_') + (entry.resource.endsWith(extension) ? '' : extension)
      // Each language has its own file at one path. As a file selector's variant, it still finds what lies beside it.
      let name = wanted
      for (let count = 2; taken.has(name.toLowerCase()); count++)
        name = posix.join(posix.dirname(wanted), `+${count}`, posix.basename(wanted))
      taken.add(name.toLowerCase())
      this.names.set(entry, name)
    }
  }

  get errors(): string {
    const problems = [...this.qrcs.values()].flatMap((qrc) => qrc.problems)
    return problems
      .map((each) => `${each.file}:${each.line}:${each.column}: error: ${each.message} [${each.code}]\n${each.frame}\n`)
      .join('')
  }

  get paths(): string[] {
    return [...new Set([...this.names.keys()].map(({ path }) => path))]
  }

  get layout(): Layout {
    return {
      files: [...this.names].map(([{ path }, name]) => ({ path, name, isAsset: false })),
      qmldirs: this.neighbours(),
      // Another call's may be other ones, and would hide these.
      standInsIn: `qmlpp/${this.call.qrc}`,
    }
  }

  /** Gives the resource files that list the outputs, and adds them and their sources to the listing. */
  describe(listing: Listing): Record<string, string> {
    const extras = new Set(listing.all('output'))
    const texts = new Map<string, string>()
    for (const [path, { entries, folders }] of this.qrcs) {
      listing.add('source', path)
      for (const folder of folders) listing.add('folder', folder)
      const shipped = entries.filter((entry) => extras.delete(this.names.get(entry)!))
      // With the file's own name, `Q_INIT_RESOURCE` stays as it is.
      const own = basename(path, extname(path)).replace(/\W/g, '_')
      const text = shipped.map((entry) => this.format(entry.group, entry.attributes, this.names.get(entry)!)).join('')
      texts.set(texts.has(own) ? `${this.call.qrc}_${texts.size}` : own, text)
    }
    texts.set(this.call.qrc, [...extras].map((name) => this.format({}, { alias: name }, name)).join(''))
    const used = [...texts].filter(([, text]) => text !== '')
    for (const [name] of used) listing.add('resource', name)
    return Object.fromEntries(used.map(([name, text]) => [`${name}.qrc`, `<RCC>\n${text}</RCC>\n`]))
  }

  private format(group: QrcEntry['group'], attributes: QrcEntry['attributes'], output: string): string {
    const spell = (given: QrcEntry['attributes']): string =>
      Object.entries(given)
        .map(([name, value]) => ` ${name}="${escapeXml(value)}"`)
        .join('')
    const path = escapeXml(`../${basename(this.call.folder)}/${output}`)
    return `  <qresource${spell(group)}><file${spell(attributes)}>${path}</file></qresource>\n`
  }

  /** Aliases may put types side by side that are apart on disk. These `qmldir` files tell the ports so. */
  private neighbours(): Record<string, string> {
    const types = [...this.names.keys()].filter(({ resource }) => resource.endsWith('.qml'))
    const byFolder = groupBy(types, ({ resource }) => posix.dirname(resource))
    const listed = new Set(this.paths)
    const qmldirs: Record<string, string> = {}
    for (const beside of byFolder.values()) {
      for (const folder of new Set(beside.map(({ path }) => dirname(path)))) {
        const qmldir = join(folder, 'qmldir')
        for (const { path, resource } of listed.has(qmldir) ? [] : beside) {
          const [name, file] = [typeNameOf(resource), toPosix(relative(folder, path))]
          if (name !== undefined && file !== posix.basename(resource))
            qmldirs[qmldir] = `${qmldirs[qmldir] ?? ''}${formatExport({ name, version: '1.0', file, kind: 'type' })}\n`
        }
      }
    }
    return qmldirs
  }
}
