import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { repo } from '../support/shell'
import { appWith, block, file, sfc, theme } from './foreign'
import { item, json, ok } from './support'

const brand = (value) => ({ cssVars: { light: { brand: value } } })
const withFile = (name, content, fields = {}) =>
  block(name, [file(`${name}/shared.ts`, 'file', content, 'shared.ts')], fields)
const shared = 'src/shared.ts'
const lines = (first, last = 'c') =>
  `export const a = '${first}'\n\n\n\nexport const z = '${last}'\n`

describe('what two items bring stays while either does', () => {
  test.each([
    ['--brand: red', brand('red')],
    ['--font-display', { cssVars: { theme: { 'font-display': 'serif' } } }],
    ['@utility wide', { css: { '@utility wide': { width: '100%' } } }],
    ['@keyframes nod', { css: { '@keyframes nod': { to: { rotate: '2deg' } } } }],
    ['@plugin "forms"', { css: { '@plugin forms': {} } }],
    ['.note', { css: { '@layer components': { '.note': { color: 'red' } } } }],
  ])('%s', async (text, fields) => {
    const app = await appWith([item('a', undefined, fields), item('b', undefined, fields)])
    const before = app.bytes()
    await app.add('a')
    const css = app.css()
    await app.add('b')

    await app.drop('a')
    expect(app.css()).toBe(css)
    expect(css).toContain(text)
    await app.drop('b')
    expect(app.bytes()).toEqual(before)
  })

  test.each(['a', 'b'])('a file, when %s goes first', async (first) => {
    const app = await appWith([withFile('a', 'same'), withFile('b', 'same')])
    const before = app.bytes()
    expect((await app.add('a b')).kept).toEqual([])

    await app.drop(first)
    expect(app.read(shared)).toBe('same')
    await app.drop(first === 'a' ? 'b' : 'a')
    expect(app.bytes()).toEqual(before)
  })

  test('an edited file holds up only the last of its items, which still takes fixes', async () => {
    const app = await appWith([withFile('a', lines('a')), withFile('b', lines('a'))])
    await app.add('a')
    app.write({ [shared]: lines('mine') })
    await app.add('b')

    expect((await app.drop('a')).items).toMatchObject([{ name: '@team/a', action: 'remove' }])
    app.publish(withFile('b', lines('a', 'fixed')))
    await app.update()
    expect((await app.drop('b')).kept).toMatchObject([{ path: shared }])
    expect(app.read(shared)).toBe(lines('mine', 'fixed'))
  })

  test('a file that an older record found in its way', async () => {
    const app = await appWith([withFile('a', 'of a'), withFile('b', 'of b')])
    await app.add('a b')
    const [a, b] = ['a', 'b'].map((name) => app.json(`.vibe/@team/${name}.lock`))
    app.write({
      [shared]: 'of a',
      '.vibe/@team/a.lock': { ...a, version: 1, files: a.overridden, overridden: undefined },
      '.vibe/@team/b.lock': {
        ...b,
        version: 1,
        files: [{ ...b.files[0], content: null, rank: undefined }],
      },
    })

    await app.drop('a')
    expect(app.read(shared)).toBe('of a')
    await app.drop('b')
    expect(app.has(shared)).toBe(false)
  })

  test.each([
    ['a', 'b'],
    ['b', 'a'],
  ])('and takes a fix from %s before %s has it', async (first, second) => {
    const version = (name, value) => withFile(name, value, brand(value))
    const app = await appWith([version('a', 'red'), version('b', 'red')])
    await app.add('a b')
    app.publish(version('a', 'blue'), version('b', 'blue'))

    await app.update(first)
    expect([app.read(shared), app.css()]).toEqual([
      'blue',
      expect.stringContaining('--brand: blue'),
    ])
    expect((await app.update(second)).conflicts).toEqual([])
    await app.drop(first)
    expect([app.read(shared), app.css()]).toEqual([
      'blue',
      expect.stringContaining('--brand: blue'),
    ])
  })

  test('and when upstream renames it in one, which `diff` shows with its CSS', async () => {
    const app = await appWith([withFile('a', lines('a'), brand('red')), withFile('b', lines('a'))])
    await app.add('a b')
    app.publish(block('a', [file('a/other.ts', 'file', lines('a'), 'other.ts')], brand('blue')))
    expect(await ok(app, 'diff @team/a')).toMatch(
      /src\/style\.css[^]*-\s+--brand: red;\n.*\+\s+--brand: blue/,
    )

    await app.update()

    expect([shared, 'src/other.ts'].map((path) => app.read(path))).toEqual([lines('a'), lines('a')])
    expect((await json(app, 'status')).items.map(({ status }) => status)).toEqual(
      Array(3).fill('unchanged'),
    )
  })

  test('and when upstream drops it from one', async () => {
    const app = await appWith([
      withFile('a', 'same', brand('red')),
      withFile('b', 'same', brand('red')),
    ])
    await app.add('a b')
    app.publish(item('a'))

    await app.update()

    expect([app.read(shared), app.css()]).toEqual(['same', expect.stringContaining('--brand: red')])
  })
})

