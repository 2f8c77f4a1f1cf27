import { join } from 'node:path'
import { aliasFor, resolveAlias, type Mapping } from '../../project/aliases.ts'
import type { Config } from '../../project/config.ts'
import type { Survey } from './settings.ts'

/** The alias that `init` adds for the source folder when nothing reaches it. */
export function freeAlias(mappings: Mapping[]): string {
  return ['@', '~', '@src'].find((alias) => !resolveAlias(mappings, `${alias}/x`)) ?? '@vibe-src'
}

export function defaultAliases(
  { source, mappings }: Survey,
  shadcn: Partial<Record<string, string>>,
): Config['aliases'] {
  const to = (folder: string): string =>
    aliasFor(mappings, join(source.folder, folder)) ?? `${freeAlias(mappings)}/${folder}`
  const components = shadcn.components ?? to('components')
  return {
    vibe: `${components}/vibe`,
    ui: shadcn.ui ?? `${components}/ui`,
    components,
    composables: shadcn.composables ?? to('composables'),
    lib: shadcn.lib ?? shadcn.utils?.replace(/\/[^/]+$/, '') ?? to('lib'),
  }
}
