import { symlinkSync } from 'node:fs'
import minVersion from 'semver/ranges/min-version.js'
import satisfies from 'semver/functions/satisfies.js'
import { describe, expect, test } from 'vitest'
import { versionFaults } from '../../cli/plan/versions/faults.ts'
import { readApp } from '../../cli/project/app.ts'
import { Draft } from '../../cli/project/draft.ts'
import { defaultPrimitives, sharedCopy } from '../../cli/project/primitives.ts'
import { requireProject } from '../../cli/project/project.ts'
import { supportedVersions } from '../../cli/supported-versions.ts'
import { devDependencies } from '../../package.json'
import floors from '../tools/floors/package.json'
import { builtIn, folder, json, ok, readyApp, refused, viteApp, viteFiles } from './support'

const declaring = (dependencies, fields = {}) => ({
  'package.json': {
    dependencies: { 'vue': '^3.4.0', 'typescript': '^5.0.0', '@types/node': '*', ...dependencies },
    ...fields,
  },
})

/** Each value is a version, or a whole manifest. */
const installed = (packages, below = '.') =>
  Object.fromEntries(
    Object.entries(packages).map(([name, version]) => [
      `${below}/node_modules/${name}/package.json`,
      typeof version === 'string' ? { name, version } : { name, ...version },
    ]),
  )

const nuxt = (modules = '') => ({
  'vite.config.ts': undefined,
  'nuxt.config.ts': `export default defineNuxtConfig({\n  modules: [\n    ${modules}\n  ],\n})\n`,
})

const appIn = (made) => readApp(new Draft(made.path))

describe('the table', () => {
  test('runs from the locked floors to the versions that the other tests use', () => {
    const { '@vitejs/plugin-vue': _, typescript, ...pinned } = floors.dependencies
    const {
      'nuxt': _nuxt,
      '@tailwindcss/postcss': postcss,
      'typescript': types,
      ...ranges
    } = supportedVersions

    expect(pinned).toEqual(
      Object.fromEntries(
        Object.entries(ranges).map(([name, range]) => [name, minVersion(range).version]),
      ),
    )
    expect(
      Object.keys(ranges).filter((name) => !satisfies(devDependencies[name], ranges[name])),
    ).toEqual([])
    expect(satisfies(typescript, types)).toBe(true)
    expect(postcss).toBe(ranges.tailwindcss)
  })

  test('gives every package that an item lists its range', () => {
    const specs = builtIn('registry').items.flatMap(({ dependencies = [] }) => dependencies)
    const allowed = Object.entries(supportedVersions).map(
      ([name, range]) => `${name}@${range.split(' || ').at(-1)}`,
    )

    expect(specs).toContain('@tanstack/vue-table@^8.16.0')
    expect(specs.filter((spec) => !allowed.includes(spec))).toEqual([])
  })
})

test.each([
  [
    'Vue 3.4 under a range that allows 3.5',
    { ...declaring({}), ...installed({ vue: '3.4.38' }) },
    /vue 3\.4\.38 is installed[^]*`npm install "vue@\^3\.5\.9"`/,
  ],
  [
    'Vue 3.4 that Nuxt brings',
    {
      ...nuxt(),
      'package.json': { dependencies: { nuxt: '^3.13.0' } },
      ...installed({ nuxt: { version: '3.13.0', dependencies: { vue: '^3.4' } }, vue: '3.4.38' }),
    },
    /nuxt brings vue 3\.4\.38[^]*`npm update vue`/,
  ],
  [
    'Vite 4, whose Vue plugin has to move with it',
    declaring({ 'vite': '^4.4.0', '@vitejs/plugin-vue': '4.2.3' }),
    /has vite@\^4\.4\.0[^]*"vite@\^5\.2\.0" "@vitejs\/plugin-vue@\^4\.5\.0"/,
  ],
  [
    'a node_modules that is behind package.json',
    { ...declaring({ tailwindcss: '^4.2.0' }), ...installed({ tailwindcss: '3.4.1' }) },
    /3\.4\.1 is installed[^]*Run `npm install`/,
  ],
  [
    "Tailwind 3 in pnpm's catalog",
    {
      ...declaring({ tailwindcss: 'catalog:' }),
      'pnpm-workspace.yaml': 'catalog:\n  tailwindcss: 3.4\n',
    },
    /uses Tailwind 3/,
  ],
  [
    "Vue 3.4 in a named catalog of Yarn's",
    {
      ...declaring({ vue: 'catalog:old' }),
      'yarn.lock': '',
      '.yarnrc.yml': 'catalogs:\n  old:\n    vue: ~3.4.0\n',
    },
    /Set vue to \^3\.5\.9 in \.yarnrc\.yml, and run `yarn install`/,
  ],
  [
    "Vue 2 in Bun's catalog",
    declaring({ vue: 'catalog:' }, { workspaces: { packages: [], catalog: { vue: '^2.7.0' } } }),
    /uses Vue 2/,
  ],
  ['an alias of Vue 3.4', declaring({ vue: 'npm:@vue/compat@~3.4.0' }), /vue@~3\.4\.0/],
  [
    'a module with Tailwind 3, although 4 is declared',
    {
      ...nuxt("'@nuxtjs/tailwindcss'"),
      ...declaring({ 'tailwindcss': '^4', '@nuxtjs/tailwindcss': '^6' }),
    },
    /Tailwind 3 through @nuxtjs\/tailwindcss/,
  ],
  [
    'Nuxt UI 2',
    { ...nuxt("'@nuxt/ui'"), ...declaring({ '@nuxt/ui': '^2.20.0' }) },
    /Upgrade @nuxt\/ui/,
  ],
  [
    'a layer that has the module',
    {
      ...nuxt("'acme-layer'"),
      ...declaring({ 'acme-layer': '1' }),
      ...installed({
        'acme-layer': { version: '1.0.0', dependencies: { '@nuxtjs/tailwindcss': '^6' } },
        '@nuxtjs/tailwindcss': '6.14.0',
      }),
    },
    /Tailwind 3 through acme-layer/,
  ],
  [
    'a Tailwind 3 that came as a peer, and that PostCSS runs',
    {
      ...installed({ tailwindcss: '3.4.1' }),
      'postcss.config.js': 'export default { plugins: { tailwindcss: {} } }',
    },
    /uses Tailwind 3/,
  ],
  [
    'a broken catalog',
    { ...declaring({ vue: 'catalog:' }), 'pnpm-workspace.yaml': 'catalog:\n  @a/b: 1\n' },
    /pnpm-workspace\.yaml is not valid YAML.*line 2/,
  ],
])('init refuses %s', async (_, files, message) => {
  await refused(viteApp(files), 'init', message)
})

