import { expect, test } from 'vitest'
import { folder, json, ok, readyApp, refused, vibe, viteApp } from './support'

async function healthyApp() {
  const app = await readyApp()
  await ok(app, 'add badge --no-install')
  const versions = {
    'vue': '3.5.40',
    'typescript': '6.0.0',
    '@types/node': '20.0.0',
    'tailwindcss': '4.3.0',
    '@tailwindcss/vite': '4.3.0',
    'clsx': '2.1.0',
    'tailwind-merge': '3.0.0',
    'class-variance-authority': '0.7.0',
  }
  for (const [name, version] of Object.entries(versions))
    app.write({ [`node_modules/${name}/package.json`]: { version } })
  const names = Object.keys(versions)
  return app.write({
    'package.json': { dependencies: Object.fromEntries(names.map((name) => [name, '*'])) },
  })
}

test('a healthy app passes', async () => {
  expect(await json(await healthyApp(), 'doctor')).toMatchObject({ ok: true })
})

test.each([
  [
    /style\.css lacks: @import ".*tokens\.css";[^]*vibe init/,
    (app) => app.replace('src/style.css', /.*tokens.*\n/, ''),
  ],
  [
    /vite\.config\.ts lacks: .*tailwindcss\(\)/,
    (app) => app.replace('vite.config.ts', ', tailwindcss()', ''),
  ],
  [/tsconfig\.json lacks: .*"@\/\*"/, (app) => app.write({ 'tsconfig.json': {} })],
  [/cn needs clsx.*\n.*vibe add cn/, (app) => app.replace('package.json', /"clsx".*/, '')],
  [/not in node_modules[^]*npm install/, (app) => app.remove('node_modules')],
  [
    /tailwind-merge 2\.6\.0 is installed[^]*npm install/,
    (app) => app.write({ 'node_modules/tailwind-merge/package.json': { version: '2.6.0' } }),
  ],
  [
    /vue 3\.4\.0 is installed/,
    (app) => app.write({ 'node_modules/vue/package.json': { version: '3.4.0' } }),
  ],
  [/!.*lib/, (app) => app.write({ '.gitignore': 'lib/\n', '.git/HEAD': '' })],
  [/src\/lib\/cn\.ts is missing/, (app) => app.remove('src/lib/cn.ts')],
  [/cn\.ts has conflict markers/, (app) => app.write({ 'src/lib/cn.ts': '<<<<<<< yours\n' })],
  [/record of badge is damaged/, (app) => app.write({ '.vibe/badge.lock': '{' })],
  [/badge has no record/, (app) => app.remove('.vibe/badge.lock')],
  [/vibe\.json is not valid JSON/, (app) => app.write({ 'vibe.json': '{' })],
  [/no vibe\.json[^]*vibe init/, (app) => app.remove('vibe.json')],
])('it reports %s, and changes nothing', async (message, damage) => {
  const app = await healthyApp()
  damage(app)
  const before = app.snapshot()

  expect(await vibe(app, 'doctor')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(message),
  })
  expect(app.snapshot()).toEqual(before)
})

test('create refuses a folder with something in it, and leaves none behind when it fails', async () => {
  await refused(viteApp(), 'create src', /src is not empty/)
  await refused(folder(), 'create a/b --add nonesuch', /no item "nonesuch"/)
  await refused(folder(), 'create a --template svelte', /vite, nuxt, astro/, { code: 2 })
})

test('create declares every package, adds the named items, and speaks for the manager that ran it', async () => {
  const parent = folder()
  const env = { npm_config_user_agent: 'pnpm/10.0.0' }

  const output = await ok(
    parent,
    ['create', 'My App', '--no-install', '--add', 'divider', 'link'],
    { env },
  )

  expect(output).toContain('cd "My App"\n  pnpm install\n  pnpm run dev')
  expect(parent.json('My App/package.json')).toMatchObject({
    name: 'my-app',
    dependencies: { clsx: expect.any(String) },
    devDependencies: { tailwindcss: expect.any(String) },
  })
  expect(
    ['.gitignore', 'src/components/vibe/link', 'src/components/vibe/panel'].every((path) =>
      parent.has(`My App/${path}`),
    ),
  ).toBe(true)
})
