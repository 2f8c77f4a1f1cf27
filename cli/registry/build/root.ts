import { realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as v from 'valibot'
import { Draft } from '../../project/draft.ts'
import { packageFolderOf } from '../../project/manifest.ts'
import { isInside } from '../../project/paths.ts'
import { readRootFile } from './includes.ts'
import { SourceTree } from './source-text.ts'

const listingSchema = v.object({ files: v.array(v.object({ path: v.string() })) })

/**
 * The folder that a registry's paths start from. It is usually that of `registry.json`, but in a
 * registry with no `include`, shadcn's build takes them from wherever it is run.
 */
export function findRoot(indexFile: string, cwd?: string): string {
  const draft = new Draft(dirname(indexFile))
  const { include = [], items = [] } = readRootFile(new SourceTree(draft), indexFile)
  if (include.length > 0) return draft.root

  const paths = items.flatMap((raw) =>
    v.is(listingSchema, raw) ? raw.files.map(({ path }) => path.replaceAll('\\', '/')) : [],
  )
  const holdsAny = (folder: string): boolean =>
    isInside(folder, indexFile) && paths.some((path) => draft.exists(join(folder, path)))
  const above = [cwd ? realpathSync(cwd) : [], packageFolderOf(draft, draft.root)].flat()
  return [draft.root, ...above].find(holdsAny) ?? draft.root
}
