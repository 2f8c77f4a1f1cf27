import { toJsonSchema } from '@valibot/to-json-schema'
import * as v from 'valibot'
import { configSchema } from '../cli/project/config.ts'
import {
  entrySchema,
  includedFileSchema,
  registryFileSchema,
} from '../cli/registry/build/schema.ts'
import { itemSchema } from '../cli/registry/schema.ts'

/** JSON Schemas by file name, made from the schemas that the CLI validates with. */
export function jsonSchemas(): [string, string][] {
  const of = (schema: v.GenericSchema): object => toJsonSchema(schema, { typeMode: 'input' })
  const listing = (entries: v.ObjectEntries): object => ({
    ...of(v.object({ ...entries, items: v.optional(v.array(entrySchema)) })),
    anyOf: [{ required: ['items'] }, { required: ['include'] }],
  })
  const schemas = {
    'vibe.json': of(configSchema),
    'registry.json': listing(registryFileSchema.entries),
    'registry-included.json': listing(includedFileSchema.entries),
    'registry-item.json': of(itemSchema),
  }
  return Object.entries(schemas).map(([name, schema]) => [
    name,
    `${JSON.stringify(schema, null, 2)}\n`,
  ])
}
