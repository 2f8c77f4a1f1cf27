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
  indexPages: 500,
  includedFiles: 500,
  requestMs: 30_000,
}

/** One part of a name. It is also a file name, so it holds no separator and starts with no dot. */
export const itemName = /^\w[\w.-]*$/
/** A whole name: such parts with slashes between them, so never a way out of a folder. */
export const wholeItemName = /^\w[\w.-]*(?:\/\w[\w.-]*)*$/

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

const anything = v.optional(v.record(v.string(), v.unknown()))

const fontSchema = v.looseObject({
  /** The value of `font-family`, fallbacks included. */
  family: v.string(),
  provider: text,
  /** The font's name at its provider, as in `Open_Sans`. */
  import: text,
  /** The custom property that takes the family, as in `--font-sans`. */
  variable: text,
  weight: v.optional(v.array(v.union([v.string(), v.number()]))),
  subsets: list,
  /** The elements that use the font. */
  selector: text,
  /** The npm package that holds the font's files. */
  dependency: text,
})

/** Additions to a Tailwind 3 config. */
const tailwindSchema = v.looseObject({
  config: v.optional(v.looseObject({ content: list, theme: anything, plugins: list })),
})

export const itemSchema = v.looseObject({
  name: v.pipe(
    v.string(),
    v.regex(
      wholeItemName,
      'should be letters, digits, dots and hyphens, with a slash between parts',
    ),
  ),
  type: v.picklist(itemTypes),
  /** On a style, `none` says that it does not build on shadcn's own. */
  extends: text,
  title: text,
  description: text,
  author: text,
  categories: list,
  dependencies: list,
  devDependencies: list,
  registryDependencies: list,
  files: v.optional(v.array(fileSchema)),
  cssVars: v.optional(cssVars),
  css: anything,
  tailwind: v.optional(tailwindSchema),
  font: v.optional(fontSchema),
  /** On a base: settings for `components.json`. */
  config: anything,
  envVars: v.optional(strings),
  docs: text,
  meta: v.optional(v.looseObject({ vibe: v.optional(derivedSchema) })),
})

export const indexSchema = v.object({ name: text, homepage: text, items: v.array(itemSchema) })

export type Item = v.InferOutput<typeof itemSchema>
export type ItemFile = v.InferOutput<typeof fileSchema>
export type ItemFont = v.InferOutput<typeof fontSchema>
export type RegistryIndex = v.InferOutput<typeof indexSchema>
export type ItemApi = v.InferOutput<typeof apiSchema>
export type ApiMember = v.InferOutput<typeof memberSchema>

/** Whether an item is of Vibe's own registry, whose build fails unless it lists all that it imports. */
export function isVibes({ meta }: Item): boolean {
  return meta?.vibe?.registry === 'vibe'
}
