import { describe, expect, test } from 'vitest'
import { tokenName } from '../../cli/transform/isolate/tokens'
import {
  builtIn,
  item,
  json,
  ok,
  readyApp,
  refused,
  registryFolder,
  upstreamOf,
  viteApp,
  viteFiles,
} from './support'

const vibe = 'src/components/vibe'
const variants = `${vibe}/badge/variants.ts`
const tokens = `${vibe}/tokens/tokens.css`
const statusOf = async (app) =>
  Object.fromEntries((await json(app, 'status')).items.map(({ name, status }) => [name, status]))
const faultsOf = async (app) =>
  (await json(app, 'doctor')).checks[0].faults
    .map(({ problem }) => problem)
    .filter((each) => !each.includes('package.json'))

async function isolatedApp(files = {}, flags = '') {
  const app = viteApp(files)
  await ok(app, `init --no-install --isolate ${flags}`.trim())
  return app
}

test('every token of the catalogue gets a name that cannot clash', () => {
  const [defaults] = builtIn('tokens').files[0].content.split('@theme inline')
  const presets = builtIn('registry')
    .items.filter(({ name }) => name.startsWith('theme-'))
    .flatMap(({ name }) => Object.values(builtIn(name).meta.vibe.tokens ?? {}).flatMap(Object.keys))
  const names = [...[...defaults.matchAll(/--([\w-]+):/g)].map(([, name]) => name), ...presets]

  expect(names.length).toBeGreaterThan(300)
  expect(names.filter((name) => !tokenName.test(name))).toEqual([])
})

