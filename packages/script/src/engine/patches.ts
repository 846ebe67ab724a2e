interface Span {
  start: number
  end: number
}

interface Patch extends Span {
  text: string
  /** Among the patches at one offset. */
  order: number
}

export interface Patched {
  code: string
  /** Where a column of a line has moved to. Both count from 0. */
  columnOf(line: number, column: number): number
}

/** Changes to a chunk that keep every line's number. Text around a node goes outside that around its parts. */
export class Patches {
  private readonly code: string
  private readonly patches: Patch[] = []

  constructor(code: string) {
    this.code = code
  }

  /** Goes between the nodes that end and those that start here. */
  insert(at: number, text: string): void {
    this.patches.push({ start: at, end: at, text, order: 0 })
  }

  wrap({ start, end }: Span, before: string, after: string): void {
    // Of two around one node, the later is the outer.
    const order = 1 / (end - start + this.patches.length / 2 ** 24)
    this.patches.push({ start, end: start, text: before, order }, { start: end, end, text: after, order: -order })
  }

  replace({ start, end }: Span, text: string): void {
    const breaks = this.code.slice(start, end).replace(/[^\n]+/g, '')
    this.patches.push({ start, end, text: text + breaks, order: 2 })
  }

  apply(): Patched {
    const patches = [...this.patches].sort((a, b) => a.start - b.start || a.order - b.order)
    const growth = [0]
    let code = ''
    let copied = 0
    for (const { start, end, text } of patches) {
      code += this.code.slice(copied, start) + text
      copied = end
      growth.push(code.length - end)
    }
    code += this.code.slice(copied)

    let starts: { before: number[]; after: number[] } | undefined
    const columnOf = (line: number, column: number): number => {
      starts ??= { before: lineStarts(this.code), after: lineStarts(code) }
      const offset = starts.before[line]! + column
      let [low, high] = [0, patches.length]
      while (low < high) {
        const middle = (low + high) >> 1
        if (patches[middle]!.start < offset) low = middle + 1
        else high = middle
      }
      // A place within replaced text goes to the end of the new text.
      const kept = Math.max(offset, patches[low - 1]?.end ?? 0)
      return Math.max(0, kept + growth[low]! - starts.after[line]!)
    }
    return { code, columnOf }
  }
}

function lineStarts(text: string): number[] {
  const starts = [0]
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1)
  return starts
}
