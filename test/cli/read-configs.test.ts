import { describe, expect, test } from 'vitest'
import { aliasesIn, valueAt, valueOfSource } from '../../cli/transform/config/read'
import { asViteFinds, importOfCn, init, manifest, setUp } from './planning'
import { viteApp } from './support'

const tailwind = "import tailwindcss from '@tailwindcss/vite'\n"
const withPath = "import path from 'node:path'\n"

describe('a config is worked out without being run', () => {
  const targetOf = (code) =>
    aliasesIn(valueAt(valueOfSource(withPath + code), ['alias']))[0]?.target

  test.each([
    "const r = (...parts) => path.resolve(__dirname, ...parts)\nexport default { alias: { '@': r('web', 'code') } }",
    "export default () => ({ alias: { '@/': `${at('code')}/` } })\nfunction at(name, base = 'web') { return path.join(process.cwd(), base, name) }",
    "const { pathname } = new URL('./web/code', import.meta.url)\nmodule.exports = { alias: [{ find: /^@\\/(.*)$/, replacement: pathname + '/$1' }] }",
    "const alias = {}\nfor (const [key, to] of Object.entries({ '@': 'code' })) alias[key] = path.resolve('web', to)\nexport default { alias }",
    "export default { alias: Object.fromEntries(['code'].map((name) => ['@', path.posix.join('/web', name)])) }",
    "const config = { alias: { '@': '/old' } }\nconfig.alias['@'] = require('path').dirname('/web/code/x')\nexport { config as default }",
  ])('%s', (code) => {
    expect(targetOf(code).replace(/\/$/, '')).toBe('/web/code')
  })

  test.each([
    "export default { alias: { '@': path.resolve(process.env.APP, 'src') } }",
    "export default ({ mode }) => ({ alias: { '@': mode === 'a' ? '/a' : '/b' } })",
    "let to = '/a'\nif (process.env.B) to = '/b'\nexport default { alias: { '@': to } }",
    "import { more } from 'pkg'\nexport default { alias: { '@': '/a', ...more } }",
    "import { defineConfig } from '@acme/config'\nexport default defineConfig({ alias: { '@': '/a' } })",
    "const f = (n) => f(n) + f(n)\nexport default { alias: { '@': f('a') } }",
    "const f = (all) => f([...all, ...all, ...all])\nwhile (true) {}\nexport default { alias: { '@': f([1]) } }",
    "export default { alias: { '@': '/a' ",
  ])('it is unknown in %s', (code) => {
    expect(targetOf(code)).toBeUndefined()
  })
})

