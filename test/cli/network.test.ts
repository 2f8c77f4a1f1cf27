import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { pauseAfter } from '../../cli/registry/http/retries'
import { certificate, listening } from './network-support'
import { folder, item, json, ok, readyApp, refused, registryServer, vibe } from './support'

const body = JSON.stringify(item('a'))
const viewing = ({ origin }) => `view a --registry ${origin}/r`
const errorOf = async (server, options?) => (await json(folder(), viewing(server), options)).error
const answering = (status, headers, text) =>
  registryServer([], (_, response) => response.writeHead(status, headers).end(text))

describe('a connection that is dropped', () => {
  const cutAfter = (response, headers, part) =>
    response.writeHead(200, headers).write(part, () => response.destroy())
  const drops = {
    'before the answer': ({ socket }) => socket.destroy(),
    'with a reset': ({ socket }) => socket.resetAndDestroy(),
    'inside the head': ({ socket }) => socket.end('HTTP/1.1 200 OK\r\nContent-'),
    'inside a body of known length': (response) =>
      cutAfter(response, { 'content-length': body.length }, body.slice(0, 20)),
    'between chunks': (response) => cutAfter(response, {}, body.slice(0, 20)),
    'inside gzip that has no length': ({ socket }) => {
      socket.write('HTTP/1.0 200 OK\r\nContent-Encoding: gzip\r\n\r\n')
      return socket.end(gzipSync(body).subarray(0, 40))
    },
  }

  test.each(Object.entries(drops))('%s is tried again', async (_, drop) => {
    const server = await registryServer(
      [item('a')],
      (_, response, { length }) => length === 1 && void drop(response),
    )
    const app = await readyApp()

    await ok(app, `add a --registry ${server.url}`)

    expect(app.read('src/components/vibe/a/index.ts')).toBe("export const value = 'a'\n")
    expect(server.requests).toHaveLength(2)
  })

  test.each(['before the answer', 'between chunks'])('%s three times is named', async (when) => {
    const server = await registryServer([], (_, response) => void drops[when](response))

    expect(await errorOf(server)).toMatchObject({
      code: 'unreachable',
      message: expect.stringContaining('the connection was dropped'),
    })
    expect(server.requests).toHaveLength(3)
  })

  test.each([
    ['SSH-2.0-OpenSSH\r\n', /not valid HTTP/],
    ['HTTP/1.1 101 Go\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n', /closed with no answer/],
  ])('after %j is named', async (text, message) => {
    const server = await registryServer([], ({ socket }) => void socket.end(text))

    await refused(folder(), viewing(server), message)
  })
})

describe('Retry-After', () => {
  const date = 'Sun, 06 Nov 1994 08:49:37 GMT'

  test.each([
    ['2', 2000],
    ['Sun, 06 Nov 1994 08:49:41 GMT', 4000],
    ['Sunday, 06-Nov-94 08:49:41 GMT', 4000],
    ['Sun Nov  6 08:49:41 1994', 4000],
    ['Sun, 06 Nov 1994 08:00:00 GMT', 300],
    ['-5', 300],
    ['soon', 300],
    ['3600', undefined],
  ])("%j makes a wait of %s ms, by the server's clock", (asked, ms) => {
    expect(pauseAfter({ status: 503, headers: { 'retry-after': asked, date } }, 1)).toBe(ms)
  })

  test('that is too long to wait for is passed on', async () => {
    const server = await answering(429, { 'retry-after': 'Sun, 06 Nov 1994 09:19:37 GMT', date })

    await refused(folder(), viewing(server), /answered 429[^]*Try again in 30 minutes/)
    expect(server.requests).toHaveLength(1)
  })
})

