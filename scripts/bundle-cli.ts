import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import { build, type OutputChunk, type Plugin } from 'rolldown'

/** Vue's compiler can load some forty template engines and CSS preprocessors. Vibe uses none. */
const withoutOptionalEngines: Plugin = {
  name: 'without-optional-engines',
  async resolveId(id, importer) {
    if (!importer?.endsWith('compiler-sfc.cjs.js') || isBuiltin(id) || id.startsWith('.'))
      return null
    const isNeeded = /^(@vue\/|@babel\/|postcss|magic-string|estree-walker|source-map-js)/.test(id)
    return isNeeded ? null : { id, external: true }
  },
}

/** Node's modules that a library loads at start-up, and what stands in for them. */
const standIns: { library: string; id: string; code: string }[] = [
  // For external subcommands, of which Vibe has none.
  { library: 'commander', id: 'node:child_process', code: '{}' },
  { library: 'commander', id: 'node:process', code: 'process' },
  // For finding files. Vibe uses only the parser.
  { library: 'dotenv', id: 'os', code: '{}' },
]

const withoutIdleModules: Plugin = {
  name: 'without-idle-modules',
  resolveId(id, importer) {
    const folders = importer?.split(/[\\/]/) ?? []
    const standIn = standIns.find((each) => each.id === id && folders.includes(each.library))
    return standIn ? `\0stand-in:${standIn.code}` : null
  },
  load: (id) =>
    id.startsWith('\0stand-in:') ? id.replace('\0stand-in:', 'module.exports = ') : null,
}

/** The licences of the packages that are bundled, which must travel with their code. */
function licences(chunks: OutputChunk[]): string {
  const folders = new Set(
    chunks.flatMap(({ moduleIds }) =>
      moduleIds.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
    ),
  )
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    )
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`
  })
  return notices.join('\n---\n\n')
}

/** A build of its own, so that it shares no chunk with the code that it loads. */
async function bundleLauncher(root: string): Promise<string> {
  const { output } = await build({
    input: join(root, 'cli/launcher/index.ts'),
    platform: 'node',
    write: false,
    transform: { target: 'node20' },
    output: { format: 'cjs', minify: true, postBanner: '#!/usr/bin/env node' },
  })
  return output[0].code
}

/** The CLI's files by name. CommonJS, because Node starts it sooner than modules. */
export async function bundleCli(root: string): Promise<[string, string][]> {
  const { output } = await build({
    input: {
      'main': join(root, 'cli/main.ts'),
      'tool-worker': join(root, 'cli/project/style-tools/worker.ts'),
    },
    platform: 'node',
    write: false,
    plugins: [withoutOptionalEngines, withoutIdleModules],
    // vue-sfc-transformer falls back on this when it is given no transpiler. Vibe gives it one.
    external: ['rolldown/utils'],
    resolve: {
      alias: {
        // The default entry loads its parts in a way that no bundler can follow.
        'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
        // Vue's own entry for it would bring all of TypeScript along.
        'vue/compiler-sfc': '@vue/compiler-sfc',
      },
    },
    // The formatter fills tables of spaces as it loads, and `add` only parses.
    treeshake: { moduleSideEffects: [{ test: /jsonc-parser/, sideEffects: false }] },
    transform: { target: 'node20', define: { 'process.env.NODE_ENV': '"production"' } },
    output: {
      format: 'cjs',
      minify: true,
      // V8 keeps a source with any other character at two bytes each.
      charset: 'ascii',
      dynamicImportInCjs: false,
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name].cjs',
    },
  })
  const chunks = output.filter((file) => file.type === 'chunk')
  return [
    ['vibe.cjs', await bundleLauncher(root)],
    ...chunks.map((chunk): [string, string] => [chunk.fileName, chunk.code]),
    ['LICENSES.txt', licences(chunks)],
  ]
}
