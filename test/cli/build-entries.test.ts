import { expect, test } from 'vitest'
import { asTeam, built, listing, source } from './build-support'
import { folder, json, ok, readyApp, refused } from './support'

const latin1 = (text) => Buffer.from(text, 'latin1')
const utf16 = (text) => Buffer.from(text, 'utf16le')
const script = (...specifiers) =>
  `<script setup>\n${specifiers.map((each) => `import '${each}'\n`).join('')}</script>\n`

test('text in any form of Unicode is served whole', async () => {
  const text = "export const word = 'Größe 大小 🙂'\n"
  const files = {
    'plain.ts': text,
    'marked.ts': `\uFEFF${text}`,
    'little.ts': utf16(`\uFEFF${text.replace('\n', '\r\n')}`),
    'big.ts': utf16(`\uFEFF${text}`).swap16(),
    'unmarked.ts': utf16(text),
  }
  const entry = listing('words', Object.keys(files), { description: 'Größe 大小' })
  const registry = folder({
    ...files,
    'registry.json': utf16(`\uFEFF${JSON.stringify({ name: 'acme', items: [entry] })}`),
  })

  await ok(registry, 'build')

  expect(built(registry, 'words')).toMatchObject({
    description: 'Größe 大小',
    files: Array(5).fill({ content: text }),
  })
})

test('what is not Unicode text is refused by item and file', async () => {
  const binary = {
    'logo.png': latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'),
    'face.ttf': latin1('\0\x01\0\0\0\x0e\0\x80'),
    'code.wasm': latin1('\0asm\x01\0\0\0'),
    'icon.ico': latin1('\0\0\x01\0\r\n'),
    'noise.bin': latin1('\0\xe9\x4e\x8c\x77\x21'),
    'wide.txt': latin1('\xff\xfe\0\0a\0\0\0'),
    'cut.txt': utf16('\uFEFFhalf \ud83d'),
  }
  const registry = source(
    [
      listing('assets', [...Object.keys(binary), 'legacy.ts']),
      { name: 'card', type: 'registry:ui' },
    ],
    {
      ...binary,
      'legacy.ts': latin1("// Prices\nexport const sign = '\x80'\n"),
      'registry/ui/card/index.ts': 'export {}\n',
      'registry/ui/card/cover.png': binary['logo.png'],
      'registry/ui/card/README.md': latin1('\xcf\xf0\xe8\xe2\xe5\xf2\n'),
      'registry/ui/card/demos/Basic.vue': latin1('<template>\x83\x5c</template>\n'),
      'more/registry.json': latin1('{ "items": [], "name": "Caf\xe9" }'),
    },
    { include: ['more/registry.json'] },
  )

  const output = await refused(registry, 'build', /cannot be built/)

  for (const fault of [
    ...Object.keys(binary).map((file) => `assets: ${file}: is not UTF-8 or UTF-16 text`),
    'assets: legacy.ts: is not UTF-8, from line 2 on; save it as UTF-8',
    'card: registry/ui/card/cover.png: is not UTF-8 or UTF-16 text',
    'card: registry/ui/card/README.md: is not UTF-8, from line 1',
    'card: registry/ui/card/demos/Basic.vue: is not UTF-8, from line 1',
    'more/registry.json: is not UTF-8, from line 1',
  ])
    expect(output).toContain(fault)
})

test('a registry.json in a legacy code page is refused with its line', async () => {
  const registry = folder({ 'registry.json': latin1('{\n"items": [],\n"name": "Caf\xe9"\n}') })

  await refused(registry, 'build', /registry\.json: is not UTF-8, from line 3 on/)
})

test('every field of an entry reaches the built item', async () => {
  const entries = [
    {
      $schema: 'https://example.com/item.json',
      name: 'all',
      type: 'registry:base',
      extends: 'none',
      title: 'All',
      description: 'Every field.',
      author: 'Acme',
      categories: ['test'],
      dependencies: ['dayjs@^1'],
      devDependencies: ['vitest'],
      registryDependencies: ['button', 'acme/ui/tag#v1', './near.json', '@other/x'],
      files: [{ path: 'a.txt', type: 'registry:file', target: '~/a.txt', role: 'doc' }],
      tailwind: { config: { content: ['./x'], theme: { extend: {} }, plugins: ['p'] } },
      cssVars: { theme: { a: '1' }, light: { b: '2' }, dark: { b: '3' }, root: { c: '4' } },
      css: { '@utility wide': { width: '100%' } },
      envVars: { KEY: '' },
      docs: 'Read me.',
      config: { style: 'acme', tailwind: { baseColor: 'zinc' } },
      meta: { tags: ['a'] },
      tier: 'pro',
    },
    {
      name: 'serif',
      type: 'registry:font',
      font: { family: 'Lora', provider: 'google', import: 'Lora', variable: '--font-serif' },
    },
    { name: 'keys', type: 'registry:item', envVars: { KEY: '' } },
    { name: 'blank', type: 'registry:style', extends: 'none' },
  ]
  const root = {
    $schema: 'https://example.com/s.json',
    homepage: 'https://example.com',
    licence: 'MIT',
  }
  const registry = source(entries, { 'a.txt': 'A\n' }, { ...root, pagination: { hasMore: true } })

  const { warnings } = await json(registry, 'build')

  for (const entry of entries) expect(built(registry, entry.name)).toMatchObject(entry)
  expect(built(registry, 'registry')).toMatchObject(root)
  expect(built(registry, 'registry')).not.toHaveProperty('pagination')
  expect(warnings).toEqual([
    expect.stringContaining('"pagination" is left out'),
    expect.stringMatching(/^all: .*"cssVars\.root" will not be applied/),
  ])
})

