import { symlinkSync } from 'node:fs'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { folder, json, ok, readyApp, refused, viteApp, viteFiles } from './support'

const manifest = (fields) => ({ 'package.json': { ...viteFiles['package.json'], ...fields } })
const using = (dependencies) =>
  manifest({ dependencies: { vue: '^3.5.0', ...dependencies }, devDependencies: {} })

/** Sets up and adds a badge, checks that a second `init` does nothing, and gives the plan. */
async function setUp(app, flags = '') {
  const plan = await json(app, `init --no-install ${flags}`.trim())
  expect(plan.error).toBeUndefined()
  await ok(app, 'add badge --no-install')
  expect((await json(app, 'init --no-install')).files).toEqual([])
  return plan
}

const changed = (plan) =>
  plan.files.filter(({ action }) => action === 'update').map(({ path }) => path)

/** The file that TypeScript itself finds for the badge's import of `cn`. */
function cnAsTypeScriptFindsIt(app, tsconfig, badge = 'src/components/vibe/badge/VibeBadge.vue') {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} }
  const bundler = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  }
  const { options } = ts.getParsedCommandLineOfConfigFile(app.at(tsconfig), bundler, host)
  const [, specifier] = app.read(badge).match(/import \{ cn \} from '(.*)'/)
  return ts
    .resolveModuleName(specifier, app.at(badge), options, ts.sys)
    .resolvedModule?.resolvedFileName.replace(`${app.path}/`, '')
}

test('an app with no Tailwind and no alias gets both', async () => {
  const app = viteApp()
  const plan = await setUp(app)

  expect(plan.packages.map(({ name }) => name)).toEqual(['tailwindcss', '@tailwindcss/vite'])
  expect(app.read('src/style.css')).toBe(
    `@import "tailwindcss";\n@import "./components/vibe/tokens/tokens.css";\n\n${viteFiles['src/style.css']}`,
  )
  expect(app.read('vite.config.ts')).toContain('plugins: [vue(), tailwindcss()]')
  expect(app.read('vite.config.ts')).toContain(
    "'@': fileURLToPath(new URL('./src', import.meta.url))",
  )
  expect(cnAsTypeScriptFindsIt(app, 'tsconfig.json')).toBe('src/lib/cn.ts')
})

