import { expect, test } from 'vitest'
import { asTeam, built, builtNames, libs, listing, source } from './build-support'
import { folder, item, json, ok, readyApp, refused } from './support'

const keepOnly = (registry, ...names) =>
  registry.patch('registry.json', {
    items: registry.json('registry.json').items.filter(({ name }) => names.includes(name)),
  })

test('stale items are named as they go, in text and in JSON', async () => {
  const registry = libs(['a', 'b', 'c', 'group/d'])
  await ok(registry, 'build')

  keepOnly(registry, 'a', 'b')
  expect(await ok(registry, 'build --dry-run')).toMatch(
    /^Would remove c\.json.*\nWould remove group\/d\.json.*\nWould build 2 items/,
  )
  expect(await ok(registry, 'build')).toMatch(/^Removed c\.json.*\nRemoved group\/d\.json/)
  expect(await json(keepOnly(registry, 'a'), 'build')).toMatchObject({
    removed: ['b'],
    replaced: [],
  })
  expect(Object.keys(registry.snapshot('public/r'))).toEqual([
    'public/r/a.json',
    'public/r/registry.json',
  ])
})

test.each([
  ['another name', ['a'], ['a'], { name: 'other' }],
  ['a name that differs only outside ASCII', ['a'], ['a'], { name: 'acme 工具' }],
  ['the same name and none of its items', ['a', 'b'], ['c'], {}],
  ['the same name and another home', ['a'], ['c'], { homepage: 'https://example.com' }],
  ['no items at all', ['a', 'b'], [], {}],
])('a second registry with %s does not take over a folder', async (_, first, second, root) => {
  const out = folder()
  await ok(libs(first), `build -o ${out.path}`)

  await refused(
    libs(second, root),
    `build -o ${out.path}`,
    /holds another registry \("acme", with a/,
    {
      watch: out,
    },
  )
})

test("a project's second registry file does not take over the first's folder", async () => {
  const registry = libs(['a', 'b', 'shared'])
  const [a, b, shared] = registry.json('registry.json').items
  registry
    .patch('registry.json', { items: [a, shared] })
    .write({ 'more.json': { name: 'acme', items: [b, shared] } })
  await ok(registry, 'build')

  await refused(registry, 'build more.json', /holds another registry/)
  await ok(registry, 'build more.json -o public/r/more')
  await ok(registry, 'build')
  expect(builtNames(registry)).toEqual(['a', 'shared'])
  expect(built(registry, 'more/b').name).toBe('b')
})

test('--overwrite names what it replaces, and deletes nothing of the other registry', async () => {
  const out = folder()
  await ok(libs(['a', 'b']), `build -o ${out.path}`)
  const before = out.read('b.json')
  const second = libs(['a'], { name: 'other' })

  expect(await json(second, `build -o ${out.path} --overwrite --dry-run`)).toMatchObject({
    replaced: ['a.json', 'registry.json'],
    removed: [],
  })
  expect(await ok(second, `build -o ${out.path} --overwrite`)).toContain(
    'Replaced a.json, registry.json',
  )
  await ok(second, `build -o ${out.path}`)
  expect(out.read('b.json')).toBe(before)
})

test.each([
  ['a.json', { mine: true }],
  ['a.json', item('a')],
  ['registry.json', 'not JSON'],
  ['registry.json', [{ name: 'a' }]],
])('%s is not written over when the registry did not build it (%#)', async (file, content) => {
  const registry = libs(['a']).write({ [`public/r/${file}`]: content })

  await refused(registry, 'build', new RegExp(`would overwrite ${file}[^]*--overwrite`))
})

test("another tool's build of the registry is replaced by name, and none of it deleted", async () => {
  const registry = libs(['a']).write({
    'public/r/registry.json': { name: 'acme', items: [{ name: 'a' }, { name: 'old' }, null] },
    'public/r/a.json': Buffer.from(`\uFEFF${JSON.stringify(item('a'))}`, 'utf16le'),
    'public/r/old.json': item('old'),
  })

  expect(await ok(registry, 'build')).toMatch(
    /^Replaced a\.json, registry\.json, which Vibe had not/,
  )

  expect(built(registry, 'a').meta.vibe.registry).toBe('acme')
  expect(built(registry, 'old')).toEqual(item('old'))
  expect(await ok(registry, 'build')).toBe('✓ Built 1 item into public/r\n')
})

test("a stale item's file stays if it is no longer that item, and the only item can be renamed", async () => {
  const registry = libs(['a', 'b'])
  await ok(registry, 'build')
  keepOnly(registry, 'a').write({ 'public/r/b.json': { mine: true } })
  await ok(registry, 'build')
  expect(built(registry, 'b')).toEqual({ mine: true })

  registry.replace('registry.json', '"name": "a"', '"name": "renamed"')
  expect((await json(registry, 'build')).removed).toEqual(['a'])
})

test.each([
  ['Acme UI', /^acme-ui$/],
  ['@vue-bits', /^vue-bits$/],
  ['@acme/ui.kit', /^acme-ui-kit$/],
  ['Café Ünï', /^cafe-uni$/],
  ['组件库', /^registry-\w{6}$/],
  ['@vibe', /^vibe-\w{6}$/],
  ['../..', /^registry-\w{6}$/],
  ['Acme_UI', /^Acme_UI$/],
])('a registry named %s builds, and its items find each other', async (name, namespace) => {
  const registry = source(
    [
      { name: 'tag', type: 'registry:ui' },
      { name: 'money', type: 'registry:lib' },
    ],
    {
      'registry/ui/tag/index.ts': "export { money } from '@/lib/money'\n",
      'registry/ui/tag/more.ts': 'export const more = 1\n',
      'registry/lib/money/index.ts': 'export const money = 1\n',
    },
    { name },
  )
  await ok(registry, 'build')
  const app = await readyApp('', asTeam(registry))
  await ok(app, 'add @team/tag --no-install')

  const { meta, registryDependencies } = built(registry, 'tag')
  expect(built(registry, 'registry').name).toBe(name)
  expect(meta.vibe.registry).toMatch(namespace)
  expect(registryDependencies).toEqual([`@${meta.vibe.registry}/money`])
  expect(app.read('src/components/ui/tag/index.ts')).toContain("from '@/lib/money'")
  expect(app.has('src/lib/money.ts')).toBe(true)
})

test('names with a slash build into subfolders, and install', async () => {
  const registry = folder().sub('Acme UI')
  for (const args of [
    'forms',
    'forms/input',
    'forms/field',
    'dates/parse --type lib',
    'money/parse --type lib',
  ])
    await ok(registry, `new ${args}`)
  registry.replace(
    'registry/ui/forms/field/Field.vue',
    'import { cn }',
    "import { Input } from '@/components/ui/forms/input'\nimport { parse } from '@/lib/dates/parse'\nimport { parse as price } from '@/lib/money/parse'\n$&",
  )

  await ok(registry, 'build --base-url https://example.com/r')
  expect(built(registry, 'forms/field').registryDependencies).toContain(
    'https://example.com/r/forms/input.json',
  )
  await ok(registry, 'build')
  expect(built(registry, 'forms').files).toHaveLength(4)

  const app = await readyApp('', asTeam(registry))
  await ok(app, 'add @team/forms/field --no-install')
  expect(app.read('src/components/ui/forms/field/Field.vue')).toMatch(
    /'@\/components\/ui\/forms\/input'[^]*'@\/lib\/dates\/parse'[^]*'@\/lib\/money\/parse'/,
  )
  for (const file of [
    'components/ui/forms/input/Input.vue',
    'lib/dates/parse.ts',
    'lib/money/parse.ts',
  ])
    expect(app.has(`src/${file}`), file).toBe(true)
})

test('a name cannot lead out of the output folder, or onto the index', async () => {
  const names = ['../up', '/root', 'a//b', 'a/.b', 'a\\b', 'Registry']
  const registry = source(
    names.map((name) => listing(name, ['a.ts'])),
    { 'a.ts': 'export {}\n' },
  )

  const output = await refused(registry, 'build', /cannot be built/)

  for (const [index, name] of names.entries())
    expect(output).toContain(`${name}: registry.json: items[${index}]: "name"`)
})

test('a theme may import a module that needs Vue, but not use it for its tokens', async () => {
  const themed = (radius) =>
    source([{ name: 'round', type: 'registry:theme' }], {
      'registry/themes/round/live.ts':
        "import { ref } from 'vue'\nexport const size = ref('2px')\n",
      'registry/themes/round/index.ts': `import { size } from './live'
export const current = () => size.value
export const cssVars = { theme: { radius: ${radius} } }
`,
    })

  const registry = themed("'1px'")
  await ok(registry, 'build')
  expect(JSON.stringify(built(registry, 'round').meta.vibe.tokens)).toContain('1px')
  await refused(themed('current()'), 'build', /only plain modules, not "vue"/)
})
