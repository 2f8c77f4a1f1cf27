import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import tailwindcss from '@tailwindcss/vite'
import { build } from 'vite'
import { expect, test } from 'vitest'
import index from '../../registry.json'
import { repo, run, start, tools } from '../support/shell'
import floors from '../tools/floors/package.json'
import { scratch, serve, styleOf, vibe, visit, viteServer } from './support'

const blocks = index.items.filter(({ type }) => type === 'registry:block').map(({ name }) => name)

const page = `<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibeSelect } from '@/components/vibe/select'

const status = ref('Backlog')
</script>

<template>
  <VibeDialog title="Move the task">
    <template #trigger><VibeButton icon="trash">Move</VibeButton></template>
    <VibeSelect v-model="status" aria-label="Status" :options="['Backlog', 'Done']" />
  </VibeDialog>
  <output>{{ status }}</output>
</template>
`

/** A Vite app that has the oldest supported version of every package. */
async function oldestApp(name) {
  const app = scratch.sub(name).write({
    'package.json': {
      type: 'module',
      dependencies: { ...floors.dependencies, '@types/node': '*' },
    },
    'tsconfig.json': {
      compilerOptions: {
        target: 'ES2023',
        module: 'ESNext',
        moduleResolution: 'Bundler',
        strict: true,
        skipLibCheck: true,
        noEmit: true,
        types: ['vite/client'],
      },
      include: ['src'],
    },
    'vite.config.ts':
      "import vue from '@vitejs/plugin-vue'\n\nexport default {\n  plugins: [vue()],\n}\n",
    'index.html':
      '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.ts"></script>\n',
    'src/main.ts':
      "import { createApp } from 'vue'\nimport App from './App.vue'\nimport './style.css'\n\ncreateApp(App).mount('#app')\n",
    'src/App.vue': page,
    'src/style.css': "@import 'tailwindcss';\n",
  })
  symlinkSync(await tools('floors'), app.at('node_modules'))
  return app
}

async function add(app, args) {
  const plan = JSON.parse(await vibe(app, ['add', ...args, '--no-install', '--json']))
  expect(plan).toMatchObject({ packages: [], warnings: [] })
}

async function expectToWork(app) {
  const [types] = await Promise.all([
    start(join(repo, 'node_modules/.bin/vue-tsc'), [], { cwd: app.path }),
    run('npx', ['vite', 'build'], { cwd: app.path }),
  ])
  expect(types).toMatchObject({ output: '', code: 0 })

  const { page, problems } = await visit(await serve(app, viteServer('preview')))
  expect(await styleOf(page, '.vibe-button', 'fontWeight')).toBe('500')
  // The named icons are in a chunk of their own, and arrive from it.
  const [, entry] = app.read('dist/index.html').match(/src="\/(assets\/[^"]+)"/)
  expect(app.read(`dist/${entry}`)).not.toContain('sliders-horizontal')
  await page.locator('.vibe-button svg > path').first().waitFor({ state: 'attached' })
  await page.getByRole('button', { name: 'Move' }).click()
  await page.getByRole('combobox', { name: 'Status' }).click()
  await page.getByRole('option', { name: 'Done' }).click()
  await page.getByRole('button', { name: 'Close' }).click()

  await page.getByRole('dialog').waitFor({ state: 'detached' })
  expect(await page.locator('output').textContent()).toBe('Done')
  expect(problems).toEqual([])
}

function classesIn(app, folder) {
  const css = Object.entries(app.snapshot(folder)).filter(([path]) => path.endsWith('.css'))
  return new Set(css.flatMap(([, text]) => text.match(/(?<=[{},]\s*\.)(?:[\w-]|\\.)+/g)))
}

test('on the oldest versions, the catalogue type-checks, gets every class, and runs', async () => {
  const app = await oldestApp('radix')
  await vibe(app, ['init', '--primitives', 'radix-vue', '--no-install'])
  await add(app, ['--all', ...blocks])
  app.write({ '.gitignore': 'dist\nnewest\nnode_modules\n' })

  await expectToWork(app)

  await build({
    root: app.path,
    configFile: false,
    logLevel: 'error',
    plugins: [tailwindcss()],
    build: { outDir: 'newest', rolldownOptions: { input: app.at('src/style.css') } },
  })
  const [oldest, newest] = [classesIn(app, 'dist'), classesIn(app, 'newest')]
  expect(newest.size).toBeGreaterThan(500)
  expect([...newest].filter((name) => !oldest.has(name))).toEqual([])
})

test('so do the overlays and what uses primitives, on the oldest reka-ui and under a prefix', async () => {
  const app = await oldestApp('reka')
  await vibe(app, ['init', '--primitives', 'reka-ui', '--prefix', 'tw', '--no-install'])
  const items = 'context-menu dropdown-menu hover-card menubar popover resizable tooltip'
  await add(app, ['button', 'dialog', 'select', ...items.split(' ')])

  await expectToWork(app)
})