describe('aliases', () => {
  const paths =
    '{\n  // mine\n  "compilerOptions": { "paths": { "@/*": ["./src/*"], }, },\n  "include": ["src/**/*"],\n}\n'

  test.each([
    [
      'a referenced tsconfig',
      'tsconfig.app.json',
      {
        'tsconfig.json': {
          files: [],
          references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
        },
        'tsconfig.node.json': { include: ['vite.config.*'] },
        'tsconfig.app.json': paths,
      },
    ],
    [
      'an extended one',
      'tsconfig.json',
      {
        'tsconfig.json': { extends: ['./gone', './config/base'] },
        'config/base.json': { compilerOptions: { paths: { '@/*': ['../src/*'] } } },
      },
    ],
    [
      'one with a baseUrl',
      'tsconfig.json',
      { 'tsconfig.json': { compilerOptions: { baseUrl: 'src', paths: { '@/*': ['*'] } } } },
    ],
    [
      'one that points at the root',
      'tsconfig.json',
      { 'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } } },
    ],
    [
      'one with ~',
      'tsconfig.json',
      { 'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./src/*'] } } } },
    ],
    ['package.json', 'tsconfig.json', manifest({ imports: { '#src/*': './src/*' } })],
    [
      'package.json, with extensions',
      'tsconfig.json',
      manifest({
        imports: {
          '#components/*': './src/components/*/index.ts',
          '#lib/*': { default: './src/lib/*.ts' },
          '#composables/*': './src/composables/*.ts',
        },
      }),
    ],
  ])('an alias in %s is used, and none is added', async (_, tsconfig, files) => {
    const app = viteApp(files)

    expect(changed(await setUp(app)).filter((path) => path.endsWith('.json'))).toEqual([])
    expect(cnAsTypeScriptFindsIt(app, tsconfig)).toBe('src/lib/cn.ts')
  })

  test('an alias in jsconfig.json makes a JavaScript project', async () => {
    const app = viteApp({ 'tsconfig.json': undefined, 'jsconfig.json': paths })
    await setUp(app)

    expect(app.read('jsconfig.json')).toBe(paths)
    expect(cnAsTypeScriptFindsIt(app, 'jsconfig.json')).toBe('src/lib/cn.js')
  })

  test('an alias that only the bundler knows is taught to TypeScript', async () => {
    const config =
      "const src = path.resolve(__dirname, 'src')\nexport default { resolve: { alias: [{ find: '~', replacement: src }] } }\n"
    const app = viteApp({ 'vite.config.ts': config })
    await setUp(app)

    expect(app.json('vibe.json').aliases.lib).toBe('~/lib')
    expect(app.read('vite.config.ts')).not.toContain('fileURLToPath')
    expect(cnAsTypeScriptFindsIt(app, 'tsconfig.json')).toBe('src/lib/cn.ts')
  })

  test('a page that already imports an item through @ gets that alias', async () => {
    const app = viteApp({ 'src/page.ts': "import { VibeBadge } from '@/components/vibe/badge'\n" })
    await setUp(app)

    expect(app.json('vibe.json').aliases.vibe).toBe('@/components/vibe')
  })

  test('inherited paths survive the new one', async () => {
    const app = viteApp({
      'tsconfig.json': { extends: './config/base.json' },
      'config/base.json': { compilerOptions: { paths: { 'api/*': ['../api/*'] } } },
    })
    await setUp(app)

    expect(app.json('tsconfig.json').compilerOptions.paths).toEqual({
      'api/*': ['./api/*'],
      '@/*': ['./src/*'],
    })
  })

  test('each alias is honoured on its own, starting from components.json, which is left alone', async () => {
    const shadcn = {
      tailwind: { css: 'src/theme.css' },
      aliases: { components: '@/parts', utils: '$shared/utils' },
      registries: { '@team': 'https://example.com/{name}.json' },
    }
    const app = viteApp({
      'components.json': shadcn,
      'src/theme.css': '@import "tailwindcss";\n',
      'tsconfig.json': {
        compilerOptions: { paths: { '@/*': ['./src/*'], '$shared/*': ['./shared/*'] } },
      },
      ...using({ 'reka-ui': '^2' }),
    })
    await setUp(app)

    expect(app.json('components.json')).toEqual(shadcn)
    expect(app.json('vibe.json')).toMatchObject({
      primitives: 'reka-ui',
      tailwind: { css: 'src/theme.css' },
      registries: shadcn.registries,
    })
    expect(cnAsTypeScriptFindsIt(app, 'tsconfig.json', 'src/parts/vibe/badge/VibeBadge.vue')).toBe(
      'shared/cn.ts',
    )
  })

  test("a workspace's package takes the files and their packages", async () => {
    const root = folder({
      'package.json': { workspaces: ['*'] },
      'ui/package.json': { name: '@acme/ui', exports: { './*': './src/*' } },
    })
    const app = root.sub('web').write(viteFiles)
    symlinkSync(root.at('ui'), root.sub('node_modules/@acme').at('ui'))
    await setUp(app, '--components @acme/ui/vibe')

    expect(root.has('ui/src/vibe/badge/VibeBadge.vue')).toBe(true)
    expect(app.read('src/style.css')).toContain('"../../ui/src/vibe/tokens/tokens.css"')
    expect((await json(app, 'add badge --no-install')).packages).toContainEqual(
      expect.objectContaining({ name: 'class-variance-authority', folder: '../ui' }),
    )
  })

  test('an alias that leads nowhere is refused', async () => {
    await refused(
      viteApp(),
      'init --components nowhere/vibe',
      /"nowhere\/vibe".*leads to no folder/,
    )
  })
})

