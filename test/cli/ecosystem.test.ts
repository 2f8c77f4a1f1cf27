import { describe, expect, test } from 'vitest'
import { item, json, ok, readyApp, refused, registryServer } from './support'

const file = (path, type, content = '', target) => ({
  path,
  type: `registry:${type}`,
  content,
  target,
})

/** An app whose `@team` serves these items, and whose `@shadcn-vue` is a local stand-in. */
async function withTeam(items, shadcnItems = [], flags = '') {
  const [team, shadcn] = [await registryServer(items), await registryServer(shadcnItems)]
  const app = await readyApp(flags, {
    registries: { '@team': team.template, '@shadcn-vue': shadcn.template },
  })
  return { app, team, shadcn }
}

test('every type of file lands in its place, and every form of import follows it', async () => {
  const code = [
    "import { Card } from '@/registry/new-york/ui/card'",
    "export { helper } from '@/registry/default/lib/helper'",
    "const thing = () => import('@/registry/new-york/hooks/useThing')",
    "import Form from '@/registry/new-york/blocks/kit/components/Form.vue'",
    "import { Other } from '@/components/ui/other'",
    "import { cn } from '@/lib/utils'",
    "import { useOther } from '../../composables/useOther'",
  ]
  const { app } = await withTeam([
    {
      name: 'kit',
      type: 'registry:block',
      files: [
        file('registry/new-york/ui/card/index.ts', 'ui'),
        file('registry/default/lib/helper.ts', 'lib'),
        file('registry/new-york/hooks/useThing.ts', 'hook'),
        file('registry/new-york/composables/useOther.ts', 'composable'),
        file('registry/new-york/blocks/kit/components/Form.vue', 'component'),
        file('registry/new-york/blocks/kit/page.ts', 'page', code.join('\n'), 'pages/kit/index.ts'),
        file('kit.config.json', 'file', '{}', '~/kit.config.json'),
        file('x.vue', 'file', '', 'components/ui/x/X.vue'),
      ],
    },
  ])

  const { files } = await json(app, 'add @team/kit --no-install')

  expect(files.map(({ path }) => path).filter((path) => !path.startsWith('.vibe'))).toEqual([
    'src/lib/cn.ts',
    'src/components/ui/card/index.ts',
    'src/lib/helper.ts',
    'src/composables/useThing.ts',
    'src/composables/useOther.ts',
    'src/components/kit/Form.vue',
    'src/pages/kit/index.ts',
    'kit.config.json',
    'src/components/ui/x/X.vue',
  ])
  expect(app.read('src/pages/kit/index.ts').match(/'.*'/g)).toEqual(
    [
      '@/components/ui/card',
      '@/lib/helper',
      '@/composables/useThing',
      '@/components/kit/Form.vue',
      '@/components/ui/other',
      '@/lib/cn',
      '../../composables/useOther',
    ].map((each) => `'${each}'`),
  )
})

test("a bare dependency means the same registry, then @shadcn-vue, and never Vibe's", async () => {
  const needs = { registryDependencies: ['near', 'button', 'utils', '@vibe/badge'] }
  const { app, shadcn } = await withTeam(
    [item('a', undefined, needs), item('near')],
    [item('button'), item('near')],
  )

  await ok(app, 'add @team/a --no-install')

  expect(app.json('.vibe/@team/a.lock').needs).toEqual([
    '@team/near',
    '@shadcn-vue/button',
    'badge',
  ])
  expect(shadcn.requests.map(({ path }) => path)).toEqual(['/r/button.json'])
  expect(
    app.has('src/components/ui/button/index.ts') && !app.has('src/components/vibe/button'),
  ).toBe(true)
})

test("an app's own lib/utils is used, and left alone", async () => {
  const { app } = await withTeam([item('a', { 'index.ts': "import { cn } from '@/lib/utils'\n" })])
  app.write({ 'src/lib/utils.ts': 'export function cn() {}\n' })

  await ok(app, 'add @team/a')

  expect(app.read('src/components/ui/a/index.ts')).toContain("'@/lib/utils'")
  expect(app.has('src/lib/cn.ts')).toBe(false)
})