describe('as Vite itself loads it', () => {
  const mine = "{ name: 'mine' }"

  test.each([
    [
      'a .js beside a .ts',
      { 'vite.config.js': `export default { plugins: [${mine}] }\n` },
      '@',
      ['vite.config.js'],
    ],
    [
      'an alias and Tailwind from another file',
      {
        'vite.config.ts':
          "import { alias, plugins } from './build'\nexport default { resolve: { alias }, plugins: plugins() }\n",
        'build/index.ts': "export * from './parts.js'\n",
        'build/parts.ts': `${withPath}${tailwind}export const alias = { '#app': path.resolve(import.meta.dirname, '../src') }\nexport function plugins() {\n  const all = [${mine}]\n  all.push(tailwindcss())\n  return all\n}\n`,
      },
      '#app',
      [],
    ],
    [
      'plugins from a function, and Tailwind only in one that is not used',
      {
        'vite.config.ts':
          "import { plugins } from './parts'\nexport default { plugins: plugins() }\n",
        'parts.ts': `${tailwind}export const plugins = async () => [${mine}]\nexport const others = () => [tailwindcss()]\n`,
      },
      '@',
      ['vite.config.ts'],
    ],
    [
      'a spread that a new key would hide',
      {
        'vite.config.ts': "import base from './base'\nexport default { ...base }\n",
        'base.ts': `export default { plugins: [${mine}], resolve: { dedupe: ['vue'] } }\n`,
      },
      '@',
      ['base.ts'],
    ],
    [
      'mergeConfig',
      {
        'vite.config.ts':
          "import { mergeConfig } from 'vite'\nimport base from './base'\nexport default mergeConfig(base, {})\n",
        'base.ts': `${withPath}export default { plugins: [${mine}], resolve: { alias: { '~': path.join(__dirname, 'src') } } }\n`,
      },
      '~',
      ['vite.config.ts'],
    ],
    [
      "a defineConfig of the user's own",
      {
        'vite.config.ts':
          "import { defineConfig } from './define'\nexport default defineConfig({ title: 'a', vite: {} })\n",
        'define.ts': `export const defineConfig = ({ vite }) => ({ ...vite, plugins: [${mine}, ...(vite.plugins ?? [])] })\n`,
      },
      '@',
      ['vite.config.ts'],
    ],
    [
      'an alias whose folder is only known at run time',
      {
        'vite.config.ts': `export default { plugins: [${mine}], resolve: { alias: { '@': process.env.NONE ?? '/else' } } }\n`,
      },
      '~',
      ['vite.config.ts'],
    ],
    [
      'CommonJS',
      {
        'vite.config.ts': undefined,
        'vite.config.cjs': `const plugins = [${mine}]\nmodule.exports = { plugins }\n`,
      },
      '@',
      ['vite.config.cjs'],
    ],
  ])('%s', async (_, files, alias, configs) => {
    const app = viteApp(files)
    const { edited, warnings } = await setUp(app)

    expect(warnings).toEqual([])
    expect(edited.filter((path) => !/^(src|tsconfig)/.test(path)).sort()).toEqual(configs)
    expect(importOfCn(app, 'src/components')).toBe(`${alias}/lib/cn`)
    expect(await asViteFinds(app, `${alias}/lib/cn`)).toMatchObject({
      file: 'src/lib/cn.ts',
      tailwinds: 1,
      names: expect.arrayContaining(['mine']),
    })
  })

  test('the configs that scripts name are edited, in the part that they share', async () => {
    const merged =
      "import { mergeConfig } from 'vite'\nimport base from './base'\nexport default mergeConfig(base, {})\n"
    const app = viteApp({
      ...manifest(
        {},
        {
          scripts: {
            dev: 'cross-env A=1 vite --config config/dev.ts',
            build: 'tsc && vite build --config="config/prod.ts"',
            preview: 'vite preview',
          },
        },
      ),
      'config/dev.ts': merged,
      'config/prod.ts': merged,
      'config/base.ts': 'export default {}\n',
    })
    await setUp(app)

    expect(app.read('vite.config.ts')).not.toContain('tailwind')
    for (const config of ['config/dev.ts', 'config/prod.ts'])
      expect(await asViteFinds(app, '@/lib/cn', config)).toMatchObject({
        file: 'src/lib/cn.ts',
        tailwinds: 1,
      })
  })

  test.each([
    ['gets the alias', 'export default { test: {} }\n', true],
    [
      "is left alone if it merges Vite's",
      "import { mergeConfig } from 'vite'\nimport vite from './vite.config'\nexport default mergeConfig(vite, { test: {} })\n",
      false,
    ],
  ])('a config for Vitest %s', async (_, config, isEdited) => {
    const app = viteApp({ 'vite.config.ts': 'export default {}\n', 'vitest.config.ts': config })

    expect((await setUp(app)).edited.includes('vitest.config.ts')).toBe(isEdited)
    expect((await asViteFinds(app, '@/lib/cn', 'vitest.config.ts')).file).toBe('src/lib/cn.ts')
  })
})

describe("a package's defineConfig", () => {
  const config = (body, head = '') =>
    `${head}import { defineConfig } from '@acme/config'\nexport default defineConfig({ vite: { ${body} } })\n`

  test('gets no keys, only the lines to add, until they are there', async () => {
    const app = viteApp({ 'vite.config.ts': config('') })
    const { warnings } = await setUp(app)

    expect(app.read('vite.config.ts')).toBe(config(''))
    expect(warnings).toEqual([
      expect.stringContaining('plugins: [tailwindcss()]'),
      expect.stringContaining("resolve: { alias: { '@': "),
    ])

    app.write({
      'vite.config.ts': config(
        "plugins: [tailwindcss()], resolve: { alias: { '@': src } }",
        tailwind,
      ),
    })
    expect((await init(app)).warnings).toEqual([])
  })

  test('raises no warning where the package brings Tailwind and the app uses its alias', async () => {
    const app = viteApp({
      'vite.config.ts': config(''),
      'node_modules/@acme/config/package.json': { dependencies: { '@tailwindcss/vite': '^4' } },
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
      'src/a.ts': "import '@/b'\n",
    })
    const { warnings, notes } = await setUp(app)

    expect(warnings).toEqual([])
    expect(notes.join()).toContain('@acme/config seems to run Tailwind')
  })
})