describe('a cached copy', () => {
  async function cached() {
    const state = { respond: () => false }
    const server = await registryServer([item('a')], (_, response) => state.respond(response))
    const app = await readyApp('', { registries: { '@co': server.template } })
    await ok(app, 'view @co/a')
    return Object.assign(state, { app })
  }
  const outage = (response) => response.writeHead(503, { 'retry-after': '3600' }).end()

  test.each([
    ['503', outage],
    ['502', (response) => response.writeHead(502).end('<html>')],
    ['429', (response) => response.writeHead(429, { 'retry-after': '60' }).end()],
    ['a dropped connection', (response) => void response.destroy()],
  ])('stands in after %s, and says so', async (_, respond) => {
    const scene = await cached()
    scene.respond = respond

    expect(await ok(scene.app, 'add @co/a')).toContain('the cached copy was used')
    expect(scene.app.has('src/components/ui/a/index.ts')).toBe(true)
  })

  test('does not stand in for `update`, nor after a refusal', async () => {
    const scene = await cached()
    await ok(scene.app, 'add @co/a')

    scene.respond = outage
    expect((await vibe(scene.app, 'update @co/a')).output).toMatch(/answered 503/)
    scene.respond = (response) => response.writeHead(403).end()
    await refused(scene.app, 'view @co/a', /refused access/)
  })

  test('outlives a login page, and not a 404', async () => {
    const scene = await cached()
    const viewAfter = async (respond) => {
      scene.respond = respond
      await vibe(scene.app, 'view @co/a')
      scene.respond = outage
      return json(scene.app, 'view @co/a')
    }

    expect((await viewAfter((response) => response.end('<html>Log in'))).error).toBeUndefined()
    expect((await viewAfter((response) => response.writeHead(404).end())).error.code).toBe(
      'registry-error',
    )
  })
})