test.each([
  ['ranges that allow a version that works', declaring({ tailwindcss: '^4.0.0', vite: '^5.0.0' })],
  ['a prerelease', { ...declaring({ vue: 'beta' }), ...installed({ vue: '3.6.0-beta.1' }) }],
  [
    'a nightly',
    {
      ...declaring({ tailwindcss: 'insiders' }),
      ...installed({ tailwindcss: '0.0.0-insiders.1' }),
    },
  ],
  [
    'a stand-in for Vite with numbers of its own',
    {
      ...declaring({ vite: 'npm:other-core@^0.1.0' }),
      ...installed({ vite: { name: 'other-core', version: '0.1.2' } }),
    },
  ],
  ['a Tailwind 3 that nothing runs', installed({ tailwindcss: '3.4.1' })],
  [
    'a module that is commented out',
    {
      ...nuxt("// '@nuxtjs/tailwindcss'"),
      ...declaring({ 'tailwindcss': '^4', '@nuxtjs/tailwindcss': '^6' }),
    },
  ],
  ["an old Vite beside Nuxt's own", { ...nuxt(), ...declaring({ nuxt: '^4', vite: '^4' }) }],
])('init accepts %s', async (_, files) => {
  expect(await json(viteApp(files), 'init --dry-run')).toMatchObject({ warnings: [] })
})

test("a sibling's older Vue at a workspace's root is not the app's", async () => {
  const root = folder({ 'package.json': { workspaces: ['*'] }, ...installed({ vue: '3.4.0' }) })
  const app = root.sub('web').write({ ...viteFiles, ...declaring({ vue: '^3.5.13' }) })

  expect(await json(app, 'init --dry-run')).toMatchObject({ warnings: [] })
})

test.each([
  ['vue', '3.5.0', '3.5.9'],
  ['typescript', '5.3.3', '5.4.0'],
  ['tailwindcss', '4.1.4', '4.1.5'],
])('init warns of %s %s until it is %s', async (name, old, floor) => {
  const app = viteApp({ ...declaring({ [name]: '*' }), ...installed({ [name]: old }) })

  expect((await json(app, 'init --dry-run')).warnings).toEqual([
    expect.stringMatching(`^${name} ${old} is installed.*npm install "${name}@\\^${floor}"`),
  ])
  app.write(installed({ [name]: floor }))
  expect((await json(app, 'init --dry-run')).warnings).toEqual([])
})

test('Tailwind 4.0 and its plugin get one warning, with one command', async () => {
  const versions = { 'tailwindcss': '4.0.0', '@tailwindcss/postcss': '4.0.0' }
  const app = viteApp({ ...declaring({}, { devDependencies: versions }), ...installed(versions) })

  expect((await json(app, 'init --dry-run')).warnings).toEqual([
    expect.stringContaining('`npm install -D "tailwindcss@^4.1.5" "@tailwindcss/postcss@^4.1.5"`'),
  ])
})

test("Tailwind's plugin is one that accepts the app's Vite", async () => {
  const app = viteApp(declaring({ tailwindcss: '4.1.8', vite: '^8.0.0' }))

  expect((await json(app, 'init --dry-run')).packages).toMatchObject([
    { spec: '@tailwindcss/vite@^4.2.2' },
  ])
})