test.each([
  ['src/b.ts', '@'],
  ['shared/b.ts', '~'],
])('where aliases cannot be read and "@/b" is %s, the alias is %s', async (file, alias) => {
  const app = viteApp({
    'vite.config.ts':
      "import { aliases } from 'pkg'\nexport default { resolve: { alias: { ...aliases } } }\n",
    'src/a.ts': "import '@/b'\n",
    [file]: '',
  })
  await setUp(app)

  expect(importOfCn(app, 'src/components')).toBe(`${alias}/lib/cn`)
})

test("a script for a library's build does not displace the usual config", async () => {
  const app = viteApp({
    ...manifest({}, { scripts: { 'build:lib': 'vite build -c lib.config.ts' } }),
    'lib.config.ts': 'export default {}\n',
  })

  expect((await setUp(app)).edited.filter((path) => path.includes('.config'))).toEqual([
    'vite.config.ts',
  ])
})

describe('Tailwind', () => {
  const plugins = { '@tailwindcss/postcss': {} }

  test.each([
    [
      "Nuxt UI's plugin",
      { 'vite.config.ts': "import ui from '@nuxt/ui/vite'\nexport default { plugins: [ui()] }\n" },
    ],
    ['PostCSS in package.json', manifest({}, { postcss: { plugins } })],
    ['PostCSS in YAML', { '.postcssrc.yml': 'plugins:\n  "@tailwindcss/postcss": {}\n' }],
    [
      'PostCSS in CommonJS',
      { '.postcssrc.cjs': "module.exports = { plugins: [require('@tailwindcss/postcss')] }\n" },
    ],
    [
      "PostCSS in Vite's options",
      {
        'vite.config.ts':
          "import tw from '@tailwindcss/postcss'\nexport default { css: { postcss: { plugins: [tw()] } } }\n",
      },
    ],
  ])('that runs through %s is not added again', async (_, files) => {
    const app = viteApp(files)

    expect((await setUp(app)).packages).not.toContain('@tailwindcss/vite')
    expect(app.read('vite.config.ts')).not.toContain('@tailwindcss/vite')
  })

  test.each([
    [
      'is only in a comment',
      { 'postcss.config.js': "export default { plugins: {\n// '@tailwindcss/postcss': {}\n} }\n" },
    ],
    [
      'is in a PostCSS config that Vite does not load',
      {
        '.postcssrc.json': { plugins },
        'vite.config.ts': 'export default { css: { postcss: {} } }\n',
      },
    ],
    ['is imported and never used', { 'vite.config.ts': `${tailwind}export default {}\n` }],
  ])('that %s is added', async (_, files) => {
    const app = viteApp(files)
    await setUp(app)

    expect(app.read('vite.config.ts')).toContain('tailwindcss()]')
  })

  test.each([
    ['WXT', 'wxt.config.ts', {}, /vite: \(\) => \(\{\s+plugins: \[tailwindcss\(\)\]/],
    [
      'Quasar',
      'quasar.config.js',
      {},
      /build: \{\s+vitePlugins: \[\['@tailwindcss\/vite', \{\}\]\]/,
    ],
    [
      'Rsbuild',
      'postcss.config.js',
      {
        'rsbuild.config.ts': 'export default {}\n',
        'postcss.config.js': 'export default { plugins: { a: {} } }\n',
      },
      /a: \{\}, '@tailwindcss\/postcss': \{\}/,
    ],
  ])('goes where %s takes it', async (_, file, files, expected) => {
    const app = viteApp({ 'vite.config.ts': undefined, [file]: 'export default {}\n', ...files })
    await setUp(app)

    expect(app.read(file)).toMatch(expected)
  })
})
