import * as v from 'valibot'
import { itemSchema } from '../schema.ts'

const { files, cssVars } = itemSchema.entries

/** An entry of `registry.json`. Keys that Vibe does not know are kept, at every level. */
export const entrySchema = v.looseObject({
  ...itemSchema.entries,
  files: v.optional(v.array(v.looseObject(files.wrapped.item.entries))),
  cssVars: v.optional(v.looseObject(cssVars.wrapped.entries)),
  aliases: v.optional(v.array(v.string())),
})

export const cssVarGroups = Object.keys(cssVars.wrapped.entries)

/** A file that another includes. Entries are checked one by one, so that each fault is named. */
export const includedFileSchema = v.looseObject({
  name: v.optional(v.string()),
  homepage: v.optional(v.string()),
  include: v.optional(v.array(v.string())),
  items: v.optional(v.array(v.unknown())),
})

export const registryFileSchema = v.looseObject({
  ...includedFileSchema.entries,
  name: v.pipe(v.string(), v.regex(/\S/, 'should not be empty')),
})
