// The command runs on Node 18, which has only these of what ES2023 adds. So tsconfig.json stays at ES2022.

interface ReadonlyArray<T> {
  findLast<S extends T>(test: (value: T, index: number) => value is S): S | undefined
  findLast(test: (value: T, index: number) => unknown): T | undefined
  findLastIndex(test: (value: T, index: number) => unknown): number
}

interface Array<T> {
  findLast<S extends T>(test: (value: T, index: number) => value is S): S | undefined
  findLast(test: (value: T, index: number) => unknown): T | undefined
  findLastIndex(test: (value: T, index: number) => unknown): number
}

interface Uint8Array {
  findLastIndex(test: (value: number, index: number, array: Uint8Array) => unknown, receiver?: unknown): number
}
