import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { repo, start } from '../support/shell'
import { json, ok, readyApp, upstreamOf, vibe, viteApp } from './support'

const css = 'src/style.css'
const file = 'src/lib/cn.ts'
const theme = (...variables) => `\n@theme {\n${variables.map((each) => `  ${each};\n`).join('')}}\n`
const fineprint = theme('--text-fineprint: 0.6875rem')

const append = (app, text, path = css) => app.replace(path, /$/, text)
const scalesOf = (app) => app.json('vibe.json').tailwind.scales
const stateOf = async (app) =>
  (await json(app, 'status')).items.find(({ name }) => name === 'cn').status
const faultsOf = async (app) =>
  (await json(app, 'doctor')).checks
    .flatMap(({ faults }) => faults.map(({ problem }) => problem))
    .filter((problem) => !problem.includes('package.json'))

function linkPackages(app, ...names) {
  for (const name of names)
    if (!app.has(`node_modules/${name}`))
      symlinkSync(join(repo, 'node_modules', name), app.sub('node_modules').at(name))
}

/** What the app's own copy of `cn` makes of each list of classes. */
async function merged(app, lists, path = file) {
  linkPackages(app, 'clsx', 'tailwind-merge')
  const script = `import(${JSON.stringify(app.at(path))}).then(({ cn }) => console.log(JSON.stringify(${JSON.stringify(lists)}.map((each) => cn(each)))))`
  const { stdout, stderr } = await start(process.execPath, ['--import', 'tsx', '-e', script], {
    cwd: repo,
  })
  expect(stdout, stderr).not.toBe('')
  return JSON.parse(stdout)
}

async function withCn(flags = '') {
  const app = await readyApp(flags)
  await ok(app, 'add cn --no-install')
  return app
}

test('`init` reads the theme, and the `cn` that comes later merges by it', async () => {
  const app = viteApp({
    [css]: `@import 'tailwindcss';\n${theme('--text-fineprint: 0.6875rem', '--shadow-card: 0 1px red', '--font-weight-chunky: 850', '--radius-blob: 3rem', '--spacing-gutter: 3rem', '--drop-shadow-glow: 0 0 4px red')}`,
  })
  await ok(app, 'init --no-install')
  await ok(app, 'add cn --no-install')

  const cases = {
    'text-sm text-primary text-fineprint': 'text-primary text-fineprint',
    'shadow-raised shadow-black shadow-card': 'shadow-black shadow-card',
    'font-sans font-control font-chunky': 'font-sans font-chunky',
    'rounded-control rounded-blob px-3 px-gutter': 'rounded-blob px-gutter',
    'drop-shadow-sm drop-shadow-glow': 'drop-shadow-glow',
    'text-sm text-primary text-brand': 'text-sm text-brand',
  }
  expect(await merged(app, Object.keys(cases))).toEqual(Object.values(cases))
  expect([await stateOf(app), await faultsOf(app)]).toEqual(['unchanged', []])
  expect((await json(app, 'init --no-install')).files).toEqual([])
})

