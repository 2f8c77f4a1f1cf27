import { describe, expect, test } from 'vitest'
import {
  asTypeScriptFinds,
  importOfCn,
  init,
  manifest,
  page,
  setUp,
  sourceOf,
  starts,
} from './planning'
import { fakeManagers, folder, json, ok, refused, viteApp } from './support'

const vite = (body = '', head = '') => `${head}\nexport default { ${body} }\n`
const alias = (name, path) =>
  `resolve: { alias: { '${name}': path.resolve(__dirname, '${path}') } }`
const withPath = "import path from 'node:path'"

describe('apps that share one package.json', () => {
  const appAt = (name, config = vite()) => ({
    [`apps/${name}/vite.config.ts`]: config,
    [`apps/${name}/index.html`]: page('/src/main.ts'),
    [`apps/${name}/src/main.ts`]: starts,
  })
  const twoApps = (files = {}) =>
    folder({ ...manifest(), ...appAt('admin'), ...appAt('shop'), ...files })

  test('each gets its own Vibe, and the packages go to the root', async () => {
    const root = twoApps({ 'apps/shop/tsconfig.json': {} })
    const managers = fakeManagers()
    await ok(root.sub('apps/shop/src'), 'add badge', managers)

    expect(root.has('apps/shop/src/components/vibe/badge/index.ts')).toBe(true)
    expect(root.has('apps/admin/src/components') || root.has('vibe.json')).toBe(false)
    expect(new Set(managers.calls().map((call) => call.split(':')[0]))).toEqual(
      new Set([root.path.split('/').at(-1)]),
    )

    await setUp(root.sub('apps/admin'))
    expect(root.has('apps/admin/src/components/vibe/badge/index.js')).toBe(true)
    expect((await json(root.sub('apps/shop'), 'status')).error).toBeUndefined()
  })

  test.each([
    ['no scripts', {}],
    [
      'a script for each',
      manifest(
        {},
        { scripts: { dev: 'vite apps/admin', shop: 'vite -c apps/shop/vite.config.ts' } },
      ),
    ],
    ['a config that they share', { 'vite.config.ts': vite() }],
  ])('the root, with %s, is refused', async (_, files) => {
    await expect(init(twoApps(files))).rejects.toMatchObject({
      message: expect.stringContaining('apps/admin and apps/shop'),
      hint: expect.stringContaining('--cwd apps/admin'),
    })
  })

  test('under one tsconfig, each has an alias of its own', async () => {
    const root = twoApps({ 'tsconfig.json': { include: ['apps'] } })
    for (const name of ['admin', 'shop']) await setUp(root.sub(`apps/${name}`))

    for (const name of ['admin', 'shop']) {
      const specifier = importOfCn(root, `apps/${name}/src/components`)
      expect(asTypeScriptFinds(root, 'tsconfig.json', specifier)).toBe(`apps/${name}/src/lib/cn.ts`)
    }
  })

  test('an app that has @ in its bundler keeps it, under a tsconfig of its own', async () => {
    const root = twoApps({
      'tsconfig.json': { include: ['apps'] },
      ...appAt('shop', vite(alias('@', 'src'), withPath)),
    })
    await setUp(root.sub('apps/shop'))

    expect(root.json('tsconfig.json')).toEqual({ include: ['apps'] })
    expect(asTypeScriptFinds(root, 'apps/shop/tsconfig.json', '@/lib/cn')).toBe(
      'apps/shop/src/lib/cn.ts',
    )
  })

  test("an app that the root's tsconfig leaves out is still TypeScript", async () => {
    const root = twoApps({ 'tsconfig.json': { include: ['scripts'] } })
    await setUp(root.sub('apps/shop'))

    expect(asTypeScriptFinds(root, 'apps/shop/tsconfig.json', '@/lib/cn')).toBe(
      'apps/shop/src/lib/cn.ts',
    )
  })

  test("a package's only app belongs to it, wherever the command is run", async () => {
    const root = folder({
      ...manifest({}, { scripts: { dev: 'cd apps/shop && vite' } }),
      ...appAt('shop'),
    })
    const { edited } = await setUp(root.sub('apps/shop'))

    expect(root.has('vibe.json')).toBe(true)
    expect(edited).toContain('apps/shop/vite.config.ts')
  })
})

