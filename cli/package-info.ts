import { join } from 'node:path'
import { devDependencies, version } from '../package.json'

export const cliVersion: string = version

/** The range to install for a package that Vibe adds by itself: from the version it is tested on. */
export function testedRange(name: keyof typeof devDependencies): string {
  return `^${devDependencies[name]}`
}

/** A path in `dist`. The bundle is in `dist/cli`; tests import this file from `cli`. */
export function shippedPath(...parts: string[]): string {
  const isBundled = import.meta.filename.endsWith('.cjs')
  return join(import.meta.dirname, isBundled ? '..' : '../dist', ...parts)
}
