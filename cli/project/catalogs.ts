import { basename } from 'node:path'
import * as v from 'valibot'
import { VibeError } from '../errors.ts'
import { setJsonValue } from '../transform/json.ts'
import { setYamlEntry, parseYaml } from '../transform/yaml.ts'
import type { App } from './app.ts'
import { catalogFile } from './package-manager.ts'

/** The ranges that a pnpm, Yarn or Bun workspace keeps in one place. */
export interface Catalogs {
  file: string
  /** Each catalog's ranges. The unnamed one is `default`. */
  ranges: Record<string, Record<string, string>>
  /** pnpm is set to put every new package in a catalog. */
  isEnforced: boolean
  /** Plans a new entry. */
  add: (catalog: string, name: string, range: string) => void
}

const entries = v.fallback(v.record(v.string(), v.string()), {})
const holderSchema = v.object({
  catalog: v.optional(entries),
  catalogs: v.fallback(v.record(v.string(), entries), {}),
  catalogMode: v.fallback(v.string(), 'manual'),
})

/** The catalog that a declared range such as `catalog:build` points at. */
export function catalogNamedBy(range: string | undefined): string | undefined {
  return range?.startsWith('catalog:') ? range.slice(8).trim() || 'default' : undefined
}

export function readCatalogs(app: App): Catalogs | undefined {
  const { draft, workspaceRoot } = app
  const file = catalogFile(app)
  if (!file) return undefined

  const isJson = basename(file) === 'package.json'
  const document = isJson ? draft.readJson(file) : readYaml(app, file)
  // Bun takes them at the top of package.json or under "workspaces".
  const { workspaces } = (document ?? {}) as { workspaces?: object }
  const isNested = isJson && !!workspaces && ('catalog' in workspaces || 'catalogs' in workspaces)
  const parsed = v.safeParse(holderSchema, isNested ? workspaces : document)
  if (!parsed.success) return undefined

  const { catalog, catalogs, catalogMode } = parsed.output
  const npmrc = draft.read(`${workspaceRoot}/.npmrc`) ?? ''
  return {
    file,
    ranges: { ...catalogs, ...(catalog && { default: catalog }) },
    isEnforced: catalogMode !== 'manual' || /^catalog-mode\s*=\s*(strict|prefer)/m.test(npmrc),
    add(into, name, range) {
      const path = into === 'default' && !catalogs.default ? ['catalog'] : ['catalogs', into]
      const text = draft.read(file) ?? ''
      draft.write(
        file,
        isJson
          ? setJsonValue(text, [...(isNested ? ['workspaces'] : []), ...path, name], range)
          : setYamlEntry(text, path, name, range),
      )
    },
  }
}

function readYaml({ draft }: App, file: string): unknown {
  const { value, error } = parseYaml(draft.read(file) ?? '')
  if (!error) return value
  throw new VibeError(
    'invalid-yaml',
    `${draft.relative(file)} is not valid YAML: ${error}.`,
    'Mend the file, then run the command again.',
  )
}
