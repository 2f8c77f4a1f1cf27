import * as v from 'valibot'

export const itemTypes = [
  'registry:ui',
  'registry:component',
  'registry:block',
  'registry:lib',
  'registry:hook',
  'registry:composable',
  'registry:page',
  'registry:file',
  'registry:theme',
  'registry:style',
  'registry:item',
  'registry:base',
  'registry:font',
  'registry:example',
  'registry:internal',
] as const
export type ItemType = (typeof itemTypes)[number]

export const limits = {
  responseBytes: 10 * 1024 * 1024,
  filesPerItem: 2000,
  itemsPerResolution: 5000,
  requestMs: 30_000,
}

/** A name is also a file name, so it can hold no separator and cannot start with a dot. */
export const itemName = /^\w[\w.-]*$/

const text = v.optional(v.string())
const list = v.optional(v.array(v.string()))
const strings = v.record(v.string(), v.string())
const cssVars = v.object({
  theme: v.optional(strings),
  light: v.optional(strings),
  dark: v.optional(strings),
})

const memberSchema = v.object({
  name: v.string(),
  type: v.string(),
  description: v.string(),
  required: v.optional(v.boolean()),
  default: text,
  /** The strings that the type allows, when it is a closed set of them. */
  values: list,
})

const apiSchema = v.object({
  components: v.array(
    v.object({
      name: v.string(),
      props: v.array(memberSchema),
      events: v.array(memberSchema),
      slots: v.array(memberSchema),
    }),
  ),
  /** `type` holds the signature. */
  functions: v.array(memberSchema),
})

/** What `vibe build` derives, beyond the fields that shadcn's format has. */
const derivedSchema = v.object({
  /** The name of the registry that built the item. */
  registry: v.string(),
  revision: v.string(),
  /** The package that it was built from, as in `acme-ui@1.4.0`. */
  release: text,
  /** Other names that `vibe add` accepts. */
  aliases: list,
  /** Exported components and functions, the main one first. */
  exports: list,
  /** Each TypeScript file as JavaScript, by path. An empty text means that the file is left out. */
  javascript: v.optional(strings),
  /** The tokens that a theme preset sets. */
  tokens: v.optional(cssVars),
  api: v.optional(apiSchema),
  demos: v.optional(strings),
  readme: text,
})

const fileSchema = v.object({
  path: v.string(),
  type: v.optional(v.picklist(itemTypes)),
  content: text,
  target: text,
})

export const itemSchema = v.looseObject({
  name: v.pipe(v.string(), v.regex(itemName, 'should be letters, digits, dots and hyphens')),
  type: v.picklist(itemTypes),
  title: text,
  description: text,
  author: text,
  categories: list,
  dependencies: list,
  devDependencies: list,
  registryDependencies: list,
  files: v.optional(v.array(fileSchema)),
  cssVars: v.optional(cssVars),
  css: v.optional(v.record(v.string(), v.unknown())),
  envVars: v.optional(strings),
  docs: text,
  meta: v.optional(v.looseObject({ vibe: v.optional(derivedSchema) })),
})

export const indexSchema = v.object({ name: text, homepage: text, items: v.array(itemSchema) })

export type Item = v.InferOutput<typeof itemSchema>
export type ItemFile = v.InferOutput<typeof fileSchema>
export type RegistryIndex = v.InferOutput<typeof indexSchema>
export type ItemApi = v.InferOutput<typeof apiSchema>
export type ApiMember = v.InferOutput<typeof memberSchema>
