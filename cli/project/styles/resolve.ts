import { realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { exports as exported } from 'resolve.exports'
import { styleExtension } from '../../transform/css-facts.ts'
import { resolveAlias, workspaceMappings, type Mapping } from '../aliases.ts'
import type { App } from '../app.ts'
import { installedFolder } from '../manifest.ts'

export function isRemote(target: string): boolean {
  return /^(https?:)?\/\//.test(target)
}

/** The package that a specifier names, if it has the form of one. */
export function packageOf(specifier: string): string | undefined {
  return /^(?:~\/?|(?:\.\.?\/)+node_modules\/)?((?:@\w[\w.-]*\/)?\w[\w.-]*)/.exec(specifier)?.[1]
}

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

function inPackage(app: App, specifier: string, from: string): string[] {
  const { draft } = app
  const name = packageOf(specifier)
  if (!name || !specifier.startsWith(name)) return []
  const installed = installedFolder(draft, from, name) ?? installedFolder(draft, draft.root, name)
  if (!installed)
    return [resolveAlias(workspaceMappings(app, specifier), specifier)?.folder ?? []].flat()

  const folder = realpathSync(installed)
  const manifest = draft.readJson(join(folder, 'package.json')) as { style?: string }
  let named: string[] = []
  try {
    named =
      exported(manifest, `.${specifier.slice(name.length)}`, { conditions: ['style', 'sass'] }) ??
      []
  } catch {
    // The package does not export that path, though Sass reaches it all the same.
  }
  const direct = specifier === name ? (manifest.style ?? []) : specifier.slice(name.length)
  return [...named, direct].flat().map((path) => join(folder, path))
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