test.each([
  ['TypeScript', '', file, ''],
  ['JavaScript', '--js', 'src/lib/cn.js', ''],
  ['a prefix', '--prefix tw', file, 'tw:'],
  ['an isolated set-up', '--isolate', file, 'vb:'],
])('`doctor` follows the theme as it changes, with %s', async (_, flags, path, prefix) => {
  const app = await withCn(flags)
  const sheet = app.json('vibe.json').tailwind.css
  const [pristine, record] = [app.read(path), app.read('.vibe/cn.lock')]
  const added = fineprint + theme('--ease-snap: linear')
  expect(scalesOf(app)).toBeUndefined()
  append(app, added, sheet)

  expect(await faultsOf(app)).toEqual([
    "`cn` does not know your theme's --text-fineprint, --ease-snap, so it merges such classes wrongly.",
  ])
  await vibe(app, 'doctor --fix --dry-run')
  expect(app.read(path)).toBe(pristine)
  expect((await json(app, 'doctor --fix --no-install')).fixed.files).toContainEqual({
    path,
    action: 'update',
  })

  const [classes] = await merged(
    app,
    [`${prefix}text-sm ${prefix}text-primary ${prefix}text-fineprint`],
    path,
  )
  expect(classes).toContain(`${prefix}text-primary ${prefix}text-fineprint`)
  expect(classes).not.toContain('text-sm')
  expect([await stateOf(app), await faultsOf(app)]).toEqual(['unchanged', []])
  expect((await json(app, 'diff')).files).toEqual([])
  expect((await json(app, 'update --overwrite --no-install')).files).toEqual([])

  app.replace(sheet, added, '')
  expect(await faultsOf(app)).toEqual([
    '`cn` is still told of --text-fineprint, --ease-snap, which your theme lacks.',
  ])
  await vibe(app, 'doctor --fix --no-install')
  expect([app.read(path), app.read('.vibe/cn.lock')]).toEqual([pristine, record])
})

test('what was taught outlasts an update, and a move to an isolated set-up is no edit', async () => {
  const upstream = await upstreamOf()
  const app = await readyApp()
  await ok(app, `add cn --no-install --registry ${upstream.built}`)
  await ok(append(app, fineprint), 'init --no-install')
  await ok(append(app, theme('--text-aside: 0.8rem')), 'init --no-install')
  await upstream.replace('registry/lib/cn/index.ts', 'test(name)]', "test(name), 'lead']").publish()

  expect((await json(app, 'update cn --no-install')).items).toMatchObject([{ action: 'update' }])
  expect(app.read(file)).toContain("'lead', 'aside', 'fineprint']")
  expect(await stateOf(app)).toBe('unchanged')

  await ok(app, 'init --isolate --no-install')
  expect(await stateOf(app)).toBe('unchanged')
})

test("it is no edit beside the app's formatter", async () => {
  const app = await readyApp()
  linkPackages(app, 'prettier')
  app.write({ '.prettierrc': { printWidth: 60 } })
  app.patch('package.json', { devDependencies: { prettier: '^3' } })
  await ok(app, 'add cn --no-install')

  await ok(
    append(app, fineprint + theme('--radius-pebble: 1rem', '--radius-boulder: 4rem')),
    'init --no-install',
  )

  expect(app.read(file)).toMatch(/"boulder",\n\s+"pebble",\n/)
  expect((await json(app, 'diff')).files).toEqual([])
})

describe("the user's edits of `cn`", () => {
  test('stay, and are all that `diff` shows', async () => {
    const app = await withCn()
    app.replace(file, 'test(name)]', "test(name), 'legal']")
    await ok(append(app, fineprint + theme('--text-legal: 0.5rem')), 'init --no-install')

    expect(app.read(file)).toContain("test(name), 'legal', 'fineprint']")
    expect(scalesOf(app)).toEqual({ text: ['fineprint'] })
    const [{ diff }] = (await json(app, 'diff')).files
    expect(diff.match(/^[-+] .*/gm).map((line) => line.replace(/ .*name\)/, ''))).toEqual([
      "-, 'fineprint'],",
      "+, 'legal', 'fineprint'],",
    ])
  })

  test('a name that they took out is not put back', async () => {
    const app = await withCn()
    await ok(append(app, fineprint), 'init --no-install')
    app.replace(file, ", 'fineprint'", '')

    expect(await faultsOf(app)).toEqual([])
    await ok(append(app, theme('--text-aside: 0.8rem')), 'init --no-install')
    expect(app.read(file)).toContain("test(name), 'aside']")
  })

  const own = (settings) =>
    `import { extendTailwindMerge } from "tailwind-merge"\nconst sizes = ["big"]\nexport const cn = extendTailwindMerge(${settings})\n`

  test.each(['{}', '{ extend: { classGroups: {} } }', '{ extend: { theme: { text: sizes } } }'])(
    'settings of their own, as %s, are added to',
    async (settings) => {
      const app = await withCn()
      await ok(append(app, fineprint).write({ [file]: own(settings) }), 'init --no-install')

      expect(await merged(app, ['text-sm text-fineprint'])).toEqual(['text-fineprint'])
    },
  )

  test.each(['makeSettings()', '{ extend: { theme: { ...ours } } }', '{ broken'])(
    'and those that cannot be read, as %s, are left alone',
    async (settings) => {
      const app = await withCn()
      append(app, fineprint).write({ [file]: own(settings) })

      const { files, notes } = await json(app, 'init --no-install')

      expect(files).toEqual([])
      expect(notes.join()).toContain('tells tailwind-merge of --text-fineprint')
    },
  )
})

