import { describe, expect, test } from 'vitest'
import { appWith, block, compiled, file, sfc, withRegistry } from './foreign'
import { init } from './planning'
import { fakeManagers, folder, item, json, ok } from './support'

const importing = (name, code, fields = {}) => item(name, { 'index.ts': `${code}\n` }, fields)
const using = (name, classes, fields = {}) =>
  item(name, { 'Part.vue': sfc(classes), 'index.ts': '' }, fields)

describe('packages', () => {
  test("those of shadcn-vue's own set-up come unlisted, and without a warning", async () => {
    const code =
      "import { cva } from 'class-variance-authority'\nimport { X } from '@lucide/vue'\nimport { cn } from '@/lib/utils'"
    const app = await appWith([], [importing('button', code)])

    const { packages, warnings } = await app.add('@shadcn-vue/button')

    expect(packages.sort()).toEqual([
      '@lucide/vue',
      'class-variance-authority',
      'clsx',
      'tailwind-merge',
    ])
    expect(warnings).toEqual([])
    expect((await app.drop('@shadcn-vue/button')).unusedPackages).toEqual(packages)
  })

  test.each([
    ["import 'sample/style.css'", 'sample'],
    ["export * from '@scope/sample/deep'", '@scope/sample'],
    ["const lazy = () => import('sample?raw')", 'sample'],
  ])('%s adds %s, with a warning', async (code, name) => {
    const { packages, warnings } = await (await appWith([importing('a', code)])).add('a')

    expect(packages).toEqual([name])
    expect(warnings).toEqual([
      expect.stringContaining(`imports ${name}, which its registry does not list`),
    ])
  })

  test.each([
    "// import 'sample'",
    "import 'vue'",
    "import 'node:fs'",
    "import 'path'",
    "import '#imports'",
    "import 'virtual:x'",
    "import '~icons/a/b'",
  ])('%s adds none', async (code) => {
    const { packages, warnings } = await (await appWith([importing('a', code)])).add('a')
    expect([packages, warnings]).toEqual([[], []])
  })

  test('a listed range wins, a listed subpath is its package, and old code gets an old major', async () => {
    const app = await appWith([
      importing(
        'a',
        "import 'zod'\nimport 'masks/vue'\nimport { useVueTable } from '@tanstack/vue-table'",
        { dependencies: ['masks/vue', '@tanstack/vue-table'] },
      ),
      importing('b', '', { dependencies: ['zod@3.1.0'] }),
    ])
    const { specs } = await app.add('a b')
    expect(specs.map(({ spec }) => spec)).toEqual([
      'masks',
      expect.stringMatching(/^@tanstack\/vue-table@\^8/),
      'zod@3.1.0',
    ])
  })

  test('one that cannot be installed holds up no other', async () => {
    const app = await appWith([
      importing('a', "import 'real'\nimport 'unreal'", { dependencies: ['listed'] }),
    ])
    const npm = fakeManagers('case "$*" in *unreal*) exit 1;; esac')

    const { packages, warnings } = await json(app, 'add @team/a', npm)

    expect(packages.map(({ name }) => name)).toEqual(['listed', 'real'])
    expect(warnings.at(-1)).toContain('npm could not install unreal')
    expect(app.has('src/components/ui/a/index.ts')).toBe(true)
  })

  test('one that another brings too is taken at that version', async () => {
    const app = await appWith([importing('a', "import 'kit'\nimport 'core'")])
    app.write({
      'node_modules/kit/package.json': {
        name: 'kit',
        version: '1.0.0',
        dependencies: { core: '^0.1.0' },
      },
      'node_modules/core/package.json': { name: 'core', version: '0.5.0' },
    })
    const npm = fakeManagers()

    await ok(app, 'add @team/a', npm)

    expect(npm.calls().map((call) => call.replace(/.*npm /, ''))).toEqual([
      'install kit core',
      'install core@^0.1.0',
    ])
  })
})

