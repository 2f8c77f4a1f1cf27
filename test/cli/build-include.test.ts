import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import { expect, onTestFinished, test } from 'vitest'
import { repo } from '../support/shell'
import { asTeam, built, builtNames, listing, source } from './build-support'
import { folder, ok, readyApp, refused, vibe } from './support'

const nested = () =>
  source(
    [listing('top', ['top.ts'], { type: 'registry:lib' })],
    {
      'top.ts': 'export const top = 1\n',
      'parts/registry.json': {
        include: ['./lib/registry.json'],
        items: [listing('tag', ['ui/tag/Tag.vue', './ui/tag/index.ts'])],
      },
      'parts/ui/tag/Tag.vue':
        "<script setup>\nimport { money } from '../../lib/money'\n</script>\n",
      'parts/ui/tag/index.ts': "export { default as Tag } from './Tag.vue'\n",
      'parts/lib/registry.json': {
        items: [listing('money', ['money.ts'], { type: 'registry:lib' })],
      },
      'parts/lib/money.ts': 'export const money = 1\n',
    },
    { include: ['parts/registry.json'] },
  )

test('included files are followed to any depth, each with paths of its own', async () => {
  const registry = nested()

  expect(await ok(registry, 'build')).toBe('✓ Built 3 items into public/r\n')

  expect(builtNames(registry)).toEqual(['money', 'tag', 'top'])
  expect(built(registry, 'registry')).not.toHaveProperty('include')
  expect(built(registry, 'tag')).toMatchObject({
    registryDependencies: ['@acme/money'],
    files: [{ path: 'parts/ui/tag/Tag.vue' }, { path: 'parts/ui/tag/index.ts' }],
  })
  const app = await readyApp('', asTeam(registry))
  await ok(app, 'add @team/tag --no-install')
  expect(app.read('src/components/ui/tag/Tag.vue')).toContain("from '../../../lib/money'")
  expect(app.has('src/lib/money.ts')).toBe(true)
})

test('an included entry with no files has its folder beside that file, or in the usual place', async () => {
  const entries = ['beside', 'below', 'usual'].map((name) => ({ name, type: 'registry:ui' }))
  const registry = source(
    undefined,
    {
      'kit/registry.json': { items: entries },
      'kit/beside/index.ts': 'export const a = 1\n',
      'kit/registry/ui/below/index.ts': 'export const b = 1\n',
      'registry/ui/usual/index.ts': 'export const c = 1\n',
      'registry/ui/inside/registry.json': { items: [{ name: 'inside', type: 'registry:ui' }] },
      'registry/ui/inside/index.ts': 'export const d = 1\n',
    },
    { include: ['kit\\registry.json', 'registry/ui/inside/registry.json'] },
  )

  await ok(registry, 'build')

  expect(builtNames(registry).map((name) => built(registry, name).files)).toMatchObject(
    [...'abcd'].map((letter) => [{ content: `export const ${letter} = 1\n` }]),
  )
})

