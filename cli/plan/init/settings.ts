import { usageError, VibeError } from '../../errors.ts'
import type { Mapping } from '../../project/aliases.ts'
import type { App } from '../../project/app.ts'
import type { SourceLayout } from '../../project/bundler.ts'
import { configVersions, type Config, type Primitives } from '../../project/config.ts'
import { declaredRange } from '../../project/manifest.ts'
import { defaultPrimitives } from '../../project/primitives.ts'
import { readShadcnSettings } from '../../project/shadcn.ts'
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
}

/** What was found out about the app before any setting is chosen. */
export interface Survey {
  source: SourceLayout
  mappings: Mapping[]
  stylesheet: string
  /** The prefix that the stylesheet already gives Tailwind. */
  prefix: string
}

/** The settings for an app: the flags, then `vibe.json`, then `components.json`, then the app itself. */
export function chooseSettings(
  app: App,
  existing: Config | undefined,
  survey: Survey,
  options: InitOptions,
): Config {
  const { draft } = app
  const shadcn = existing ? undefined : readShadcnSettings(draft)

  const asked = (options.prefix ?? existing?.tailwind.prefix ?? shadcn?.tailwind.prefix)?.replace(
    /[:-]$/,
    '',
  )
  if (asked && !/^[a-z]+$/.test(asked)) {
    throw usageError(
      `"${asked}" is not a Tailwind prefix.`,
      'Use lower-case letters, as in --prefix tw.',
    )
  }
  if (options.prefix && survey.prefix && asked !== survey.prefix) {
    throw new VibeError(
      'prefix-clash',
      `${draft.relative(survey.stylesheet)} already gives Tailwind the prefix "${survey.prefix}".`,
      'Leave out --prefix, or change it in the stylesheet first.',
    )
  }

  const aliases = existing?.aliases ?? defaultAliases(survey, shadcn?.aliases ?? {})
  const isTyped = existing?.typescript ?? shadcn?.typescript ?? survey.source.isTyped
  const schema =
    declaredRange(app.manifest, 'vibe-vue') && './node_modules/vibe-vue/dist/schemas/vibe.json'

  return {
    ...(schema && !existing && { $schema: schema }),
    version: configVersions.shared,
    typescript: !options.js && isTyped,
    primitives: options.primitives ?? existing?.primitives ?? defaultPrimitives(app),
    tailwind: { css: draft.relative(survey.stylesheet), prefix: survey.prefix || (asked ?? '') },
    aliases: {
      ...aliases,
      ...(options.components && { vibe: options.components.replace(/\/+$/, '') }),
    },
    registries: existing?.registries ?? shadcn?.registries ?? {},
  }
}
