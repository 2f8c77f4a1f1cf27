import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { cleanEnv, run, start, tools } from '../support/shell'
import { badgePage, buildAndExpectBadge, packedCli, scratch, starter, vibe } from './support'

/** An environment in which `command` is the real manager at `path`, on npm's own registry. */
async function withManager(name, command, path) {
  const bin = scratch.sub(`bin-${name}`)
  symlinkSync(join(await tools('managers'), path), bin.at(command))
  const registry = (await run('npm', ['config', 'get', 'registry'])).trim()
  return {
    PATH: `${bin.path}:${cleanEnv().PATH}`,
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    ...(name === 'yarn-1' && { YARN_REGISTRY: registry, YARN_IGNORE_ENGINES: 'true' }),
  }
}

test('in a pnpm workspace, components go to a shared package and the app builds', async () => {
  const env = await withManager('pnpm', 'pnpm', '.bin/pnpm')
  const root = scratch.sub('pnpm').write({
    'package.json': { private: true },
    'pnpm-workspace.yaml': 'packages:\n  - apps/*\n  - packages/*\n',
    'packages/ui/package.json': {
      name: '@acme/ui',
      type: 'module',
      exports: {
        './components/*': './src/components/*/index.ts',
        './lib/*': './src/lib/*.ts',
        './composables/*': './src/composables/*.ts',
      },
      dependencies: { vue: '3.5.47' },
    },
  })
  const app = await starter('pnpm/apps/web', 'create-vite', [
    '--template',
    'vue-ts',
    '--no-interactive',
  ])
  app.patch('package.json', { dependencies: { 'vue': '3.5.47', '@acme/ui': 'workspace:*' } })
  app.write({
    'components.json': {
      aliases: {
        components: '@acme/ui/components',
        lib: '@acme/ui/lib',
        composables: '@acme/ui/composables',
      },
    },
  })
  await run('pnpm', ['install'], { cwd: root.path, env })

  await vibe(app, ['add', 'badge', 'resizable'], env)
  app.write({ 'src/App.vue': badgePage('@acme/ui/components/vibe/badge') })

  expect(Object.keys(root.json('packages/ui/package.json').dependencies)).toEqual(
    expect.arrayContaining(['clsx', 'radix-vue']),
  )
  expect(app.json('package.json').devDependencies).toHaveProperty('tailwindcss')
  expect(['package-lock.json', 'pnpm-lock.yaml'].filter((name) => app.has(name))).toEqual([])
  await buildAndExpectBadge(app, 'pnpm', env)
})

test.each([
  ['yarn-1', 'yarn', 'yarn/bin/yarn.js', 'yarn.lock'],
  ['yarn-4', 'yarn', 'yarn-berry/bin/yarn.js', 'yarn.lock'],
  ['bun', 'bun', '.bin/bun', 'bun.lock'],
])(
  '%s installs into a workspace child, with one lockfile at the root',
  async (name, command, path, lockfile) => {
    const env = await withManager(name, command, path)
    const root = scratch
      .sub(name)
      .write({ 'package.json': { private: true, workspaces: ['apps/*'] } })
    const app = root.sub('apps/web').write({
      'package.json': {
        name: 'web',
        version: '1.0.0',
        dependencies: { vue: '3.5.47' },
        devDependencies: { tailwindcss: '4.3.5' },
      },
      'vite.config.js': 'export default {}\n',
      'src/main.js': 'createApp()\n',
    })
    await run(command, ['install'], { cwd: root.path, env })

    await vibe(app, ['add', 'badge'], env)

    const { dependencies, devDependencies } = app.json('package.json')
    expect(dependencies).toMatchObject({ vue: '3.5.47', clsx: expect.stringMatching(/^\^2/) })
    expect(devDependencies).toEqual({ 'tailwindcss': '4.3.5', '@tailwindcss/vite': '4.3.5' })
    expect(root.read(lockfile)).toContain('tailwind-merge')
    expect(Object.keys(app.snapshot()).filter((file) => /^[\w-]*\.?lock/.test(file))).toEqual([])
  },
)

const smallApp = (dependencies, fields) => ({
  'package.json': { name: 'web', version: '1.0.0', dependencies, ...fields },
  'vite.config.js': 'export default {}\n',
  'src/main.js': 'createApp()\n',
})

