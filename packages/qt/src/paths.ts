export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 1))
}

export function joinPath(folder: string, relative: string): string {
  const parts = folder.replace(/\/$/, '').split('/')
  for (const part of relative.split('/')) {
    if (part === '..') parts.length = Math.max(parts.length - 1, 1)
    else if (part !== '.' && part !== '') parts.push(part)
  }
  return parts.join('/') || '/'
}

/** Whether Qt would look for it from the file's own folder, and not by a URL or from the root. */
export function isRelative(path: string): boolean {
  return !/^[/:]/.test(path) && !hasScheme(path)
}

export function hasScheme(url: string): boolean {
  return /^[a-z][\w+.-]*:/i.test(url)
}

/** A file's name, without its folder. */
export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}
