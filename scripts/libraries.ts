// The other people's code that ships in `dist`, so that the unpacked package runs with no `node_modules`.
import { readdirSync, readFileSync } from 'node:fs'

/** Each is one file in `dist/libraries`, which loads when it is needed. */
export const LIBRARIES = ['acorn', 'magic-string', 'picomatch']

export const BUNDLED = [...LIBRARIES, '@jridgewell/sourcemap-codec', 'pixelmatch', 'pngjs']

export function collectLicences(): string {
  const notices = [...BUNDLED, 'core-js'].sort().map((name) => {
    const folder = new URL(`../node_modules/${name}/`, import.meta.url)
    const read = (file: string): string => readFileSync(new URL(file, folder), 'utf8')
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))!
    return `== ${name} ${JSON.parse(read('package.json')).version} ==\n\n${read(licence).trim()}\n`
  })
  return ['This folder holds code of these packages, under their own licences.\n', ...notices].join('\n')
}
