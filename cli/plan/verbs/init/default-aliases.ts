import { basename } from 'node:path'
import { aliasFor, resolveAlias } from '../../../project/aliases.ts'
import type { Config } from '../../../project/config.ts'
import { spelledAsOnDisk } from '../../../project/draft.ts'
import type { Survey } from './settings.ts'

export function defaultAliases(
  { source, mappings }: Survey,
  shadcn: Partial<Record<string, string>>,
): Config['aliases'] {
  const to = (name: string): string => {
    const folder = spelledAsOnDisk(source.folder, name)
    return aliasFor(mappings, folder) ?? `${source.freeAlias}/${basename(folder)}`
  }
  const components = shadcn.components ?? to('components')
  const parent =
    resolveAlias(mappings, components)?.folder ?? spelledAsOnDisk(source.folder, 'components')
  const within = (name: string): string =>
    `${components}/${basename(spelledAsOnDisk(parent, name))}`
  return {
    vibe: within('vibe'),
    ui: shadcn.ui ?? within('ui'),
    components,
    composables: shadcn.composables ?? to('composables'),
    lib: shadcn.lib ?? shadcn.utils?.replace(/\/[^/]+$/, '') ?? to('lib'),
  }
}
