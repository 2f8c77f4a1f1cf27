import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { clientFor } from '../../cli/plan/clients'
import { Draft } from '../../cli/project/draft'
import { needing, withCo } from './addressing'
import { folder, item, json, ok, readyApp, refused, registryServer, viteApp } from './support'

const page = '<!doctype html><title>Acme</title>'
const answers = [
  ['403', (response) => response.writeHead(403).end('<Error>AccessDenied</Error>')],
  ['an HTML page', (response) => response.writeHead(200).end(page)],
]
const forbid = answers[0][1]

/** A host that serves these files, and gives every other path the same answer. */
const serving =
  (names, answer) =>
  ({ url }, response) =>
    !names.some((name) => url === `/r/${name}.json`) && answer(response)

const treeOf = async (app, name) => (await json(app, `view ${name}`)).tree

describe('an item that lists its own name', () => {
  const wrapper = (name, ...others) =>
    item(
      name,
      { 'Co.vue': '<template><b /></template>\n' },
      { registryDependencies: [name, ...others] },
    )

  test("builds on shadcn-vue's, under a namespace or a URL", async () => {
    const { app, co } = await withCo([wrapper('button')], [item('button')])
    const loose = await registryServer([wrapper('button')])

    await ok(app, 'add @co/button')

    expect(app.json('.vibe/@co/button.lock').needs).toEqual(['@shadcn-vue/button'])
    for (const url of [`${co.url}/button.json`, `${loose.url}/button.json`])
      expect(Object.values(await treeOf(app, url))).toEqual([[], ['@shadcn-vue/button']])
  })

  test('stands alone if shadcn-vue has no such item', async () => {
    const { app } = await withCo([wrapper('price')])

    expect(await treeOf(app, '@co/price')).toEqual({ '@co/price': [] })
  })

  test("is still what its siblings' bare names mean, unless that closes a cycle", async () => {
    const { app } = await withCo(
      [
        wrapper('button', 'spinner'),
        needing('spinner', 'icon'),
        needing('icon', 'button'),
        needing('form', 'button'),
      ],
      [item('button'), item('spinner')],
    )

    expect(await treeOf(app, '@co/form')).toEqual({
      '@co/form': ['@co/button'],
      '@co/button': ['@shadcn-vue/button', '@co/spinner'],
      '@co/spinner': ['@co/icon'],
      '@co/icon': ['@shadcn-vue/button'],
      '@shadcn-vue/button': [],
    })
  })
})

test("a cycle among a registry's own items stays in that registry", async () => {
  const { app, shadcn } = await withCo([needing('a', 'b'), needing('b', 'a')], [item('a')])

  expect(await treeOf(app, '@co/a')).toEqual({ '@co/a': ['@co/b'], '@co/b': ['@co/a'] })
  expect(shadcn.requests).toEqual([])
})

test('a URL with no name in it does not answer for every bare name', async () => {
  const { app } = await withCo([], [item('button')])
  const server = await registryServer([], (_, response) =>
    response.end(JSON.stringify(needing('card', 'button'))),
  )

  expect(await treeOf(app, `${server.origin}/card/`)).toHaveProperty(['@shadcn-vue/button'])
})

