import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { expect, onTestFinished, test } from 'vitest'
import { cleanEnv, cli } from '../support/shell'
import { item, json, ok, readyApp, registryFolder, viteApp } from './support'

async function connect(app) {
  const client = new Client({ name: 'test', version: '1' })
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [cli, 'mcp', '--no-install'],
      cwd: app.path,
      env: cleanEnv(),
    }),
  )
  onTestFinished(() => client.close())
  const call = async (name, input = {}) =>
    JSON.parse((await client.callTool({ name, arguments: input })).content[0].text)
  return { client, call }
}

test('an agent searches, views, adds and checks, with the same plan as the CLI', async () => {
  const app = viteApp()
  const { client, call } = await connect(app)

  expect((await client.listTools()).tools.map(({ name }) => name).sort()).toEqual([
    'add',
    'remove',
    'search',
    'status',
    'undo',
    'update',
    'view',
  ])
  expect((await call('search', { query: 'badge' })).items[0].name).toBe('badge')
  expect(await call('view', { item: 'VibeBadge' })).toMatchObject({
    api: { components: expect.arrayContaining([expect.objectContaining({ name: 'VibeBadge' })]) },
    demos: { Basic: expect.stringContaining('<VibeBadge') },
  })

  expect(await call('add', { items: ['badge'], dryRun: true })).toEqual(
    await json(app, 'add badge --dry-run --no-install'),
  )
  expect(app.has('vibe.json')).toBe(false)

  await Promise.all([call('add', { items: ['badge'] }), call('add', { items: ['spinner'] })])
  expect(
    (await call('status')).items.filter(({ requested }) => requested).map(({ name }) => name),
  ).toEqual(['badge', 'spinner', 'tokens'])
})

test('an update lists its conflicts, and a failure carries the way out', async () => {
  const registry = registryFolder([
    item('a', { 'a.txt': 'base\n' }),
    item('b', undefined, { dependencies: ['b@file:../b'] }),
  ])
  const app = await readyApp()
  const { client, call } = await connect(app)
  await call('add', { items: [registry.at('a.json')] })
  app.write({ 'src/components/ui/a/a.txt': 'mine\n' })
  registry.write({ 'a.json': item('a', { 'a.txt': 'theirs\n' }) })

  expect((await call('update')).conflicts).toMatchObject([
    { hunks: [{ base: 'base\n', local: 'mine\n', upstream: 'theirs\n' }] },
  ])
  expect((await call('add', { items: [registry.at('b.json')] })).error.code).toBe('needs-consent')
  expect(await client.callTool({ name: 'view', arguments: { item: 'bagde' } })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('Did you mean') }],
  })
})

test("an agent takes back its own overwrite, and then the user's command", async () => {
  const app = await readyApp()
  const path = 'src/components/vibe/badge/variants.ts'
  const first = app.snapshot()
  await ok(app, 'add badge --no-install')
  const added = app.read(path)
  const edited = app.write({ [path]: '// mine\n' }).snapshot()
  const { client, call } = await connect(app)

  const { notes } = await call('add', { items: ['badge'], overwrite: true })
  expect(notes).toEqual([expect.stringContaining('`vibe undo`')])
  expect(await call('undo', { dryRun: true })).toEqual(await json(app, 'undo --dry-run'))
  expect((await client.callTool({ name: 'undo', arguments: { dry_run: true } })).isError).toBe(true)
  expect(app.read(path)).toBe(added)

  expect((await call('undo')).undoes.command).toBe('vibe add badge --overwrite')
  expect(app.snapshot()).toEqual(edited)
  expect((await call('undo')).error.code).toBe('edited-since')
  app.write({ [path]: added })
  await call('undo')
  expect(app.snapshot()).toEqual(first)
})

test('every tool refuses a key that it does not know, and changes nothing', async () => {
  const app = await readyApp()
  await ok(app, 'add badge --no-install')
  const before = app.snapshot()
  const { client } = await connect(app)
  const inputs = {
    add: { items: ['spinner'] },
    remove: { items: ['badge'] },
    view: { item: 'badge' },
  }

  for (const { name, inputSchema } of (await client.listTools()).tools) {
    expect(inputSchema.additionalProperties, name).toBe(false)
    for (const key of ['dry_run', 'dry-run', 'dryrun', 'cwd']) {
      expect(
        await client.callTool({ name, arguments: { ...inputs[name], [key]: true } }),
      ).toMatchObject({ isError: true, content: [{ text: expect.stringContaining(key) }] })
    }
  }
  expect(app.snapshot()).toEqual(before)
  expect((await client.callTool({ name: 'status' })).isError).toBeUndefined()
})

test('an agent removes an item, an edited one only by force, and can take that back', async () => {
  const app = await readyApp()
  const path = 'src/components/vibe/badge/variants.ts'
  await ok(app, 'add badge --no-install')
  const { call } = await connect(app)

  expect(await call('remove', { items: ['badge'], dryRun: true })).toEqual(
    await json(app, 'remove badge --dry-run --no-install'),
  )
  const edited = app.write({ [path]: '// mine\n' }).snapshot()
  await call('remove', { items: ['badge'] })
  expect(app.read(path)).toBe('// mine\n')
  await call('undo')

  await call('remove', { items: ['badge'], force: true })
  expect(app.has(path)).toBe(false)
  expect((await call('undo')).undoes.command).toBe('vibe remove badge --force')
  expect(app.snapshot()).toEqual(edited)
})

test("a search passes on what is wrong with a registry's index", async () => {
  const registry = registryFolder([item('a'), { name: 'b', type: 'unheard-of' }])
  const app = await readyApp('', { registries: { '@team': registry.at('{name}.json') } })
  const { call } = await connect(app)

  expect(await call('search', { query: '@team' })).toMatchObject({
    items: [{ name: '@team/a' }],
    warnings: [expect.stringMatching(/^Left out of .* b /)],
  })
})
