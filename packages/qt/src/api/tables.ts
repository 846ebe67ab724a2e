import classes from '../../data/classes.json'
import modules from '../../data/modules.json'
import signals from '../../data/signals.json'

const TABLES: Record<'classes' | 'modules' | 'signals', Record<string, string>> = { classes, modules, signals }

/** In the built package, `tables-built.ts` of `packages/project` takes this file's place. */
export function findRow(table: keyof typeof TABLES, name: string): string | undefined {
  return Object.hasOwn(TABLES[table], name) ? TABLES[table][name] : undefined
}
