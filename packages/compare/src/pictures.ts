// Finds where two pictures of a window differ, beyond what its items have drifted.
import { groupBy } from '@qmlpp/core'
import pixelmatch from 'pixelmatch'
import { PNG } from 'pngjs'
import type { Pair } from './pairs.ts'
import { type Box, type Picture, siteOf } from './scene.ts'

const CELL = 8
/** An edge may lie this many pixels off, and a colour this far of 255. */
const REACH = 2
const SHADE = 28
/** A patch counts from this many pixels on. */
const LEAST_PIXELS = 30

export interface Patch {
  box: Box
  pixels: number
}

/** `pairs` are the items of this window. Nothing is looked for within `ignored`. */
export function findPatches(
  first: Picture,
  second: Picture,
  pairs: readonly Pair[],
  ignored: readonly Box[],
  least = LEAST_PIXELS,
): Patch[] {
  const [width, height] = [Math.min(first.width, second.width), Math.min(first.height, second.height)]
  if (first.png === second.png || first.png === '' || second.png === '' || width * height === 0) return []
  const [a, b] = [pixelsOf(first, width, height), pixelsOf(second, width, height)]
  const ignoreMask = new Uint8Array(width * height)
  for (const [left, top, across, down] of ignored) {
    const [from, to] = [Math.max(0, left), Math.min(width, left + across)]
    for (let y = Math.max(0, top); y < Math.min(height, top + down) && from < to; y++)
      ignoreMask.fill(1, y * width + from, y * width + to)
  }
  const marks = new Uint8Array(a.length)
  if (pixelmatch(a, b, marks, width, height, { threshold: 0.06, diffMask: true, ignoreMask }) === 0) return []

  const columns = Math.ceil(width / CELL)
  const shifts = shiftsByCell(pairs, columns, Math.ceil(height / CELL))
  /** Whether `to` has the colour of that pixel of `from`, near the shifted place. */
  const isNear = (from: Uint8Array, to: Uint8Array, x: number, y: number, shiftX: number, shiftY: number): boolean => {
    const at = 4 * (y * width + x)
    for (let row = y + shiftY - REACH; row <= y + shiftY + REACH; row++) {
      for (let column = x + shiftX - REACH; column <= x + shiftX + REACH; column++) {
        if (row < 0 || row >= height || column < 0 || column >= width) continue
        const other = 4 * (row * width + column)
        if (
          Math.max(
            Math.abs(from[at]! - to[other]!),
            Math.abs(from[at + 1]! - to[other + 1]!),
            Math.abs(from[at + 2]! - to[other + 2]!),
          ) <= SHADE
        )
          return true
      }
    }
    return false
  }

  const cells = new Map<number, number[]>()
  for (let index = 0; index < width * height; index++) {
    if (marks[4 * index + 3] === 0) continue
    const [x, y] = [index % width, Math.floor(index / width)]
    const cell = Math.floor(y / CELL) * columns + Math.floor(x / CELL)
    const tried = [[0, 0] as const, ...(shifts.get(cell)?.values() ?? [])]
    if (tried.some(([dx, dy]) => isNear(a, b, x, y, dx, dy)) && tried.some(([dx, dy]) => isNear(b, a, x, y, -dx, -dy)))
      continue
    const [left = x, top = y, right = x, bottom = y, count = 0] = cells.get(cell) ?? []
    cells.set(cell, [Math.min(left, x), top, Math.max(right, x), Math.max(bottom, y), count + 1])
  }
  return joinCells(cells, columns).filter(({ pixels }) => pixels >= least)
}

/** The top left part of a picture, at one pixel for each of the window's. */
function pixelsOf(picture: Picture, width: number, height: number): Uint8Array {
  const image = PNG.sync.read(Buffer.from(picture.png, 'base64'))
  const scale = image.width / picture.width
  const pixels = new Uint32Array(width * height)
  const source = new Uint32Array(new Uint8Array(image.data).buffer)
  for (let y = 0; y < height; y++) {
    const row = Math.min(image.height - 1, Math.floor(y * scale)) * image.width
    for (let x = 0; x < width; x++) pixels[y * width + x] = source[row + Math.floor(x * scale)]!
  }
  return new Uint8Array(pixels.buffer)
}

