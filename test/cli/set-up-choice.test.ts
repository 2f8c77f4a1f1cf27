import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { repo, run } from '../support/shell'
import { folder, json, ok, refused, viteApp, viteFiles } from './support'

const using = (...names) => ({
  'package.json': {
    ...viteFiles['package.json'],
    dependencies: { vue: '^3.5.0', ...Object.fromEntries(names.map((name) => [name, '*'])) },
  },
})
const style = (css) => ({ 'src/style.css': css })
const tailwind = (css = '') => style(`@import "tailwindcss";\n${css}\n`)
const page = (markup, more = '') => ({ 'src/App.vue': `<template>${markup}</template>\n${more}` })
const entry = (...targets) => ({
  'src/main.ts': `${targets.map((target) => `import '${target}'\n`).join('')}createApp({})\n`,
})
const shadcnTheme = '@theme inline { --color-primary: var(--primary) }\n'
const iconFont =
  '@font-face { font-family: icons; src: url(i.woff2) }\n.icon { font-family: icons }\n.icon-up::before { content: "u" }\n'

async function init(app, flags = '') {
  const plan = await json(app, `init --no-install ${flags}`.trim())
  expect(plan.error).toBeUndefined()
  expect((await json(app, 'init --no-install')).files).toEqual([])
  return { ...plan, said: plan.notes.join('\n'), tailwind: app.json('vibe.json').tailwind }
}