test('a field that cannot be served is refused, with the name of its item', async () => {
  const registry = source(
    [
      { name: 'serif', type: 'registry:font', docs: 'No font.' },
      { name: 'tools', type: 'registry:item', devDependencies: ['--global'] },
      { name: 'theme', type: 'registry:theme', cssVars: { light: { radius: 4 } } },
      listing('paths', ['lib', 'http://127.0.0.1/a.ts']),
    ],
    { 'lib/a.ts': '' },
  )

  const output = await refused(registry, 'build', /cannot be built/)

  for (const fault of [
    'serif: registry.json: items[0]: "font" is missing',
    'tools: registry.json: items[1]: "devDependencies" has "--global"',
    'theme: registry.json: items[2]: "cssVars.light.radius" should be',
    'paths: registry.json: items[3]: "files.0.path" lib is a folder',
    'paths: registry.json: items[3]: "files.1.path" http://127.0.0.1/a.ts is a URL',
  ])
    expect(output).toContain(fault)
})

test("what shadcn's build lets pass in listed files is a warning, by item", async () => {
  const registry = source(
    [
      listing('tag', ['ui/tag/Tag.vue', 'ui/tag/Tag.vue', 'ui/tag/broken.ts'], {
        registryDependencies: ['table', '@acme/nobody'],
      }),
      listing('table', [{ path: 'ui/table/index.ts', content: 'old', target: '../up.ts' }]),
    ],
    {
      'ui/tag/Tag.vue': script('./Part.vue', '@/ui/table/sort', '@/lib/color', 'unlisted'),
      'ui/tag/Part.vue': '',
      'ui/tag/broken.ts': 'export const = 1',
      'ui/table/index.ts': 'export {}\n',
      'ui/table/sort.ts': 'export {}\n',
      'lib/color.ts': 'export {}\n',
    },
  )

  const output = await ok(registry, 'build')

  for (const warning of [
    /tag: ui\/tag\/Tag\.vue: imports "\.\/Part\.vue", which no item provides; list ui\/tag\/Part\.vue/,
    /tag: .* imports "@\/ui\/table\/sort", which no item provides; list .* "files"\n/,
    /tag: .* imports "@\/lib\/color", which no item provides; .*, or name its item/,
    /tag: .* imports "unlisted", which is in neither/,
    /tag: ui\/tag\/broken\.ts: Unexpected token/,
    /tag: .*Tag\.vue is listed twice/,
    /tag: .* has @acme\/nobody, and this registry has no such item/,
    /table: .*"files\.0\.content" is left out/,
    /table: .*"files\.0\.target" \.\.\/up\.ts will be refused/,
  ])
    expect(output).toMatch(warning)
  expect(built(registry, 'tag').registryDependencies).toEqual(['table', '@acme/nobody'])
  expect(built(registry, 'tag').files).toHaveLength(2)
})

test('types that are out of reach make one warning for all items', async () => {
  const component = `<script setup lang="ts">\nimport type { Props } from 'absent'\ndefineProps<Props>()\n</script>\n`
  const registry = source(
    ['a', 'b'].map((name) => listing(name, [`${name}.vue`], { dependencies: ['absent'] })),
    { 'a.vue': component, 'b.vue': component },
  )

  expect((await json(registry, 'build')).warnings).toEqual([
    expect.stringMatching(/^a, b: prop types could not be read.*"absent"/),
  ])
})

const paths = (patterns) => ({ 'tsconfig.json': { compilerOptions: { paths: patterns } } })

