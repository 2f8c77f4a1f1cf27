import { join } from 'node:path'
import type { Mapping } from '../../../project/aliases.ts'
import type { App } from '../../../project/app.ts'
import type { SourceLayout } from '../../../project/bundler.ts'
import { configVersions, type Config, type Primitives } from '../../../project/config.ts'
import { declaredRange } from '../../../project/manifest.ts'
import { relativeImport } from '../../../project/paths.ts'
import { defaultPrimitives } from '../../../project/primitives.ts'
import { readShadcnSettings } from '../../../project/shadcn.ts'
import { manifestFolder } from '../../../project/workspace.ts'
import { defaultAliases } from './default-aliases.ts'

export interface InitOptions {
  /** An absolute path. */
  css?: string
  /** An absolute path. */
  src?: string
  components?: string
  js?: boolean
  prefix?: string
  primitives?: Primitives
  /** Left out, the app's look decides. */
  isolate?: boolean
}

/** What was found out about the app before any setting is chosen. */
export interface Survey {
  source: SourceLayout
  mappings: Mapping[]
}

/** The settings for an app: the flags, then `vibe.json`, then `components.json`, then the app itself. */
export function chooseSettings(
  app: App,
  existing: Config | undefined,
  survey: Survey,
  tailwind: Config['tailwind'],
  options: InitOptions,
): Config {
  const { draft } = app
  const shadcn = existing ? undefined : readShadcnSettings(draft)

  const aliases = existing?.aliases ?? defaultAliases(survey, shadcn?.aliases ?? {})
  const isTyped = existing?.typescript ?? shadcn?.typescript ?? survey.source.isTyped
  const schema =
    declaredRange(app.manifest, 'vibe-vue') &&
    relativeImport(
      draft.root,
      join(manifestFolder(draft), 'node_modules/vibe-vue/dist/schemas/vibe.json'),
    )

  return {
    ...(schema && !existing && { $schema: schema }),
    version: tailwind.isolated ? configVersions.isolated : configVersions.shared,
    typescript: !options.js && isTyped,
    primitives: options.primitives ?? existing?.primitives ?? defaultPrimitives(app),
    tailwind,
    aliases: {
      ...aliases,
      ...(options.components && { vibe: options.components.replace(/\/+$/, '') }),
    },
    registries: existing?.registries ?? shadcn?.registries ?? {},
  }
}