describe('the source folder', () => {
  const laravel = (input, rest = '') =>
    vite(
      `plugins: [laravel({ input: ${JSON.stringify(input)}, ssr: 'resources/js/ssr.ts' })], ${rest}`,
      `import laravel from 'laravel-vite-plugin'\n${withPath}`,
    )

  test.each([
    [
      'Rails',
      {
        'vite.config.ts': vite('plugins: [ruby()]', "import ruby from 'vite-plugin-ruby'"),
        'app/frontend/entrypoints/application.ts': starts,
        'app/frontend/entrypoints/site.scss': '',
      },
      '@/lib/cn',
      {
        folder: 'app/frontend',
        entries: ['app/frontend/entrypoints/application.ts'],
        listed: ['app/frontend/entrypoints/site.scss'],
      },
    ],
    [
      'Rails with a folder of its own',
      {
        'vite.config.ts': vite('plugins: [ruby()]', "import ruby from 'vite-plugin-rails'"),
        'config/vite.json': { all: { sourceCodeDir: 'app/javascript' } },
        'app/javascript/entrypoints/application.js': "import '~/boot'\n",
        'app/javascript/boot.js': starts,
      },
      '@/lib/cn',
      { folder: 'app/javascript', entries: ['app/javascript/boot.js'] },
    ],
    [
      'an entry below an alias, with no plugin to name it',
      {
        'vite.config.ts': vite(alias('@', 'app/frontend'), withPath),
        'app/frontend/entrypoints/application.ts': starts,
      },
      '@/lib/cn',
      { folder: 'app/frontend' },
    ],
    [
      'Laravel with a second entry and one for the server',
      {
        'vite.config.ts': laravel([
          'resources/sass/app.scss',
          'resources/js/admin/app.ts',
          'resources/js/app.ts',
        ]),
        'resources/sass/app.scss': '',
        'resources/js/admin/app.ts': starts,
        'resources/js/app.ts': starts,
        'resources/js/ssr.ts':
          "import { renderToString } from 'vue/server-renderer'\ncreateSSRApp()\n",
      },
      '@/lib/cn',
      {
        folder: 'resources/js',
        entries: ['resources/js/admin/app.ts', 'resources/js/app.ts'],
        listed: ['resources/sass/app.scss'],
      },
    ],
    [
      'Laravel with an @ of its own',
      {
        'vite.config.ts': laravel(['resources/ts/boot/app.ts'], alias('@', 'resources/ts')),
        'resources/ts/boot/app.ts': starts,
      },
      '@/lib/cn',
      { folder: 'resources/ts' },
    ],
    [
      'WXT',
      {
        'wxt.config.ts':
          "import { defineConfig } from 'wxt'\nexport default defineConfig({ srcDir: 'src' })\n",
        'src/entrypoints/background.ts': '',
        'src/entrypoints/overlay.content/index.ts': starts,
        'src/entrypoints/popup/index.html': page('./main.ts'),
        'src/entrypoints/popup/main.ts': starts,
      },
      '@/lib/cn',
      {
        folder: 'src',
        entries: ['src/entrypoints/overlay.content/index.ts', 'src/entrypoints/popup/main.ts'],
        pages: ['src/entrypoints/popup/index.html'],
      },
    ],
    [
      'electron-vite',
      {
        'electron.vite.config.ts': vite(
          `main: { ${alias('@', 'src/main')} }, renderer: { ${alias('@renderer', 'src/renderer/src')} }`,
          withPath,
        ),
        'src/main/index.ts': 'createApp()\n',
        'src/renderer/index.html': page('/src/main.ts'),
        'src/renderer/src/main.ts': starts,
      },
      '@renderer/lib/cn',
      { folder: 'src/renderer/src', entries: ['src/renderer/src/main.ts'] },
    ],
    [
      'Quasar',
      {
        'quasar.config.js':
          "import { defineConfig } from '#q-app/wrappers'\nexport default defineConfig(() => ({ css: ['app.scss', '~animate.css'] }))\n",
        'src/App.vue': '<script setup></script>\n',
        'src/css/app.scss': '',
      },
      'src/lib/cn',
      { folder: 'src', listed: ['src/css/app.scss', 'animate.css'] },
    ],
    [
      'Vue CLI with pages',
      {
        'vue.config.js':
          "module.exports = { pages: { a: { entry: 'src/a/main.js' }, b: 'src/b/main.js' } }\n",
        'src/a/main.js': starts,
        'src/b/main.js': starts,
      },
      '@/lib/cn',
      { folder: 'src', entries: ['src/a/main.js', 'src/b/main.js'] },
    ],
    [
      'Rsbuild',
      {
        'rsbuild.config.mjs': vite("source: { entry: { index: './web/start.js' } }"),
        'web/start.js': starts,
        'demo/main.js': starts,
      },
      '@/lib/cn',
      { folder: 'web', entries: ['web/start.js'] },
    ],
    [
      'VitePress',
      {
        ...manifest({}, { scripts: { dev: 'vitepress dev docs' } }),
        'docs/.vitepress/config.mts': vite(),
        'docs/.vitepress/theme/index.ts': 'export default {}\n',
      },
      '@/lib/cn',
      { folder: 'docs/.vitepress/theme', entries: ['docs/.vitepress/theme/index.ts'] },
    ],
    [
      'several pages',
      {
        'vite.config.ts': vite(
          "build: { rollupOptions: { input: ['a', 'b'].map((name) => `src/pages/${name}/index.html`) } }",
        ),
        'src/pages/a/index.html': `<!-- ${page('/src/old.ts')} -->${page('./main.ts')}`,
        'src/pages/a/main.ts': starts,
        'src/pages/b/index.html': '<script type="module">import "./main"</script>',
        'src/pages/b/main.ts': starts,
        'src/old.ts': starts,
      },
      '@/lib/cn',
      {
        folder: 'src',
        entries: ['src/pages/a/main.ts', 'src/pages/b/main.ts'],
        pages: ['src/pages/a/index.html', 'src/pages/b/index.html'],
      },
    ],
    [
      "an extension's manifest",
      {
        'vite.config.ts': vite(
          'plugins: [crx({ manifest })]',
          "import { crx } from '@crxjs/vite-plugin'\nimport manifest from './manifest.json'",
        ),
        'manifest.json': { action: { default_popup: 'src/popup/index.html' } },
        'src/popup/index.html': page('./main.ts'),
        'src/popup/main.ts': starts,
      },
      '@/lib/cn',
      { folder: 'src', pages: ['src/popup/index.html'] },
    ],
    [
      'a helper that starts Vue too, nearer the root than the entry',
      {
        'client/toast.js': starts,
        'client/boot/main.js': `import '../toast'\n${starts}`,
        'client/components/A.vue': '',
      },
      '@/lib/cn',
      { folder: 'client', entries: ['client/boot/main.js'] },
    ],
  ])('%s', async (_, files, specifier, expected) => {
    const app = folder({ ...manifest(), ...files })
    expect(await sourceOf(app)).toMatchObject(expected)

    expect((await setUp(app)).warnings).toEqual([])
    expect(importOfCn(app, `${expected.folder}/components`)).toBe(specifier)
    expect(app.has(`${expected.folder}/lib/cn.js`)).toBe(true)
  })

  test('folders keep the letter case that they have on disk', async () => {
    const app = viteApp({
      'src/Components/UI/A.vue': '',
      'src/Lib/a.ts': '',
      'src/Composables/a.ts': '',
    })
    await setUp(app)

    expect(app.json('vibe.json').aliases).toEqual({
      vibe: '@/Components/vibe',
      ui: '@/Components/UI',
      components: '@/Components',
      composables: '@/Composables',
      lib: '@/Lib',
    })
    expect(asTypeScriptFinds(app, 'tsconfig.json', importOfCn(app, 'src/Components'))).toBe(
      'src/Lib/cn.ts',
    )
  })

  test('with nothing to decide between two, it is refused until --src names one', async () => {
    const app = folder({
      ...manifest(),
      'vite.config.ts': vite('root: process.env.APP'),
      'admin/main.ts': starts,
      'shop/main.ts': starts,
    })
    await refused(app, 'add badge', /it may be admin or shop[^]*vibe init --src admin/)
    await refused(app, 'init --src shoq', /There is no folder .*shoq/)

    await ok(app, 'init --src shop --no-install')
    expect((await setUp(app)).changes).toEqual([])
    expect(importOfCn(app, 'shop/components')).toBe('@/lib/cn')
    expect(app.read('admin/main.ts')).toBe(starts)
  })
})

