import { rmSync } from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { needing, pathsOf, withCo } from './addressing'
import {
  folder,
  item,
  json,
  ok,
  readyApp,
  refused,
  registryFolder,
  registryServer,
  vibe,
} from './support'

const namesIn = async (app, command) => (await json(app, command)).items.map(({ name }) => name)
const treeOf = async (app, name, options?) => (await json(app, `view ${name}`, options)).tree

describe('{style}', () => {
  const styled = async (settings) => {
    const server = await registryServer([needing('a', 'b'), item('b')])
    const url = `${server.origin}/{style}/r/{name}.json`
    const app = await readyApp('', { registries: { '@co': { url } } })
    return { server, app: app.write({ 'components.json': settings }) }
  }

  test.each([
    [undefined, 'new-york-v4'],
    [{}, 'new-york-v4'],
    [{ style: 'new-york' }, 'new-york-v4'],
    [{ style: 'reka-nova' }, 'reka-nova'],
  ])('with the settings %j is %s', async (settings, style) => {
    const { app, server } = await styled(settings)

    await ok(app, 'add @co/a')
    await ok(app, 'list @co')

    expect(pathsOf(server)).toEqual(
      ['a', 'b', 'registry'].map((name) => `/${style}/r/${name}.json`),
    )
    expect((await json(app, `view ${server.origin}/${style}/r/b.json`)).name).toBe('@co/b')
  })

  test('cannot be a path', async () => {
    const { app } = await styled({ style: '../x' })

    await refused(app, 'add @co/a', /components\.json has the "style" \.\.\/x/)
  })
})

describe('a name with a slash', () => {
  const input = (text) => item('forms/input', { 'input.txt': text })

  test('is added, listed, viewed, tracked, updated and removed', async () => {
    const { app, co } = await withCo([input('1\n')])

    await ok(app, 'add @co/forms/input')
    co.served['forms/input.json'] = input('2\n')

    expect(app.json('.vibe/@co/forms+input.lock').id).toBe('@co/forms/input')
    expect((await json(app, 'list @co/forms/')).items).toMatchObject([
      { name: '@co/forms/input', installed: true },
    ])
    expect(await json(app, 'view @co/forms/input')).toMatchObject({ installed: true })
    expect(await ok(app, 'status')).toMatch(/@co\/forms\/input +outdated/)
    await ok(app, 'update forms/input')
    expect(app.read('src/components/ui/forms/input/input.txt')).toBe('2\n')
    await ok(app, 'remove input')
    expect(app.has('src/components/ui/forms') || app.has('.vibe/@co')).toBe(false)
  })

  test('is one item however a dependency names it', async () => {
    const { app, co } = await withCo([input('1\n'), item('top')])
    const refs = ['forms/input', '@co/forms/input', `${co.url}/forms/input.json`, './input.json']
    co.served['forms/a.json'] = needing('forms/a', ...refs, '../top.json')

    await ok(app, 'add @co/forms/a')

    expect(app.json('.vibe/@co/forms+a.lock').needs).toEqual(['@co/forms/input', '@co/top'])
    expect((await vibe(app, 'doctor')).output).not.toContain('@co/forms/input')
  })

  test("by URL or path finds bare names at its registry's root", async () => {
    const items = [needing('forms/a', 'top'), item('top')]
    const [server, disk] = [await registryServer(items), registryFolder(items)]

    for (const location of [`${server.url}/forms/a.json`, disk.at('forms/a.json')]) {
      const { app } = await withCo([])
      await ok(app, `add ${location}`)

      expect((await namesIn(app, 'status')).join()).toMatch(/^([\w.-]+)\/forms\/a,\1\/top,/)
      expect(await ok(app, 'status --check')).not.toContain('unknown')
    }
  })

  test('shares no record with a name that looks like it', async () => {
    const names = ['a', 'a.b', 'a.lock/b', 'a/b', 'a/b/c']
    const { app } = await withCo(names.map((name, at) => item(name, { [`${at}.txt`]: name })))

    await ok(app, `add ${names.map((name) => `@co/${name}`).join(' ')}`)

    expect(await namesIn(app, 'status')).toEqual([...names.map((name) => `@co/${name}`), 'tokens'])
  })

  test('keeps the dotted id that an earlier release gave it', async () => {
    const { app, co } = await withCo([needing('top', 'a/b'), item('a.b')])
    co.served['a/b.json'] = item('b')
    await ok(app, 'add @co/a/b')
    const record = app.read('.vibe/@co/a+b.lock').replace('"id": "@co/a/b"', '"id": "@co/a.b"')
    rmSync(app.at('.vibe/@co/a+b.lock'))
    app.write({ '.vibe/@co/a.b.lock': record })

    await ok(app, 'add @co/top @co/a/b')
    await ok(app, 'update @co/a/b')

    expect(await namesIn(app, 'status')).toEqual(['@co/a.b', '@co/top', 'tokens'])
    await refused(app, 'add @co/a.b', /taken by another item, @co\/a\/b/)
  })

  test('is served by `vibe serve`, and stands in for a built-in item', async () => {
    const disk = registryFolder([needing('a/b/c', 'local/d'), item('local/d')])
    const serving = vibe(disk, 'serve . --port 0 --json')
    onTestFinished(() => void serving.child.kill())
    await expect.poll(serving.output, { timeout: 20_000 }).toContain('}')
    const { url } = JSON.parse(serving.output())
    const app = await readyApp()

    await ok(app, `add a/b/c --registry ${url}`)

    expect(await namesIn(app, `list a/b --registry ${url}`)).toEqual(['@vibe/a/b/c'])
    expect(await namesIn(app, 'status')).toEqual(['@vibe/a/b/c', '@vibe/local/d', 'tokens'])
    await ok(app, 'status --check')
    await refused(app, `add a/b/x --registry ${url}`, /no item "a\/b\/x" at .*Did you mean/s)
    for (const path of ['a//b/c', 'a/%2e%2e%2fregistry', 'a/.b'])
      expect((await fetch(`${url}/${path}.json`)).status).toBe(404)
  })

  test.each(['a/../b', 'a//b', 'a/', 'a/.git'])('%s is never asked for', async (name) => {
    const { app, co } = await withCo([item('b')])

    await refused(app, `add @co/${name}`, /no item/)
    expect(pathsOf(co)).toEqual(['/r/registry.json'])
  })
})