/** Set up already, so that only an item's own packages are fetched. */
async function readyApp(name, files) {
  const app = scratch.sub(name).write(smallApp({ vue: '3.5.47' }))
  await vibe(app, ['init', '--no-install'])
  return app.write(files)
}

test('Deno adds to package.json, where Vite looks', async () => {
  const env = { ...(await withManager('deno', 'deno', '.bin/deno')), DENO_NO_UPDATE_CHECK: '1' }
  const app = await readyApp('deno', { 'deno.json': { imports: { '@/': './src/' } } })

  await vibe(app, ['add', 'cn'], env)

  expect(Object.keys(app.json('package.json').dependencies)).toContain('tailwind-merge')
  expect(app.json('deno.json')).toEqual({ imports: { '@/': './src/' } })
  expect(app.read('deno.lock')).toContain('clsx@2')
  expect(app.has('node_modules/clsx/package.json')).toBe(true)
})

test('pnpm installs under strict catalogs, a release age, a trust policy and build approval', async () => {
  const env = await withManager('pnpm-strict', 'pnpm', '.bin/pnpm')
  const settings = 'minimumReleaseAge: 10080\ntrustPolicy: no-downgrade\ncatalogMode: strict\n'
  const app = await readyApp('pnpm-strict', {
    ...smallApp({ vue: 'catalog:' }),
    'pnpm-workspace.yaml': `${settings}catalog:\n  clsx: 2.1.0\n  tailwind-merge: ^2.0.0\n  vue: 3.5.13\n`,
  })

  const { warnings } = JSON.parse(await vibe(app, ['add', 'resizable', '--json'], env))

  expect(warnings).toEqual([])
  expect(app.json('package.json').dependencies).toMatchObject({
    'clsx': 'catalog:',
    'radix-vue': 'catalog:',
    'tailwind-merge': 'catalog:vibe',
  })
  expect(app.json('node_modules/clsx/package.json').version).toBe('2.1.0')
  expect(app.read('pnpm-workspace.yaml').slice(0, settings.length)).toBe(settings)
  await run('pnpm', ['install', '--frozen-lockfile'], { cwd: app.path, env })
})

test('a build script that pnpm was not told about is skipped and reported', async () => {
  const env = await withManager('pnpm-scripts', 'pnpm', '.bin/pnpm')
  const app = await readyApp('pnpm-scripts', {
    'pnpm-workspace.yaml': 'packages: []\n',
    'r/fast.json': { name: 'fast', type: 'registry:item', dependencies: ['esbuild@0.25.0'] },
  })

  const { warnings } = JSON.parse(await vibe(app, ['add', './r/fast.json', '--json'], env))

  expect(warnings).toEqual([expect.stringContaining('pnpm approve-builds')])
  expect(app.has('node_modules/esbuild/package.json')).toBe(true)
})

test.each([
  ['yarn-catalog', 'yarn', 'yarn-berry/bin/yarn.js', '.yarnrc.yml', /\n {2}clsx: \^2/],
  ['bun-catalog', 'bun', '.bin/bun', 'package.json', /"clsx": "\^2/],
])('%s gets the new packages', async (name, command, path, file, entry) => {
  const env = await withManager(name, command, path)
  const workspaces = { packages: [], catalog: { vue: '3.5.47' } }
  const app = await readyApp(name, {
    ...smallApp({ vue: 'catalog:' }, command === 'bun' && { workspaces }),
    ...(command === 'yarn' && { [file]: 'nodeLinker: node-modules\ncatalog:\n  vue: 3.5.47\n' }),
  })
  await run(command, ['install'], { cwd: app.path, env })

  await vibe(app, ['add', 'cn'], env)

  expect(app.json('package.json').dependencies.clsx).toBe('catalog:')
  expect(app.read(file)).toMatch(entry)
  expect(app.has('node_modules/clsx/package.json')).toBe(true)
})

test("npm's refusal over the app's own peer conflict says so, and its advice works", async () => {
  const app = await readyApp('conflict', smallApp({ vue: '3.5.47', vuex: '3.6.2' }))

  const { code, stderr } = await start(await packedCli(), ['add', 'cn'], { cwd: app.path })

  expect(code).toBe(1)
  expect(stderr).toContain("the app's own packages: vuex@3.6.2 needs vue@^2.0.0")
  expect(stderr).toContain('legacy-peer-deps=true in .npmrc')
  await vibe(app.write({ '.npmrc': 'legacy-peer-deps=true\n' }), ['add', 'cn'])
})
