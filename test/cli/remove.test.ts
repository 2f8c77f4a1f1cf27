import { expect, test } from 'vitest'
import { folder, json, ok, readyApp, refused } from './support'

const badge = 'src/components/vibe/badge'

async function appWith(items) {
  const app = await readyApp()
  await ok(app, `add ${items} --no-install`)
  return app
}

const installed = async (app) => (await json(app, 'status')).items.map(({ name }) => name)

test('add then remove leaves the app as it was, and names the packages that can go', async () => {
  const app = await appWith('badge button')
  app.write({ 'src/mine.ts': "import clsx from 'clsx'\n" })
  const before = app.snapshot()

  await ok(app, 'remove badge button --dry-run')
  expect(app.snapshot()).toEqual(before)

  expect((await json(app, 'remove Badge button')).unusedPackages).toEqual([
    '@lucide/vue',
    'class-variance-authority',
    'tailwind-merge',
  ])
  app.remove('src/mine.ts')
  expect(app.snapshot()).toEqual((await readyApp()).snapshot())
})

test('a dependency stays while another item needs it, or if it was asked for', async () => {
  const app = await appWith('badge spinner color')

  await ok(app, 'remove badge')

  expect(await installed(app)).toEqual([
    'cn',
    'color',
    'context',
    'labels',
    'spinner',
    'tokens',
    'warn',
  ])
})

test('an item that another needs is kept, and goes with that one', async () => {
  const app = await appWith('button spinner')

  expect(await ok(app, 'remove spinner')).toContain('Kept spinner: button needs it')
  await ok(app, 'remove button')

  expect(await installed(app)).toEqual(['tokens'])
})

test.each([
  "import { VibeBadge } from '@/components/vibe/badge'",
  "import('./components/vibe/badge/VibeDot.vue')",
])('an item is kept while the app has %s, until --force', async (code) => {
  const app = (await appWith('badge')).write({
    'src/App.vue': `<script setup>\n${code}\n</script>`,
  })

  expect(await ok(app, 'remove badge')).toContain('Kept badge: src/App.vue imports it')
  expect(app.has('src/lib/cn.ts')).toBe(true)

  await ok(app, 'remove badge --force')
  expect(app.has(badge)).toBe(false)
})

test('a dependency that the app imports is kept', async () => {
  const app = (await appWith('badge')).write({ 'src/mine.ts': "import { cn } from '@/lib/cn'\n" })

  await ok(app, 'remove badge --force')

  expect(await installed(app)).toEqual(['cn', 'tokens'])
})

test("Nuxt's auto-imports count as use", async () => {
  const app = folder({
    'package.json': { dependencies: { nuxt: '4' } },
    'nuxt.config.js': 'export default {}',
    'app/app.vue': '<template><vibe-dot /></template>',
  })
  await ok(app, 'add badge --no-install')

  expect(await ok(app, 'remove badge')).toContain('Kept badge: app/app.vue imports it')
})

test('an edited file is kept with what it imports, until --force', async () => {
  const app = (await appWith('badge')).replace(`${badge}/VibeDot.vue`, "size: 'md'", "size: 'lg'")

  expect(await ok(app, 'remove badge')).toContain(`Kept ${badge}/VibeDot.vue: you have edited it`)
  expect(Object.keys(app.snapshot(badge))).toEqual(
    ['VibeDot.vue', 'types.ts', 'variants.ts'].map((name) => `${badge}/${name}`),
  )
  expect(await installed(app)).toEqual(['badge', 'cn', 'tokens', 'warn'])
  expect(await ok(app, 'status')).not.toContain('--moved')

  await ok(app, 'remove badge --force')
  expect(await installed(app)).toEqual(['tokens'])
})

test('a change of white space inside a string is an edit', async () => {
  const app = (await appWith('badge')).replace(
    `${badge}/VibeBadgeDismiss.vue`,
    'Remove {label}',
    'Remove  {label}',
  )

  await ok(app, 'remove badge')

  expect(app.has(`${badge}/VibeBadgeDismiss.vue`)).toBe(true)
})

test('an item that is not installed is refused', async () => {
  await refused(
    await appWith('badge'),
    'remove badge bagde',
    /bagde is not installed[^]*Did you mean "badge"/,
  )
})