test('the tokens give the page nothing but variables of their own', async () => {
  const app = await isolatedApp()
  const [css] = app
    .read(tokens)
    .replace(/\/\*[^]*?\*\//g, '')
    .split('@theme inline')

  expect(
    [...css.matchAll(/^\s*([\w-]+):/gm)].filter(([, name]) => !name.startsWith('--vibe-')),
  ).toEqual([])
  expect(app.json('vibe.json').version).toBe(2)
  expect(await statusOf(app)).toEqual({ isolation: 'unchanged', tokens: 'unchanged' })
})

test("Vibe's layers go under the app's utilities, and its prefix is not the app's", async () => {
  const app = await isolatedApp({
    'src/style.css': '@layer first;\n@import "tailwindcss" prefix(vb);\n',
  })

  expect(app.read('src/vibe.css')).toMatch(
    /@layer first, theme, base, components, utilities;[^]*prefix\(vibe\)[^]*reset\.css" layer\(utilities\.vibe\.reset\)[^]*layer\(utilities\.vibe\)/,
  )
  expect(app.read(`${vibe}/isolation/shield.css`)).toContain("[class*='vibe:']")
})

test.each([
  ['html { font-size: 62.5% }', 10, '3.6rem'],
  [
    ':root { font: 18px/1.4 serif }\n@media (width < 30em) { :root { font-size: 12px } }',
    18,
    '2rem',
  ],
  ['html { font-size: 1rem }', undefined, '2.25rem'],
])('under `%s` a control is still 36 px high', async (css, rem, height) => {
  const app = await isolatedApp({ 'src/style.css': css })

  expect(app.json('vibe.json').tailwind.rem).toBe(rem)
  expect(app.read(tokens)).toContain(`--vibe-control-height: ${height};`)
})

test.each([
  ['#app { font-family: Avenir, serif }', 'Avenir, serif'],
  ['', 'ui-sans-serif, system-ui, sans-serif'],
  ['body { font-family: serif }', undefined],
])('under `%s` overlays get the font %s', async (css, font) => {
  const app = await isolatedApp({ 'src/style.css': css })

  expect(/--vibe-page-font: (.*);/.exec(app.read('src/vibe.css'))?.[1]).toBe(font)
})

test('a shadcn-vue app with bare HSL tokens is isolated, and Vibe follows its theme', async () => {
  const app = viteApp({
    'components.json': { tailwind: { css: 'src/style.css' } },
    'src/style.css': '@import "tailwindcss";\n:root { --primary: 210 90% 45%; --radius: 0.3rem }\n',
  })
  await ok(app, 'init --no-install')

  expect(app.read('src/vibe.css')).toMatch(
    /--vibe-primary: hsl\(var\(--primary\)\);\s+--vibe-radius: var\(--radius\);/,
  )
})

test('a lost vibe.json is written again as it was', async () => {
  const app = await isolatedApp({ 'src/style.css': 'html { font-size: 62.5% }' })
  const before = app.snapshot()
  app.remove('vibe.json')

  await ok(app, 'init --no-install')

  expect(app.snapshot()).toEqual(before)
})

test('a theme is written under the isolated names, and `default` undoes it', async () => {
  const app = await isolatedApp()
  const before = app.snapshot()

  await ok(app, 'theme ios --radius 2px')
  expect(app.read(tokens)).toContain(
    `--vibe-primary: ${builtIn('theme-ios').meta.vibe.tokens.light.primary};`,
  )
  expect(app.read(tokens)).toContain(
    `--vibe-primary: ${builtIn('theme-ios').meta.vibe.tokens.dark.primary};`,
  )
  expect(app.read(tokens)).toContain('--vibe-radius: 2px;')
  expect((await statusOf(app)).tokens).toBe('unchanged')

  await ok(app, 'theme default')
  expect(app.snapshot()).toEqual(before)
})

test('a theme that is set at run time uses them too', async () => {
  const app = await isolatedApp()
  await ok(app, 'add use-theme --no-install')

  expect(app.read('src/composables/theme-style.ts')).toMatch(
    /`--vibe-\$\{name\}`[^]*var\(--vibe-if-light/,
  )
})

test("a provider leaves the page's mode to the app, and a transition gets no class", async () => {
  const app = await isolatedApp()
  await ok(app, 'add use-theme toast --no-install')

  expect(app.read('src/composables/theme-state.ts')).toContain('defaultMode: undefined,')
  expect(app.read(`${vibe}/toast/VibeToastRegion.vue`)).not.toMatch(/<TransitionGroup[^>]*vibe-own/)
})

test.each([
  ['@media (prefers-color-scheme: dark) { :root:not([data-theme]) { --ground: black } }', true],
  [':root { color-scheme: light dark }', true],
  ['@import "tailwindcss";\n@plugin "daisyui";', true],
  ['@import "tailwindcss";\n@plugin "daisyui" { themes: light; }', false],
  [':root { color-scheme: light dark }\n.dark { color: white }', false],
])('under `%s`, that Vibe turns dark with the system is %s', async (css, follows) => {
  const app = await isolatedApp({ 'src/style.css': css })

  expect(app.read('src/vibe.css').includes('prefers-color-scheme: dark')).toBe(follows)
})

const glow = item(
  'glow',
  {
    'Glow.vue': `<script setup lang="ts">
import { cn } from '@/lib/utils'
</script>

<template>
  <div :class="cn('bg-glow p-2')"><p class="sparkle dark:text-[var(--glow)]" /><i class="local w-[var(--spacing)]" /><b /></div>
</template>

<style scoped>
.local { color: var(--primary) }
</style>
`,
    'index.ts': "export { default as Glow } from './Glow.vue'\n",
  },
  {
    cssVars: { light: { glow: 'oklch(0.9 0.1 90)' } },
    css: {
      '@layer base': { '*::before, a': { '@apply border-border': {} }, 'body': { color: 'red' } },
      '@layer utilities': { '.sparkle': { color: 'var(--glow)' } },
    },
  },
)

describe("another registry's item", () => {
  const expectConfined = (app) => {
    const css = app.read('src/vibe.css').replace(/\s+/g, ' ')
    expect(css).toMatch(/:root \{[^}]* --vibe-glow: oklch\(0\.9 0\.1 90\); \}/)
    expect(css).toContain('--color-glow: var(--vibe-glow);')
    expect(css).toContain(
      "@layer vibe.reset { *:where([class*='vb:'], .vibe-own)::before, a:where([class*='vb:'], .vibe-own) { @apply vb:border-border; } }",
    )
    expect(css).toContain('@layer vibe { .sparkle { color: var(--vibe-glow); } }')
    expect(css).not.toContain('body {')
    expect(app.read('src/components/ui/glow/Glow.vue')).toContain(
      `<div :class="cn('vb:bg-glow vb:p-2')"><p class="sparkle vb:dark:text-[var(--vibe-glow)]" /><i class="local vb:w-[var(--vb-spacing)]" /><b class="vibe-own" /></div>`,
    )
    expect(app.read('src/components/ui/glow/Glow.vue')).toContain(
      '.local { color: var(--vibe-primary) }',
    )
    expect(app.read('src/style.css')).toBe(viteFiles['src/style.css'])
  }

  test("reaches none of the app's elements, and leaves no trace", async () => {
    const app = await isolatedApp({
      'src/lib/utils.ts': 'export const cn = String\n',
      'src/style.css': viteFiles['src/style.css'],
    })
    // A file that ends in an import keeps its last semicolon.
    app.replace('src/vibe.css', /\n\/\* The body[^]*/, '')
    const before = app.read('src/vibe.css')

    expect(await ok(app, `add ${registryFolder([glow]).at('glow.json')} --no-install`)).toContain(
      'glow has rules for body',
    )
    expectConfined(app)
    expect(app.read('src/components/ui/glow/Glow.vue')).toContain("from '@/lib/cn'")

    await ok(app, 'remove glow')
    expect(app.read('src/vibe.css')).toBe(before)
  })

  test('moves over with its CSS', async () => {
    const app = await readyApp()
    await ok(app, `add ${registryFolder([glow]).at('glow.json')} --no-install`)
    await ok(app, 'init --isolate --no-install')

    expectConfined(app)
    expect(Object.values(await statusOf(app))).toEqual(Array(4).fill('unchanged'))
  })
})

describe('moving an installed project over', () => {
  test.each(['', '--prefix tw', '--js --theme gtk'])(
    'after `init %s` it is as if it had always been isolated',
    async (flags) => {
      const [moved, born] = [
        await readyApp(flags),
        await isolatedApp({}, flags.replace('--prefix tw', '')),
      ]
      for (const app of [moved, born]) await ok(app, 'add dialog select --no-install')

      await ok(moved, 'init --isolate --no-install')

      expect(moved.snapshot()).toEqual(born.snapshot())
    },
  )

  test('edits stay, and still merge with upstream', async () => {
    const upstream = await upstreamOf('ui/badge')
    const app = await readyApp()
    await ok(app, `add badge --no-install --registry ${upstream.built}`)
    app.replace(variants, 'px-2 text-xs', '$& uppercase ring-[var(--ring)]')
    app.replace(tokens, /--ring: .*;/, '--ring: hotpink;')

    await ok(app, 'init --isolate --no-install')
    expect(await statusOf(app)).toMatchObject({
      badge: 'edited',
      tokens: 'edited',
      cn: 'unchanged',
    })
    expect(app.read(tokens)).toContain('--vibe-ring: hotpink;')

    await upstream.replace('registry/ui/badge/variants.ts', 'h-6 gap-1', 'h-6 gap-2').publish()
    await ok(app, 'update --no-install')
    expect(app.read(variants)).toContain(
      "'vb:h-6 vb:gap-2 vb:px-2 vb:text-xs vb:uppercase vb:ring-[var(--vibe-ring)]'",
    )
  })

  test("Tailwind goes if only Vibe used it, and classes given to Vibe's components follow", async () => {
    const app = (await readyApp()).write({
      'src/App.vue': `<template><p class="card" style="color: var(--info)"><VibeBadge class="mt-4 mine" :class="{ 'w-full': wide }" /></p></template>`,
    })
    await ok(app, 'init --isolate --no-install')

    expect(app.read('src/style.css')).toBe(viteFiles['src/style.css'])
    expect(app.read('src/App.vue')).toContain(`class="vb:mt-4 mine" :class="{ 'vb:w-full': wide }"`)
    expect(app.read('src/vibe.css')).toContain('--info: var(--vibe-info);')
  })

  test.each([
    ['flex', '@import "tailwindcss";\n\n'],
    [
      'text-muted-foreground',
      '@import "tailwindcss";\n@import "./components/vibe/tokens/tokens.css";\n\n',
    ],
  ])('a page that uses `%s` keeps what gives it', async (name, imports) => {
    const page = `<template><p class="${name}"><VibeBadge class="mt-4" /></p></template>`
    const app = (await readyApp()).write({ 'src/App.vue': page })
    await ok(app, 'init --isolate --no-install')

    expect([app.read('src/style.css'), app.read('src/App.vue')]).toEqual([
      imports + viteFiles['src/style.css'],
      page,
    ])
    expect(await faultsOf(app)).toEqual([])
  })

  test("classes of the app's that were added to an item take no prefix", async () => {
    const app = await readyApp()
    await ok(app, 'add badge --no-install')
    app.replace(variants, 'px-2 text-xs', '$& pill text-loud hover:bg-brand bg-info-subtle italic')
    app.write({
      'src/style.css': `${app.read('src/style.css')}.text-loud { color: red }\n@theme { --color-brand: red }\n`,
    })
    await ok(app, 'init --isolate --no-install')

    expect(app.read(variants)).toContain(
      'vb:text-xs pill text-loud hover:bg-brand vb:bg-info-subtle vb:italic',
    )
  })

  test('Tailwind stays for a utility that a script holds', async () => {
    const app = (await readyApp()).write({
      'src/App.vue': `<script setup>const extra = 'italic'</script><template><VibeBadge :class="extra" /></template>`,
    })
    await ok(app, 'init --isolate --no-install')

    expect(app.read('src/style.css')).toContain('@import "tailwindcss";')
  })

  test("the user's token values carry over", async () => {
    const app = await readyApp()
    app.write({ 'src/style.css': `${app.read('src/style.css')}:root { --primary: teal }\n` })
    await ok(app, 'init --isolate --no-install')

    expect(app.read('src/vibe.css')).toContain('--vibe-primary: var(--primary);')
  })

  test('a file that does not parse stops it, by name; and there is no way back', async () => {
    const app = await readyApp()
    await ok(app, 'add badge --no-install')
    app.write({ [variants]: 'export const = \n' })

    await refused(app, 'init --isolate --no-install', /variants\.ts cannot be moved over/)
    await refused(await isolatedApp(), 'init --no-isolate', /cannot move it back/, { code: 2 })
  })
})

test.each([
  [
    /vibe\.css lacks: @import ".*shield\.css";/,
    (app) => app.replace('src/vibe.css', /.*shield.*\n/, ''),
  ],
  [
    /main\.ts lacks: import '\.\/vibe\.css'/,
    (app) => app.replace('src/main.ts', /.*vibe\.css.*\n/, ''),
  ],
  [
    /root font size is 10px.*"tailwind\.rem" to 10/,
    (app) => app.write({ 'src/style.css': 'html { font-size: 10px }' }),
  ],
  [
    /"\.vibe-button:hover".*"@layer vibe \{ \}"/,
    (app) => app.write({ 'src/style.css': '.vibe-button:hover { color: red }' }),
  ],
  [/vibe\.css lacks: .*prefix\(vb\)/, (app) => app.replace('src/vibe.css', ' prefix(vb)', '')],
  [
    /the prefix "tw", and Vibe's items have "vb"/,
    (app) => app.replace('src/vibe.css', 'prefix(vb)', 'prefix(tw)'),
  ],
  [
    /root font size is 16px.*sized for 10px/,
    (app) => app.replace('vibe.json', '"isolated": true', '$&, "rem": 10'),
  ],
])('doctor reports %s', async (message, damage) => {
  const app = await isolatedApp()
  expect(await faultsOf(app)).toEqual([])
  damage(app)

  expect(await faultsOf(app)).toEqual([expect.stringMatching(message)])
})
