import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { clientFor } from '../../cli/plan/clients'
import { Draft } from '../../cli/project/draft'
import { download } from '../../cli/registry/http'
import { needing, pathsOf, withCo } from './addressing'
import { folder, item, json, ok, refused, registryServer } from './support'

// Only the client in this process is affected, which lets a test see what GitHub would be sent.
vi.mock('../../cli/registry/http', () => ({ download: vi.fn() }))

const entry = (name, fields = {}) => ({
  name,
  type: 'registry:lib',
  files: [{ path: `lib/${name}.ts`, type: 'registry:lib' }],
  ...fields,
})

/** An app whose GitHub is a local server of `files`, by `owner/repo/ref/path`. */
async function withGitHub(files, coItems = [], shadcnItems = []) {
  const host = await registryServer([], ({ url }, response) => {
    const body = files[decodeURIComponent(url.slice(1))]
    if (body === undefined) return response.writeHead(404).end()
    return response.end(
      typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
    )
  })
  const { app } = await withCo(coItems, shadcnItems)
  return { app, host, options: { env: { VIBE_GITHUB_URL: host.origin, GH_TOKEN: 's3cret' } } }
}

/** A repository's files at a ref: its manifest, and a file for each entry that holds `text`. */
const repository = (at, items, text = '1\n') => ({
  [`${at}/registry.json`]: { name: 'kit', items },
  ...Object.fromEntries(items.map(({ name }) => [`${at}/lib/${name}.ts`, text])),
})

test("a repository's item is added, listed, viewed, tracked, updated and removed", async () => {
  const files = repository('acme/kit/HEAD', [entry('a'), entry('rules/b')], '// 1\n// 2\n// 3\n')
  const { app, host, options } = await withGitHub(files)
  const before = app.snapshot()

  await ok(app, 'add Acme/Kit/a', options)
  expect(pathsOf(host)).toEqual(['/acme/kit/HEAD/registry.json', '/acme/kit/HEAD/lib/a.ts'])
  app.replace('src/lib/a.ts', '1', 'mine')
  files['acme/kit/HEAD/lib/a.ts'] = '// 1\n// 2\n// theirs\n'

  expect((await json(app, 'list acme/kit', options)).items).toMatchObject([
    { name: 'acme/kit/a', installed: true },
    { name: 'acme/kit/rules/b', installed: false },
  ])
  expect((await json(app, 'list acme/kit rules', options)).items).toHaveLength(1)
  expect(await ok(app, 'view acme/kit/rules/b --source', options)).toContain('// 3')
  expect(await ok(app, 'status', options)).toMatch(/acme\/kit\/a +edited and outdated/)
  await ok(app, 'update', options)
  expect(app.read('src/lib/a.ts')).toBe('// mine\n// 2\n// theirs\n')
  await ok(app, 'remove Acme/Kit/a --force', options)
  expect(app.snapshot()).toEqual(before)
  expect(JSON.stringify(host.requests)).not.toContain('s3cret')
})

test('a ref is kept in the record, until an update names another', async () => {
  const { app, options } = await withGitHub({
    ...repository('acme/kit/HEAD', [entry('a')], '// head\n'),
    ...repository('acme/kit/v1', [entry('a')], '// one\n'),
    ...repository('acme/kit/v2', [entry('a')], '// two\n'),
    ...repository('acme/kit/release/2', [entry('a')], '// two\n'),
  })
  const installed = () => [app.read('src/lib/a.ts'), app.json('.vibe/acme/kit+a.lock').source]

  await ok(app, 'add acme/kit/a#v1', options)
  await ok(app, 'update', options)
  expect(installed()).toEqual(['// one\n', 'acme/kit/a#v1'])

  expect(await ok(app, 'add acme/kit/a#v2', options)).toContain('vibe update acme/kit/a#v2')
  for (const ref of ['v2', 'release/2']) {
    await ok(app, `update acme/kit/a#${ref}`, options)
    expect(installed()).toEqual(['// two\n', `acme/kit/a#${ref}`])
  }
})

test('paths start at the included file that gives them, and any text is a file', async () => {
  const page = { path: '(x) y.html', type: 'registry:file', target: '~/page.html' }
  const { app, options } = await withGitHub({
    'acme/kit/HEAD/registry.json': { include: ['./one/registry.json'] },
    'acme/kit/HEAD/one/registry.json': { include: ['two/registry.json'], items: [{ name: 'bad' }] },
    'acme/kit/HEAD/one/two/registry.json': { items: [entry('a', { files: [page] })] },
    'acme/kit/HEAD/one/two/(x) y.html': '<p>Hello</p>\n',
  })

  await ok(app, 'add acme/kit/a', options)

  expect(app.read('page.html')).toBe('<p>Hello</p>\n')
})

test('a dependency can be in the same repository, another one, or a registry', async () => {
  const registryDependencies = ['near', 'acme/kit/full', 'other/kit/far#v3', 'button', '@co/c']
  const { app, options } = await withGitHub(
    {
      ...repository('acme/kit/v1', [entry('a', { registryDependencies }), entry('near')]),
      ...repository('acme/kit/HEAD', [entry('full'), entry('last')]),
      ...repository('other/kit/v3', [entry('far')]),
    },
    [needing('c', 'acme/kit/last')],
    [item('button')],
  )

  await ok(app, 'add acme/kit/a#v1', options)

  expect(
    ['acme/kit+near', 'acme/kit+full', 'other/kit+far', 'acme/kit+last', '@shadcn-vue/button'].map(
      (record) => app.json(`.vibe/${record}.lock`).source,
    ),
  ).toEqual([
    'acme/kit/near#v1',
    'acme/kit/full',
    'other/kit/far#v3',
    'acme/kit/last',
    '@shadcn-vue/button',
  ])
})

