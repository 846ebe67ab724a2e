import { addToGroup } from '@qmlpp/core'

/*
 * A row of the data holds one class or module for all releases. Each word stands once, in the group of the releases
 * that have it, and the first group names those that have the class or module at all:
 *
 *   5.15+ <QObject open();6.4,6.8 mode:enum-;6.11+ mode:enum$6.10
 *
 * `$6.10` is the release that brought a word, where that lies between two of the data and no revision tells it.
 */

const DATE = '$'

export const withDate = (word: string, date: string | undefined): string => (date ? word + DATE + date : word)

export const withoutDates = (row: string): string => row.replace(/\$[\d.]+/g, '')

export function splitDate(dated: string): [word: string, date?: string] {
  return dated.split(DATE) as [string, string?]
}

/** The member, key, link or type that a word describes. */
export function subjectOfWord(word: string): string {
  return /^[<+&=/]|^[^:^(@$]*/.exec(word)![0]
}

/** The words of one of `releases`, with their dates. */
export function readRow(row: string, release: string, releases: readonly string[]): string[] | undefined {
  let found: string[] | undefined
  for (const group of row.split(';')) {
    const words = group.split(' ')
    const having = words.shift()!
    const isHad = having.endsWith('+')
      ? releases.indexOf(release) >= releases.indexOf(having.slice(0, -1))
      : having.split(',').includes(release)
    if (isHad) found = found ? found.concat(words) : words
  }
  return found
}

/** `wordsOf` has an entry for each of `releases`. */
export function writeRow(wordsOf: ReadonlyArray<readonly string[] | undefined>, releases: readonly string[]): string {
  const show = (having: string[]): string => (releases.join().endsWith(having.join()) ? `${having[0]}+` : having.join())
  const found = new Map<string, { date: string | undefined; having: string[] }>()
  for (const [index, release] of releases.entries()) {
    for (const [word, date] of (wordsOf[index] ?? []).map(splitDate)) {
      if (!found.has(word)) found.set(word, { date, having: [] })
      if (!found.get(word)!.having.includes(release)) found.get(word)!.having.push(release)
    }
  }
  const groups = new Map<string, string[]>([[show(releases.filter((_, index) => wordsOf[index])), []]])
  for (const [word, { date, having }] of found) addToGroup(groups, show(having), withDate(word, date))
  return [...groups].map(([having, words]) => [having, ...words].join(' ')).join(';')
}
