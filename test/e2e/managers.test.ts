import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { cleanEnv, run, tools } from '../support/shell'
import { badgePage, buildAndExpectBadge, scratch, starter, vibe } from './support'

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

  await vibe(app, ['add', 'badge', 'dialog'], env)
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
