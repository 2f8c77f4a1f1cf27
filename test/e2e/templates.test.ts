import { expect, test } from 'vitest'
import { run } from '../support/shell'
import { installLocked, scratch, serve, styleOf, vibe, visit, viteServer } from './support'
import index from '../../registry.json'

const blocks = index.items.filter(({ type }) => type === 'registry:block').map(({ name }) => name)
const componentOf = (name) =>
  `Vibe${name.replace(/(^|-)(\w)/g, (_, _dash, letter) => letter.toUpperCase())}`

async function create(template) {
  const output = await vibe(scratch, ['create', template, '--template', template, '--no-install'])
  expect(output).toContain(`cd ${template}\n  npm install\n  npm run dev`)
  return scratch.sub(template)
}

/** Adds the whole catalogue, and installs its packages from the lockfile. */
async function addEverything(app, lock) {
  const { packages } = JSON.parse(
    await vibe(app, ['add', '--all', ...blocks, '--no-install', '--json']),
  )
  const manifest = app.json('package.json')
  for (const { name, spec, dev } of packages) {
    manifest[dev ? 'devDependencies' : 'dependencies'][name] = spec.slice(name.length + 1)
  }
  app.write({ 'package.json': manifest })
  await installLocked(app, lock)
}

/** The welcome page is styled, comes alive in the browser, and logs nothing. */
async function expectWelcome(url) {
  const { page, problems } = await visit(url)
  await page.waitForFunction(() =>
    [...document.querySelectorAll('#app, #__nuxt, astro-island')].some((root) => root.__vue_app__),
  )
  await page.getByRole('button', { name: 'Mark done' }).first().click()

  await expect.poll(() => page.getByRole('status').first().textContent()).toBe('1 to go')
  expect(await styleOf(page, '.vibe-badge', 'height')).toBe('24px')
  expect(problems).toEqual([])
  return { page, problems }
}

async function expectBlocks({ page, problems }, url) {
  for (const name of blocks) {
    await page.goto(`${url}/?block=${name}`)
    await page.locator(`.vibe-${name}`).first().waitFor()
  }
  expect(problems).toEqual([])
}

test('the Vite template type-checks and builds with every item, and shows every block', async () => {
  const app = await create('vite')
  await addEverything(app, 'vite')
  app.write({
    'src/App.vue': `<script setup lang="ts">
${blocks.map((name) => `import { ${componentOf(name)} } from '@/components/vibe/${name}'`).join('\n')}
import Welcome from './components/Welcome.vue'

const block = new URLSearchParams(location.search).get('block')
</script>

<template>
  <Welcome v-if="!block" />
${blocks.map((name) => `  <${componentOf(name)} v-if="block === '${name}'" />`).join('\n')}
</template>
`,
  })

  await run('npm', ['run', 'build'], { cwd: app.path })
  const url = await serve(app, viteServer('preview'))
  await expectBlocks(await expectWelcome(url), url)
})

test('the Nuxt template auto-imports every item with no name clash, and hydrates', async () => {
  const app = await create('nuxt')
  await addEverything(app, 'nuxt')
  app.write({
    'app/app.vue': `<script setup lang="ts">
const { block } = useRoute().query
const { value: isOn } = useToggle(true)
</script>

<template>
  <Welcome v-if="!block" />
  <VibeDot v-if="isOn" label="Auto-imported" />
  <VibeButton v-if="!block" id="named-icon" icon="trash">Delete</VibeButton>
${blocks.map((name) => `  <${componentOf(name)} v-if="block === '${name}'" />`).join('\n')}
</template>
`,
  })

  const output = await run('npm', ['run', 'build'], { cwd: app.path })
  expect(output).not.toMatch(
    /Two component files|Duplicated imports|already auto-imported|resolving to the same name/i,
  )
  await run('npm', ['run', 'typecheck'], { cwd: app.path })

  const url = await serve(app, () => ['node', '.output/server/index.mjs'])
  const html = await (await fetch(url)).text()
  expect(html).toContain('aria-label="Auto-imported"')
  expect(html).toContain('lucide-trash')
  const welcome = await expectWelcome(url)
  await welcome.page.locator('#named-icon svg > path').first().waitFor({ state: 'attached' })
  await expectBlocks(welcome, url)
})

test('the Astro template builds and hydrates', async () => {
  const app = await create('astro')
  await installLocked(app, 'astro')

  await run('npm', ['run', 'build'], { cwd: app.path })
  expect(app.read('dist/index.html')).toContain('vibe-badge')
  await expectWelcome(
    await serve(app, (port) => ['npx', 'astro', 'preview', '--host', '127.0.0.1', '--port', port]),
  )
})
