import * as v from 'valibot'
import { validate } from '../validate.ts'
import { registriesSchema } from './config.ts'
import type { Draft } from './draft.ts'

const text = v.optional(v.string())

const componentsJsonSchema = v.object({
  typescript: v.optional(v.boolean()),
  tailwind: v.optional(v.object({ css: text, prefix: text }), {}),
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