const lookalikes = [
  ['Bootstrap', using('bootstrap'), /uses Bootstrap/],
  ['UnoCSS', entry('@unocss/reset/tailwind.css', 'uno.css'), /./, using('unocss')],
  ['daisyUI', tailwind('@plugin "daisyui";'), /uses daisyUI/],
  ['Nuxt UI', { ...using('@nuxt/ui'), ...tailwind() }, /uses Nuxt UI/],
  [
    'Bulma from another host',
    {
      'index.html': `<link rel="stylesheet" href="https://example.com/bulma@1/css/bulma.min.css">${viteFiles['index.html']}`,
    },
    /uses Bulma/,
  ],
  [
    'plain pages',
    page('<h1>A</h1><a href="/">B</a><ul><li>C</li></ul>'),
    /headings, links and lists/,
  ],
  [
    'a layer of its own',
    {
      'index.html': `<style>@layer app { .card { padding: 1rem } }</style>${viteFiles['index.html']}`,
    },
    /index\.html/,
  ],
  ['a class named like a utility', style('.collapse { display: none }'), /style\.css/],
  ['bare HSL tokens', style(':root { --primary: 210 90% 45% }'), /--primary to "210 90% 45%"/],
  ['a border shorthand as a token', tailwind(':root { --border: 1px solid red }'), /--border/],
  ['its own primary utility', tailwind('@theme { --color-primary: #f00 }'), /--color-primary/],
  ['a cleared theme', tailwind('@theme { --color-*: initial }'), /--color-\*/],
  ['another spacing scale', tailwind('@theme { --spacing: 1px }'), /--spacing/],
  ['a rule for inputs', tailwind('input:not([type=radio]) { padding: 9px }'), /input:not/],
  ['a nested rule for buttons', tailwind('#app { & button { color: red } }'), /#app button/],
  ['a universal reset', tailwind('* { margin: 0 }'), /"\*"/],
  [
    'tokens in a layer below the theme',
    style(
      '@import "./a.css" layer(base);\n@import "tailwindcss";\n@layer base { :root { --primary: red } }',
    ),
    /--primary in a layer/,
  ],
]

describe('an app with a look of its own is isolated, and told why', () => {
  test.each([
    ...lookalikes,
    [
      'plain pages, beside a Tailwind stylesheet that nothing loads',
      { 'src/old.css': '@import "tailwindcss";\n', ...page('<h1>A</h1><ul />') },
      /headings and lists/,
    ],
    ['a component library', using('element-plus'), /uses Element Plus/],
    [
      'scoped styles',
      page('<div class="a" />', '<style scoped>.a { padding: 4px }</style>'),
      /App\.vue/,
    ],
    [
      'Sass',
      { ...entry('./a.scss'), 'src/a.scss': '// note\n.a { &-b { color: $c } }' },
      /a\.scss/,
    ],
    ['indented Sass', { ...entry('./a.sass'), 'src/a.sass': '.a\n  color: red\n' }, /a\.sass/],
    ['a package that is not installed yet', entry('some-kit/dist/kit.css'), /loads some-kit/],
    ['Pug', { 'src/App.vue': '<template lang="pug">\nh1 Hello\n</template>' }, /headings/],
    ['Tailwind with no reset', style('@import "tailwindcss/utilities.css";'), /without its reset/],
    ['styled headings', tailwind('@layer base { h2 { @apply mb-4 text-2xl } }'), /"h2"/],
    [
      'Tailwind and many rules',
      tailwind(Array.from({ length: 50 }, (_, at) => `.part-${at} { color: red }`).join('\n')),
      /50 rules/,
    ],
    [
      'Tailwind in a style block',
      page('<p />', '<style>@import "tailwindcss";</style>'),
      /imported from src\/App\.vue/,
    ],
  ])('%s', async (_, files, reason, more) => {
    const app = viteApp({ ...files, ...more })
    const before = app.read('src/style.css')
    const { said, tailwind } = await init(app)

    expect(said).toMatch(/Chose the isolated set-up, because/)
    expect(said).toMatch(reason)
    expect(tailwind).toEqual({ css: 'src/vibe.css', prefix: 'vb', isolated: true })
    expect(app.read('src/style.css')).toBe(before)
    expect(app.read('src/main.ts')).toMatch(/import '\.\/vibe\.css'\n\n?createApp/)
  })
})

test.each(lookalikes)(
  'shared with %s, init and doctor name the clash until it is mended',
  async (_, files, __, more) => {
    const app = viteApp({ ...files, ...more })
    const clashes = async () =>
      (await json(app, 'doctor')).checks
        .flatMap(({ faults }) => faults)
        .filter(({ problem }) => /clash/.test(problem))

    const { warnings, tailwind } = await init(app, '--no-isolate')

    expect(tailwind.isolated).toBeUndefined()
    expect(warnings.join()).toMatch(/the two clash: .*vibe init --isolate/)
    expect(await clashes()).toHaveLength(1)
    await init(app, '--isolate')
    expect(await clashes()).toEqual([])
  },
)

describe('an app with no look to keep shares its styles', () => {
  test.each([
    ['a placeholder page', page('<h1>Hello</h1>')],
    [
      'Tailwind',
      {
        ...tailwind('@theme { --color-brand: red; --color-primary-500: red }'),
        ...page('<h1 class="p-4" /><ul /><a /><p />'),
      },
    ],
    ["colours under Vibe's names", tailwind(':root { --primary: oklch(0.5 0.1 20); --ring: red }')],
    [
      'harmless base rules',
      tailwind(
        '*, ::before { box-sizing: border-box }\nbutton:not(:disabled) { cursor: pointer }\n::-webkit-scrollbar { width: 4px }',
      ),
    ],
    [
      "shadcn-vue's theme",
      {
        ...using('element-plus'),
        ...tailwind(`${shadcnTheme}@layer base { * { @apply border-border outline-ring/50 } }`),
      },
    ],
    [
      'fonts alone',
      { ...entry('@fontsource/inter/index.css', './icons.css'), 'src/icons.css': iconFont },
    ],
  ])('%s', async (_, files) => {
    const app = viteApp(files)
    const { said, warnings, tailwind } = await init(app)

    expect(said).toMatch(/Chose the shared set-up, because/)
    expect([tailwind, warnings]).toEqual([{ css: 'src/style.css', prefix: '' }, []])
    expect(app.json('vibe.json').version).toBe(1)
    expect((await json(app, 'init --no-install')).warnings).toEqual([])
  })

  test.each([
    ['create-vite', '--template vue-ts --no-interactive', 'src/style.css'],
    ['create-vue', '--ts --router', 'src/assets/main.css'],
    ['create-vue', '--ts --bare', undefined],
  ])('%s %s, until it has a look of its own', async (tool, args, css) => {
    const parent = folder()
    await run(join(repo, 'node_modules/.bin', tool), ['app', ...args.split(' ')], {
      cwd: parent.path,
    })
    cpSync(parent.at('app'), parent.at('grown'), { recursive: true })
    const grown = parent.sub('grown')
    grown.write(
      css
        ? { [css]: `${grown.read(css)}input { padding: 9px }\n` }
        : page('<h2 /><ul /><button />'),
    )

    expect(await init(parent.sub('app'))).toMatchObject({ tailwind: { prefix: '' }, warnings: [] })
    expect((await init(grown)).tailwind.isolated).toBe(true)
  })

  test('a dark mode and a radius scale that the app has are held as they were', async () => {
    const app = viteApp({
      ...tailwind(
        `${shadcnTheme}@theme { --radius-lg: 9px }\n:root { --radius: 1rem }\n.dark { --primary: white }`,
      ),
      ...page('<p class="rounded-lg md:rounded-t-xl" />'),
    })
    await init(app)

    expect(app.read('src/style.css')).toMatch(
      /\.dark \{\s+color-scheme: inherit;[^]*@theme \{\s+--radius-xl: 0\.75rem;\s+\}\n$/,
    )
  })
})

describe('finding Tailwind', () => {
  const tokens = '@import "./components/vibe/tokens/tokens.css";\n'

  test.each(['pcss', 'postcss'])('in a .%s file', async (extension) => {
    const file = `src/app.${extension}`
    const app = viteApp({
      ...entry('./style.css', `./app.${extension}`),
      [file]: '@import "tailwindcss";\n',
    })

    expect((await init(app)).tailwind.css).toBe(file)
    expect([app.read(file), app.read('src/style.css')]).toEqual([
      `@import "tailwindcss";\n${tokens}`,
      viteFiles['src/style.css'],
    ])
  })

  test.each([
    ['@acme/kit/theme.css', {}],
    ['@acme/kit', { style: 'theme.css' }],
    ['@acme/kit/css', { exports: { './css': { style: './theme.css' } } }],
  ])('with a prefix, through %s', async (target, manifest) => {
    const app = viteApp({
      ...style(`@import "${target}";\n@import "./more.css";\n`),
      'src/more.css': '',
      'node_modules/@acme/kit/package.json': { name: '@acme/kit', ...manifest },
      'node_modules/@acme/kit/theme.css': '@import "./inner.css";\n',
      'node_modules/@acme/kit/inner.css': '@import "tailwindcss" prefix(kit);\n',
    })

    expect((await init(app)).tailwind).toEqual({ css: 'src/style.css', prefix: 'kit' })
    expect(app.read('src/style.css')).toBe(`@import "${target}";\n${tokens}@import "./more.css";\n`)
    await refused(app, 'init --prefix tw', /already gives Tailwind the prefix "kit"/)
  })

  test.each(['icons.css', 'style.css'])(
    'a %s that holds only an icon font is left alone',
    async (name) => {
      const app = viteApp({
        'src/style.css': undefined,
        ...entry(`./${name}`),
        [`src/${name}`]: iconFont,
      })
      const { css } = (await init(app)).tailwind

      expect(app.read(`src/${name}`)).toBe(iconFont)
      expect(app.read(css)).toContain('@import "tailwindcss";')
      expect(app.read('src/main.ts')).toContain(`import './${css.slice(4)}'`)
    },
  )

  test('--css naming the stylesheet that has Tailwind means sharing it', async () => {
    const files = { ...using('element-plus'), ...tailwind() }
    const app = viteApp(files)
    await ok(app, 'init --no-install --css src/style.css')

    expect(app.json('vibe.json').tailwind).toEqual({ css: 'src/style.css', prefix: '' })
    await refused(viteApp(files), 'init --isolate --css src/style.css', /a stylesheet of its own/, {
      code: 2,
    })
  })
})
