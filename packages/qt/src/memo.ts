/** The value that a map has for a key. `make` gives it the first time, and may give `undefined`. */
export function cached<Key, Value>(
  map: { get(key: Key): Value | undefined; has(key: Key): boolean; set(key: Key, value: Value): unknown },
  key: Key,
  make: (key: Key) => NoInfer<Value>,
): Value {
  let value = map.get(key)
  if (value === undefined && !map.has(key)) {
    value = make(key)
    map.set(key, value)
  }
  return value as Value
}

/** With this as its base, a class puts its private fields on an object that exists already. */
class Existing {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is what makes `this` the given object
    return object
  }
}

/** Answers are kept on the object itself. In a `WeakMap`, each file's syntax would outlive several collections. */
class Memos extends Existing {
  readonly #answers = new Map<unknown, unknown>()

  static of(object: object): Map<unknown, unknown> {
    return (#answers in object ? object : new Memos(object)).#answers
  }
}

/** A function that works out its answer once for each object, and keeps it for as long as the object lives. */
export function memoize<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  return (key) => {
    const answers = Memos.of(key)
    if (!answers.has(make)) answers.set(make, make(key))
    return answers.get(make) as Value
  }
}

/** As `memoize`, for a function of an object and a name. */
export function memoizeByName<Key extends object, Value>(
  make: (key: Key, name: string) => Value,
): (key: Key, name: string) => Value {
  const answersOf = memoize((_: Key) => new Map<string, Value>())
  return (key, name) => cached(answersOf(key), name, () => make(key, name))
}

/** The words of a text, which is the shortest way to write a long list. */
export function wordsIn(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/))
}