describe('items', () => {
  test.each(['@/components/ui/b', '@/registry/style/ui/b/index.ts', '@repo/kit/components/ui/b'])(
    'one that is only imported, as %s, comes and goes with its users',
    async (from) => {
      const app = await appWith(
        [importing('a', `import '${from}'`), importing('c', `import '${from}'`)],
        [item('b')],
      )
      const before = app.bytes()

      expect(await app.add('a')).toMatchObject({ warnings: [], packages: [] })
      expect(app.read('src/components/ui/a/index.ts')).toBe("import '@/components/ui/b'\n")
      await app.add('c')
      await app.drop('a')
      expect(app.has('src/components/ui/b/index.ts')).toBe(true)
      await app.drop('c')
      expect(app.bytes()).toEqual(before)
    },
  )

  test("the app's own file stands in for it", async () => {
    const app = await appWith([importing('a', "import '@/components/ui/b'"), item('b')])
    app.write({ 'src/components/ui/b/index.ts': '' })
    expect((await app.add('a')).items.map(({ name }) => name)).toEqual(['@team/a'])
  })

  test.each([
    ["import './Absent.vue'", '"./Absent.vue"'],
    ["import '@/components/ui/absent'", '"@/components/ui/absent"'],
    ["import data from '@/data/rows.json'", '"@/data/rows.json"'],
    ["import 'components/Logo.vue'", '"components/Logo.vue"'],
    ["import { cn, valueUpdater } from '@/lib/utils'", '{ valueUpdater } from "@/lib/cn"'],
    ['const route = useRoute()', 'useRoute with no import'],
  ])('%s gets a warning', async (code, named) => {
    const { warnings, packages } = await (await appWith([importing('a', code)])).add('a')

    expect(warnings).toEqual([expect.stringContaining(named)])
    expect(packages).not.toContain('components')
  })
})