describe('the later item wins', () => {
  const family = (base = 'red') => [
    withFile('base', base, brand(base)),
    withFile('over', 'blue', { ...brand('blue'), registryDependencies: ['base'] }),
  ]
  const state = (app) => [app.read(shared), /--brand: (\w+)/.exec(app.css())[1]]

  test('over its dependency, which is not called edited, and comes back', async () => {
    const app = await appWith(family())
    await app.add('base')
    const before = app.bytes()

    expect((await app.add('over')).kept).toEqual([])
    expect(state(app)).toEqual(['blue', 'blue'])
    expect((await json(app, 'status')).items.map(({ status }) => status)).toEqual(
      Array(3).fill('unchanged'),
    )
    await app.drop('over')
    expect(app.bytes()).toEqual(before)
  })

  test("through its dependency's updates, which wait beneath", async () => {
    const app = await appWith(family())
    await app.add('base over')
    app.publish(...family('pink'))

    await app.update()
    await app.update('', { overwrite: true })
    await app.add('base')
    expect(state(app)).toEqual(['blue', 'blue'])
    await app.drop('over')
    expect(state(app)).toEqual(['pink', 'pink'])
  })

  test('unless the user has changed the thing', async () => {
    const app = await appWith(family())
    await app.add('base')
    app.write({ [shared]: 'green' }).replace('src/style.css', 'red', 'green')

    const { kept } = await app.add('over')
    expect(kept.map(({ reason }) => reason)).toEqual([
      expect.stringContaining('your values for --brand stay'),
      expect.stringContaining('you have changed it'),
    ])
    await app.drop('over')
    expect(state(app)).toEqual(['green', 'green'])
  })

  test('over another theme, until that is asked for again', async () => {
    const app = await appWith(['red', 'blue', 'pink'].map((name) => theme(name, brand(name))))
    const value = () => /--brand: (\w+)/.exec(app.css())?.[1]

    for (const name of ['red', 'blue', 'pink', 'red']) {
      expect((await app.add(name)).kept).toEqual([])
      expect(value()).toBe(name)
    }
    for (const [name, left] of [
      ['blue', 'red'],
      ['red', 'pink'],
      ['pink', undefined],
    ]) {
      await app.drop(name)
      expect(value()).toBe(left)
    }
  })

  test('by name, but one that only comes along takes no file from an installed item', async () => {
    const app = await appWith([
      withFile('a', 'of a'),
      withFile('b', 'of b'),
      item('c', undefined, { registryDependencies: ['b'] }),
    ])
    await app.add('a')

    expect((await app.add('c')).kept).toEqual([
      { path: shared, reason: 'it is that of @team/a; `vibe add @team/b` replaces it' },
    ])
    expect((await app.add('b')).warnings).toEqual([
      expect.stringContaining(`@team/b replaced ${shared} of @team/a`),
    ])
    expect(app.read(shared)).toBe('of b')
  })

  test("in the app's own layout, and can be undone", async () => {
    const code = (value) => `export const value   = "${value}"`
    const app = await appWith([withFile('a', code('a')), withFile('b', code('b'))])
    mkdirSync(app.at('node_modules'))
    symlinkSync(join(repo, 'node_modules/prettier'), app.at('node_modules/prettier'))
    app.write({ '.prettierrc': { singleQuote: true } })
    app.patch('package.json', { devDependencies: { prettier: '3' } })
    await ok(app, 'add @team/a')
    const before = app.snapshot()

    await ok(app, 'add @team/b')
    expect(app.read(shared)).toBe("export const value = 'b';\n")
    await ok(app, 'remove @team/b')
    expect(app.snapshot()).toEqual(before)
    await ok(app, 'undo')
    expect(app.read(shared)).toBe("export const value = 'b';\n")
  })
})

