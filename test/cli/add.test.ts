import { expect, test } from 'vitest'
import {
  builtIn,
  fakeManagers,
  folder,
  item,
  json,
  ok,
  readyApp,
  refused,
  registryFolder,
  vibe,
  viteApp,
} from './support'

const badge = 'src/components/vibe/badge'

test("under Vue Macros' short slot syntax, slots are not marked optional, which it would misread", async () => {
  const app = await readyApp()
  app.patch('tsconfig.json', {
    vueCompilerOptions: { plugins: ['@vue-macros/volar/define-slots'] },
  })
  await ok(app, 'add badge --no-install')
  const badge = app.read('src/components/vibe/badge/VibeBadge.vue')

  expect(badge).toMatch(/defineSlots<\{[^]* left: \(\) =>/)
  expect(/defineSlots<\{[^]*?\n\}>/.exec(badge)[0]).not.toContain('?:')
})

test('copies an item with its dependencies, installs its packages and prints the import', async () => {
  const app = await readyApp()
  const npm = fakeManagers()

  const output = await ok(app, 'add badge', npm)

  expect(app.read(`${badge}/VibeBadge.vue`)).toContain("import { cn } from '@/lib/cn'")
  expect(app.has('src/lib/cn.ts')).toBe(true)
  expect(Object.keys(app.snapshot(badge)).join()).not.toMatch(/README|demos|test/)
  expect(npm.calls()).toContainEqual(
    expect.stringMatching(
      /npm install clsx@\^2\S+ tailwind-merge@\^3\S+ class-variance-authority@\^0\.7\S+$/,
    ),
  )
  expect(output).toContain("import { VibeBadge } from '@/components/vibe/badge'")
  expect(app.json('.vibe/badge.lock')).toMatchObject({
    version: 2,
    source: 'badge',
    requested: true,
  })
  expect(app.json('.vibe/cn.lock').requested).toBe(false)
})

test('sets the app up first where needed, to the same bytes in any folder', async () => {
  const [direct, stepwise] = [viteApp(), await readyApp()]

  await ok(direct, 'add badge --no-install')
  await ok(stepwise.sub('src'), 'add badge --no-install')

  expect(direct.snapshot()).toEqual(stepwise.snapshot())
})

test('a dry run prints the plan that the real run applies, and changes nothing', async () => {
  const app = viteApp()
  const before = app.snapshot()
  const npm = fakeManagers()

  const planned = await json(app, 'add badge --dry-run', npm)
  expect(await ok(app, 'add badge --dry-run', npm)).toContain(`+ ${badge}/VibeBadge.vue`)
  expect(app.snapshot()).toEqual(before)
  expect(npm.calls()).toEqual([])

  expect(await json(app, 'add badge', npm)).toEqual({ ...planned, applied: true })
})

test.each([
  ['Badge', 'badge'],
  ['VibeBadge', 'badge'],
  ['VibeDot', 'badge'],
  ['@vibe/badge', 'badge'],
  ['useDirection', 'use-direction'],
  ['separator', 'divider'],
  ['kbd', 'shortcut'],
  ['sonner', 'toast'],
  ['modal', 'dialog'],
])('"%s" finds %s', async (name, found) => {
  expect((await json(folder(), `view ${name}`)).name).toBe(found)
})

test('an edited dependency stays, even with --yes and --overwrite', async () => {
  const app = await readyApp()
  await ok(app, 'add badge --no-install')
  const edited = `${app.read('src/lib/cn.ts')}// mine\n`
  app.write({ 'src/lib/cn.ts': edited })

  await ok(app, 'add button --no-install --yes --overwrite')

  expect(app.read('src/lib/cn.ts')).toBe(edited)
})

test("a file of the user's at an item's path is kept and reported, until --overwrite", async () => {
  const app = (await readyApp()).write({ [`${badge}/index.ts`]: '// mine\n' })

  expect(await ok(app, 'add badge --no-install --yes')).toContain(`Kept ${badge}/index.ts`)
  await ok(app, 'update --no-install')
  await ok(app, 'remove badge --force')
  expect(app.read(`${badge}/index.ts`)).toBe('// mine\n')

  await ok(app, 'add badge --no-install --overwrite')
  expect(app.read(`${badge}/index.ts`)).toContain('VibeBadge')
})

test('adding again keeps edits and restores what was deleted', async () => {
  const app = await readyApp()
  await ok(app, 'add badge --no-install')
  app.write({ [`${badge}/types.ts`]: '// mine\n' }).remove(`${badge}/VibeDot.vue`)

  expect((await json(app, 'add badge --no-install')).kept).toMatchObject([
    { path: `${badge}/types.ts` },
  ])
  expect(app.read(`${badge}/types.ts`)).toBe('// mine\n')
  expect(app.has(`${badge}/VibeDot.vue`)).toBe(true)
})

test('declared ranges stay, and one that is too old gets a warning', async () => {
  const app = await readyApp()
  app.patch('package.json', {
    dependencies: { 'vue': '^3.5.0', 'clsx': '^2.0.0', 'tailwind-merge': '^2.2.0' },
  })
  const manifest = app.read('package.json')

  const plan = await json(app, 'add badge', fakeManagers())

  expect(plan.packages.map(({ name }) => name)).toEqual(['class-variance-authority'])
  expect(plan.warnings).toEqual([expect.stringContaining('tailwind-merge@^2.2.0')])
  expect(app.read('package.json')).toBe(manifest)
})

test.each([
  ['package-lock.json', 'npm install'],
  ['pnpm-lock.yaml', 'pnpm add'],
  ['yarn.lock', 'yarn add'],
  ['bun.lock', 'bun add'],
])("a workspace's %s picks the manager, which runs in the child", async (lockfile, command) => {
  const root = folder({ 'package.json': { workspaces: ['apps/*'] }, [lockfile]: '' })
  const app = root.sub('apps/web').write({
    'package.json': { dependencies: { vue: '3' } },
    'vite.config.js': 'export default {}',
  })
  const managers = fakeManagers()

  await ok(app, 'init', managers)

  expect(managers.calls()).toEqual([expect.stringContaining(`web: ${command} -D tailwindcss@`)])
})

test('--all adds everything but themes and blocks', async () => {
  const { items } = await json(await readyApp(), 'add --all --dry-run')
  const wanted = builtIn('registry').items.filter(({ type }) => !/theme|block/.test(type))

  expect(
    items
      .filter(({ requested }) => requested)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(wanted.map(({ name }) => name).sort())
})

test('items that depend on each other in a circle are each installed once', async () => {
  const registry = registryFolder([
    item('a', undefined, { registryDependencies: ['b'] }),
    item('b', undefined, { registryDependencies: ['a'] }),
  ])

  const { items } = await json(await readyApp(), `add a --registry ${registry.path}`)

  expect(items.map(({ name }) => name)).toEqual(['b', 'a'])
})

test('list marks what is installed, search narrows it, and view shows the API', async () => {
  const app = await readyApp()
  await ok(app, 'add badge --no-install')

  const { items } = await json(app, 'list')
  expect(items).toContainEqual(
    expect.objectContaining({ name: 'badge', type: 'registry:ui', installed: true }),
  )
  expect(items).toContainEqual(expect.objectContaining({ name: 'button', installed: false }))
  expect(await ok(app, 'search badge')).toMatch(/^✓ badge/)
  expect(await ok(folder(), 'view badge')).toMatch(
    /VibeBadge\.vue[^]*─ cn[^]*size 'sm' \| 'md' \| 'lg' = 'md'[^]*@dismiss[^]*#left/,
  )
})

test.each([
  ['add bagde', /no item "bagde"[^]*Did you mean "badge"/, 1],
  ['add badge nonesuch', /no item "nonesuch"/, 1],
  ['add @team/card', /@team is not in vibe\.json/, 1],
  ['add ./nowhere.json', /nowhere\.json/, 1],
  ['add badge --registry nowhere', /no registry folder/, 1],
  ['add badge --cwd nowhere', /no folder/, 1],
  ['add', /Name the items/, 2],
  ['add badge --frob', /Unknown option '--frob'/, 2],
  ['ad badge', /Did you mean add/, 2],
  ['init --primitives other', /radix-vue, reka-ui/, 2],
  ['init --prefix 9', /not a Tailwind prefix/, 2],
])('`vibe %s` fails with the way out, and writes nothing', async (args, message, code) => {
  await refused(viteApp(), args, message, { code })
})

test.each([
  ['{ "version": 1,', /vibe\.json is not valid JSON.*line 1/],
  ['', /vibe\.json is not valid JSON: it is empty/],
  ['[]', /vibe\.json is not valid: it should be an object/],
  ['{ "version": 1, "typescript": "yes" }', /"typescript" should be boolean.*"aliases" is missing/],
  ['{ "version": 3 }', /format version 3/],
])('a vibe.json of %j is refused', async (text, message) => {
  await refused(viteApp({ 'vibe.json': text }), 'add badge', message)
})

test('with --json an error is one JSON document too', async () => {
  const { stdout, code } = await vibe(viteApp(), 'add nonesuch --json')

  expect(code).toBe(1)
  expect(JSON.parse(stdout)).toEqual({
    error: { code: 'unknown-item', message: expect.any(String), hint: expect.any(String) },
  })
})

test('colour is on when forced, and NO_COLOR wins', async () => {
  expect(await ok(folder(), 'list', { env: { NO_COLOR: '', FORCE_COLOR: '1' } })).toContain(
    '\x1b[1m',
  )
  expect(await ok(folder(), 'list', { env: { FORCE_COLOR: '1' } })).not.toContain('\x1b')
})
