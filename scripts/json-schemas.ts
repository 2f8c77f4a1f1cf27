import { toJsonSchema } from '@valibot/to-json-schema'
import * as v from 'valibot'
import { configSchema } from '../cli/project/config.ts'
import { entrySchema, registryFileSchema } from '../cli/registry/build/entries.ts'
import { itemSchema } from '../cli/registry/schema.ts'

/** JSON Schemas by file name, made from the schemas that the CLI validates with. */
export function jsonSchemas(): [string, string][] {
  const schemas = {
    'vibe.json': configSchema,
    'registry.json': v.object({ ...registryFileSchema.entries, items: v.array(entrySchema) }),
    'registry-item.json': itemSchema,
  }
  return Object.entries(schemas).map(([name, schema]) => [
    name,
    `${JSON.stringify(toJsonSchema(schema, { typeMode: 'input' }), null, 2)}\n`,
  ])
}