describe.each(answers)('a host that answers a missing file with %s', (words, answer) => {
  const card = needing('card', 'button')

  test.each([[['card', 'registry']], [['card']]])(
    'and serves %j gives way to the next registry, which is said once',
    async (served) => {
      const { app } = await withCo([card], [item('button')], serving(served, answer))

      const { warnings } = await json(app, 'add @co/card')

      expect(app.json('.vibe/@co/card.lock').needs).toEqual(['@shadcn-vue/button'])
      expect(warnings).toEqual([
        expect.stringMatching(`button.json answers with ${words}.*@shadcn-vue/button is used`),
      ])
      expect((await json(app, 'update @co/card')).warnings).toEqual([])
    },
  )

  test('is reported by the update that first needs the next registry', async () => {
    const { app, co } = await withCo([item('card')], [item('button')], serving(['card'], answer))
    await ok(app, 'add @co/card')
    co.served['card.json'] = card

    expect(await ok(app, 'update @co/card')).toContain('@shadcn-vue/button is used in its place')
  })

  test('is the cause for an item that its index lists, or that is installed', async () => {
    const served = ['card', 'registry']
    const { app } = await withCo([card, item('button')], [item('button')], serving(served, answer))
    const cause = /button\.json (\(403\)|is an HTML page)/

    await refused(app, 'add @co/card', cause)

    served.splice(1, 1, 'button')
    await ok(app, 'add @co/button')
    served.pop()
    await refused(app, 'add @co/card', cause)
  })

  test('is the cause when the next registry lacks the item, or is down', async () => {
    const { app, shadcn } = await withCo([card], [], serving(['card'], answer))

    await refused(app, 'add @co/card', /button\.json (\(403\)|is an HTML page)/)
    await shadcn.stop()
    await refused(app, 'add @co/card', /(\(403\)|is an HTML page).*Could not reach/)
  })

  test('has no item for a name that only an import implies', async () => {
    const { app } = await withCo([item('card')], [], serving(['card'], answer))
    const client = clientFor(new Draft(app.path), { cwd: app.path })
    vi.stubEnv('VIBE_CACHE_DIR', folder().path)
    onTestFinished(() => void vi.unstubAllEnvs())
    const parent = await client.find('@co/card')

    for (const name of ['button', 'card'])
      await expect(client.dependency(parent, name)).rejects.toMatchObject({ code: 'unknown-item' })
  })

  test('still has its items found by another spelling, and typos corrected', async () => {
    const { app } = await withCo([item('PriceTag')], [], serving(['PriceTag', 'registry'], answer))

    expect((await json(app, 'view @co/price-tag')).name).toBe('@co/PriceTag')
    await refused(app, 'add @co/PriceTog', /Did you mean "PriceTag"/)
  })

  test("can stand in for the built-in registry without Vibe's own items", async () => {
    const server = await registryServer(
      [needing('a', '@vibe/badge')],
      serving(['a', 'registry'], answer),
    )
    const app = viteApp()

    const output = await ok(app, `add a --no-install --registry ${server.url}`)

    expect(output).toMatch(/the built-in tokens is used[^]*the built-in badge is used/)
    expect(app.has('.vibe/badge.lock')).toBe(true)
  })

  test('can be given as a site whose items are not under /r', async () => {
    const server = await registryServer([], ({ url }, response) =>
      url === '/a.json' ? response.end(JSON.stringify(item('a'))) : answer(response),
    )

    expect(await ok(await readyApp(), `add a --registry ${server.origin}`)).toContain('Added a')
  })

  test('and every other one too is the cause', async () => {
    const { app, co, shadcn } = await withCo([], [item('card')], serving([], answer))

    await refused(app, 'add @co/card', /card\.json (\(403\)|is an HTML page)/)
    await refused(viteApp(), `init --no-install --registry ${co.url}`, /\(403\)|is an HTML page/)
    expect(shadcn.requests).toEqual([])
  })
})

describe('a private item is not swapped for a public one', () => {
  test('when its host has 404 for what is missing', async () => {
    const { app, shadcn } = await withCo(
      [needing('card', 'button')],
      [item('button')],
      ({ url }, response) => url.includes('button') && forbid(response),
    )

    await refused(app, 'add @co/card', /refused access .*button\.json \(403\)/)
    expect(shadcn.requests).toEqual([])
  })

  test('when its host asks for credentials', async () => {
    const { app, shadcn } = await withCo(
      [needing('card', 'button')],
      [item('button')],
      serving(['card'], (response) => response.writeHead(401).end()),
    )

    await refused(app, 'add @co/card', /refused access .*button\.json \(401\)/)
    expect(shadcn.requests).toEqual([])
  })

  test('without a word, when it is installed and has gone', async () => {
    const { app, co } = await withCo(
      [needing('card', 'button'), item('button')],
      [item('button', { 'b.ts': '' })],
    )
    await ok(app, 'add @co/card')
    delete co.served['button.json']

    expect(await ok(app, 'update @co/card')).toMatch(/not there any more, so @shadcn-vue\/button/)
  })
})
