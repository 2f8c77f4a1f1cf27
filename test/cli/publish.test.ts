import { readFileSync, symlinkSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import Ajv from 'ajv'
import { expect, onTestFinished, test } from 'vitest'
import { findNginx } from '../../scripts/setup.mjs'
import { freePort } from '../support/network'
import { repo, start } from '../support/shell'
import { builtIn, folder, json, ok, readyApp, refused, vibe } from './support'

/** Starts a command that keeps running, for the length of the test. */
async function running(cwd, args, ready) {
  const command = vibe(cwd, args)
  onTestFinished(() => command.child.kill())
  await expect.poll(command.output).toMatch(ready)
  return { output: command.output }
}

async function served(cwd, args = 'serve') {
  return (await running(cwd, `${args} --port 0`, /Serving/)).output().match(/http\S+\/r\b/)[0]
}

async function teamRegistry() {
  const team = folder().sub('team')
  await ok(team, 'new price-tag')
  await ok(team, 'new useMoney')
  team.replace(
    'registry/ui/price-tag/PriceTag.vue',
    'import { cn }',
    "import { VibeBadge } from '@/components/vibe/badge'\nimport { useMoney } from '@/composables/use-money'\n$&",
  )
  await ok(team, 'build')
  return team
}

test('a team goes from an empty folder to components in an app', async () => {
  const team = await teamRegistry()
  const app = await readyApp('--js', {
    registries: { '@acme': `${await served(team, 'serve public/r')}/{name}.json` },
  })

  expect(await ok(app, 'add @acme/price-tag --no-install')).toContain(
    "import { PriceTag } from '@/components/ui/price-tag'",
  )

  expect(app.json('.vibe/@acme/price-tag.lock').needs).toEqual(['@acme/use-money', 'badge', 'cn'])
  expect(app.read('src/components/ui/price-tag/PriceTag.vue')).toMatch(
    /'@\/components\/vibe\/badge'[^]*'@\/composables\/use-money'[^]*variant: \{ type: String, default: 'plain' \}/,
  )
  await refused(team, 'new price-tag', /already has price-tag/)
})

test('a build gives the same bytes anywhere, links by URL on request, and clears what it no longer lists', async () => {
  const [first, second] = [await teamRegistry(), await teamRegistry()]
  expect(first.snapshot('public')).toEqual(second.snapshot('public'))

  await ok(first, 'build --base-url https://example.com/r/')
  expect(first.json('public/r/price-tag.json').registryDependencies).toEqual([
    'https://example.com/r/use-money.json',
    '@vibe/badge',
    '@vibe/cn',
  ])

  first
    .patch('registry.json', { items: first.json('registry.json').items.slice(1) })
    .write({ 'public/r/mine.json': {} })
  await ok(first, 'build')
  expect(Object.keys(first.snapshot('public/r'))).toEqual(
    ['mine', 'registry', 'use-money'].map((name) => `public/r/${name}.json`),
  )
})

test("shadcn's full entries are built too, with what their imports need", async () => {
  const source = folder({
    'package.json': { dependencies: { dayjs: '1.11.0' } },
    'registry.json': {
      name: 'acme',
      items: [
        {
          name: 'clock',
          type: 'registry:component',
          registryDependencies: ['button'],
          files: [{ path: 'registry/new-york/Clock.vue', type: 'registry:component' }],
        },
        {
          name: 'time',
          type: 'registry:lib',
          files: [{ path: 'registry/new-york/lib/time.ts', type: 'registry:lib' }],
        },
      ],
    },
    'registry/new-york/Clock.vue':
      "<script setup>\r\nimport { now } from '@/registry/new-york/lib/time'\r\nimport { Button } from '@/components/ui/button'\r\nimport { cn } from '@/lib/utils'\r\n</script>",
    'registry/new-york/lib/time.ts': "export { default as now } from 'dayjs'\n",
  })

  await ok(source, 'build registry.json --output out')

  expect(source.json('out/clock.json')).toMatchObject({
    registryDependencies: ['button', '@acme/time'],
    files: [{ content: expect.not.stringContaining('\r') }],
  })
  expect(source.json('out/time.json').dependencies).toEqual(['dayjs@^1.11.0'])
})

test('every fault is reported with its file and field, and nothing is written', async () => {
  const source = folder({
    'registry.json': {
      name: 'acme',
      items: [
        { name: 'a', type: 'registry:ui' },
        {
          name: 'a',
          type: 'registry:ui',
          dependencies: ['--flag'],
          files: [
            { path: 'gone.ts' },
            { path: '../secret' },
            { path: 'registry.json', type: 'registry:page' },
          ],
        },
        { name: 'c', type: 'widget' },
        { name: 'empty', type: 'registry:lib' },
      ],
    },
    'registry/ui/a/index.ts':
      "import './absent'\nimport '@/components/ui/nobody'\nimport 'unlisted'\n",
    'registry/ui/a/broken.ts': 'export const = 1',
  })

  const output = await refused(source, 'build', /cannot be built/)

  for (const fault of [
    'registry.json: items[1]: "name" a is already taken',
    'registry.json: items[1]: "files.0.path" gone.ts does not exist',
    'registry.json: items[1]: "files.1.path" ../secret is outside',
    'registry.json: items[1]: "files.2.target" is missing',
    'registry.json: items[1]: "dependencies" has "--flag"',
    'registry.json: items[2]: "type" should be',
    'registry.json: items[3]: "files" is not given',
    'registry/ui/a/index.ts: imports "./absent", which no item provides',
    'registry/ui/a/index.ts: imports "@/components/ui/nobody", which no item provides',
    'registry/ui/a/index.ts: imports "unlisted"',
    'registry/ui/a/broken.ts: Unexpected token',
  ]) {
    expect(output).toContain(fault)
  }
  await refused(source, 'build --output .', /would overwrite registry\.json/, { code: 2 })
})

test('--watch builds again on a change, and outlives a fault', async () => {
  const team = await teamRegistry()
  const watcher = await running(team, 'build --watch', /Watching/)
  const types = 'registry/ui/price-tag/types.ts'

  team.replace(types, './variants', './absent')
  await expect.poll(watcher.output).toContain('which no item provides')
  team
    .replace(types, './absent', './variants')
    .replace(types, '  class?', '  price: number\n  class?')

  await expect
    .poll(() => team.read('public/r/price-tag.json'))
    .toContain('price: { type: Number, required: true }')
})

test('serve sends ETags, CORS headers and JSON errors, and nothing from outside its folder', async () => {
  const site = folder({ 'secret.json': { secret: true }, 'r/registry.json': { items: [] } })
  symlinkSync('../secret.json', site.at('r/link.json'))
  const url = await served(site, 'serve r')

  const index = await fetch(`${url}/registry.json`)
  expect(index.headers.get('access-control-allow-origin')).toBe('*')
  expect(
    (
      await fetch(`${url}/registry.json`, {
        headers: { 'if-none-match': index.headers.get('etag') },
      })
    ).status,
  ).toBe(304)
  expect(await (await fetch(`${url}/registry.json`, { method: 'PUT' })).json()).toMatchObject({
    error: 'method-not-allowed',
  })

  for (const path of [
    '/r/link.json',
    '/r/../secret.json',
    '/r/..%2fsecret.json',
    '/r/..\\secret.json',
    '/secret.json',
  ]) {
    const response = await new Promise((resolve) => request(url, { path }, resolve).end())
    expect([response.statusCode, response.headers['content-type']], path).toEqual([
      404,
      'application/json; charset=utf-8',
    ])
  }
  await refused(site, `serve r --port ${new URL(url).port}`, /it is in use/)
})

test('the built-in registry, served, installs as it does from the package', async () => {
  const url = await served(folder())
  const apps = [await readyApp(), await readyApp(), await readyApp()]

  await ok(apps[0], 'add badge --no-install')
  await ok(apps[1], `add badge --no-install --registry ${new URL(url).origin}`)
  await ok(apps[2], `add ${url}/badge.json --no-install`)

  for (const app of apps) {
    expect(app.snapshot('src')).toEqual(apps[0].snapshot('src'))
    expect((await json(app, 'status')).items.map(({ status }) => status)).toEqual(
      Array(7).fill('unchanged'),
    )
  }
})

// `npm test` fetches nginx on Debian and Ubuntu. Elsewhere it has to be installed, and CI insists.
test.runIf(findNginx() ?? process.env.CI)(
  "the manual's nginx config serves a registry to those with the token",
  async () => {
    const [team, port] = [await teamRegistry(), await freePort()]
    const [, site] = readFileSync(join(repo, 'docs/registries.md'), 'utf8').match(
      /```nginx\n([^]*?)```/,
    )
    const onLoopback = site
      .replace('443 ssl', `127.0.0.1:${port}`)
      .replace(/.*ssl_certificate.*\n/g, '')
      .replace('/srv/registry', team.at('public'))
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
      .map((name) => `${name}_temp_path .;`)
      .join(' ')
    team.write({
      'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {}\nhttp { access_log access.log; ${temporary}\n${onLoopback}}`,
    })
    const nginx = start(findNginx(), ['-p', team.path, '-c', 'nginx.conf', '-e', 'stderr'])
    onTestFinished(() => nginx.child.kill())
    const url = `http://127.0.0.1:${port}/r/{name}.json`
    await expect.poll(() => fetch(url).then(({ status }) => status, nginx.output)).toBe(401)

    const app = await readyApp('', {
      registries: { '@acme': { url, headers: { Authorization: 'Bearer ${ACME_TOKEN}' } } },
    })
    await refused(app, 'add @acme/price-tag', /refused access/, { env: { ACME_TOKEN: 'wrong' } })
    const env = { ACME_TOKEN: site.match(/"Bearer (\S+)"/)[1] }
    await ok(app, 'add @acme/price-tag --no-install', { env })
    await ok(app, 'status --check', { env })

    expect(team.read('access.log')).toMatch(
      /use-money\.json HTTP\/1\.1" 200[^]*use-money\.json HTTP\/1\.1" 304/,
    )
  },
)

test('the shipped JSON Schemas accept what Vibe writes, and reject what it refuses', async () => {
  const check = (schema, value) =>
    new Ajv().validate(JSON.parse(readFileSync(join(repo, 'dist/schemas', schema))), value)
  const config = (await readyApp()).json('vibe.json')

  expect([
    check('vibe.json', config),
    check('registry.json', builtIn('registry')),
    check('registry-item.json', builtIn('badge')),
  ]).toEqual([true, true, true])
  expect([
    check('vibe.json', { ...config, primitives: 'x' }),
    check('registry.json', { items: [] }),
    check('registry-item.json', { name: 'a' }),
  ]).toEqual([false, false, false])
})