describe("the user's own", () => {
  test.each([
    ':root {\n  --brand: green;\n}\n',
    '@layer base {\n  :root { --brand: green }\n}\n',
    'html, .light { --brand: green; }',
  ])('value in %j stays, and comes back after --overwrite', async (css) => {
    const app = (await appWith([theme('a', brand('red')), theme('b', brand('blue'))])).style(css)
    const before = app.bytes()

    expect((await app.add('a')).kept).toHaveLength(1)
    expect(app.css()).not.toContain('red')
    const { warnings } = await app.add('a', { overwrite: true })
    expect(warnings).toEqual(['@team/a replaced your values for --brand in src/style.css.'])
    await app.add('b')
    expect(app.css()).toContain('--brand: blue')
    await app.drop('a')
    await app.drop('b')
    expect(app.bytes()).toEqual(before)
  })

  test('value in a file that the stylesheet imports stays', async () => {
    const app = await appWith([theme('a', brand('red'))])
    app
      .write({ 'src/theme.css': ':root { --brand: green }' })
      .replace('src/style.css', 'tokens.css";', '$&\n@import "./theme.css";')

    expect((await app.add('a')).kept).toHaveLength(1)
    expect(app.css()).not.toContain('--brand: red')
  })

  test('value and file outlive an item that has the same', async () => {
    const app = await appWith([
      withFile('a', 'same', brand('red')),
      withFile('b', 'other', brand('blue')),
    ])
    app.style(':root { --brand: red; }').write({ [shared]: 'same' })
    const before = app.bytes()

    await app.add('a b')
    expect(app.read(shared)).toBe('same')
    await app.drop('a b')

    expect(app.bytes()).toEqual(before)
  })

  const styled = item('a', undefined, {
    cssVars: { light: { brand: 'red', other: 'blue' }, theme: { 'animate-nod': 'nod 1s' } },
    css: { '@utility wide': { width: '100%' }, '@keyframes nod': { to: { rotate: '2deg' } } },
  })
  test.each([
    [sfc('hover:bg-brand/50'), ['--brand', '--color-brand']],
    ['<style>p { color: var(--brand) }</style>', ['--brand']],
    [sfc('animate-nod wide'), ['--animate-nod', '@utility wide', '@keyframes nod']],
    [sfc('navbar-brand bg-branded nod'), []],
  ])('use in %j keeps %j', async (page, names) => {
    const app = await appWith([styled])
    await app.add('a')
    app.write({ 'src/Page.vue': page })

    const { kept } = await app.drop('a')

    expect(app.css().match(/--[\w-]+(?=:)|@(utility|keyframes) \w+/g) ?? []).toEqual(names)
    expect(kept).toHaveLength(Math.min(names.length, 1))
  })

  const inter = '<style>h1 { font-family: "Open Sans" }</style>'
  test.each([
    [{ '@import "@fontsource-variable/open-sans"': {} }, inter],
    [{ '@import url(https://example.com/css?family=Open+Sans)': {} }, inter],
    [{ '@font-face': { 'font-family': 'Open Sans', 'src': 'url(a)' } }, inter],
    [{ '@custom-variant hocus (&:hover)': {} }, sfc('hocus:underline')],
    [{ '@custom-variant hocus (&:hover)': {} }, '<style>a { @variant hocus { top: 0 } }</style>'],
    [{ '@theme': { '--breakpoint-3xl': '1px' } }, sfc('3xl:flex')],
    [{ '@theme': { '--container-read': '1px' } }, sfc('max-w-read')],
    [{ '@theme': { '--spacing-gut': '1px' } }, sfc('-mt-gut')],
    [{ '@theme': { '--text-huge': '1px', '--text-huge--line-height': '1' } }, sfc('text-huge')],
    [{ '@plugin @tailwindcss/typography': {} }, sfc('prose')],
    [{ '@property --angle': { inherits: 'false' } }, sfc('rotate-(--angle)')],
    [{ '@layer components': { '.pill:hover': { top: 0 } } }, sfc('p-1 pill')],
  ])('use keeps %j only if it began after the item came', async (css, page) => {
    const app = await appWith([theme('a', { css })])
    const [before, withItem] = [app.css(), await app.add('a').then(app.css)]
    app.write({ 'src/Page.vue': page })
    await app.drop('a')
    expect(app.css()).toBe(withItem)

    await app.write({ 'src/style.css': before }).add('a')
    await app.drop('a')
    expect(app.css()).toBe(before)
  })

  test('class is named when an item styles it too', async () => {
    const app = await appWith(
      [theme('a', { css: { '.card, .other': { top: 0 } } })],
      [],
      '--isolate',
    )
    const { warnings } = await app.write({ 'src/Page.vue': sfc('card') }).add('a')
    expect(warnings).toEqual([expect.stringMatching(/rules for \.card.*reach your own pages too/)])
  })

  test('use does not stop --force', async () => {
    const app = await appWith([styled])
    const before = app.css()
    await app.add('a')
    app.write({ 'src/Page.vue': sfc('bg-brand') })

    expect(await ok(app, 'remove a --force')).not.toContain('Discarded')
    expect(app.css()).toBe(before)
  })
})