describe("what items take from their registry's own website", () => {
  const page = (code) => block('a', [file('a/Page.vue', 'component', code)])

  test("Vue's names are imported", async () => {
    const script =
      'import { z } from "./z";\nconst watch = () => {}\nconst n: Ref<number> = ref(0)\nwatch(computed(() => n), (h) => h(), \'inject()\')'
    const app = await appWith([page(sfc('', script))])
    await app.add('a')
    expect(app.read('src/components/Page.vue')).toBe(
      sfc('', `import { type Ref, computed, ref } from "vue";\n${script}`),
    )
  })

  test('the placeholder picture is supplied, unless the app has one, and any other is named', async () => {
    const app = await appWith([
      page(
        '<template><img src="/placeholder.svg"><img src="/me.png"><img src="https://example.com/a.png"></template>',
      ),
    ])
    const before = app.bytes()

    expect((await app.add('a')).warnings).toEqual([
      expect.stringContaining('imports "/me.png", which'),
    ])
    expect(app.read('public/placeholder.svg')).toContain('<svg')
    await app.drop('a')
    expect(app.bytes()).toEqual(before)

    app.write({ 'public/placeholder.svg': 'mine' })
    expect((await app.add('a')).kept).toEqual([])
    expect(app.read('public/placeholder.svg')).toBe('mine')
  })

  test('a class with an escaped quote is generated', async () => {
    const app = await appWith([importing('a', String.raw`cn('p-1 [&_[id=\'a\']]:p-2')`)])
    await app.add('a')
    expect((await compiled(app)).css).toMatch(/\[id='a'\] \{\s*padding/)
  })
})

describe("the CSS of shadcn-vue's own set-up", () => {
  const classes = 'data-open:animate-in dark:bg-sidebar border no-scrollbar'

  test.each([
    ['', ''],
    ['--prefix tw', 'tw:'],
    ['--isolate', 'vb:'],
  ])('comes once and goes with its last user, after `init %s`', async (flags, prefix) => {
    const app = await appWith(
      [using('a', classes), using('b', classes), using('plain', 'p-1')],
      [],
      flags,
    )
    app.write({
      'node_modules/tw-animate-css/package.json': { style: 'index.css' },
      'node_modules/tw-animate-css/index.css': '@theme { --animate-in: enter 1s; }',
    })
    const before = app.css()
    await app.add('plain')
    expect(app.css()).toBe(before)

    expect((await app.add('a')).specs).toMatchObject([{ name: 'tw-animate-css', dev: true }])
    const css = app.css()
    await app.add('b')
    await app.drop('a')
    expect(app.css()).toBe(css)

    const built = (
      await compiled(
        app,
        classes.split(' ').map((name) => prefix + name),
      )
    ).css
    expect(built).toMatch(/\[data-state='open'\].*\{\s*animation: var/)
    expect(built).toMatch(/:where\(\.dark.*\{\s*background-color: var\(--(vibe-)?sidebar\)/)
    expect(built).toMatch(/border-color: var\(--(vibe-)?border\)/)
    expect(built).toContain('scrollbar-width: none')
    await app.drop('b')
    expect(app.css()).toBe(before)
  })

  test('is not added to an app that has it, nor for an item that extends none', async () => {
    const app = await appWith([
      using('a', 'animate-in dark:p-1 border bg-sidebar'),
      using('b', 'no-scrollbar', { extends: 'none' }),
    ])
    const colors = [
      '',
      ...'foreground primary primary-foreground accent accent-foreground border ring'
        .split(' ')
        .map((each) => `-${each}`),
    ]
    const set = (start) => colors.map((each) => `--${start}sidebar${each}: red;`).join('')
    app.write({
      'src/theme.css': `:root {${set('')}} .dark {${set('')}} @theme inline {${set('color-')}}`,
    })
    app.style(
      '@import "./theme.css";\n@plugin "tailwindcss-animate";\n@custom-variant dark (&:is(.dark *));\n@layer base { * { @apply border-border; } }',
    )
    const before = app.css()

    expect(await app.add('a b')).toMatchObject({ packages: [], kept: [], warnings: [] })
    expect(app.css()).toBe(before)
  })

  test("leaves the meaning of the app's own classes alone", async () => {
    const part = '<template><p data-slot="card" class="border dark:p-1" /></template>'
    const app = await appWith([item('a', { 'Part.vue': part })])
    app.write({ 'src/Mine.vue': sfc('border-b dark:p-2') })

    const { warnings } = await app.add('a')

    expect(warnings).toEqual([expect.stringContaining('Your `dark:` classes follow the system')])
    expect(app.css()).toContain(':where([data-slot], [data-slot] *)')
    expect(app.css()).not.toMatch(/custom-variant|class\*=/)
  })

  test('stays once the app has come to use it', async () => {
    const app = await appWith([using('a', classes)])
    await app.add('a')
    app.write({ 'src/Mine.vue': sfc('dark:p-2') })

    await app.drop('a')

    expect(app.css().match(/@custom-variant \w+|tw-animate/g)).toEqual(['@custom-variant dark'])
  })

  test.each(['theme a', 'a theme'])("gives way to a theme's values, added as %s", async (order) => {
    const app = await appWith([
      using('a', 'bg-sidebar'),
      item('theme', {}, { cssVars: { light: { sidebar: 'red' } } }),
    ])
    for (const name of order.split(' ')) expect((await app.add(name)).kept).toEqual([])

    expect(app.css()).toContain('--sidebar: red')
    await app.drop('theme')
    expect(app.css()).not.toContain('--sidebar: red')
    expect((await compiled(app, ['bg-sidebar'])).css).toMatch(
      /:root \{[^}]*--sidebar: var\(--muted\)/,
    )
  })

  test('reaches an item that was installed without it, when that is added again', async () => {
    const app = await appWith([using('a', 'animate-in')])
    const before = app.css()
    await app.add('a')
    const css = app.css()
    app
      .write({ 'src/style.css': before })
      .patch('.vibe/@team/a.lock', { version: 1, styles: undefined, packages: [] })

    expect((await app.add('a')).packages).toEqual(['tw-animate-css'])
    expect(app.css()).toBe(css)
  })
})

describe('Tailwind finds the classes', () => {
  test('of an item in a workspace package, which gets the packages that it imports', async () => {
    const root = folder({
      'package.json': { workspaces: ['apps/*', 'packages/*'] },
      'packages/ui/package.json': { name: '@acme/ui', exports: { './*': './src/*' } },
      'apps/web/package.json': {
        type: 'module',
        dependencies: { 'vue': '^3.5.0', '@acme/ui': '*' },
        devDependencies: { typescript: '~6.0.0' },
      },
      'apps/web/vite.config.ts': 'export default {}\n',
      'apps/web/tsconfig.json': {},
      'apps/web/src/main.ts': "import './style.css'\ncreateApp()\n",
      'apps/web/src/style.css': '',
    })
    const web = root.sub('apps/web')
    await init(web)
    const { aliases } = web.json('vibe.json')
    web.patch('vibe.json', {
      aliases: { ...aliases, ui: '@acme/ui/ui', components: '@acme/ui/blocks' },
    })
    const files = [
      file('page.vue', 'page', sfc('p-1', "import 'for-page'"), 'pages/a.vue'),
      file('ui/a/Part.vue', 'ui', sfc('p-2', "import 'for-part'")),
    ]
    const app = withRegistry(web, [block('a', files, { dependencies: ['for-page', 'for-part'] })])
    const before = app.css()

    const { specs } = await app.add('a')

    expect(specs.map(({ name, folder }) => [name, folder])).toEqual([
      ['for-page', '.'],
      ['for-part', '../../packages/ui'],
    ])
    expect(app.has('src/pages/a.vue')).toBe(true)
    expect((await compiled(app)).sources).toContainEqual(
      expect.objectContaining({ pattern: '../../../packages/ui/src/ui' }),
    )
    await app.drop('a')
    expect(app.css()).toBe(before)
  })

  test.each(['none', '"./pages"'])('where the app has source(%s)', async (source) => {
    const app = await appWith([using('a', 'p-1')])
    app.replace('src/style.css', '"tailwindcss"', `$& source(${source})`)
    await app.add('a')
    expect(app.css()).toContain('@source "./components/ui";')
  })
})
