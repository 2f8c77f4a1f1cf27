import { symlinkSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import {
  fakeManagers,
  folder,
  item,
  json,
  ok,
  readyApp,
  refused,
  registryFolder,
  registryServer,
  vibe,
  viteFiles,
} from './support'

const withFile = (file) => ({
  name: 'a',
  type: 'registry:item',
  files: [{ type: 'registry:file', path: 'x', content: 'x', ...file }],
})

describe('paths', () => {
  test.each([
    { path: '../../x.ts' },
    { path: '..\\..\\x.ts' },
    { target: '~/../x' },
    { target: '/tmp/x' },
    { target: 'C:\\x' },
    { target: '~/.git/hooks/pre-commit' },
    { target: '~/.GIT./config' },
    { target: '~/.vibe/cn.lock' },
    { target: '~/node_modules/vue/index.js' },
    { target: '~/out/x' },
    { target: '~/dangling' },
    { target: '~/into-git/config' },
  ])('%j is refused', async (file) => {
    const outer = folder({ 'outside/keep': '' })
    const app = outer.sub('app').write({ ...viteFiles, '.git/HEAD': '' })
    symlinkSync('../outside', app.at('out'))
    symlinkSync('../outside/new', app.at('dangling'))
    symlinkSync('.git', app.at('into-git'))

    await refused(
      app,
      `add ${registryFolder([withFile(file)]).at('a.json')} --no-install --overwrite`,
      /Refused to write/,
      { watch: outer },
    )
  })

  test('a name cannot be a path', async () => {
    const registry = folder({ 'a.json': { ...item('a'), name: '../a' } })

    await refused(await readyApp(), `add ${registry.at('a.json')}`, /"name" should be/)
  })

  test('Windows separators and line ends give the clean result', async () => {
    const files = [
      { path: 'ui\\a\\index.ts', type: 'registry:ui', content: '\uFEFFone\r\ntwo\r\n' },
    ]
    const app = await readyApp()

    await ok(app, `add a --registry ${registryFolder([item('a', {}, { files })]).path}`)

    expect(app.read('src/components/vibe/a/index.ts')).toBe('one\ntwo\n')
  })
})

describe('dependencies', () => {
  const adding = (spec) =>
    `add a --registry ${registryFolder([item('a', undefined, { dependencies: [spec] })]).path}`

  test.each(['--global', 'a; touch x', 'a@$(id)', 'a@1 --force', 'a@1 | b', ''])(
    '%j is refused',
    async (spec) => {
      await refused(
        await readyApp(),
        `${adding(spec)} --allow-url-deps`,
        /not an npm name/,
        fakeManagers(),
      )
    },
  )

  test.each(['a@file:../a', 'a@git+file:///nowhere/a.git', 'a.tgz'])(
    '%j needs consent, which --yes is not',
    async (spec) => {
      const app = await readyApp()
      const npm = fakeManagers()

      await refused(app, `${adding(spec)} --yes`, /--allow-url-deps/, npm)
      expect(npm.calls()).toEqual([])
      await ok(app, `${adding(spec)} --allow-url-deps`, npm)
      expect(npm.calls().join()).toContain(spec)
    },
  )
})

test('control characters never reach the terminal', async () => {
  const text = 'a\x1b[2J\x1b]0;title\x07\x9b1m\r\u202eb'
  const registry = registryFolder([
    item('a', { 'x.txt': text }, { description: text, docs: text, [text]: 1 }),
    item('b', {}, { registryDependencies: [text] }),
  ])
  const app = await readyApp()

  for (const command of ['list', 'view a --source', 'view a --json', 'add a', 'add b']) {
    const { output } = await vibe(app, `${command} --registry ${registry.path}`)
    expect(output, command).toContain('title')
    expect(output, command).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u)
  }
})

describe('a registry that misbehaves', () => {
  test.each([
    [404, '', /no item "a" at .*404/],
    [401, '', /refused access .*\(401\)[^]*credentials/],
    [500, '', /answered 500[^]*Try again/],
    [200, '<!doctype html>', /is an HTML page/],
    [200, '{"name":', /is not valid JSON/],
    [200, '{"name":"a","type":"ui"}', /"type" should be/],
  ])('%i with %j has its own message', async (status, body, message) => {
    const server = await registryServer([], (_, response) => response.writeHead(status).end(body))

    await refused(await readyApp(), `add a --registry ${server.url}`, message)
    expect(server.requests.length).toBeLessThanOrEqual(3)
  })

  test('one that is down is named', async () => {
    const server = await registryServer([])
    await server.stop()

    await refused(
      await readyApp(),
      `add a --registry ${server.url}`,
      `Could not reach ${server.url}/a.json: ECONNREFUSED`,
    )
  })

  test('429 and 503 are tried again', async () => {
    const server = await registryServer(
      [item('a')],
      (_, response, { length }) => length < 3 && response.writeHead(length === 1 ? 429 : 503).end(),
    )

    expect(await ok(await readyApp(), `add a --registry ${server.url}`)).toContain('Added a')
  })

  test('a missing dependency stops everything', async () => {
    const server = await registryServer([item('a', undefined, { registryDependencies: ['b'] })])

    await refused(await readyApp(), `add a --registry ${server.url}`, /no item "b".*and a needs it/)
  })
})

