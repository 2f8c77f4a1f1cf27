import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { check } from 'prettier'
import { describe, expect, onTestFinished, test } from 'vitest'
import { touchesOnlyNewLines } from '../../cli/transform/own-lines'
import { cleanEnv, cli, repo, tools } from '../support/shell'
import { fakeManagers, folder, item, json, ok, readyApp, vibe, viteApp, viteFiles } from './support'

const file = 'src/components/ui/a/index.ts'
const recordPath = (app) =>
  Object.keys(app.snapshot('.vibe')).find((path) => path.endsWith('/a.lock'))
const record = (app) => app.json(recordPath(app)).files[0]
const statusOf = async (app) => (await json(app, 'status')).items.map(({ status }) => status)

const source = ({ first = 'one', last = 'end', imported = 'a' } = {}) => `import { z } from './z'
import { ${imported} } from './a'

export const first = '${first}'

export function pick(flag) {
  if (flag) return '${last}'
  return [z, a]
}

export const middle = 'middle'
`
const style = { semi: true, singleQuote: false, tabWidth: 4 }

function link(app, name, from = join(repo, 'node_modules')) {
  const path = app.at(`node_modules/${name}`)
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(join(from, name), path)
  return app
}

function declare(app, name) {
  const { devDependencies } = app.json('package.json')
  return app.patch('package.json', { devDependencies: { ...devDependencies, [name]: '*' } })
}

const use = (app, name, from) => link(declare(app, name), name, from)
const withPrettier = (app) => use(app, 'prettier').write({ '.prettierrc': style })

/** Its own rule puts the first two imports in order. */
const eslintConfig = (prelude = '') => `${prelude}
const order = {
  meta: { fixable: 'code' },
  create: (context) => ({
    Program({ body }) {
      const [a, b] = body.filter(({ type }) => type === 'ImportDeclaration')
      const text = (node) => context.sourceCode.getText(node)
      if (b && a.source.value > b.source.value)
        context.report({ node: a, message: 'Order', fix: (f) => [f.replaceText(a, text(b)), f.replaceText(b, text(a))] })
    },
  }),
}
export default [
  { ignores: ['**/ignored.ts'] },
  { files: ['src/components/**/*.ts', 'vite.config.ts'], plugins: { own: { rules: { order } } }, rules: { 'curly': 'error', 'own/order': 'error' } },
]
`
const withEslint = (app, prelude) =>
  use(app, 'eslint').write({ 'eslint.config.js': eslintConfig(prelude) })

/** The app has what `source` imports. */
const publish = (app, files) =>
  app.write({
    'r/a.json': item('a', files),
    'src/components/ui/a/a.ts': 'export const a = 1, b = 2\n',
    'src/components/ui/a/z.ts': 'export const z = 1\n',
  })
const offered = async () => publish(await readyApp(), { 'index.ts': source() })

const formatted = `import { a } from "./a";
import { z } from "./z";

export const first = "one";

export function pick(flag) {
    if (flag) {
        return "end";
    }
    return [z, a];
}

export const middle = "middle";
`

