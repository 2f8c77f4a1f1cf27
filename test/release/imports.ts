import { posix } from 'node:path'
import { findImports } from '../../cli/transform/imports'
import { filesOf } from './probes/workspace'

/** The imports of the app's own files that lead to no file. */
export function brokenImports(app) {
  const files = filesOf(app.sub('src'))
  const endings = ['', '.ts', '.js', '/index.ts', '/index.js']
  return Object.entries(files).flatMap(([path, text]) =>
    findImports(text, path)
      .map(({ specifier }) => specifier)
      .filter((specifier) => /^(\.|@\/)/.test(specifier))
      .map((to) => (to[0] === '@' ? to.slice(2) : posix.join(posix.dirname(path), to)))
      .filter((target) => !endings.some((ending) => target + ending in files))
      .map((target) => `${path} → ${target}`),
  )
}
