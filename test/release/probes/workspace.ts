import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Folder } from '../../support/folders.ts'
import { repo, start } from '../../support/shell.ts'

export const typedApp = {
  'package.json': {
    name: 'app',
    type: 'module',
    dependencies: { vue: '^3.5.0' },
    devDependencies: { 'typescript': '~6.0.0', 'vite': '^8.0.0', '@types/node': '^20' },
  },
  'tsconfig.json': { compilerOptions: { strict: true }, include: ['src'] },
  'vite.config.ts': `import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [vue()],
})
`,
  'index.html': '<script type="module" src="/src/main.ts"></script>\n',
  'src/main.ts': "import { createApp } from 'vue'\nimport './style.css'\n\ncreateApp({})\n",
  'src/style.css': 'body {\n  margin: 0;\n}\n',
}

export const plainApp = {
  'package.json': { ...typedApp['package.json'], devDependencies: { vite: '^8.0.0' } },
  'vite.config.js': typedApp['vite.config.ts'],
  'index.html': '<script type="module" src="/src/main.js"></script>\n',
  'src/main.js': typedApp['src/main.ts'],
  'src/style.css': typedApp['src/style.css'],
}

/** The source of a team's registry, which apps beside it know as `@acme`. */
export const acmeSource = {
  'package.json': { name: 'acme', dependencies: { vue: '^3.5.0' } },
  'registry.json': {
    name: 'acme',
    items: [{ name: 'notice', type: 'registry:ui', description: 'A line of news.' }],
  },
  'registry/ui/notice/index.ts': "export { default as AcmeNotice } from './AcmeNotice.vue'\n",
  'registry/ui/notice/AcmeNotice.vue': `<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'

defineProps<{ text: string }>()
</script>

<template>
  <aside class="flex gap-2">
    <VibeBadge label="News" />
    <hr />
    <p>{{ text }}</p>
  </aside>
</template>
`,
}
export const acmeRegistries = { '@acme': '../acme/public/r/{name}.json' }
export const noticeSource = 'registry/ui/notice/AcmeNotice.vue'
export const noticeCopy = 'src/components/ui/notice/AcmeNotice.vue'

/** Gives `work` a temporary folder, and a way to start a checkout's CLI in a part of it. */
export async function inWorkspace(checkout, work) {
  const root = Folder.temporary()
  const env = {
    NODE_EXTRA_CA_CERTS: undefined,
    VIBE_CACHE_DIR: root.at('cache'),
    npm_config_offline: 'true',
  }
  const vibe = (folder, line) =>
    start(process.execPath, [join(checkout, 'dist/cli/vibe.cjs'), ...line.split(' ')], {
      cwd: folder.path,
      env,
    })
  try {
    return await work(root, vibe)
  } finally {
    root.remove()
  }
}

export async function succeed(running) {
  const { code, output, stdout } = await running
  if (code !== 0) throw new Error(`The CLI exited ${code}:\n${output}`)
  return stdout
}

/** Lists the packages that a plan names, as a package manager would. */
export function declarePackages(app, { packages }) {
  const manifest = app.json('package.json')
  for (const { name, spec, dev } of packages)
    manifest[dev ? 'devDependencies' : 'dependencies'][name] = spec.slice(name.length + 1)
  app.write({ 'package.json': manifest })
}

/** Stands in for an install, with this repository's copies of what the app lists. */
export function linkPackages(app) {
  const { dependencies, devDependencies } = app.json('package.json')
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const link = app.at(`node_modules/${name}`)
    mkdirSync(dirname(link), { recursive: true })
    if (!app.has(`node_modules/${name}`)) symlinkSync(join(repo, 'node_modules', name), link)
  }
}

/** The text of every file below a folder, without its packages. */
export function filesOf(folder) {
  return Object.fromEntries(
    Object.keys(folder.snapshot())
      .filter((path) => !path.endsWith('/') && !path.includes('node_modules/'))
      .map((path) => [path, folder.read(path)]),
  )
}