/** For each cell, how far the corners of the items over it have moved. */
function shiftsByCell(
  pairs: readonly Pair[],
  columns: number,
  rows: number,
): Map<number, Map<string, readonly [number, number]>> {
  const shifts = new Map<number, Map<string, readonly [number, number]>>()
  for (const { first, second, changes } of pairs) {
    if (
      !first ||
      !second ||
      changes.presence ||
      first.box.join() === second.box.join() ||
      first.box[2] * second.box[2] === 0
    )
      continue
    const [dx, dy, dw, dh] = second.box.map((value, index) => value - first.box[index]!) as [
      number,
      number,
      number,
      number,
    ]
    const moves = [dx, dx + dw, dx + (dw >> 1)].flatMap((x) =>
      [dy, dy + dh, dy + (dh >> 1)].map((y) => [x, y] as const),
    )
    const distinct = new Map(moves.map((move) => [move.join(), move]))
    const [left, top, width, height] = grown(unite(first.box, second.box), REACH)
    for (let row = Math.max(0, Math.floor(top / CELL)); row < Math.min(rows, (top + height) / CELL); row++) {
      for (
        let column = Math.max(0, Math.floor(left / CELL));
        column < Math.min(columns, (left + width) / CELL);
        column++
      ) {
        const known = shifts.get(row * columns + column) ?? new Map()
        shifts.set(row * columns + column, known)
        for (const [key, move] of distinct) known.set(key, move)
      }
    }
  }
  return shifts
}

/** Each cell has its left, top, right and bottom pixel, and their count. Cells that touch are one patch. */
function joinCells(cells: Map<number, number[]>, columns: number): Patch[] {
  const patches: Patch[] = []
  for (const start of cells.keys()) {
    let patch: Patch | undefined
    for (const queue = [start]; queue.length > 0; ) {
      const cell = queue.pop()!
      const found = cells.get(cell)
      if (!found) continue
      cells.delete(cell)
      const [left, top, right, bottom, count] = found as [number, number, number, number, number]
      const box: Box = [left, top, right - left + 1, bottom - top + 1]
      patch = { box: patch ? unite(patch.box, box) : box, pixels: count + (patch?.pixels ?? 0) }
      const sideways = [0, ...(cell % columns > 0 ? [-1] : []), ...(cell % columns < columns - 1 ? [1] : [])]
      for (const row of [-columns, 0, columns]) for (const column of sideways) queue.push(cell + row + column)
    }
    patches.push(patch!)
  }
  return patches
}

/** The item that a patch is likeliest to be drawn by: the smallest that draws and has all of it, or nearly so. */
export function ownerOf({ box }: Patch, pairs: readonly Pair[]): Pair | undefined {
  const shareOf = ({ first, second }: Pair): number =>
    first && second && first.box[2] > 0
      ? overlap(grown(unite(first.box, second.box), CELL), box) / (box[2] * box[3])
      : 0
  // One that draws nothing itself may still be the cause, by its clip, its layer or its transform.
  const costOf = ({ node }: Pair): number =>
    node.box[2] * node.box[3] * (node.paints && node.lines === undefined ? 1 : 4)
  const sum = (group: readonly Pair[], measure: (pair: Pair) => number): number =>
    group.reduce((total, pair) => total + measure(pair), 0)

  const touched = pairs.filter((pair) => shareOf(pair) > 0)
  // The delegates of one line may lie so close that their patches join.
  const lines = groupBy(touched, ({ node }) => siteOf(node))
  const holders = [...touched.map((pair) => [pair]), ...[...lines.values()].filter(({ length }) => length > 1)]
    .filter((group) => sum(group, shareOf) >= 0.9)
    .map((group) => ({ pair: group[0]!, cost: sum(group, costOf) }))
  return holders.length === 0 ? undefined : holders.reduce((best, each) => (best.cost < each.cost ? best : each)).pair
}

export function grown([left, top, width, height]: Box, by: number): Box {
  return width * height === 0 ? [0, 0, 0, 0] : [left - by, top - by, width + 2 * by, height + 2 * by]
}

export function unite(a: Box, b: Box): Box {
  if (a[2] * a[3] === 0 || b[2] * b[3] === 0) return a[2] * a[3] === 0 ? b : a
  const [left, top] = [Math.min(a[0], b[0]), Math.min(a[1], b[1])]
  return [left, top, Math.max(a[0] + a[2], b[0] + b[2]) - left, Math.max(a[1] + a[3], b[1] + b[3]) - top]
}

function overlap(a: Box, b: Box): number {
  const along = (index: 0 | 1): number =>
    Math.max(0, Math.min(a[index] + a[index + 2]!, b[index] + b[index + 2]!) - Math.max(a[index], b[index]))
  return along(0) * along(1)
}
