import { basename } from 'node:path'

/** What a file's name keeps through a change of case or language: `Index.ts` and `index.js` share one. */
export function nameKey(path: string): string {
  return basename(path)
    .toLowerCase()
    .replace(/[-_]/g, '')
    .replace(/\.[jt]s$/, '')
}