describe('limits', () => {
  const many = (length, make) => Array.from({ length }, (_, index) => make(index))

  test('10 MB per response, counted after unpacking', async () => {
    const bomb = gzipSync(Buffer.alloc(11 * 1024 * 1024, ' '))
    const server = await registryServer([], (_, response) =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(bomb),
    )

    await refused(await readyApp(), `add a --registry ${server.url}`, /limit of 10 MB/)
  })

  test('2,000 files per item', async () => {
    const files = Object.fromEntries(many(2001, (index) => [`${index}.ts`, '']))

    await refused(
      await readyApp(),
      `add a --registry ${registryFolder([item('a', files)]).path}`,
      /limit of 2,000 files/,
    )
  })

  test('5,000 items per resolution', async () => {
    const chain = many(5001, (index) =>
      item(`i${index}`, {}, { registryDependencies: index < 5000 ? [`i${index + 1}`] : [] }),
    )
    const flags = `--registry ${registryFolder(chain).path} --dry-run`
    const app = await readyApp()

    await refused(app, `add i0 ${flags}`, /limit of 5,000 items/)
    expect((await json(app, `add i1 ${flags}`)).items).toHaveLength(5000)
  })

  test('30 s per request', async () => {
    const server = await registryServer([], () => true)
    // The clock is shortened, and only for the 30 s that the limit asks of it.
    const preload = folder({
      'clock.cjs':
        'const { timeout } = AbortSignal\nAbortSignal.timeout = (ms) => timeout(ms === 30000 ? 200 : ms)',
    })

    await refused(await readyApp(), `add a --registry ${server.url}`, /limit of 30 s/, {
      nodeArgs: ['--require', preload.at('clock.cjs')],
    })
  })

  test('each item is fetched once, and siblings together', async () => {
    const needing = (name, ...registryDependencies) =>
      item(name, undefined, { registryDependencies })
    let release
    const bothAsked = new Promise((resolve) => (release = resolve))
    const server = await registryServer(
      [
        needing('top', 'left', 'right'),
        needing('left', 'base'),
        needing('right', 'base'),
        needing('base'),
      ],
      async (_, _response, { length }) => {
        if (length === 3) release()
        if (length > 1) await bothAsked
        return false
      },
    )

    await ok(await readyApp(), `add top --registry ${server.url}`)

    expect(server.requests).toHaveLength(4)
  })
})

describe('credentials', () => {
  const env = { TOKEN: 's3cret' }
  const privately = ({ template }) =>
    readyApp('', {
      registries: {
        '@team': { url: template, headers: { 'X-Token': '${TOKEN}' }, params: { key: '${TOKEN}' } },
      },
    })

  test('go with every request to their registry, to no other, and are never shown or stored', async () => {
    const other = await registryServer([item('public'), item('moved')])
    const team = await registryServer(
      [item('b'), item('c')],
      ({ url }, response) =>
        url.includes('moved') &&
        response.writeHead(302, { location: `${other.url}/moved.json` }).end(),
    )
    team.served['a.json'] = item('a', undefined, {
      registryDependencies: [
        'b',
        `${team.url}/c.json`,
        'moved',
        `${other.url}/public.json?x=\${TOKEN}`,
      ],
    })
    const app = await privately(team)

    const output =
      (await ok(app, 'add @team/a', { env })) +
      (await vibe(app, 'add @team/gone --debug', { env })).output

    expect(
      team.requests.every(
        ({ path, headers }) => headers['x-token'] === 's3cret' && path.endsWith('?key=s3cret'),
      ),
    ).toBe(true)
    expect(other.requests).toHaveLength(2)
    expect(JSON.stringify([other.requests, output, app.snapshot()])).not.toContain('s3cret')
  })

  test('come from .env.local too, and a missing one is named', async () => {
    const team = await registryServer([item('a')])
    const app = await privately(team)

    await refused(app, 'add @team/a', /variable TOKEN/)
    await ok(app.write({ '.env.local': 'TOKEN="from file"\n' }), 'add @team/a')
    expect(team.requests[0].headers['x-token']).toBe('from file')
  })

  test('in a typed URL are used and not recorded', async () => {
    const server = await registryServer([item('a')])
    const app = await readyApp()

    const output = await ok(
      app,
      `add ${server.url.replace('//', '//me:s3cret@')}/a.json?token=s3cret`,
    )

    expect(server.requests[0].headers.authorization).toBe(`Basic ${btoa('me:s3cret')}`)
    expect(JSON.stringify([output, app.snapshot()])).not.toContain('s3cret')
  })
})

test('proxy variables are honoured', async () => {
  const [registry, proxy] = [await registryServer([]), await registryServer([item('a')])]

  await ok(await readyApp(), `add a --registry ${registry.url}`, {
    env: { HTTP_PROXY: proxy.origin, http_proxy: proxy.origin, NO_PROXY: '', no_proxy: '' },
  })

  expect(proxy.requests.map(({ path }) => path)).toEqual([`${registry.url}/a.json`])
  expect(registry.requests).toEqual([])
})
