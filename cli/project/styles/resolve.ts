import { basename, dirname, join, resolve } from 'node:path'
import { styleExtension } from '../../transform/scripts.ts'
import { resolveAlias, type Mapping } from '../aliases.ts'
import type { App } from '../app.ts'
import { packagePaths, splitSpecifier } from '../package-files.ts'
import { packageFolder } from '../workspace.ts'

/** A path as it is, and as Sass and Less complete it. */
function completions(path: string): string[] {
  const partial = join(dirname(path), `_${basename(path)}`)
  return [
    ...[path, partial].filter((each) => styleExtension.test(each)),
    ...['css', 'scss', 'sass', 'less', 'styl'].flatMap((extension) =>
      [path, partial, `${path}/index`, `${path}/_index`].map((each) => `${each}.${extension}`),
    ),
  ]
}

function inPackage({ draft }: App, specifier: string, from: string): string[] {
  const { name, subpath = '' } = splitSpecifier(specifier) ?? {}
  const folder = name && packageFolder(draft, from, name)
  if (!folder) return []
  // Compiled CSS comes first, since more can be read from it.
  const exported = [['style'], ['sass']].flatMap((conditions) =>
    packagePaths(draft, from, specifier, { conditions, fields: ['style'] }),
  )
  // Sass reaches a path that the package does not export.
  return [...exported, join(folder, subpath)]
}

/** The stylesheet that an import in a file of `folder` means, if it is one and is there. */
export function resolveStyle(
  app: App,
  mappings: Mapping[],
  target: string,
  folder: string,
): string | undefined {
  const path = target.replace(/[?#].*$/, (end) => (target === end ? end : ''))
  const aliased = resolveAlias(mappings, path)?.folder
  const candidates = [
    ...(aliased ? [aliased] : []),
    resolve(folder, path),
    ...inPackage(app, path.replace(/^~\/?/, ''), folder),
  ]
  return app.draft.find(candidates.flatMap(completions))
}