describe("a refusal's body", () => {
  test.each([
    [401, 'unauthorised', '{"error":"Unauthorized","message":"Licence expired"}'],
    [403, 'unauthorised', '{"title":"Forbidden","detail":"Licence expired"}'],
    [402, 'registry-error', '{"error":{"code":7,"message":"Licence expired"}}'],
    [400, 'registry-error', '{"errors":[{"detail":"Licence\\nexpired"}]}'],
    [400, 'registry-error', '{"error":"invalid_grant","error_description":"Licence expired"}'],
    [451, 'registry-error', 'Licence expired\n'],
  ])('is quoted for %i, as %s: %j', async (status, code, text) => {
    const server = await answering(status, { 'content-encoding': 'gzip' }, gzipSync(text))

    expect(await errorOf(server)).toMatchObject({
      code,
      message: expect.stringMatching(`${status}.* It says: "Licence expired"$`),
    })
  })

  test.each([
    ['a page', '<html><body>Forbidden'],
    ['JSON with no reason', '{"status":403}'],
    ['null', 'null'],
    ['a flood', 'x'.repeat(200_000)],
  ])('is left out if it is %s', async (_, text) => {
    expect((await errorOf(await answering(403, {}, text))).message).toMatch(/\(403\)\.$/)
  })

  test('that never ends is not waited for', async () => {
    const server = await registryServer(
      [],
      (_, response) => void response.writeHead(403).write('{'),
    )

    expect((await errorOf(server)).code).toBe('unauthorised')
  })

  test('is one short line that cannot drive the terminal', async () => {
    const message = `\x1b[2Jone\x1b]0;title\x07\r\n✓ \u202etwo\ufdd4 ${'x'.repeat(1000)}`
    const error = await errorOf(await answering(403, {}, JSON.stringify({ message })))

    expect(error.message).toMatch(/It says: "one ✓ two x{290}…"$/)
  })

  test('shows no secret that it echoes', async () => {
    const server = await registryServer([], ({ url, headers }, response) => {
      const token = headers['x-token'].replace('Bearer ', '')
      const echoes = [url, decodeURIComponent(url), token, [...token].join('\0'), headers.cookie]
      const login = headers.authorization
      const message = `Bad: ${echoes.join(' ')} ${login} ${atob(login.slice(6))}`
      return response.writeHead(401).end(JSON.stringify({ message }))
    })
    const app = await readyApp('', {
      registries: {
        '@co': {
          url: `${server.origin.replace('//', '//${WHO}:${PASSWORD}@')}/\${PLACE}/r/{name}.json`,
          headers: { 'X-Token': 'Bearer ${TOKEN}', 'Cookie': 'id=${COOKIE}' },
          params: { licence: '${KEY}' },
        },
      },
    })
    const env = {
      WHO: 'hush1',
      PASSWORD: 'hush2%',
      PLACE: 'hush3',
      TOKEN: 'hush4',
      COOKIE: 'hush5',
      KEY: 'hush6/ +=',
    }

    const output = await refused(app, 'add @co/a', /It says: "Bad: \/\*\*\*\/r\/a\.json/, { env })

    expect(output).not.toContain('hush')
    expect(output).not.toContain(btoa('hush1:hush2%'))
  })
})

describe('compression', () => {
  test.each([
    ['gzip', gzipSync],
    ['br', brotliCompressSync],
    ['deflate', deflateSync],
    ['Deflate', deflateRawSync],
    ['gzip, br', (text) => brotliCompressSync(gzipSync(text))],
    ['identity', (text) => text],
  ])('%s is unpacked', async (encoding, pack) => {
    const server = await answering(200, { 'content-encoding': encoding }, pack(body))

    expect(await json(folder(), viewing(server))).toMatchObject({ name: 'a' })
    expect(server.requests[0].headers['accept-encoding']).toBe('gzip, deflate, br')
  })

  test('that is only claimed is named', async () => {
    const server = await answering(200, { 'content-encoding': 'gzip' }, body)

    await refused(folder(), viewing(server), /marked as compressed with gzip/)
  })

  const large = Buffer.alloc(10 * 1024 * 1024 + 1, ' ')
  test.each([
    ['Brotli', { 'content-encoding': 'br' }, () => brotliCompressSync(large)],
    ['chunks', { 'transfer-encoding': 'chunked' }, () => large],
    ['a declared length', { 'content-length': large.length }, () => large],
  ])('the limit holds for %s', async (_, headers, make) => {
    expect((await errorOf(await answering(200, headers, make()))).code).toBe('limit')
  })
})

describe('a redirect', () => {
  test.each([
    ['/r/a.json', /more than 5 times/],
    ['file:///a.json', /not an http or https address/],
    ['http://', /not an http or https address/],
  ])('to %s is refused', async (location, message) => {
    expect(await errorOf(await answering(302, { location }))).toMatchObject({
      code: 'redirects',
      message: expect.stringMatching(message),
    })
  })

  test('is named when the fault lies beyond it', async () => {
    const beyond = await answering(401)
    const server = await answering(307, { location: `${beyond.url}/a.json?signature=hush` })

    await refused(folder(), viewing(server), `(401), after a redirect to ${beyond.origin}.`)
    await beyond.stop()
    await refused(folder(), viewing(server), `there, after a redirect to ${beyond.origin}.`)
  })
})

describe('a certificate', () => {
  const serve = (tls) => listening((_, response) => response.end(body), tls)

  test('is trusted through NODE_EXTRA_CA_CERTS, which the refusal names', async () => {
    const tls = certificate()
    const server = await serve(tls)

    await refused(folder(), viewing(server), /not from an authority[^]*NODE_EXTRA_CA_CERTS/)
    expect(server.sockets).toHaveLength(1)
    await ok(folder(), viewing(server), { env: tls.trust })
  })

  test.each([
    [{ days: 0 }, /not valid at this date/],
    [{ name: 'DNS:other.invalid' }, /is for another host/],
  ])('with %j is refused by name', async (fields, message) => {
    const tls = certificate(fields)

    await refused(folder(), viewing(await serve(tls)), message, { env: tls.trust })
  })

  test('that a plain server does not have is named', async () => {
    const origin = `https://${(await serve(undefined)).host}`

    await refused(folder(), viewing({ origin }), /no secure connection[^]*http:\/\//)
  })
})

test("a header loses a token's line break, and one that cannot be sent is named", async () => {
  const server = await registryServer([item('a')])
  const headers = { 'Accept': 'text/json', 'X-Token': '${TOKEN}' }
  const app = await readyApp('', { registries: { '@co': { url: server.template, headers } } })

  await ok(app, 'view @co/a', { env: { TOKEN: 'hush\r\n' } })
  const output = await refused(app, 'view @co/a', /header "X-Token" has a character/, {
    env: { TOKEN: 'hush\nmore' },
  })

  expect(server.requests).toMatchObject([{ headers: { 'x-token': 'hush', 'accept': 'text/json' } }])
  expect(output).not.toContain('hush')
})

test('one connection serves a chain of items', async () => {
  const server = await listening(({ url }, response) => {
    const next = { a: ['b'], b: ['c'], c: [] }[url[3]]
    response.end(JSON.stringify(item(url[3], undefined, { registryDependencies: next })))
  })

  expect(await ok(await readyApp(), `add a --registry ${server.origin}/r`)).toContain('with c, b')
  expect(server.sockets).toHaveLength(1)
})
