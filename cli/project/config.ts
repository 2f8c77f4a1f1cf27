import * as v from 'valibot'
import { refuseNewerFormat, validate } from '../validate.ts'
import type { Draft } from './draft.ts'

export const configFile = 'vibe.json'
/** An isolated set-up is version 2, so that an older Vibe refuses it and adds no unstyled items. */
export const configVersions = { shared: 1, isolated: 2 } as const

export const primitiveLibraries = ['radix-vue', 'reka-ui'] as const
export type Primitives = (typeof primitiveLibraries)[number]

export const aliasNames = ['vibe', 'ui', 'components', 'composables', 'lib'] as const
export type AliasName = (typeof aliasNames)[number]

function described<Schema extends v.GenericSchema>(
  schema: Schema,
  text: string,
): v.SchemaWithPipe<readonly [Schema, v.DescriptionAction<v.InferOutput<Schema>, string>]> {
  return v.pipe(schema, v.description(text))
}

const alias = v.pipe(v.string(), v.regex(/^[^\s'"`\\]+$/, 'should be an import path like "@/lib"'))
const themeName = v.pipe(v.string(), v.regex(/^[^\s'"`\\]+$/, 'should be a name like "fineprint"'))
const strings = v.optional(v.record(v.string(), v.string()))
const urlTemplate = v.pipe(v.string(), v.regex(/\{name\}/, 'should contain {name}'))

export const registriesSchema = v.record(
  v.pipe(v.string(), v.regex(/^@[\w-]+$/, 'should be a namespace like "@team"')),
  v.union([urlTemplate, v.object({ url: urlTemplate, headers: strings, params: strings })]),
)

export const configSchema = v.object({
  $schema: v.optional(v.string()),
  version: described(v.picklist(Object.values(configVersions)), 'The version of this format.'),
  initialised: v.optional(
    described(v.boolean(), 'False from `vibe adopt` until `vibe init` has set up the app.'),
  ),
  typescript: described(v.boolean(), 'Whether items arrive as TypeScript or as JavaScript.'),
  primitives: described(v.picklist(primitiveLibraries), 'The library that items import.'),
  tailwind: v.object({
    css: described(v.string(), 'The stylesheet that imports Tailwind.'),
    prefix: v.optional(
      v.pipe(v.string(), v.regex(/^[a-z]*$/, 'should be lower-case letters, like "tw"')),
      '',
    ),
    isolated: v.optional(described(v.boolean(), 'Whether Vibe has a stylesheet of its own.')),
    rem: v.optional(
      described(
        v.pipe(v.number(), v.minValue(1, 'should be a size in pixels, like 10')),
        "The app's root font size in pixels, where it is not 16. Isolated items are sized to suit.",
      ),
    ),
    scales: v.optional(
      described(
        v.record(v.string(), v.array(themeName)),
        "The names in the app's theme that `cn` is told of, by namespace. `vibe init` keeps them up.",
      ),
    ),
  }),
  aliases: v.object({
    vibe: described(alias, "Where Vibe's components go."),
    ui: described(alias, "Where other registries' components go."),
    components: described(alias, "Where other registries' blocks go."),
    composables: described(alias, 'Where composables go.'),
    lib: described(alias, 'Where helpers go.'),
  }),
  registries: v.optional(described(registriesSchema, 'Other registries, by namespace.'), {}),
})

export type Config = v.InferOutput<typeof configSchema>
export type Registries = Config['registries']

export function readConfig(draft: Draft): Config | undefined {
  const json = draft.readJson(configFile)
  if (json === undefined) return undefined
  refuseNewerFormat(json, configFile, configVersions.isolated)
  return validate(configSchema, json, configFile, 'Mend it, or delete it and run `vibe init`.')
}
