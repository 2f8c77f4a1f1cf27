// Builds the package into dist/: the CLI, the built-in registry, the schemas and the templates.
// Name parts to build only those: `npm run build -- cli`.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildRegistry } from '../cli/registry/build/index.ts'
import { bundleCli } from './bundle-cli.ts'
import { jsonSchemas } from './json-schemas.ts'

const root = join(import.meta.dirname, '..')

function writeFolder(folder: string, files: Iterable<[string, string | Uint8Array]>): void {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const [name, content] of files) writeFileSync(join(folder, name), content)
}

const parts: Record<string, (folder: string) => Promise<void>> = {
  cli: async (folder) => writeFolder(folder, await bundleCli(root)),
  schemas: async (folder) => writeFolder(folder, jsonSchemas()),

  async registry(folder) {
    const { files, warnings } = await buildRegistry(join(root, 'registry.json'))
    if (warnings.length > 0) throw new Error(warnings.join('\n'))
    writeFolder(
      folder,
      [...files].map(([name, json]) => [`${name}.gz`, gzipSync(json, { level: 9 })]),
    )
  },

  async templates(folder) {
    rmSync(folder, { recursive: true, force: true })
    cpSync(join(root, 'templates'), folder, { recursive: true })
  },
}

const named = process.argv.slice(2)
for (const [name, build] of Object.entries(parts)) {
  if (named.length === 0 || named.includes(name)) await build(join(root, 'dist', name))
}