describe('namespaces', () => {
  test("come from components.json too, but never move Vibe's or shadcn-vue's items", async () => {
    const { app, shadcn } = await withCo([], [item('button')])
    const other = await registryServer([needing('a', 'button', '@vibe/badge'), item('b')])
    const entry = { url: other.template, headers: { 'x-key': 'k' } }
    app.write({
      'components.json': { registries: { '@other': entry, '@co': entry, '@vibe': entry } },
    })

    expect((await treeOf(app, '@other/a'))['@other/a']).toEqual(['@shadcn-vue/button', 'badge'])
    expect((await json(app, `view ${other.url}/b.json`)).name).toBe('@other/b')
    await refused(app, 'add @co/b', /no item "b"/)
    expect(pathsOf(other)).toEqual(['/r/a.json', '/r/button.json', '/r/b.json'])
    expect(other.requests.map(({ headers }) => headers['x-key'])).toEqual(['k', 'k', 'k'])
    expect(pathsOf(shadcn)).toEqual(['/r/button.json'])
  })

  test('in vibe.json and URLs work while components.json is broken', async () => {
    const { app, co } = await withCo([item('a')])
    app.write({ 'components.json': '{' })

    await ok(app, `view ${co.url}/a.json`)
    await ok(app, 'view @co/a')
    await refused(app, 'view @other/a', /components\.json is not valid JSON/)
  })

  test("@shadcn is shadcn-vue's, as in its own CLI", async () => {
    const { app } = await withCo([needing('a', '@shadcn/button')], [item('button')])

    expect((await treeOf(app, '@co/a'))['@co/a']).toEqual(['@shadcn-vue/button'])
  })

  test.each(['@co', '@co/', '@my.org/a'])('%s is refused by name', async (ref) => {
    await refused(await readyApp(), `add ${ref}`, `"${ref}" does not name an item`)
  })

  test('an item that was added by URL keeps its record when its registry is named', async () => {
    const server = await registryServer([needing('a', 'b'), item('b')])
    const app = await readyApp()
    await ok(app, `add ${server.url}/a.json`)
    const ids = await namesIn(app, 'status')
    app.patch('vibe.json', { registries: { '@co': server.template } })

    for (const command of ['update', 'add @co/b', 'update']) await ok(app, command)

    expect(await namesIn(app, 'status')).toEqual(ids)
  })
})

