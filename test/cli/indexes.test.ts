import { describe, expect, test } from 'vitest'
import { pathsOf, withCo } from './addressing'
import { item, json, ok, readyApp, refused, registryFolder, registryServer, vibe } from './support'

const entry = (name, fields = {}) => ({ name, type: 'registry:ui', ...fields })

async function list(app, query = '@co') {
  const { stdout, stderr } = await vibe(app, `list ${query} --json`)
  return { names: JSON.parse(stdout).items.map(({ name }) => name), stderr }
}

describe('pagination', () => {
  /** A registry whose index is `pageAt(offset)`. */
  const paged = (pageAt, items = []) =>
    withCo(items, [], ({ url }, response) => {
      const { pathname, searchParams } = new URL(url, 'http://127.0.0.1')
      const offset = Number(searchParams.get('offset'))
      return pathname === '/r/registry.json' && response.end(JSON.stringify(pageAt(offset)))
    })
  const all = ['a', 'b', 'c', 'd', 'LastOne']

  test.each([
    ['hasMore', (offset) => ({ total: 5, offset, limit: 2, hasMore: offset + 2 < 5 }), '&limit=2'],
    ['only a total', () => ({ total: 5 }), ''],
  ])('with %s is followed to the end', async (_, paginationAt, limit) => {
    const { app, co } = await paged(
      (offset) => ({
        items: all.slice(offset, offset + 2).map((name) => entry(name)),
        pagination: paginationAt(offset),
      }),
      [item('LastOne')],
    )

    expect(await list(app)).toEqual({ names: all.map((name) => `@co/${name}`), stderr: '' })
    expect(pathsOf(co)).toEqual(
      ['', `?offset=2${limit}`, `?offset=4${limit}`].map((query) => `/r/registry.json${query}`),
    )
    expect((await list(app, '@co last')).names).toEqual(['@co/LastOne'])
    expect(await ok(app, 'add @co/last-one')).toContain('Added @co/LastOne')
  })

  test.each([
    ['the same page', () => [entry('a')], 1, /sends no more/],
    ['empty pages', (offset) => (offset ? [] : [entry('a')]), 1, /sends no more/],
    ['new pages', (offset) => [entry(`a${offset}`)], 500, /limit of 500 pages/],
  ])('that gives %s for ever is cut short, with a warning', async (_, itemsAt, length, warning) => {
    const { app } = await paged((offset) => ({
      items: itemsAt(offset),
      pagination: { hasMore: true },
    }))

    const { names, stderr } = await list(app)

    expect(names).toHaveLength(length)
    expect(stderr).toMatch(warning)
  })
})

test('an entry that is at fault or repeated does not hide the others', async () => {
  const { app, co } = await withCo([])
  co.served['registry.json'].items = [
    entry('a', { description: null }),
    entry('future', { type: 'registry:hologram' }),
    entry('../up'),
    7,
    entry('old', { files: ['ui/old.vue'], categories: 'forms' }),
    entry('a'),
  ]

  const { names, stderr } = await list(app)

  expect(names).toEqual(['@co/a', '@co/old'])
  expect(stderr).toMatch(/future \("type" should be.*\.\.\/up \("name" should be.*item 4/)
})

test('index.json is the index where there is no registry.json, unless it is an item', async () => {
  const { app, co } = await withCo([])
  delete co.served['registry.json']

  for (const index of [[entry('a')], { items: [entry('a')] }]) {
    co.served['index.json'] = index
    expect((await list(app)).names).toEqual(['@co/a'])
  }
  co.served['index.json'] = item('index')
  await refused(app, 'list @co', /no index at .*registry\.json/)
})

test('an index that was not built says so', async () => {
  const { app, co } = await withCo([item('a')])

  co.served['registry.json'].include = ['ui/registry.json']
  expect(await list(app)).toEqual({
    names: ['@co/a'],
    stderr: expect.stringContaining('"include"'),
  })
  delete co.served['registry.json'].items
  await refused(app, 'list @co', /is not built: it has only "include"/)
})

test("an index's URL or path lists its items under the names that add them", async () => {
  const items = [item('a'), item('other')]
  const [server, disk] = [await registryServer(items), registryFolder(items)]
  const app = await readyApp()

  for (const index of [`${server.url}/registry.json`, disk.at('registry.json')]) {
    const { names } = await list(app, `${index} other`)
    await ok(app, ['add', ...names])

    expect((await json(app, `list ${index}`)).items).toMatchObject([
      { installed: false },
      { name: expect.stringMatching(/\/other\.json$/), installed: true },
    ])
  }
})

test('`add --all` says which entries it leaves out', async () => {
  const disk = registryFolder([item('a'), entry('future', { type: 'registry:hologram' })])

  const { stdout, stderr } = await vibe(await readyApp(), `add --all --registry ${disk.path}`)

  expect(stdout).toContain('Added a')
  expect(stderr).toMatch(/Left out .* future/)
})