describe('arrival', () => {
  test('files come fixed and formatted, and count as unedited with no tool at hand', async () => {
    const app = withEslint(withPrettier(await offered()), 'console.log("noise")')
    const { stdout, stderr } = await vibe(app, 'add ./r/a.json --json')

    expect(JSON.parse(stdout).warnings).toEqual([])
    expect(stderr).toContain('Formatting with ESLint…\nFormatting with Prettier…\n')
    expect(app.read(file)).toBe(formatted)
    expect(record(app)).toMatchObject({ content: formatted, unformatted: source() })

    app.remove('node_modules')
    expect(await statusOf(app)).toEqual(['unchanged', 'unchanged'])
    expect(await ok(app, 'diff')).toBe('No differences.\n')
    await ok(app, 'remove a')
    expect(app.has(file)).toBe(false)
  })

  test.each([
    ['@biomejs/biome', { 'biome.json': { files: { includes: ['**', '!**/ignored.ts'] } } }, '\t'],
    ['oxfmt', { '.oxfmtrc.json': { tabWidth: 3, ignorePatterns: ['ignored.ts'] } }, '   '],
    ['prettier', { '.prettierrc': { tabWidth: 5 }, '.prettierignore': 'ignored.ts' }, '     '],
  ])('%s formats and merges, and its ignore list holds', async (name, config, indent) => {
    const app = use(await readyApp(), name, await tools('linters')).write(config)
    publish(app, { 'index.ts': source(), 'ignored.ts': source() })
    expect((await json(app, 'add ./r/a.json')).warnings).toEqual([])
    expect(app.read(file)).toContain(`\n${indent}if (flag) return "end";\n`)
    expect(app.read('src/components/ui/a/ignored.ts')).toBe(source())

    const edited = app.replace(file, '"one"', '"mine"').read(file)
    publish(app, { 'index.ts': source({ last: 'next' }), 'ignored.ts': source({ last: 'next' }) })
    app.write({ 'src/components/ui/a/ignored.ts': source({ first: 'mine' }) })
    expect((await json(app, 'update')).warnings).toEqual([])
    expect(app.read(file)).toBe(edited.replace('"end"', '"next"'))
    expect(app.read('src/components/ui/a/ignored.ts')).toBe(source({ first: 'mine', last: 'next' }))
  })

  test.each([
    ['--no-format is given', withPrettier, '--no-format'],
    ['Prettier has no config and no script', (app) => use(app, 'prettier')],
    ['Prettier is not declared', (app) => link(app, 'prettier').write({ '.prettierrc': style })],
    ['Prettier is not installed', (app) => declare(app, 'prettier').write({ '.prettierrc': '{}' })],
  ])('files stay as they come when %s', async (_, prepare, flag = '') => {
    const app = prepare(await offered())
    expect((await json(app, `add ./r/a.json ${flag}`.trim())).warnings).toEqual([])
    expect(app.read(file)).toBe(source())
    expect(record(app)).not.toHaveProperty('unformatted')
  })

  test("a script's flags, and the line ends that they ask for, are followed", async () => {
    const app = use(await offered(), 'prettier').patch('package.json', {
      scripts: { format: 'tsc && prettier --write --no-semi --tab-width 8 --end-of-line=crlf src' },
    })
    await ok(app, 'add ./r/a.json')
    expect(app.read(file)).toContain('\r\n        if (flag) return "end"\r\n')
    expect(await statusOf(app)).toEqual(['unchanged', 'unchanged'])
  })

  test.each([
    [{ workspaces: ['apps/*'] }, '"one";'],
    [{}, "'one'\n"],
  ])('a tool above the app counts only in its workspace: %j', async (manifest, expected) => {
    const app = withPrettier(folder({ 'package.json': manifest })).sub('apps/web')
    await ok(publish(app.write(viteFiles), { 'index.ts': source() }), 'add ./r/a.json --no-install')
    expect(app.read(file)).toContain(expected)
  })

  test('a tool that the same run installs is used', async () => {
    const app = declare(await readyApp(), 'prettier').write({
      '.prettierrc': style,
      'r/a.json': item('a', { 'index.ts': source() }, { dependencies: ['left-pad@^1'] }),
    })
    const { env } = fakeManagers(
      `mkdir node_modules; ln -s ${repo}/node_modules/prettier node_modules`,
    )
    await ok(app, 'add ./r/a.json', { env })
    expect(app.read(file)).toContain('"one";')
  })

  test('a formatted file whose record was lost is known again', async () => {
    const app = withEslint(withPrettier(await offered()))
    await ok(app, 'add ./r/a.json')
    app.remove(recordPath(app))
    expect((await json(app, 'add ./r/a.json')).kept).toEqual([])
    expect(record(app)).toMatchObject({ content: formatted, unformatted: source() })
  })

  test("the MCP server formats too, whatever the app's config prints", async () => {
    const app = withEslint(withPrettier(await offered()), 'process.stdout.write("{")')
    const client = new Client({ name: 'test', version: '1' })
    const server = { command: process.execPath, args: [cli, 'mcp'], cwd: app.path, env: cleanEnv() }
    await client.connect(new StdioClientTransport(server))
    onTestFinished(() => client.close())

    await client.callTool({ name: 'add', arguments: { items: ['./r/a.json'] } })
    expect(app.read(file)).toBe(formatted)
  })
})

describe('a tool that fails', () => {
  test.each([
    ['throw new Error("No such plugin")', 'No such plugin'],
    ['process.exit(0)', 'it exited with code 0'],
    ['for (;;);', 'it gave no answer in 1 s', '1'],
  ])('with `%s` leaves the files, and one warning', async (prelude, reason, seconds) => {
    const app = publish(withEslint(await readyApp(), prelude), { 'index.ts': source(), 'b.ts': '' })
    const { warnings } = await json(app, 'add ./r/a.json', {
      env: { VIBE_FORMAT_TIMEOUT: seconds },
    })
    expect(warnings).toEqual([
      expect.stringContaining(`ESLint left 2 files as they came: ${reason}.`),
    ])
    expect(app.read(file)).toBe(source())
  })

  test('is told from one that only finds faults with no fix', async () => {
    const app = use(await readyApp(), '@biomejs/biome', await tools('linters'))
    publish(app.write({ 'biome.json': {} }), { 'index.ts': 'debugger\n' })
    expect((await json(app, 'add ./r/a.json')).warnings).toEqual([])
    expect(app.read(file)).toBe('debugger;\n')

    app.write({ 'biome.json': { nonsense: true } })
    const { warnings } = await json(app, 'add ./r/a.json --overwrite')
    expect(warnings).toEqual([
      expect.stringMatching(/^Biome left .*index\.ts as it came: .*nonsense/),
    ])
  })

  test('or hangs can be cancelled, and all is put back', async () => {
    const app = withEslint(await offered(), 'for (;;);')
    const before = app.snapshot()
    const running = vibe(app, 'add ./r/a.json')
    await expect.poll(running.output).toContain('Formatting with ESLint')
    running.child.kill('SIGINT')

    expect((await running).stderr).toContain('Cancelled.')
    expect(app.snapshot()).toEqual(before)
  })
})