describe('tsconfig', () => {
  const api = { 'api/client.ts': '' }

  test.each([
    [
      '${configDir}',
      {
        'tsconfig.json': { extends: './config/base.json' },
        'config/base.json': { compilerOptions: { paths: { 'api/*': ['${configDir}/api/*'] } } },
      },
    ],
    [
      "a package's exports",
      {
        'tsconfig.json': { extends: '@acme/ts/app' },
        'node_modules/@acme/ts/package.json': {
          exports: { './*': { require: './configs/*.json' } },
        },
        'node_modules/@acme/ts/configs/app.json': {
          compilerOptions: { paths: { 'api/*': ['${configDir}/api/*'] } },
        },
      },
    ],
    [
      "a package's tsconfig field",
      {
        'tsconfig.json': { extends: 'acme-ts' },
        'node_modules/acme-ts/package.json': { tsconfig: 'base.json' },
        'node_modules/acme-ts/base.json': {
          compilerOptions: { paths: { 'api/*': ['../../api/*'] } },
        },
      },
    ],
    [
      'a baseUrl from one parent and paths from another',
      {
        'tsconfig.json': { extends: ['./a.json', './config/b.json'] },
        'a.json': { compilerOptions: { baseUrl: 'api' } },
        'config/b.json': { compilerOptions: { paths: { 'api/*': ['*'] } } },
      },
    ],
  ])('paths inherited through %s still lead where they did', async (_, files) => {
    const app = viteApp({ ...api, ...files })
    expect(asTypeScriptFinds(app, 'tsconfig.json', 'api/client')).toBe('api/client.ts')
    await setUp(app)

    expect(asTypeScriptFinds(app, 'tsconfig.json', 'api/client')).toBe('api/client.ts')
    expect(asTypeScriptFinds(app, 'tsconfig.json', importOfCn(app, 'src/components'))).toBe(
      'src/lib/cn.ts',
    )
  })

  const referencing = (...names) => ({
    'tsconfig.json': {
      files: [],
      references: names.map((name) => ({ path: `./tsconfig.${name}.json` })),
    },
    'tsconfig.app.json': { include: ['src/**/*', 'src/**/*.vue'] },
  })

  test.each([
    [
      'a test config that is referenced first',
      {
        ...referencing('vitest', 'app'),
        'tsconfig.vitest.json': { include: ['src/**/__tests__/*'] },
      },
      ['tsconfig.app.json'],
    ],
    [
      "one that extends the app's",
      {
        ...referencing('vitest', 'app'),
        'tsconfig.vitest.json': { extends: './tsconfig.app.json', include: ['src', 'test'] },
      },
      ['tsconfig.app.json'],
    ],
    [
      'one that checks the source on its own',
      { ...referencing('spec', 'app'), 'tsconfig.spec.json': { include: ['src', 'test'] } },
      ['tsconfig.app.json', 'tsconfig.spec.json'],
    ],
    [
      'a config that excludes the source',
      { ...referencing('server', 'app'), 'tsconfig.server.json': { exclude: ['src'] } },
      ['tsconfig.app.json'],
    ],
    [
      'a tsconfig in the source folder only',
      { 'tsconfig.json': undefined, 'src/tsconfig.json': {} },
      ['src/tsconfig.json'],
    ],
    [
      "one below the server's, which has an @ of its own",
      {
        'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./server/*'] } } },
        'src/tsconfig.json': {},
      },
      ['src/tsconfig.json'],
    ],
    [
      'no tsconfig.json, only a named one',
      { 'tsconfig.json': undefined, 'tsconfig.app.json': { include: ['src'] } },
      ['tsconfig.app.json'],
    ],
    [
      'a tsconfig in a folder of configs',
      { 'tsconfig.json': undefined, 'config/tsconfig.json': { include: ['../src'] } },
      ['config/tsconfig.json'],
    ],
  ])('with %s, the alias goes where the source is checked', async (_, files, configs) => {
    const app = viteApp(files)
    const { edited } = await setUp(app)

    expect(edited.filter((path) => path.includes('tsconfig'))).toEqual(configs)
    for (const config of configs)
      expect(asTypeScriptFinds(app, config, importOfCn(app, 'src/components'))).toBe(
        'src/lib/cn.ts',
      )
  })

  test('an alias that TypeScript and the bundler disagree on is not used', async () => {
    const app = viteApp({
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
      'vite.config.ts': vite(alias('@', 'src'), withPath),
    })
    await setUp(app)
    expect(importOfCn(app, 'src/components')).toBe('~/lib/cn')

    app.write({ 'vite.config.ts': vite(alias('~', 'other'), withPath) })
    expect((await init(app)).warnings).toEqual([
      expect.stringMatching(/"~\/" leads to \.\/src for TypeScript and to \.\/other/),
    ])
  })
})