test.each([
  ['Nuxt 4', 'app/lib/money.ts', '~/lib/money', { 'nuxt.config.ts': '', 'app/app.vue': '' }],
  ["Nuxt's root", 'shared/money.ts', '~~/shared/money', { 'nuxt.config.ts': '' }],
  ['a tsconfig', 'code/utils/money.ts', '@/utils/money', paths({ '@/*': ['./code/*'] })],
  ['a scoped path', 'src/lib/money.ts', '@kit/money', paths({ '@kit/*': ['./src/lib/*'] })],
  ['a single path', 'src/lib/money.ts', 'money', paths({ money: ['./src/lib/money.ts'] })],
  [
    'package.json',
    'src/lib/money.ts',
    '#lib/money',
    { 'package.json': { imports: { '#lib/*': './src/lib/*.ts' } } },
  ],
  [
    'Vite',
    'code/money.ts',
    '$code/money',
    { 'vite.config.ts': "export default { resolve: { alias: { $code: '/code' } } }" },
  ],
])(
  'an import through an alias of %s finds its item, and works in an app',
  async (_, file, specifier, configs) => {
    const registry = source(
      [
        listing('tag', ['Tag.vue'], { type: 'registry:component' }),
        listing('cash', [file], { type: 'registry:lib' }),
      ],
      {
        'package.json': {},
        'Tag.vue': script(specifier),
        [file]: 'export const money = 1\n',
        ...configs,
      },
    )

    expect((await json(registry, 'build')).warnings).toEqual([])

    const app = await readyApp('', asTeam(registry))
    await ok(app, 'add @team/tag --no-install')
    expect(app.read('src/components/Tag.vue')).toBe(script('@/lib/money'))
    expect(app.has('src/lib/money.ts')).toBe(true)
  },
)

test('the aliases of components.json are served as the usual ones, and a broken config is a warning', async () => {
  const registry = source([listing('tag', ['Tag.vue'], { registryDependencies: ['button'] })], {
    'components.json': { aliases: { ui: '@kit/parts', utils: '@kit/cn' } },
    'tsconfig.json': '{ "compilerOptions": ',
    'Tag.vue': script('@kit/parts/button', '@kit/cn'),
  })

  expect((await json(registry, 'build')).warnings).toEqual([
    expect.stringContaining('some aliases are not followed: tsconfig.json is not valid JSON'),
  ])
  expect(built(registry, 'tag').files[0].content).toBe(
    script('@/components/ui/button', '@/lib/utils'),
  )
})

test('a file that several items list brings in no more than it must', async () => {
  const shared = 'src/lib/shared.ts'
  const url = 'https://example.com/r/shared.json'
  const registry = source(
    [
      listing('carries', ['a.vue', shared]),
      listing('shared', [shared], { type: 'registry:lib' }),
      listing('also', ['b.vue', shared]),
      listing('imports', ['c.vue']),
      listing('names', ['d.vue'], { registryDependencies: [url] }),
    ],
    {
      [shared]: 'export {}\n',
      ...Object.fromEntries([...'abcd'].map((name) => [`${name}.vue`, script('@/lib/shared')])),
    },
  )

  await ok(registry, 'build')

  expect(
    ['carries', 'also', 'imports', 'names'].map(
      (name) => built(registry, name).registryDependencies,
    ),
  ).toEqual([[], [], ['@acme/shared'], [url]])
})

test("paths may start from the project's root, with registry.json in a folder below", async () => {
  const project = folder({
    'config/registry.json': { name: 'acme', items: [listing('tag', ['src/Tag.vue'])] },
    'src/Tag.vue': '<template><p /></template>\n',
  })

  await ok(project, 'build config/registry.json -o public/r')
  await ok(project.write({ 'package.json': {} }).sub('config'), 'build -o ../again')

  expect(built(project, 'tag').files).toMatchObject([{ path: 'src/Tag.vue' }])
  expect(project.read('again/tag.json')).toBe(project.read('public/r/tag.json'))
})

test('an index that another tool built takes its contents from the items beside it', async () => {
  const file = { path: 'Glow/Glow.vue', type: 'registry:component' }
  const glow = { name: 'Glow', type: 'registry:component', files: [file] }
  const night = { name: 'night', type: 'registry:theme' }
  const contents = { files: [{ ...file, content: script() }], css: { '.glow': { opacity: '1' } } }
  const registry = source([glow, night], {
    'Glow.json': { ...glow, ...contents },
    'night.json': { ...night, cssVars: { dark: { background: 'black' } } },
  })

  await ok(registry, 'build')

  expect(built(registry, 'Glow')).toMatchObject(contents)
  expect(built(registry, 'night').cssVars).toEqual({ dark: { background: 'black' } })
  registry.write({ 'Glow.json': { unrelated: true } })
  await refused(registry, 'build', /Glow: .* Glow\/Glow\.vue does not exist/)
})

test("Vibe's own output builds again with nothing lost", async () => {
  const registry = folder().sub('acme')
  await ok(registry, 'new price-tag')
  await ok(registry, 'build')

  expect((await json(registry, 'build public/r -o again')).warnings).toEqual([])

  expect(registry.json('again/price-tag.json')).toEqual(built(registry, 'price-tag'))
})