describe('layouts', () => {
  const nuxt = {
    ...using({ nuxt: '^4' }),
    'nuxt.config.ts': 'export default defineNuxtConfig({})\n',
    'tsconfig.json': { extends: './.nuxt/tsconfig.json' },
  }

  test.each([
    ['Nuxt 3', '', { 'app.vue': '', 'app/router.options.ts': '' }],
    ['Nuxt 4', 'app/', { 'app/app.vue': '' }],
    [
      'Nuxt 4 after .nuxt exists',
      'app/',
      {
        'app/app.vue': '',
        '.nuxt/tsconfig.json': { compilerOptions: { paths: { '@/*': ['../app/*'] } } },
      },
    ],
    [
      'Nuxt with a srcDir',
      'client/',
      { 'nuxt.config.ts': "export default defineNuxtConfig({ srcDir: 'client/' })\n" },
    ],
  ])('%s', async (_, source, files) => {
    const app = folder({ ...nuxt, ...files })

    expect(changed(await setUp(app))).toEqual(['nuxt.config.ts'])
    expect(
      app.has(`${source}components/vibe/badge/VibeBadge.vue`) &&
        app.has(`${source}assets/css/main.css`),
    ).toBe(true)
    expect(app.read('nuxt.config.ts')).toMatch(
      /vite: \{\s+plugins: \[tailwindcss\(\)\][^]*css: \['~\/assets\/css\/main\.css'\]/,
    )
    expect(app.read('modules/vibe.ts')).toContain(`'../${source}components/vibe'`)
  })

  test('Laravel with Inertia', async () => {
    const config =
      "import laravel from 'laravel-vite-plugin';\nimport tailwindcss from '@tailwindcss/vite';\nexport default { plugins: [laravel({ input: ['resources/js/app.ts'] }), tailwindcss()] };\n"
    const app = folder({
      ...using({ tailwindcss: '^4.1.0' }),
      'vite.config.ts': config,
      'tsconfig.json': { include: ['resources/js/**/*.ts'] },
      'resources/js/app.ts': "import '../css/app.css';\ncreateInertiaApp({});\n",
      'resources/css/app.css': "@import 'tailwindcss';\n",
    })

    expect(changed(await setUp(app)).sort()).toEqual(['resources/css/app.css', 'tsconfig.json'])
    expect(app.read('resources/css/app.css')).toBe(
      "@import 'tailwindcss';\n@import '../js/components/vibe/tokens/tokens.css';\n",
    )
    expect(
      cnAsTypeScriptFindsIt(
        app,
        'tsconfig.json',
        'resources/js/components/vibe/badge/VibeBadge.vue',
      ),
    ).toBe('resources/js/lib/cn.ts')
  })

  test('Astro, with no stylesheet yet', async () => {
    const app = folder({
      ...using({ astro: '^5' }),
      'astro.config.mjs': 'export default defineConfig({ integrations: [vue()] })\n',
      'tsconfig.json': { extends: 'astro/tsconfigs/strict' },
      'src/layouts/Page.astro': '---\nconst { title } = Astro.props\n---\n<html></html>\n',
      'src/pages/bare.astro': '<html></html>\n',
    })
    await setUp(app)

    expect(app.read('src/layouts/Page.astro')).toBe(
      "---\nimport '../styles/global.css'\n\nconst { title } = Astro.props\n---\n<html></html>\n",
    )
    expect(app.read('src/pages/bare.astro')).toBe(
      "---\nimport '../styles/global.css'\n---\n\n<html></html>\n",
    )
  })

  test("a Vite root of the user's own, in a path with spaces and accents", async () => {
    const app = folder()
      .sub('mön projet (é)')
      .write({
        ...using({ nuxt: '^4' }),
        'vite.config.js': "export default () => {\n  return { root: 'web' }\n}\n",
        'web/index.html': '<script type="module" src="./code/boot.js"></script>',
        'web/code/boot.js': "import { createApp } from 'vue';\ncreateApp();\n",
      })
    await setUp(app)

    expect(app.read('web/code/boot.js')).toBe(
      "import { createApp } from 'vue';\nimport './style.css';\ncreateApp();\n",
    )
    expect(
      cnAsTypeScriptFindsIt(app, 'jsconfig.json', 'web/code/components/vibe/badge/VibeBadge.vue'),
    ).toBe('web/code/lib/cn.js')
  })

  test('another bundler gets Tailwind through PostCSS', async () => {
    const app = viteApp({ 'vite.config.ts': undefined, 'index.html': undefined })
    const { notes } = await setUp(app)

    expect(app.read('postcss.config.mjs')).toContain('@tailwindcss/postcss')
    expect(notes).toContain('Your bundler must resolve "@" to ./src.')
  })

  test('a config that cannot be edited safely is left, with exactly what to add', async () => {
    const config = "import { shared } from './shared'\nexport default defineConfig({ ...shared })\n"
    const app = viteApp({ 'vite.config.ts': config })
    const { warnings } = await setUp(app)

    expect(app.read('vite.config.ts')).toBe(config)
    expect(warnings.join()).toMatch(
      /could not be edited safely[^]*plugins: \[tailwindcss\(\)\][^]*resolve: \{ alias/,
    )
  })
})

describe('stylesheets', () => {
  test("the user's rules and tokens stay, and nothing repeats after a reformat", async () => {
    const css =
      '@import url(https://example.com/font.css);\n@import "tailwindcss";\n@import "./more.css";\n\n:root { --primary: red }\n'
    const app = viteApp({ 'src/style.css': css, ...using({ tailwindcss: '4.1.0' }) })
    const plan = await setUp(app)

    expect(plan.packages.map(({ spec }) => spec)).toContain('@tailwindcss/vite@4.1.0')
    expect(app.read('src/style.css')).toBe(
      css.replace('@import "./more', '@import "./components/vibe/tokens/tokens.css";\n$&'),
    )

    app.write({
      'src/style.css': app.read('src/style.css').replaceAll('"', "'").replaceAll('\n', '\r\n\r\n'),
    })
    expect((await json(app, 'init --no-install')).files).toEqual([])
  })

  test('a prefix in the stylesheet is picked up, and one from the flag is written there', async () => {
    const found = viteApp({ 'src/style.css': '@import "tailwindcss" prefix(ui);\n' })
    await setUp(found)
    expect(found.read('src/components/vibe/badge/variants.ts')).toContain(
      "'ui:bg-primary ui:text-primary-foreground'",
    )
    await refused(found, 'init --prefix tw', /already gives Tailwind the prefix "ui"/)

    expect((await readyApp('--prefix tw')).read('src/style.css')).toContain(
      '@import "tailwindcss" prefix(tw);',
    )
  })

  test('a stylesheet that does not parse is named', async () => {
    await refused(
      viteApp({ 'src/style.css': 'a {\n' }),
      'init',
      /src\/style\.css is not valid CSS: Unclosed block on line 1/,
    )
  })
})

test.each([
  ['Tailwind 3', using({ tailwindcss: '^3.4.0' }), /Tailwind 3[^]*@tailwindcss\/upgrade/],
  [
    'Tailwind 3 from a catalogue',
    {
      ...using({ tailwindcss: 'catalog:' }),
      'node_modules/tailwindcss/package.json': { version: '3.4.1' },
    },
    /Tailwind 3/,
  ],
  ['Vue 2', using({ vue: '~2.7.0' }), /Vue 2[^]*Upgrade/],
  ['React', manifest({ dependencies: { react: '^19' } }), /uses React[^]*vibe create/],
  ['Astro without Vue', manifest({ dependencies: { astro: '^5' } }), /astro add vue/],
  [
    "a workspace's root",
    { ...manifest({ dependencies: {} }), 'apps/web/package.json': viteFiles['package.json'] },
    /--cwd apps\/web/,
  ],
  ['no package.json', { 'package.json': undefined }, /no package\.json[^]*vibe create/],
  ['a broken package.json', { 'package.json': '{ "name": }' }, /package\.json is not valid JSON/],
])('%s is refused', async (_, files, message) => {
  await refused(viteApp(files), 'init', message)
})

test.each([
  [{ typescript: '^7.0.0' }, 'TypeScript 7'],
  [{}, 'no TypeScript'],
])('a TypeScript project with %j is warned', async (dependencies, cause) => {
  const { warnings } = await json(viteApp(using(dependencies)), 'init --no-install')

  expect(warnings).toEqual([expect.stringMatching(`${cause}.*imported prop types`)])
})

describe('files as people save them', () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n')
  const forms = {
    'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
    'CRLF': (text) => Buffer.from(crlf(text)),
    'UTF-16': (text) => Buffer.from(`\uFEFF${crlf(text)}`, 'utf16le'),
    'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    'tabs': (text) =>
      Buffer.from(text.replace(/^( {2})+/gm, (indent) => '\t'.repeat(indent.length / 2))),
    'a comment in Latin-1': (text) => Buffer.from(`${text}/* café */\n`, 'latin1'),
  }

  test.each(Object.keys(forms))('%s gives the clean result, saved the same way', async (form) => {
    const clean = await readyApp()
    const app = viteApp()
    const saved = [
      'package.json',
      'tsconfig.json',
      'vite.config.ts',
      'src/style.css',
      'src/main.ts',
    ]
    for (const path of saved) app.write({ [path]: forms[form](app.read(path)) })

    await ok(app, 'init --no-install')
    for (const path of saved)
      expect(app.snapshot()[path], path).toBe(forms[form](clean.read(path)).toString('latin1'))

    app.write({ 'vibe.json': forms[form](app.read('vibe.json')) })
    await Promise.all([app, clean].map((each) => ok(each, 'add badge --no-install')))
    expect(app.snapshot('.vibe')).toEqual(clean.snapshot('.vibe'))
  })
})
