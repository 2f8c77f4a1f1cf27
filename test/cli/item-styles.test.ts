import { describe, expect, test } from 'vitest'
import { appWith, compiled, file, theme } from './foreign'

/** Adds a theme to an app whose stylesheet ends in `own`, and checks that removing it leaves no trace. */
async function added(fields, own = '', { flags = '', classes, files = {} } = {}) {
  const app = (await appWith([theme('a', fields)], [], flags)).style(own).write(files)
  const before = app.css()
  const plan = await app.add('a')
  const css = app.css()
  const built = classes && (await compiled(app, classes)).css
  await app.drop('a')
  expect(app.css()).toBe(before)
  return { ...plan, css, built, before }
}

const font = (family, weight = 400, src = `url(${family}.woff2)`) => ({
  'font-family': family,
  'font-weight': weight,
  src,
})
const fonts = (css) =>
  [...css.matchAll(/@font-face\s*\{([^}]*)/g)].map(([, body]) => body.replace(/\s/g, ''))
const mine = '@font-face { font-family: "Mine"; src: url(mine.woff2) }\n'

describe('each block is a unit', () => {
  test.each([
    ['another family', font('Theirs'), 1],
    ['another weight', font('Mine', 700), 1],
    ['a list', [font('Theirs'), font('Theirs', 700)], 2],
    ['text', 'font-family: Theirs; src: url(theirs.woff2);', 1],
    ['a data URL', font('Theirs', 400, 'url(data:font/woff2;base64,AAAA)'), 1],
  ])("a font of %s joins the app's", async (_, given, count) => {
    const { css, kept } = await added({ css: { '@font-face': given } }, mine)

    expect(css).toContain(mine)
    expect(fonts(css)).toEqual([
      expect.anything(),
      ...Array(count).fill(
        expect.stringMatching(/^font-family:\w+;(font-weight:\d+;)?src:url\([^)]*\);$/),
      ),
    ])
    expect(kept).toEqual([])
  })

  test('fonts whose keys differ only by a space are two', async () => {
    const { css } = await added({ css: { '@font-face': font('A'), '@font-face ': font('B') } })
    expect(fonts(css)).toHaveLength(2)
  })

  test.each([
    [mine, { '@font-face': font('Mine') }, '@font-face Mine'],
    [
      '@keyframes nod { from { top: 0 } }',
      { '@keyframes nod': { to: { left: 1 } } },
      '@keyframes nod',
    ],
    [
      '@theme { @keyframes nod { to { top: 0 } } }',
      { '@keyframes nod': { to: { left: 1 } } },
      '@keyframes nod',
    ],
    ['@utility wide { width: 1px }', { '@utility wide': { height: 1 } }, '@utility wide'],
    [
      '@custom-variant dark (.night *);',
      { '@custom-variant dark (.dark *)': {} },
      '@custom-variant dark',
    ],
  ])("the app's %s stays whole, and is named", async (own, css, label) => {
    const result = await added({ css }, own)

    expect(result.css).toBe(result.before)
    expect(result.kept[0].reason).toContain(`your values for ${label} stay`)
  })

  test('one that the user has edited outlasts the item, and no update mixes with it', async () => {
    const nod = (top) =>
      theme('a', { css: { '@keyframes nod': { from: { top }, to: { top: '2px' } } } })
    const app = await appWith([nod('1px')])
    await app.add('a')
    const edited = app.replace('src/style.css', '2px', '3px').css()
    app.publish(nod('5px'))

    await app.update()
    await app.drop('a')

    expect(app.css()).toBe(edited)
  })
})

test.each(['', '\n', ' /* end */', '\n@source "./x";', '\r\n'])(
  'a stylesheet of imports that ends in %j gets its bytes back',
  async (end) => {
    const app = await appWith([
      theme('a', { cssVars: { light: { x: 'red' }, dark: { x: 'blue' } } }),
    ])
    const css = `@import "tailwindcss";${end}`
    app.write({ 'src/style.css': css.replace('\r', '') })

    await app.add('a')
    await app.drop('a')

    expect(app.css()).toBe(css.replace('\r', ''))
  },
)

