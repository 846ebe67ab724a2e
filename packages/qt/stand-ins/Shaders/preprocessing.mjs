// Settles a shader's conditions, since its declarations must be known before it is compiled. Each line keeps its number.

const WORD = /\b[A-Za-z_]\w*\b/g
/** Qt 5 defines these words away on the desktop, so that they may stand anywhere. */
const PRECISION =
  /^[ \t]*#[ \t]*define[ \t]+(?:low|medium|high)p\b.*|\bprecision[ \t]+\w+[ \t]+\w+[ \t]*;|\b(?:low|medium|high)p\b/gm
const STORAGE = /^\s*(?:uniform|attribute|varying|in|out)\s*$/
const MOST_DEPTH = 16

/** Puts in the macros that have no parameters. */
export function expand(text, macros, depth) {
  const more = (depth || 0) + 1
  return text.replace(WORD, (word) =>
    macros.has(word) && more < MOST_DEPTH ? expand(macros.get(word), macros, more) : word,
  )
}

function holds(condition, macros, defined) {
  const known = condition.replace(/\bdefined\s*\(?\s*(\w+)\s*\)?/g, (all, name) => {
    // A bracket that the name does not open belongs to the condition around it.
    return `${defined.has(name) ? 1 : 0}${all.endsWith(')') && !all.includes('(') ? ')' : ''}`
  })
  const numbers = expand(known, macros).replace(WORD, '0')
  if (!/^[\d\s()!<>=&|+*/%^~-]+$/.test(numbers))
    throw new Error(`has a condition that cannot be read: #if ${condition.trim()}`)
  return Boolean(new Function(`return ${numbers}`)())
}

/** Gives the text with only the branches that hold, and with no comments or precisions. Also gives its macros. */
export function preprocess(source) {
  const plain = source
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, (comment) => ` ${comment.replace(/[^\n]/g, '')}`)
  const version = Number((/^\s*#\s*version\s+(\d+)/m.exec(plain) || [0, 110])[1])
  const macros = new Map([['__VERSION__', String(version)]])
  const defined = new Set(macros.keys())
  const open = []

  const lines = plain.split('\n').map((line) => {
    const [, directive, rest] = /^\s*#\s*(\w+)(.*)/.exec(line) || []
    const top = open[open.length - 1]
    const isOn = open.every((each) => each.isOn)
    if (/^if/.test(directive)) {
      const isTaken =
        isOn &&
        (directive === 'if' ? holds(rest, macros, defined) : defined.has(rest.trim()) === (directive === 'ifdef'))
      open.push({ isOn: isTaken, isDone: isTaken || !isOn })
    } else if (/^(?:elif|else|endif)$/.test(directive) && !top) throw new Error(`has an #${directive} with no #if.`)
    else if (directive === 'endif') open.pop()
    else if (directive === 'elif' || directive === 'else') {
      top.isOn = !top.isDone && (directive === 'else' || holds(rest, macros, defined))
      top.isDone = top.isDone || top.isOn
    } else if (isOn && !directive) {
      // A macro may stand for the word that makes a declaration.
      return line
        .replace(PRECISION, '')
        .replace(WORD, (word) => (STORAGE.test(macros.get(word)) ? macros.get(word) : word))
    } else if (isOn && directive !== 'version' && directive !== 'extension') {
      const kept = line.replace(PRECISION, '')
      const [, name, parameters, value] = /#\s*\w+\s+(\w+)(\()?(.*)/.exec(kept) || []
      if (directive === 'define') defined.add(name)
      if (directive === 'define' && !parameters) macros.set(name, value)
      if (directive === 'undef' && defined.delete(name)) macros.delete(name)
      return kept
    }
    return ''
  })
  if (open.length > 0) throw new Error('has an #if with no #endif.')
  return { text: lines.join('\n'), macros }
}
