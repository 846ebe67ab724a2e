import { type ApiClass, type ApiMember, majorOf, type Release, type Version } from '../api/index.ts'

/** One class in a type's line of descent. */
export interface Layer {
  api: ApiClass
  isQt: boolean
  /** The class that a property or the attached link names. */
  resolve(name: string): Type | undefined
  /** The import that the class was reached through, and the file that has it. It may hide newer members. */
  gate: Gate | undefined
}

/** An import with a version, which hides the members that came later. */
export interface Gate {
  file: string
  module: string
  version: Version | undefined
  hides: readonly string[] | undefined
}

export interface Found {
  member: ApiMember
  layer: Layer
}

/** A type's layers, its own first. It is open where they end in a class that is not known. */
export class Type {
  readonly layers: readonly Layer[]
  readonly isOpen: boolean
  readonly release: Release

  constructor(release: Release, layers: readonly Layer[], isOpen: boolean) {
    this.release = release
    this.layers = layers
    this.isOpen = isOpen
  }

  /** The member as a binding or a bare name sees it. */
  find(name: string): Found | undefined {
    return this.search(name, true)
  }

  /** The member as `object.name` sees it, which no import limits. */
  findAtRunTime(name: string): Found | undefined {
    return this.search(name, false)
  }

  hasKey(name: string): boolean {
    return this.layers.some(({ api }) => api.keys.has(name))
  }

  /** Whether it is, or derives from, any of these classes of Qt's. */
  is(...classNames: string[]): boolean {
    return this.layers.some(({ api, isQt }) => isQt && classNames.includes(api.name))
  }

  get isApproximate(): boolean {
    return this.layers.some(({ api }) => api.isApproximate)
  }

  get attached(): Type | undefined {
    const layer = this.layers.find(({ api }) => api.attached)
    return layer?.resolve(layer.api.attached!)
  }

  get defaultProperty(): string | undefined {
    return this.layers.find(({ api }) => api.defaultProperty)?.api.defaultProperty
  }

  private search(name: string, isGated: boolean): Found | undefined {
    for (let index = 0; index < this.layers.length; index++) {
      const layer = this.layers[index]!
      const member = layer.api.members.get(name)
      if (!member || (layer.isQt && !this.release.hasRevision(member.since, layer.api.module))) continue
      if (!isGated || this.passes(name, member, layer)) return { member, layer }
    }
    return undefined
  }

  private passes(name: string, { since }: ApiMember, { gate, api }: Layer): boolean {
    if (gate?.hides?.includes(name)) return false
    if (!gate || since === undefined) return true
    if (gate.version === undefined || since <= gate.version) return true
    // Qt 6 compares every revision with the import's version, and Qt 5 only those of the same module.
    return this.release.major === 5 && (api.module !== gate.module || majorOf(since) !== majorOf(gate.version))
  }
}

export function typeOfMember({ member, layer }: Found): Type | undefined {
  return member.type === undefined || member.isList ? undefined : layer.resolve(member.type)
}