describe('the CSS is valid, and in the right order', () => {
  const url = 'https://example.com/css?family=A:wght@400;700'
  test.each([`@import url(${url})`, `@import url('${url}')`, `@import "${url}";`])(
    '%s opens the built file',
    async (key) => {
      const { built } = await added({ css: { [key]: {} } }, '', { classes: [] })
      expect(built.replace(/^\/\*.*\n/, '').split('\n')[0]).toContain(url)
    },
  )

  test.each([
    { '@plugin sample-plugin': {} },
    { '@plugin': 'sample-plugin' },
    { '@plugin sample-plugin': { size: 1 } },
  ])('%j loads, and its package is added', async (css) => {
    const files = {
      'node_modules/sample-plugin/index.js':
        "const plugin = () => ({ handler: (api) => api.addUtilities({ '.sample': { top: 0 } }) })\nplugin.__isOptionsFunction = true\nmodule.exports = plugin",
    }
    const { built, packages } = await added({ css }, '', { classes: ['sample'], files })

    expect(built).toContain('.sample {')
    expect(packages).toEqual(['sample-plugin'])
  })

  describe.each([
    ['', ''],
    ['--prefix tw', 'tw:'],
    ['--isolate', 'vb:'],
  ])('after `init %s`', (flags, prefix) => {
    test.each([
      { '@apply p-4 hover:underline': {} },
      { '@apply': 'p-4 hover:underline' },
      '@apply p-4 hover:underline;',
    ])('%j applies, and Tailwind is imported once', async (body) => {
      const css = {
        '@import "tailwindcss"': {},
        '@import tailwindcss/utilities': {},
        '.note': body,
      }
      const result = await added({ css }, '', { flags, classes: [] })

      expect(result.built).toMatch(/\.note \{\s*padding: [^]*underline/)
      expect(result.css.match(/tailwindcss/g)).toEqual(result.before.match(/tailwindcss/g))
    })

    test('every variable that is used is defined', async () => {
      const light = {
        'brand': 'var(--color-red-500)',
        'shadow-soft': '0 0 1px red',
        'color-own': 'red',
      }
      const classes = ['bg-brand', 'shadow-soft', 'text-own'].map((name) => prefix + name)
      const { built } = await added({ cssVars: { light } }, '', { flags, classes })

      for (const name of classes) expect(built).toContain(`.${name.replace(':', '\\:')} {`)
      const used = [...built.matchAll(/var\((--[\w-]*(brand|soft|own|red-500))\)/g)]
      expect(used.length).toBeGreaterThanOrEqual(4)
      for (const [, name] of used)
        expect(built).toMatch(new RegExp(`${name}: (?!var\\(${name}\\))`))
    })
  })

  test.each([
    '.dark { --a: 0 }',
    '/* Night */\nhtml.dark { --a: 0 }',
    '.dark { --a: 0 }\n:root { --b: 0 }',
    '[data-theme=night] { --a: 0 }',
    '@media (prefers-color-scheme: dark) { :root { --a: 0 } }',
  ])('light values come before dark ones, given %j', async (own) => {
    const { css } = await added({ cssVars: { light: { x: '1' }, dark: { x: '2' } } }, own)

    expect(css.indexOf('--x: 1')).toBeLessThan(css.indexOf('--x: 2'))
    expect(css.indexOf('--x: 1')).toBeLessThan(css.indexOf(own.slice(0, 8)))
  })

  test("a shorthand goes before the app's longhand", async () => {
    const { css } = await added({ css: { b: { padding: '1px' } } }, 'b { padding-left: 9px }')
    expect(css).toMatch(/padding: 1px;\s+padding-left: 9px/)
  })

  test("a condition comes after the rule that it overrides, and not in the app's earlier one", async () => {
    const css = { '.note': { top: '1px' }, '@media print': { '.note': { top: '2px' } } }
    const result = await added({ css }, '@media print { a { top: 0 } }\n')
    expect(result.css).toMatch(/1px[^]*2px/)
  })

  test.each([
    ['rebeccapurple', true],
    ['transparent', true],
    ['var(--primary)', true],
    ['var(--other)', true],
    ['var(--unknown, red)', true],
    ['210deg 40% 50% / 0.5', true],
    ['var(--radius)', false],
    ['var(--size)', false],
    ['2rem', false],
  ])('that a variable of %s has colour utilities is %s', async (x, isColor) => {
    const cssVars = { light: { x, other: 'teal', size: '1px' } }
    const { built } = await added({ cssVars }, '', { classes: ['bg-x'] })
    expect(built.includes('.bg-x {')).toBe(isColor)
  })

  test('fallback values, camel case and an empty block are read as CSS', async () => {
    const css = {
      '.note': { height: ['1vh', '1dvh'], fontSize: 2 },
      '@media print': {},
      '.empty': {},
    }
    const result = await added({ css })
    expect(result.css).toBe(
      `${result.before}\n.note {\n  height: 1vh;\n  height: 1dvh;\n  font-size: 2;\n}\n`,
    )
  })

  test("an import of the item's own file follows it, and one of no file is left out", async () => {
    const { built, warnings } = await added(
      {
        files: [file('styles/own.css', 'file', '.own { top: 0 }', 'styles/own.css')],
        css: { '@import "./own.css"': {}, '@import "./absent.css"': {} },
      },
      '',
      { classes: [] },
    )
    expect(built).toContain('.own {')
    expect(warnings).toEqual([expect.stringContaining('absent.css')])
  })

  test.each([{ 'a { } b': { top: 0 } }, { a: { top: '0; left: 0 } b { top: 1' } }, { top: '0' }])(
    '%j is refused',
    async (css) => {
      await expect((await appWith([theme('a', { css })])).add('a')).rejects.toMatchObject({
        code: 'invalid-css',
      })
    },
  )
})

describe('the other fields', () => {
  test('a Tailwind 3 config becomes CSS, and what cannot is named', async () => {
    const extend = {
      colors: { brand: { DEFAULT: 'hsl(var(--brand))', soft: 'hsl(var(--primary) / 0.5)' } },
      keyframes: { nod: { '0%, 100%': { marginTop: '1px' } } },
      animation: { nod: 'nod 1s' },
      fontSize: { huge: ['5rem', { lineHeight: '1.1' }] },
      container: { center: true },
    }
    const fields = {
      cssVars: { light: { brand: '20 90% 50%' } },
      tailwind: { config: { content: ['x'], theme: { extend } } },
    }
    const { built, warnings } = await added(fields, '', {
      classes: ['bg-brand', 'bg-brand-soft', 'animate-nod', 'text-huge'],
    })

    for (const text of [
      'background-color: var(--brand)',
      'hsl(from var(--primary) h s l / 0.5)',
      'margin-top: 1px',
      'animation: nod 1s',
      '1.1',
    ])
      expect(built).toContain(text)
    expect(warnings).toEqual([
      expect.stringContaining('content, theme.container in its "tailwind" field was not applied'),
    ])
  })

  test('a font comes from its package', async () => {
    const font = {
      family: "'Sample Variable', serif",
      provider: 'google',
      variable: '--font-heading',
      selector: 'h1',
      dependency: '@fonts/sample',
    }
    const { css, packages, warnings } = await added({ type: 'registry:font', font })

    expect(css).toMatch(
      /@import "@fonts\/sample";[^]*h1 \{\s+font-family: 'Sample Variable', serif/,
    )
    expect(css).toContain("--font-heading: 'Sample Variable', serif")
    expect([packages, warnings]).toEqual([['@fonts/sample'], []])
  })

  test("a base's config, and any unknown field, is named", async () => {
    const { warnings } = await added({
      type: 'registry:base',
      extends: 'none',
      config: { rtl: true },
      novel: 1,
    })
    expect(warnings).toEqual([
      expect.stringContaining('"config" field was not applied'),
      expect.stringContaining('"novel"'),
    ])
  })
})