describe('styles, variables and notes', () => {
  const styled = (brand) =>
    item('a', undefined, {
      cssVars: {
        theme: { 'font-display': 'serif' },
        light: { brand, primary: 'blue' },
        dark: { brand: '20 10% 90%' },
      },
      css: {
        '@plugin "typography"': {},
        '@layer base': { h1: { 'font-size': '2rem' } },
        '@utility wide': 'width: 100%;',
      },
      envVars: { API_URL: 'https://example.com', MINE: 'theirs' },
      docs: 'Read me first.',
      tailwind: { config: { theme: {} } },
    })

  test("are applied around the user's values, follow updates, and go with the item", async () => {
    const { app, team } = await withTeam([styled('#f00')])
    const css = `${app.read('src/style.css')}\n:root {\n  --primary: green;\n}\n`
    app.write({ 'src/style.css': css, '.env.local': 'MINE=mine' })

    const output = await ok(app, 'add @team/a')

    expect(output).toMatch(
      /your values for --primary stay[^]*"tailwind" field was not applied[^]*Read me first/,
    )
    expect(app.read('.env.local')).toBe('MINE=mine\nAPI_URL=https://example.com\n')
    expect(app.read('src/style.css'))
      .toBe(`${css.replace('tokens.css";', '$&\n@plugin "typography";').replace('green;', '$&\n  --brand: #f00;')}
.dark {
  --brand: hsl(20 10% 90%);
}

@theme inline {
  --color-brand: var(--brand);
  --font-display: serif;
}

@layer base {
  h1 {
    font-size: 2rem;
  }
}

@utility wide {
  width: 100%;
}
`)

    team.served['a.json'] = styled('#0f0')
    await ok(app, 'update @team/a')
    expect(app.read('src/style.css')).toContain('--primary: green;\n  --brand: #0f0;')

    await ok(app, 'remove a')
    expect(app.read('src/style.css')).toBe(css)
  })
})

test("another registry's items are listed, viewed, tracked, updated and removed", async () => {
  const { app, team } = await withTeam([
    item('card', { 'a.txt': '1\n2\n3\n' }, { description: 'A card.' }),
  ])
  await ok(app, 'add @team/card')
  app.write({ 'src/components/ui/card/a.txt': 'mine\n2\n3\n' })
  team.served['card.json'] = item('card', { 'a.txt': '1\n2\ntheirs\n' })

  expect((await json(app, 'list @team')).items).toMatchObject([
    { name: '@team/card', description: 'A card.', installed: true },
  ])
  expect(await ok(app, 'view @team/card')).toContain('a.txt')
  expect(await ok(app, 'status')).toMatch(/@team\/card +edited and outdated/)
  await ok(app, 'update @team/card')
  expect(app.read('src/components/ui/card/a.txt')).toBe('mine\n2\ntheirs\n')
  await ok(app, 'remove @team/card --force')
  expect(app.has('src/components/ui') || app.has('.vibe/@team')).toBe(false)
})

test('an item with no JavaScript form is converted as it is installed, or stays TypeScript with a warning', async () => {
  const component = (from) =>
    `<script setup lang="ts">\nimport type { Props } from '${from}'\ndefineProps<Props>()\n</script>\n`
  const { app } = await withTeam(
    [
      item('a', {
        'A.vue': component('./types'),
        'types.ts': 'export interface Props { size: number }',
      }),
      item('b', { 'B.vue': component('absent'), 'index.ts': 'export {}' }),
    ],
    [],
    '--js',
  )

  const { warnings } = await json(app, 'add @team/a @team/b --no-install')

  expect(app.snapshot('src/components/ui/a')).toEqual({
    'src/components/ui/a/A.vue': expect.stringContaining('size: { type: Number, required: true }'),
  })
  expect(warnings).toEqual([expect.stringContaining('@team/b stays TypeScript')])
  expect(app.has('src/components/ui/b/index.ts')).toBe(true)
})

test('an item is revalidated by its ETag, and can be added offline with a notice', async () => {
  const statuses = []
  const server = await registryServer([item('a'), item('b')], ({ headers }, response) => {
    statuses.push(headers['if-none-match'] ? 304 : 200)
    response.setHeader('etag', '"1"')
    return headers['if-none-match'] === '"1"' && response.writeHead(304).end()
  })
  const app = await readyApp('', { registries: { '@team': server.template } })

  await ok(app, 'view @team/a')
  await ok(app, 'view @team/a')
  await server.stop()

  expect(statuses).toEqual([200, 304])
  expect(await ok(app, 'add @team/a')).toMatch(/cached copy was used[^]*Added @team\/a/)
  await refused(app, 'add @team/b', /Could not reach/)
})