test('every fault among the included files is named in one run', async () => {
  const above = folder({ 'outside/registry.json': { items: [] } })
  const include = 'a twice absent broken shapeless bare linked ../outside'
    .split(' ')
    .map((name) => `${name}/registry.json`)
  const registry = above.sub('own').write({
    'registry.json': {
      name: 'acme',
      include: [...include, 'a', above.at('own/a/registry.json'), 'http://127.0.0.1/registry.json'],
      items: [{ name: 'Same', type: 'registry:item', docs: 'Two' }],
    },
    'a/registry.json': {
      include: ['../twice/registry.json', 'b/registry.json'],
      items: [{ name: 'same', type: 'registry:item', docs: 'One' }],
    },
    'a/b/registry.json': {
      include: ['../../registry.json', 'registry.json'],
      items: [listing('lost', ['gone.ts', '../../../outside/registry.json'])],
    },
    'twice/registry.json': { items: [] },
    'broken/registry.json': '{ "items": [ ',
    'shapeless/registry.json': { include: 'x' },
    'bare/registry.json': { name: 'one-item', type: 'registry:ui' },
  })
  symlinkSync('../outside', registry.at('linked'))

  const output = await refused(registry, 'build', /cannot be built/)

  for (const fault of [
    'circle: registry.json → a/registry.json → a/b/registry.json → registry.json',
    'circle: a/b/registry.json → a/b/registry.json',
    'twice/registry.json, which a/registry.json includes already',
    'absent/registry.json, which does not exist',
    'broken/registry.json: it is not valid JSON',
    'shapeless/registry.json: "include" should be',
    'bare/registry.json: it needs "items" or "include"',
    'linked/registry.json, which is outside',
    '../outside/registry.json, which is outside',
    'has a, which is a folder; name the file, as in a/registry.json',
    'own/a/registry.json, which should be a path relative to this file',
    '127.0.0.1/registry.json, which should be a path relative to this file',
    'Same: registry.json: items[0]: "name" Same is already taken, by items[0] of a/registry.json',
    'lost: a/b/registry.json: items[0]: "files.0.path" gone.ts does not exist',
    'lost: a/b/registry.json: items[0]: "files.1.path" ../../../outside/registry.json is outside',
  ])
    expect(output).toContain(fault)
})

test('a misspelt `include` is refused, and so is an output that holds an included file', async () => {
  const registry = nested()
  await refused(registry, 'build -o parts --overwrite', /would overwrite parts\/registry\.json/, {
    code: 2,
  })
  registry.write({ 'registry.json': { name: 'acme', includes: ['parts/registry.json'] } })
  await refused(registry, 'build', /needs "items" or "include"/)
})

test('--watch follows included files, even in folders that hold no source as a rule', async () => {
  const registry = source([], {}, { include: ['vendor/kit/registry.json'] })
  const watcher = vibe(registry, 'build --watch')
  onTestFinished(() => watcher.child.kill())
  await expect.poll(watcher.output).toMatch(/does not exist[^]*Watching/)
  const content = () => built(registry, 'id').files[0].content

  registry.write({
    'vendor/kit/registry.json': { items: [listing('id', ['deep/id.ts'])] },
    'vendor/kit/deep/id.ts': 'export const id = 1\n',
  })
  await expect.poll(content).toContain('= 1')
  registry.replace('vendor/kit/deep/id.ts', '1', '2')
  await expect.poll(content).toContain('= 2')
  registry.replace('vendor/kit/registry.json', '"id"', '"key"')
  await expect.poll(watcher.output).toContain('Removed id.json')
})

test('`new` knows the included names, and puts its entry in the nearest file', async () => {
  const registry = source(
    undefined,
    {
      'registry/ui/registry.json': { items: [listing('old', ['Old.vue'])] },
      'registry/ui/Old.vue': '<template><p /></template>\n',
    },
    { name: 'Acme UI', include: ['registry/ui/registry.json'] },
  )
  const namesIn = (file) => registry.json(file).items.map(({ name }) => name)

  await refused(registry, 'new old', /already has old/)
  await ok(registry, 'new price-tag')
  await ok(registry, 'new useMoney')
  await ok(registry, 'build')

  expect(namesIn('registry/ui/registry.json')).toEqual(['old', 'price-tag'])
  expect(namesIn('registry.json')).toEqual(['use-money'])
  expect(builtNames(registry)).toEqual(['old', 'price-tag', 'use-money'])
  registry.remove('registry/ui/registry.json')
  await refused(registry, 'new other', /registry\/ui\/registry\.json, which does not exist/)
})

test('the JSON Schemas know `include`', () => {
  const check = (schema, value) =>
    new Ajv().validate(JSON.parse(readFileSync(join(repo, 'dist/schemas', schema))), value)

  expect(check('registry.json', { name: 'Acme UI', include: ['ui/registry.json'] })).toBe(true)
  expect(check('registry.json', { name: 'Acme UI' })).toBe(false)
  expect(check('registry-included.json', { items: [listing('a', ['a.ts'])] })).toBe(true)
  expect(check('registry-included.json', { items: [{ name: 'a' }] })).toBe(false)
})
