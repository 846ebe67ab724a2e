import type { AnyNode, Identifier } from 'acorn'
import { type PortRequest, replace, type ScriptFile, type TextEdit } from '../engine/index.ts'
import { cached } from '../memo.ts'
import { isShorthand, type QmlObject } from '../parse/index.ts'
import { type Additions, additionsOf, addMember } from './additions.ts'

/** The edits of one port, for a rule that puts them together in steps. What it adds counts only once the port is made. */
export class Patch<File extends ScriptFile = ScriptFile> {
  protected readonly file: File
  protected readonly additions: Additions
  protected readonly edits: TextEdit[] = []
  private readonly added = new Map<object, Map<string, string>>()
  private readonly spellings = new Map<AnyNode, string>()

  constructor(file: File) {
    this.file = file
    this.additions = additionsOf(file)
  }

  get isEmpty(): boolean {
    return this.edits.length === 0
  }

  add(...edits: Array<TextEdit | readonly TextEdit[]>): this {
    for (const edit of edits.flat()) this.edits.push(edit)
    return this
  }

  /** The name under which this port or an earlier one has given `owner` what `key` stands for. */
  nameOfAdded(owner: object, key: string): string | undefined {
    return this.added.get(owner)?.get(key) ?? this.additions.made.get(owner)?.get(key)
  }

  /** Makes an edit that `owner` needs only once, however many ports ask for it. */
  addOnce(owner: object, key: string, edit: TextEdit, name = key): this {
    if (this.nameOfAdded(owner, key) !== undefined) return this
    cached(this.added, owner, () => new Map()).set(key, name)
    return this.add(edit)
  }

  /** Gives an object a member of that name, unless a port has already. */
  declare(object: QmlObject, name: string, text: string): this {
    return this.addOnce(object, `member ${name}`, addMember(object, text))
  }

  /** Writes a name in a script another way, unless a port has already. */
  respell(node: Identifier, text: string): this {
    if (this.additions.spellings.has(node)) return this
    this.spellings.set(node, text)
    return this.add(replace(node, isShorthand(node) ? `${node.name}: ${text}` : text))
  }

  /** As `Report.port`. */
  port(request: Omit<PortRequest, 'edits'>): boolean {
    if (!this.file.report.port({ ...request, edits: this.edits })) return false
    for (const [owner, names] of this.added)
      for (const [key, name] of names) cached(this.additions.made, owner, () => new Map()).set(key, name)
    for (const [node, text] of this.spellings) this.additions.spellings.set(node, text)
    return true
  }
}