describe('URLs and variables', () => {
  test.each(['/r/{name}', '/api?item={name}', '/{name}/item.json'])(
    'a registry at %s is used by name and by URL',
    async (pattern) => {
      const items = [needing('a', 'b'), item('b')]
      const at = (name) => pattern.replace('{name}', name)
      const server = await registryServer([], ({ url }, response) => {
        const found = items.find(({ name }) => url === at(name))
        return !!found && response.end(JSON.stringify(found))
      })
      const app = await readyApp('', { registries: { '@co': server.origin + pattern } })

      expect(await treeOf(app, server.origin + at('a'))).toEqual({
        '@co/a': ['@co/b'],
        '@co/b': [],
      })
    },
  )

  test('./b.json is found behind a variable, with the same parameters', async () => {
    const server = await registryServer([needing('a', './b.json'), item('b')])
    const app = await readyApp('', { registries: { '@co': '${HOST}/r/{name}.json?key=1' } })

    const tree = await treeOf(app, '@co/a', { env: { HOST: server.origin } })

    expect(tree['@co/a']).toEqual(['@co/b'])
    expect(pathsOf(server)).toEqual(['/r/a.json?key=1', '/r/b.json?key=1'])
  })

  test('a file names another from its own folder, or from the project', async () => {
    const app = (await readyApp()).write({
      'items/a.json': needing('a', './b.json', './items/c.json'),
      'items/b.json': item('b'),
      'items/c.json': item('c'),
    })

    expect((await treeOf(app, './items/a.json'))['local/a']).toEqual(['local/b', 'local/c'])
  })

  test('a variable can have a default, and an empty one leaves its field out', async () => {
    const server = await registryServer([item('a')])
    const fields = { v: '${CO_VERSION:-2}', optional: '${CO_EXTRA:-}' }
    const app = await readyApp('', {
      registries: {
        '@co': { url: server.template, params: fields, headers: fields },
        '@strict': { url: server.template, params: { v: '${CO_VERSION}' } },
      },
    })

    await ok(app, 'view @co/a')
    await ok(app, 'view @co/a', { env: { CO_VERSION: '3', CO_EXTRA: 'x' } })
    await refused(app, 'view @strict/a', /variable CO_VERSION/)

    expect(pathsOf(server)).toEqual(['/r/a.json?v=2', '/r/a.json?v=3&optional=x'])
    expect(server.requests.map(({ headers }) => headers.optional)).toEqual([undefined, 'x'])
  })

  test('a URL gets the credentials of the nearest registry on its host', async () => {
    const server = await registryServer([item('a')])
    const at = (team) => ({ url: `${server.origin}/${team}/{name}.json`, headers: { team } })
    const app = await readyApp('', { registries: { '@one': at('one'), '@two': at('two') } })

    await ok(app, `view ${server.origin}/two/r/a.json`)

    expect(server.requests[0].headers.team).toBe('two')
  })
})

test('a name in PascalCase is added, updated and removed in either spelling', async () => {
  const { app } = await withCo([item('ChartArea')])
  const disk = folder({ 'UnListed.json': item('UnListed') })

  await ok(app, 'add @co/chart-area')
  await ok(app, `add UnListed --registry ${disk.path}`)

  expect(await namesIn(app, 'status')).toEqual(['@co/ChartArea', 'UnListed', 'tokens'])
  for (const name of ['ChartArea', 'chart-area', '@co/chart-area', 'un-listed'])
    await ok(app, `update ${name}`)
  await ok(app, 'remove ChartArea')
})

test("`null` is a field left out, and a file without a type takes its item's", async () => {
  const files = [{ path: 'lib/a.ts', content: '', target: null }, null]
  const { app } = await withCo([
    {
      name: 'a',
      type: 'registry:lib',
      title: null,
      dependencies: null,
      cssVars: { dark: null },
      files,
    },
  ])

  await ok(app, 'add @co/a')

  expect(app.has('src/lib/a.ts')).toBe(true)
})
