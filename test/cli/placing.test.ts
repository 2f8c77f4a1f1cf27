import { describe, expect, test } from 'vitest'
import { appWith, block, file, sfc, withRegistry } from './foreign'
import { init } from './planning'
import { folder, item, ok, refused } from './support'

const written = ({ changes }) =>
  changes
    .filter(({ path, action }) => action === 'create' && !path.startsWith('.vibe'))
    .map(({ path }) => path)
const named = (name) => `export const ${name} = 1\n`
const lib = (path, name) => file(path, 'lib', named(name))
const user = (path, from, name) =>
  file(path, 'component', sfc('', `import { ${name} } from '${from}'`))
const ownUtils = 'export function cn() {}\nexport function mine() {}\n'

describe("a block's helper", () => {
  test.each([
    ['components/grid/utils.ts', './utils'],
    ['components/grid/utils.ts', '@/components/grid/utils'],
    ['components/grid/utils.ts', '@/lib/utils'],
    ['components/grid/lib/utils.ts', './lib/utils'],
    ['lib/utils.ts', '@/lib/utils'],
  ])("at %s, imported as %s, never lands on the app's lib/utils.ts", async (path, from) => {
    for (const overwrite of [false, true]) {
      const app = await appWith([
        block('grid', [user('components/grid/Grid.vue', from, 'cell'), lib(path, 'cell')]),
      ])
      app.write({ 'src/lib/utils.ts': ownUtils })

      const plan = await app.add('grid', { overwrite })

      expect(written(plan)).toEqual([
        'src/components/grid/Grid.vue',
        expect.stringMatching(/^src\/components\/grid\/(lib\/)?utils\.ts$/),
      ])
      expect([plan.warnings, plan.kept, app.read('src/lib/utils.ts')]).toEqual([[], [], ownUtils])
    }
  })

  test('is not taken for the one that has `cn`', async () => {
    const grid = file(
      'components/grid/Grid.vue',
      'component',
      sfc('', "import { cn } from '@/lib/utils'\nimport { cell } from './utils'"),
    )
    const app = await appWith([block('grid', [grid, lib('components/grid/utils.ts', 'cell')])])

    expect((await app.add('grid')).warnings).toEqual([])
    expect(app.read('src/components/grid/Grid.vue')).toMatch(/'@\/lib\/cn'[^]*'\.\/utils'/)
  })

  test("with a name of its own in a lib folder goes to the app's", async () => {
    const app = await appWith([
      block('grid', [
        user('blocks/grid/Grid.vue', './lib/format', 'format'),
        lib('blocks/grid/lib/format.ts', 'format'),
      ]),
    ])
    expect(written(await app.add('grid'))).toEqual([
      'src/components/grid/Grid.vue',
      'src/lib/format.ts',
    ])
  })
})

describe('no two files share a path', () => {
  test.each([
    ['components/a/helpers.ts', 'components/b/helpers.ts', 'lib'],
    ['a/lib/helpers.ts', 'b/lib/helpers.ts', 'lib'],
    ['a/hooks/use.ts', 'b/hooks/use.ts', 'hook'],
    ['a/part.ts', 'b/part.ts', 'component'],
  ])('%s and %s in one item', async (one, two, type) => {
    const app = await appWith([
      block('kit', [
        user('components/a/A.vue', `../../${one}`, 'first'),
        user('components/b/B.vue', `@/${two}`, 'second'),
        file(one, type, named('first')),
        file(two, type, named('second')),
      ]),
    ])

    const plan = await app.add('kit')

    expect(written(plan)).toHaveLength(4)
    // An import that led to the wrong one would be warned of.
    expect([plan.warnings, plan.kept]).toEqual([[], []])
    expect((await app.update()).changes).toEqual([])
  })

  test.each([[['a b']], [['a', 'b']]])('helpers of two items, added as %j', async (commands) => {
    const kit = (name) =>
      block(name, [
        user(`${name}/Part.vue`, '@/lib/helpers', name),
        lib(`${name}/lib/helpers.ts`, `${name}`),
      ])
    const app = await appWith([kit('a'), kit('b')])

    for (const names of commands)
      expect(await app.add(names)).toMatchObject({ warnings: [], kept: [] })

    expect(app.read('src/lib/helpers.ts')).toBe(named('a'))
    expect(app.read('src/components/b/Part.vue')).toContain("'@/components/b/helpers'")
  })

  test('helpers of one name and other exports, in one registry', async () => {
    const kit = (name) =>
      block(name, [user(`${name}/Part.vue`, '@/lib/fmt', name), lib('lib/fmt.ts', name)])
    const app = await appWith([kit('a'), kit('b')])

    expect(await app.add('a b')).toMatchObject({
      warnings: [],
      notes: [expect.stringContaining('b/fmt.ts')],
    })
    expect(app.read('src/lib/fmt.ts')).toBe(named('a'))
  })

  test('blocks that are each one index.vue', async () => {
    const app = await appWith(
      ['a', 'b'].map((name) =>
        block(name, [file(`blocks/${name}/index.vue`, 'component', sfc(name))]),
      ),
    )
    const plan = await app.add('a b')

    expect(written(plan)).toEqual(['src/components/a/index.vue', 'src/components/b/index.vue'])
    expect(plan.imports[0]).toBe("import A from '@/components/a/index.vue'")
  })

  test('two with one target are refused', async () => {
    const app = await appWith([
      block('a', [file('a.ts', 'file', '1', 'x.ts'), file('b.ts', 'file', '2', 'x.ts')]),
    ])
    await refused(app, 'add @team/a', /two different files for src\/x\.ts: a\.ts and b\.ts/)
  })
})

