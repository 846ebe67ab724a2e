/**
 * What a build system has to know of a run: lines of a word, a space and a text. The command gives `config`,
 * `folder`, `source`, `input` and `output`. A module adds:
 *
 *   type, singleton   an output that Qt is to enter in the module's qmldir
 *   entry             a line for that qmldir which Qt cannot be asked for
 *   qmldir            a file of the `.module` folder, which takes the place of any output of its name
 *   extra             an output that goes into the resources past Qt's functions
 *   changed, dropped  a listed source that its output is to replace, or that the target goes without
 *   import            a module that Qt 5 can import along with this one
 *   importable        there is one if files import their own module, which Qt 6 must then be able to find
 *   repeated          a listed source whose type's name is taken, and which is to stay out of the qmldir
 *   resource          a resource file of the `.resources` folder, for a call that was given `.qrc` files
 *   notice            something to tell the user
 */
export class Listing {
  private readonly lines: string[]

  constructor(text: string) {
    this.lines = text.split(/\r?\n/).filter(Boolean)
  }

  all(...kinds: string[]): string[] {
    return this.lines.flatMap((line) => {
      const space = line.indexOf(' ')
      return kinds.includes(line.slice(0, space)) ? line.slice(space + 1) : []
    })
  }

  add(kind: string, text: string): void {
    this.lines.push(`${kind} ${text}`)
  }

  format(...without: string[]): string {
    return this.lines.map((line) => (without.includes(line.slice(0, line.indexOf(' '))) ? '' : `${line}\n`)).join('')
  }
}