describe('reading the theme', () => {
  async function taughtBy(text, files = {}) {
    const app = await readyApp()
    await ok(append(app.write(files), text), 'init --no-install')
    return scalesOf(app)
  }

  test('leaves out what is no size, and what `cn` knows', async () => {
    const noise = theme(
      '--text-sm--line-height: 2',
      '--text-shadow: 0 0 red',
      '--text-color-muted: var(--grey)',
      '--text-underline-offset-far: 4px',
      '--text-ink: #111',
      '--text-brand: 2rem',
      '--color-brand: teal',
      '--font-weight-display: 700',
      '--font-display: serif',
      '--text-base: 15px',
      '--radius-full: 99px',
      '--text-2xs: 0.6rem',
      '--text-tiny: 0.6rem',
      '--radius-control: 0',
      '--spacing-4_5: 1rem',
      '--spacing-5\\.5: 1rem',
      '--leading-gone: 3',
      '--leading-*: initial',
      '--text-gone: initial',
    )
    const elsewhere = ':root { --text-plain: 1rem }\n/* @theme { --text-comment: 1rem } */\n'
    expect(await taughtBy(noise + elsewhere)).toBeUndefined()
  })

  test('tells the namespaces apart, and reads utilities', async () => {
    const text = `@theme inline static{--text-note:1rem;--text-note--font-weight:500;--text-shadow-ink:0 0 red;--inset-shadow-well:0 0 red}
@utility text-fluid { font-size: 2vw }
@utility text-lede { @apply font-bold text-lg/7; }
@utility text-rainbow { color: transparent; @apply text-center text-primary }
@utility text-step-* { font-size: --value(integer) }`
    expect(await taughtBy(text)).toEqual({
      'text': ['fluid', 'lede', 'note'],
      'inset-shadow': ['well'],
      'text-shadow': ['ink'],
    })
  })

  test('follows imports by path, alias and package, in a ring too', async () => {
    const files = {
      'src/a.css': `@import './style.css';\n@import url(./deep/b.css) layer(x);${theme('--text-a: 1px')}`,
      'src/deep/b.css': `@import '@/c';${theme('--text-b: 1px')}`,
      'src/c.css': `\uFEFF@import 'brand';${theme('--text-c: 1px')}`.replaceAll('\n', '\r\n'),
      'node_modules/brand/package.json': { name: 'brand', style: 'brand.css' },
      'node_modules/brand/brand.css': theme('--text-d: 1px'),
      'src/unused.css': theme('--text-unused: 1px'),
    }
    expect(await taughtBy("@import './a.css';\n", files)).toEqual({ text: ['a', 'b', 'c', 'd'] })
  })

  test("reads the stylesheet that imports Tailwind's", async () => {
    const app = await readyApp()
    app.write({ 'src/app.css': `@import './style.css';${fineprint}` })
    await ok(app.replace('src/main.ts', './style.css', './app.css'), 'init --no-install')

    expect(scalesOf(app)).toEqual({ text: ['fineprint'] })
  })

  test('forgets nothing while a stylesheet is missing', async () => {
    const app = await withCn()
    await ok(
      append(app.write({ 'src/a.css': fineprint }), "@import './a.css';\n"),
      'init --no-install',
    )
    app.remove('src/a.css')

    expect((await json(app, 'init --no-install')).files).toEqual([])
  })
})