test('add warns once of each package that is too new or too old, by what is installed', async () => {
  const versions = {
    '@tanstack/vue-table': '9.0.0',
    'class-variance-authority': '0.4.0',
    'clsx': '1.2.1',
    'tailwind-merge': '3.0.0',
  }
  const app = (await readyApp()).write({
    ...declaring(Object.fromEntries(Object.keys(versions).map((name) => [name, '*']))),
    ...installed(versions),
  })

  expect((await json(app, 'add data-table --dry-run')).warnings).toEqual([
    expect.stringMatching(/^class-variance-authority 0\.4\.0 is installed, which is older/),
    expect.stringMatching(
      /^@tanstack\/vue-table 9\.0\.0 .* newer than the \^8\.16\.0 that data-table/,
    ),
  ])
})

describe('reka-ui that another library brings', () => {
  const library = { version: '4.0.0', dependencies: { 'reka-ui': '2.6.1' } }

  test("is found in pnpm's store, and declared at the same version", async () => {
    const store = 'node_modules/.pnpm/kit@4'
    const app = viteApp({
      ...declaring({ kit: '^4' }),
      ...installed({ 'kit': library, 'reka-ui': '2.6.1' }, store),
    })
    symlinkSync(app.at(`${store}/node_modules/kit`), app.at('node_modules/kit'))

    const specs = (await json(app, 'add resizable --dry-run')).packages.map(({ spec }) => spec)

    expect(specs.filter((spec) => /reka|radix/.test(spec))).toEqual(['reka-ui@2.6.1'])
  })

  test.each([
    ['package-lock.json', '"node_modules/reka-ui": {\n      "version": "2.6.1",\n'],
    ['pnpm-lock.yaml', 'packages:\n  not-reka-ui@9.0.0:\n  reka-ui@2.6.1:\n'],
    ['yarn.lock', 'reka-ui@^2.0.0, reka-ui@2.6.1:\n  version "2.6.1"\n'],
    ['yarn.lock', '"reka-ui@npm:^2.0.0":\n  version: 2.6.1\n'],
    ['bun.lock', '    "reka-ui": ["reka-ui@2.6.1", "", {}],\n'],
    ['deno.lock', '  "npm": {\n    "reka-ui@2.6.1_vue@3.5.13": {\n'],
  ])('is found in %s before an install', (name, text) => {
    const app = appIn(folder({ ...declaring({ kit: '^4' }), [name]: text }))

    expect(sharedCopy(app, 'reka-ui')).toEqual({ version: '2.6.1' })
  })

  test.each([
    ['Nuxt UI with no lockfile', 'reka-ui', declaring({ '@nuxt/ui': '^4' })],
    [
      'a layer',
      'reka-ui',
      {
        ...declaring({ layer: '1' }),
        ...installed({
          'layer': { dependencies: { '@nuxt/ui': '4' } },
          '@nuxt/ui': library,
          'reka-ui': '2.6.1',
        }),
      },
    ],
    ["the app's own radix-vue", 'radix-vue', declaring({ '@nuxt/ui': '^4', 'radix-vue': '^1' })],
    ['a stray copy', 'radix-vue', { ...declaring({}), ...installed({ 'reka-ui': '2.6.1' }) }],
  ])('%s means %s', (_, primitives, files) => {
    expect(defaultPrimitives(appIn(folder(files)))).toBe(primitives)
  })
})

describe("doctor's faults", () => {
  const versions = {
    'vue': '3.5.9',
    'typescript': '5.9.0',
    'tailwindcss': '4.1.5',
    'clsx': '2.1.1',
    'tailwind-merge': '3.0.0',
    'reka-ui': '2.6.1',
  }

  async function faultsOf(changes, extra = {}) {
    const app = await readyApp('--primitives reka-ui')
    await ok(app, 'add resizable --no-install')
    const all = { ...versions, ...changes }
    app.write({
      ...declaring(Object.fromEntries(Object.keys(all).map((name) => [name, '*']))),
      ...installed(Object.fromEntries(Object.entries(all).filter(([, version]) => version))),
      ...extra,
    })
    return versionFaults(await requireProject(appIn(app)))
  }

  test('leave out what init warns of, and a project with no node_modules by design', async () => {
    expect(await faultsOf({ vue: '3.5.0' })).toEqual([])
    expect(await faultsOf({ clsx: null }, { '.pnp.cjs': '' })).toEqual([])
  })

  test('name what is not installed, and what is out of range', async () => {
    expect(await faultsOf({ 'vue': null, 'clsx': null, 'tailwind-merge': '2.6.0' })).toEqual([
      {
        problem: 'vue, clsx are in package.json but not in node_modules.',
        fix: 'Run `npm install`.',
      },
      {
        problem: 'tailwind-merge 2.6.0 is installed, which is older than the ^3.0.0 that cn needs.',
        fix: 'Run `npm install "tailwind-merge@^3.0.0"`.',
      },
    ])
  })

  test('name a second copy of the primitives', async () => {
    const kit = { version: '4.0.0', dependencies: { 'reka-ui': '2.9.0' } }

    expect(await faultsOf({ kit }, installed({ 'reka-ui': '2.9.0' }, 'node_modules/kit'))).toEqual([
      {
        problem: expect.stringContaining('2.6.1 and kit uses 2.9.0'),
        fix: 'Run `npm install reka-ui@2.9.0`.',
      },
    ])
  })
})