describe('update', () => {
  async function installed() {
    const app = withEslint(withPrettier(await offered()))
    await ok(app, 'add ./r/a.json')
    return app
  }

  test('replaces an unedited file, and shows only the real change beforehand', async () => {
    const app = publish(await installed(), { 'index.ts': source({ last: 'next' }) })
    expect((await ok(app, 'diff --upstream')).match(/^[-+] .*/gm)).toEqual([
      "-  if (flag) return 'end'",
      "+  if (flag) return 'next'",
    ])
    expect((await json(app, 'update')).items[0].action).toBe('update')
    expect(app.read(file)).toBe(formatted.replace('"end"', '"next"'))
    expect(record(app).content).toBe(app.read(file))
  })

  test("merges an edited file in the app's style", async () => {
    const app = (await installed()).replace(file, '"one"', '"mine"')
    await ok(publish(app, { 'index.ts': source({ last: 'next', imported: 'a, b' }) }), 'update')

    const upstream = formatted.replace('"end"', '"next"').replace('{ a }', '{ a, b }')
    expect(app.read(file)).toBe(upstream.replace('"one"', '"mine"'))
    expect(record(app).content).toBe(upstream)
  })

  const later = {
    'the tools have gone': (app) => app.remove('node_modules'),
    'the style has changed': (app) => app.write({ '.prettierrc': { useTabs: true, semi: false } }),
    'ESLint has broken': (app) => app.write({ 'eslint.config.js': 'process.exit(1)' }),
  }
  test.each(Object.keys(later))('merges cleanly after %s', async (name) => {
    const app = (await installed()).replace(file, '"one"', '"mine"')
    later[name](app)
    await ok(publish(app, { 'index.ts': source({ last: 'next', imported: 'a, b' }) }), 'update')

    const words = (text) => text.match(/\w+/g).sort()
    expect(words(app.read(file))).toEqual(
      words(source({ first: 'mine', last: 'next', imported: 'a, b' })),
    )
    await expect(check(app.read(file), { parser: 'babel' })).resolves.toBeTypeOf('boolean')
  })

  test('still reports a true conflict after the tools have gone', async () => {
    const app = (await installed()).replace(file, '"end"', '"mine"')
    app.remove('node_modules')
    publish(app, { 'index.ts': source({ last: 'next' }) })
    expect((await vibe(app, 'update')).code).toBe(3)
    expect(app.read(file)).toMatch(/<<<<<<<[^]*mine[^]*=======[^]*next/)
  })
})

describe('init and theme', () => {
  test("format what they create, and only Vibe's lines in the app's files", async () => {
    const tidy =
      'import vue from "@vitejs/plugin-vue";\n\nexport default {\n    plugins: [vue()],\n};\n'
    const app = withEslint(withPrettier(viteApp({ 'vite.config.ts': tidy })))
    await ok(app, 'init --no-install')

    const tokens = app.json('.vibe/tokens.lock').files[0].path
    const isStyled = (path) => check(app.read(path), { ...style, filepath: path })
    for (const path of ['vibe.json', 'vite.config.ts', tokens])
      expect(await isStyled(path), path).toBe(true)
    expect(app.read('src/style.css')).toContain(viteFiles['src/style.css'])
    expect(await ok(app, 'init --no-install')).toContain('No file was changed')

    const plain = app.read(tokens)
    await ok(app, 'theme macos --no-install')
    expect(await isStyled(tokens)).toBe(true)
    expect(await statusOf(app)).toEqual(['unchanged'])
    expect(await ok(app, 'theme macos --no-install')).toContain('already applied')
    await ok(app, 'theme default --no-install')
    expect(app.read(tokens)).toBe(plain)
  })

  test("an item's variables are still its own once the stylesheet is formatted", async () => {
    const app = use(await readyApp(), 'prettier').write({
      '.prettierrc': {},
      'r/a.json': item('a', undefined, { cssVars: { light: { a: '#ABCDEF', b: '.50rem' } } }),
    })
    await ok(app, 'add ./r/a.json')
    expect(app.read('src/style.css')).toMatch(/--a: #abcdef;\s+--b: 0.5rem;/)
    await ok(app, 'remove a')
    expect(app.read('src/style.css')).not.toMatch(/--[ab]:/)
  })

  test.each([
    ['a\nc\n', 'a\nc\nb\n', 'a\nb;\nc\n', true],
    ['a\nc\n', 'a\nc\nb\n', 'a;\nc;\nb;\n', false],
    ['c\na\n', 'c\na\nb\n', 'a\nb\nc\n', false],
    ['a\nc\nd\n', 'a\nc\nd\nb\n', 'a\n\nc\nd\nb\n', false],
  ])('%j edited to %j may become %j: %s', (original, edited, tidied, isAllowed) => {
    expect(touchesOnlyNewLines(original, edited, tidied)).toBe(isAllowed)
  })
})