describe('targets', () => {
  const targets = [
    'server/api/a.ts',
    'public/a.txt',
    'shared/a.ts',
    'pages/a.vue',
    'app/layouts/a.vue',
  ]
  const kit = block(
    'a',
    targets.map((target) => file(target, 'file', '', target)),
  )

  test.each([
    [
      '4',
      { 'app/app.vue': '' },
      '',
      ['server/api/a.ts', 'public/a.txt', 'shared/a.ts', 'app/pages/a.vue', 'app/layouts/a.vue'],
    ],
    [
      '4',
      { 'src/app.vue': '' },
      "srcDir: 'src'",
      ['server/api/a.ts', 'public/a.txt', 'shared/a.ts', 'src/pages/a.vue'],
    ],
    ['3.21.0', { 'src/app.vue': '' }, "srcDir: 'src'", ['src/server/api/a.ts', 'src/public/a.txt']],
  ])('in Nuxt %s with %j', async (nuxt, files, config, paths) => {
    const app = folder({
      'package.json': { dependencies: { nuxt, typescript: '~6.0.0' } },
      'tsconfig.json': {},
      'nuxt.config.ts': `export default { ${config} }`,
      ...files,
    })
    await init(app)
    expect(written(await withRegistry(app, [kit]).add('a')).slice(0, paths.length)).toEqual(paths)
  })

  test('in Vite, public/ is at the root', async () => {
    expect(written(await (await appWith([kit])).add('a')).slice(0, 2)).toEqual([
      'src/server/api/a.ts',
      'public/a.txt',
    ])
  })

  test.each([
    ['/home/someone/a.ts', '@lib/a.ts', 'src/lib/a.ts'],
    ['C:\\work\\a.ts', '@ui/x/a.ts', 'src/components/ui/x/a.ts'],
    ['../../a.ts', '@hooks/a.ts', 'src/composables/a.ts'],
    ['a.ts', '@foo/a.ts', 'src/foo/a.ts'],
    ['x/a.ts', 'lib/folder/', 'src/lib/folder/a.ts'],
    ['a.vue', 'app/pages/a.vue', 'src/pages/a.vue'],
  ])('%s with the target %s', async (path, target, placed) => {
    expect(
      written(await (await appWith([block('a', [file(path, 'file', '', target)])])).add('a')),
    ).toEqual([placed])
  })

  test('a template and its styles follow a picture to its target', async () => {
    const part = (url) =>
      `<template><img src="${url}"></template><style>p { background: url(${url}) }</style>`
    const app = await appWith([
      block('a', [
        file('a/Part.vue', 'component', part('./logo.svg')),
        file('a/logo.svg', 'file', '<svg/>', 'assets/logo.svg'),
      ]),
    ])

    expect((await app.add('a')).warnings).toEqual([])
    expect(app.read('src/components/a/Part.vue')).toBe(part('../../assets/logo.svg'))
  })

  test('declarations stay as they are in a JavaScript app', async () => {
    const app = await appWith(
      [item('a', { 'a.d.ts': 'declare const a: 1', 'index.ts': 'export const b: 1 = 1' })],
      [],
      '--js',
    )
    expect(written(await app.add('a'))).toEqual([
      'src/components/ui/a/a.d.ts',
      'src/components/ui/a/index.js',
    ])
  })

  test("Nuxt's warnings about index files are foretold, once", async () => {
    const app = folder({
      'package.json': { dependencies: { nuxt: '4' } },
      'nuxt.config.js': 'export default {}',
      'app/app.vue': '',
    })
    await init(app)
    withRegistry(app, [item('a'), item('b')])

    expect((await app.add('a')).notes).toEqual([expect.stringContaining("extensions: ['vue']")])
    expect((await app.add('b')).notes).toEqual([])
  })

  test('removing the item leaves no empty folder', async () => {
    const app = await appWith([block('a', [file('a.ts', 'file', '', 'one/two/three/a.ts')])])
    const before = app.snapshot()
    await ok(app, 'add @team/a')
    await ok(app, 'remove @team/a')
    expect(app.snapshot()).toEqual(before)
  })
})

describe('names', () => {
  test.each([
    ['comp-80', 'Comp80'],
    ['404', 'Component404'],
    ['my.card', 'MyCard'],
    ['[id]', 'Id'],
  ])('%s.vue is imported as %s', async (stem, name) => {
    const { imports } = await (await appWith([item('a', { [`${stem}.vue`]: sfc('') })])).add('a')
    expect(imports[0]).toMatch(new RegExp(`^import ${name} from`))
  })

  test.each([
    [['aux.ts'], /Windows allows no file or folder called "aux.ts"/],
    [['COM1/a.ts'], /called "COM1"/],
    [['what?.ts'], /called "what\?.ts"/],
    [['a.ts', 'A.ts'], /A\.ts": on macOS and Windows it is the same as ".*a\.ts"/],
    [['é.ts', 'e\u0301.ts'], /it is the same as/],
    [['b', 'b/c.ts'], /a folder has that name/],
    [['Mine.ts'], /the same as ".*mine\.ts"/],
  ])('%j is refused', async (names, message) => {
    const app = await appWith([
      item('a', Object.fromEntries(names.map((name) => [name, named('x')]))),
    ])
    await refused(
      app.write({ 'src/components/ui/a/mine.ts': '' }),
      'add @team/a --dry-run',
      message,
    )
  })
})
