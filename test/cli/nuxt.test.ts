import { describe, expect, test } from 'vitest'
import { importOfCn, init, manifest, setUp, sourceOf } from './planning'
import { folder } from './support'

const config = (body = '') => `export default defineNuxtConfig({ ${body} })\n`
const nuxt = (major, files = {}) =>
  folder({ ...manifest({ nuxt: `^${major}.0.0` }), 'tsconfig.json': {}, ...files })

test.each([
  ['3 with a srcDir', 3, { 'nuxt.config.ts': config("srcDir: 'src/'") }, 'src/', 'src/modules'],
  [
    '3 with a srcDir from a layer',
    3,
    {
      'nuxt.config.ts': config("extends: './base'"),
      'base/nuxt.config.ts': config("srcDir: 'src'"),
    },
    'src/',
    'modules',
  ],
  [
    '3 with a stray app/',
    3,
    { 'nuxt.config.ts': config(), 'app/utils.ts': '', 'app.vue': '' },
    '',
    'modules',
  ],
  [
    "3 in 4's layout",
    3,
    { 'nuxt.config.ts': config('future: { compatibilityVersion: 4 }'), 'app/app.vue': '' },
    'app/',
    'modules',
  ],
  [
    '3 with a srcDir in .nuxtrc',
    3,
    { 'nuxt.config.ts': config(), '.nuxtrc': 'srcDir=web\n' },
    'web/',
    'web/modules',
  ],
  [
    '4 with a srcDir from another file',
    4,
    {
      'nuxt.config.ts': `import { base } from './base'\n${config('...base')}`,
      'base.ts': "export const base = { srcDir: 'web' }\n",
    },
    'web/',
    'modules',
  ],
  [
    '4 with its modules elsewhere',
    4,
    { 'nuxt.config.ts': config("dir: { modules: 'local' }") },
    '',
    'local',
  ],
  [
    '4 with .config/nuxt.ts',
    4,
    { '.config/nuxt.ts': config(), 'app/app.vue': '' },
    'app/',
    'modules',
  ],
  [
    '4 with a .js beside a .ts',
    4,
    { 'nuxt.config.js': config("srcDir: 'a'"), 'nuxt.config.ts': config("srcDir: 'b'") },
    'a/',
    'modules',
  ],
  ['4 with no config', 4, { 'app/app.vue': '' }, 'app/', 'modules'],
])('Nuxt %s', async (_, major, files, source, modules) => {
  const app = nuxt(major, files)

  expect((await setUp(app)).warnings).toEqual([])
  expect(importOfCn(app, `${source}components`)).toBe('@/lib/cn')
  expect(app.read(`${modules}/vibe.ts`)).toContain('components/vibe')
  expect((await sourceOf(app)).listed).toEqual([app.json('vibe.json').tailwind.css])
})

test('a srcDir that is only known at run time has to be named, and is then remembered', async () => {
  const app = nuxt(3, {
    'nuxt.config.ts': config('srcDir: process.env.SITE'),
    'a/app.vue': '',
    'b/app.vue': '',
  })
  await expect(init(app)).rejects.toMatchObject({
    code: 'unknown-source',
    candidates: [app.at('a'), app.at('b')],
  })

  await setUp(app, { src: app.at('b') })
  expect(importOfCn(app, 'b/components')).toBe('@/lib/cn')
  expect(app.has('b/modules/vibe.ts')).toBe(true)
})

test('styles are listed in order, as files or as packages', async () => {
  const app = nuxt(4, {
    'nuxt.config.ts': config("css: ['bulma/css/bulma.css', '~/a.scss', '~~/b.css', 'assets/c']"),
    'app/a.scss': '',
    'b.css': '',
    'app/assets/c.less': '',
  })

  expect((await sourceOf(app)).listed).toEqual([
    'bulma/css/bulma.css',
    'app/a.scss',
    'b.css',
    'app/assets/c.less',
  ])
})

describe('layers', () => {
  test.each([
    ['in layers/', 'layers/base', { 'nuxt.config.ts': config() }],
    ['that the site extends', 'base', { 'nuxt.config.ts': config("extends: ['./base']") }],
    ['beside its site', 'base', { 'site/nuxt.config.ts': config("extends: '../base'") }],
    ['with a playground', 'base', { 'base/.playground/nuxt.config.ts': config("extends: ['..']") }],
    [
      'that is a package',
      'base',
      { 'base/package.json': { main: './nuxt.config.ts', dependencies: { nuxt: '^4.0.0' } } },
    ],
  ])('one %s names its own files without an alias', async (_, path, files) => {
    const layer = nuxt(4, {
      [`${path}/nuxt.config.ts`]: config("css: ['~/main.css']"),
      [`${path}/app/main.css`]: '@import "tailwindcss";\n',
      ...files,
    }).sub(path)
    await setUp(layer)

    expect(importOfCn(layer, 'app/components')).toBe('../../../lib/cn')
    expect(layer.read('nuxt.config.ts')).toContain(
      "css: [fileURLToPath(new URL('./app/main.css', import.meta.url))]",
    )
    expect(
      layer.read(layer.has('modules/vibe.ts') ? 'modules/vibe.ts' : 'modules/vibe.js'),
    ).toContain("name: 'vibe-base'")
  })

  test.each([
    ['./base', 'base'],
    ['acme-layer', 'node_modules/acme-layer'],
  ])('Tailwind from the layer %s is not added again', async (name, path) => {
    const app = nuxt(4, {
      'nuxt.config.ts': config(`extends: ['${name}']`),
      [`${path}/package.json`]: { main: 'nuxt.config.ts' },
      [`${path}/nuxt.config.ts`]: config("modules: ['@nuxt/ui']"),
    })
    await setUp(app)

    expect(app.read('nuxt.config.ts')).not.toContain('tailwindcss')
    expect(importOfCn(app, 'components')).toBe('@/lib/cn')
  })
})
