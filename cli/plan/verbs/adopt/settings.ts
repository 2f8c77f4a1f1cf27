import { posix } from 'node:path'
import { codeOf, VibeError } from '../../../errors.ts'
import type { App } from '../../../project/app.ts'
import {
  configFile,
  configSchema,
  configVersions,
  readConfig,
  type Config,
  type Registries,
} from '../../../project/config.ts'
import { defaultPrimitives } from '../../../project/primitives.ts'
import { loadProject, type Project } from '../../../project/project.ts'
import {
  registryStyle,
  shadcnNamespace,
  shadcnPrefix,
  type ShadcnSettings,
} from '../../../project/shadcn.ts'
import { packagesBelow } from '../../../project/workspace.ts'
import { defaultRegistries } from '../../../registry/addresses.ts'
import { endpointOf } from '../../../registry/endpoints.ts'
import { setJsonValue } from '../../../transform/json.ts'
import { validate } from '../../../validate.ts'

const usualUrl = defaultRegistries[shadcnNamespace]

/** The project, with a vibe.json in its draft that names the registry of the app's style. */
export async function projectToAdopt(app: App, shadcn: ShadcnSettings): Promise<Project> {
  const { draft } = app
  const existing = readConfig(draft)
  if (!existing && !draft.exists('components.json')) throw noSettings(app)

  const style = registryStyle(app, shadcn)
  const registries = withStyle(style, {
    [shadcnNamespace]: usualUrl.replace('new-york-v4', '{style}'),
    ...shadcn.registries,
    ...existing?.registries,
  })
  if (existing) {
    const entry = registries[shadcnNamespace]
    const present = existing.registries[shadcnNamespace] ?? usualUrl
    if (draft.exists('components.json') && JSON.stringify(entry) !== JSON.stringify(present)) {
      const path = ['registries', shadcnNamespace]
      draft.write(configFile, setJsonValue(draft.read(configFile) ?? '', path, entry))
    }
    return loadProject(app, readConfig(draft)!)
  }

  const config = configFrom(app, shadcn, registries)
  draft.write(configFile, `${JSON.stringify(config, null, 2)}\n`)
  return loadProject(app, config).catch((error) => {
    if (codeOf(error) !== 'unknown-alias') throw error
    throw new VibeError(
      'unknown-alias',
      `An alias from components.json leads to no folder: ${/"[^"]*"/.exec(error.message)?.[0].replace(/\/vibe"$/, '"')}.`,
      'Add it to "paths" in your tsconfig or to "imports" in package.json, or correct it in components.json.',
    )
  })
}

function withStyle(style: string, registries: Registries): Registries {
  const filled = Object.entries(registries).map(([namespace, entry]) => {
    const url = endpointOf(entry).url.replaceAll('{style}', style)
    return [namespace, typeof entry === 'string' ? url : { ...entry, url }]
  })
  return Object.fromEntries(filled)
}

function configFrom(app: App, shadcn: ShadcnSettings, registries: Registries): Config {
  const given = Object.entries(shadcn.aliases).map(([name, path]) => [
    name,
    path?.replace(/\/+$/, ''),
  ])
  const aliases: ShadcnSettings['aliases'] = Object.fromEntries(given)
  const { components = '@/components', ui = `${components}/ui` } = aliases
  const beside = (alias: string, name: string): string =>
    alias.includes('/') ? posix.join(posix.dirname(alias), name) : `${alias}/${name}`
  const prefix = shadcnPrefix(app, shadcn)

  const config: Config = {
    version: configVersions.shared,
    initialised: false,
    typescript: shadcn.typescript ?? true,
    primitives: defaultPrimitives(app),
    tailwind: { css: shadcn.tailwind.css ?? '', prefix: /^[a-z]+$/.test(prefix) ? prefix : '' },
    aliases: {
      vibe: `${components}/vibe`,
      ui,
      components,
      composables: aliases.composables ?? beside(components, 'composables'),
      lib: aliases.lib ?? (aliases.utils?.replace(/\/[^/]+$/, '') || beside(components, 'lib')),
    },
    registries,
  }
  return validate(configSchema, config, 'components.json', 'Mend the file, then run again.')
}

function noSettings({ draft }: App): VibeError {
  const child = packagesBelow(draft, draft.root).find((folder) =>
    draft.exists(`${folder}/components.json`),
  )
  return new VibeError(
    'no-components-json',
    `There is no components.json in ${draft.root}.`,
    child
      ? `Name the app that has one, as in --cwd ${draft.relative(child)}.`
      : 'Restore it, or write one with the "style" and "aliases" that the components were copied with.',
  )
}
