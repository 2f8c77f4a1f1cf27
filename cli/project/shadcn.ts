import * as v from 'valibot'
import { VibeError } from '../errors.ts'
import { validate } from '../validate.ts'
import { majorOf, readApp, type App } from './app.ts'
import { registriesSchema } from './config.ts'
import type { Draft } from './draft.ts'

const text = v.optional(v.string())

const componentsJsonSchema = v.object({
  style: text,
  typescript: v.optional(v.boolean()),
  rtl: v.optional(v.boolean()),
  tailwind: v.optional(
    v.object({ config: text, css: text, prefix: text, cssVariables: v.optional(v.boolean()) }),
    {},
  ),
  aliases: v.optional(
    v.object({ components: text, ui: text, composables: text, lib: text, utils: text }),
    {},
  ),
  registries: v.optional(registriesSchema, {}),
})

export type ShadcnSettings = v.InferOutput<typeof componentsJsonSchema>

/** The settings in shadcn-vue's `components.json`, which Vibe reads and never writes. */
export function readShadcnSettings(draft: Draft): ShadcnSettings {
  const json = draft.readJson('components.json') ?? {}
  return validate(componentsJsonSchema, json, 'components.json', 'Mend the file, then run again.')
}

export const shadcnNamespace = '@shadcn-vue'

/** The major of the app's Tailwind. shadcn-vue leaves `tailwind.config` empty from 4 on. */
export function tailwindMajor(app: App, { tailwind }: ShadcnSettings): number {
  return majorOf(app, 'tailwindcss') || (tailwind.config ? 3 : 4)
}

/** The style whose items shadcn-vue's CLI installs. Only new-york has a twin for Tailwind 4. */
export function registryStyle(app: App, settings: ShadcnSettings): string {
  const { style = 'new-york' } = settings
  return style === 'new-york' && tailwindMajor(app, settings) >= 4 ? 'new-york-v4' : style
}

/** What `{style}` stands for in a registry's URL. */
export function urlStyle(draft: Draft): string {
  const settings = readShadcnSettings(draft)
  const style = settings.style ? registryStyle(readApp(draft), settings) : 'new-york-v4'
  if (/^\w[\w.-]*$/.test(style)) return style
  throw new VibeError(
    'invalid-data',
    `components.json has the "style" ${style}, which cannot be part of a registry's URL.`,
    'Give it the name of a style, such as "new-york".',
  )
}

/** The prefix as a record keeps it: `tw` for Tailwind 4's `tw:`, and `tw-` for Tailwind 3's. */
export function shadcnPrefix(app: App, settings: ShadcnSettings): string {
  const { prefix = '' } = settings.tailwind
  return tailwindMajor(app, settings) >= 4 ? prefix.replace(/[:-]$/, '') : prefix
}