test('two versions of one item are reported, and the named one wins', async () => {
  const { app, options } = await withGitHub({
    ...repository('acme/kit/HEAD', [entry('a', { registryDependencies: ['b'] }), entry('b')]),
    ...repository('acme/kit/v1', [entry('b')], '// one\n'),
  })

  const output = await ok(app, 'add acme/kit/a acme/kit/b#v1', options)

  expect(output).toContain('acme/kit/b and acme/kit/b#v1 are both asked for')
  expect(app.read('src/lib/b.ts')).toBe('// one\n')
})

describe('what is at fault is named', () => {
  const withFile = (path) => ({ items: [entry('a', { files: [{ path }] })] })

  test.each([
    [undefined, /acme\/kit is not a registry on GitHub.*VIBE_GITHUB_URL is set/s],
    [{}, /"items" is missing/],
    [{ items: [entry('aa')] }, /no item "a" in acme\/kit.*Did you mean "aa".*vibe list acme\/kit/s],
    [{ items: [entry('a'), entry('a')] }, /declared twice/],
    [{ items: [entry('a', { type: 'ui' })] }, /acme\/kit\/a is not valid: "type"/],
    [{ items: [entry('a', { files: undefined })] }, /lists no "files"/],
    [{ items: [entry('a', { files: [], registryDependencies: ['./b.json'] })] }, /the file \.\/b/],
    [withFile('gone.ts'), /gone\.ts, which is not in the repository/],
    [withFile('logo.png'), /logo\.png, which is not text/],
    [withFile('a/../../../private/HEAD/x'), /outside the repository/],
    [{ include: ['../registry.json'] }, /outside the repository/],
    [{ include: ['/registry.json'] }, /outside the repository/],
    [{ include: ['gone/registry.json'] }, /includes gone\/registry\.json, which is not in/],
    [{ include: ['loop/registry.json'] }, /included already/],
  ])('%j', async (manifest, message) => {
    const { app, host, options } = await withGitHub({
      'acme/kit/HEAD/registry.json': manifest,
      'acme/kit/HEAD/loop/registry.json': { include: ['../registry.json'] },
      'acme/kit/HEAD/logo.png': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0]),
    })

    await refused(app, 'add acme/kit/a', message, options)
    expect(pathsOf(host).filter((path) => !path.startsWith('/acme/kit/HEAD/'))).toEqual([])
  })

  test.each(['', '../../other/HEAD', '-x', 'a?b'])('the ref %j', async (ref) => {
    const { app, host, options } = await withGitHub({})

    await refused(app, `add acme/kit/a#${ref}`, /is not a git ref/, { ...options, code: 2 })
    expect(host.requests).toEqual([])
  })
})

test('a name, a path or a search that only looks like an address asks nothing of GitHub', async () => {
  const { app, host, options } = await withGitHub({})
  const standIn = folder({ 'registry.json': { items: [] } })
  const mirror = await registryServer([item('a/b/c', undefined, { description: 'A date/time.' })])

  await refused(app, 'add acme/kit', /no item "acme\/kit"/, options)
  await refused(app, 'add acme/kit/a.json', /no item "a" at /, options)
  await refused(app, `add acme/kit/a --registry ${standIn.path}`, /no item/, options)
  app.patch('vibe.json', { registries: { '@vibe': mirror.template } })
  expect((await json(app, 'list date/time', options)).items).toHaveLength(1)
  await ok(app, 'add a/b/c', options)
  await ok(app, 'update', options)

  expect(host.requests).toEqual([])
})

describe("on GitHub's own host, the token", () => {
  async function tokensSent(isPrivate, variables) {
    for (const name of ['VIBE_GITHUB_URL', 'GH_TOKEN', 'GITHUB_TOKEN'])
      vi.stubEnv(name, variables[name])
    // Should the mock be passed by, the request goes no further than a dead port.
    for (const name of ['HTTPS_PROXY', 'https_proxy']) vi.stubEnv(name, 'http://127.0.0.1:1')
    for (const name of ['NO_PROXY', 'no_proxy']) vi.stubEnv(name, '')
    onTestFinished(() => void vi.unstubAllEnvs())
    const sent = []
    vi.mocked(download).mockImplementation(async ({ url, headers }) => {
      expect(url).toMatch(/^https:\/\/raw\.githubusercontent\.com\/acme\/kit\/HEAD\//)
      sent.push(headers.authorization)
      if (isPrivate && !headers.authorization) return undefined
      return JSON.stringify({ items: [entry('a')] })
    })
    const { path } = folder()
    await clientFor(new Draft(path), { cwd: path }).find('acme/kit/a')
    return sent
  }

  test('is not sent for a public repository', async () => {
    expect(await tokensSent(false, { GH_TOKEN: 'a' })).toEqual([undefined, undefined])
  })

  test.each([
    [{ GH_TOKEN: 'a', GITHUB_TOKEN: 'b' }, 'Bearer a'],
    [{ GITHUB_TOKEN: 'b' }, 'Bearer b'],
  ])('in %j opens a private one', async (variables, header) => {
    expect(await tokensSent(true, variables)).toEqual([undefined, header, header])
  })

  test('is asked for when there is none', async () => {
    await expect(tokensSent(true, {})).rejects.toMatchObject({
      hint: expect.stringContaining('set GH_TOKEN'),
    })
  })
})
