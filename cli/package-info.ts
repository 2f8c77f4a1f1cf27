import { join } from 'node:path'
import { devDependencies, name, version } from '../package.json'
import { isSupportedPackage, rangeToInstall } from './supported-versions.ts'

export const cliPackage: string = name
export const cliVersion: string = version
export const cliRelease = `${name}@${version}`

/** The range to install for a package that Vibe adds by itself: from the oldest that is tested. */
export function testedRange(name: keyof typeof devDependencies): string {
  return isSupportedPackage(name) ? rangeToInstall(name) : `^${devDependencies[name]}`
}

/** A path in `dist`. The bundle is in `dist/cli`; tests import this file from `cli`. */
export function shippedPath(...parts: string[]): string {
  const isBundled = import.meta.filename.endsWith('.cjs')
  return join(import.meta.dirname, isBundled ? '..' : '../dist', ...parts)
}
