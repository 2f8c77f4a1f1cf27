import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { proxyFor } from '../../cli/registry/http/proxy'
import { certificate, listening, proxyTo, proxyVariables } from './network-support'
import { folder, item, json, ok, readyApp, refused } from './support'

/** A registry behind a proxy. `using` gives the options of a run that is told an address for it. */
async function scene(scheme, { secureProxy = false, refuse } = {}) {
  const tls = certificate()
  const seen = []
  const registry = await listening(
    ({ headers }, response) => {
      seen.push(headers)
      response.end(JSON.stringify(item('a')))
    },
    scheme === 'https' ? tls : undefined,
  )
  const proxy = await proxyTo(registry, { tls: secureProxy ? tls : undefined, refuse })
  const variable = `${scheme.toUpperCase()}_PROXY`
  const using = (address, more = {}) => ({
    env: proxyVariables({ [variable]: address, ...tls.trust, ...more }),
  })
  return { registry, proxy, seen, variable, using, view: `view a --registry ${registry.origin}/r` }
}

describe.each(['http', 'https'])('for an %s registry', (scheme) => {
  test.each([
    ['a plain proxy', false, ({ origin }) => origin],
    ['a proxy with no scheme', false, ({ host }) => host],
    ['a padded address', false, ({ origin }) => ` ${origin}/ `],
    ['a proxy over TLS', true, ({ origin }) => origin],
  ])('%s is used', async (_, secureProxy, address) => {
    const { registry, proxy, using, view } = await scene(scheme, { secureProxy })

    await ok(folder(), view, using(address(proxy)))

    expect(proxy.requests).toMatchObject([
      {
        line: scheme === 'http' ? `GET ${registry.origin}/r/a.json` : `CONNECT ${registry.host}`,
        headers: { host: registry.host },
      },
    ])
  })

  test('407 is told from a wrong login, and the login goes to the proxy alone', async () => {
    const login = `Basic ${btoa('me:hush@1')}`
    const refuse = (headers) => headers['proxy-authorization'] !== login && 407
    const { proxy, seen, variable, using, view } = await scene(scheme, { refuse })
    const name = `the proxy at ${proxy.origin} (${variable})`

    expect((await json(folder(), view, using(proxy.origin))).error).toMatchObject({
      code: 'unreachable',
      message: expect.stringContaining(`${name} asks for a login (407)`),
    })
    const output = await refused(
      folder(),
      view,
      `${name} refused the login (407)`,
      using(`me:hush@${proxy.host}`),
    )
    await ok(folder(), view, using(`http://me:hush%401@${proxy.host}`))

    expect(output).not.toContain('hush')
    expect(proxy.requests).toHaveLength(3)
    expect(seen.map((headers) => headers['proxy-authorization'])).toEqual([undefined])
  })

  test('a proxy that is down is named, and the registry is not tried without it', async () => {
    const { proxy, seen, variable, using, view } = await scene(scheme)
    await proxy.stop()

    await refused(
      folder(),
      view,
      `the proxy at ${proxy.origin} (${variable}) failed: ECONNREFUSED`,
      using(proxy.origin),
    )
    expect(seen).toEqual([])
  })

  test("a proxy's 502 is tried again, and its 403 is named", async () => {
    const refuse = (_, count) => ({ 1: 502, 3: 403 })[count]
    const { proxy, using, view } = await scene(scheme, { refuse })

    await ok(folder(), view, using(proxy.origin))
    await refused(folder(), view, /^(?=.*the proxy at)(?=.*\(403\))/, using(proxy.origin))
  })

  test("an untrusted proxy's certificate is told from the registry's", async () => {
    const { proxy, variable, using, view } = await scene(scheme, { secureProxy: true })
    const options = using(proxy.origin, { NODE_EXTRA_CA_CERTS: undefined })

    await refused(folder(), view, `(${variable}) failed: DEPTH_ZERO_SELF_SIGNED_CERT`, options)
  })
})

test("the registry's certificate is checked inside a tunnel", async () => {
  const tls = certificate({ name: 'DNS:localhost' })
  const registry = await listening((_, response) => response.end('{}'), tls)
  const proxy = await proxyTo(registry)

  await refused(
    folder(),
    `view a --registry ${registry.origin}/r`,
    /is for another host, through the proxy/,
    { env: proxyVariables({ HTTPS_PROXY: proxy.origin, ...tls.trust }) },
  )
})

test('one tunnel serves a chain of items', async () => {
  const tls = certificate()
  const registry = await listening(({ url }, response) => {
    const next = { a: ['b'], b: ['c'], c: [] }[url[3]]
    response.end(JSON.stringify(item(url[3], undefined, { registryDependencies: next })))
  }, tls)
  const proxy = await proxyTo(registry)
  const env = proxyVariables({ HTTPS_PROXY: proxy.origin, ...tls.trust })

  await ok(await readyApp(), `add a --registry ${registry.origin}/r`, { env })

  expect(proxy.requests).toHaveLength(1)
})

test('a proxy that never answers meets the limit of 30 s', async () => {
  const { proxy, using, view } = await scene('https', { refuse: () => 'silence' })
  const preload = folder({
    'clock.cjs':
      'const { timeout } = AbortSignal\nAbortSignal.timeout = (ms) => timeout(ms === 30000 ? 200 : ms)',
  })

  await refused(folder(), view, /the proxy at .* failed: no answer within the limit of 30 s/, {
    ...using(proxy.origin),
    nodeArgs: ['--require', preload.at('clock.cjs')],
  })
})

test.each([
  ['socks5://me:hush@127.0.0.1:1', /HTTP_PROXY names a socks5 proxy/],
  ['http://me:hush#@127.0.0.1:1', /HTTP_PROXY is not a valid URL/],
])('%s is refused by name', async (address, message) => {
  const { using, view } = await scene('http')

  expect(await refused(folder(), view, message, using(address))).not.toContain('hush')
})

describe('the choice of proxy', () => {
  function chosen(url, variables) {
    onTestFinished(() => vi.unstubAllEnvs())
    for (const [name, value] of Object.entries(proxyVariables(variables))) vi.stubEnv(name, value)
    return proxyFor(new URL(url))?.variable
  }

  test.each([
    ['https://a.test', { HTTP_PROXY: 'p' }, 'HTTP_PROXY'],
    ['https://a.test', { HTTP_PROXY: 'p', HTTPS_PROXY: 'p' }, 'HTTPS_PROXY'],
    ['https://a.test', { https_proxy: 'p', HTTPS_PROXY: 'p' }, 'https_proxy'],
    ['https://a.test', { https_proxy: '', HTTPS_PROXY: 'p' }, 'HTTPS_PROXY'],
    ['http://a.test', { HTTPS_PROXY: 'socks5://p' }, undefined],
  ])('for %s with %j is %s', (url, variables, variable) => {
    expect(chosen(url, variables)).toBe(variable)
  })

  test.each([
    ['https://a.test', '*', true],
    ['https://a.test', 'b.test, A.test', true],
    ['https://ui.a.test', 'a.test', true],
    ['https://ui.a.test', '.a.test', true],
    ['https://ui.a.test', '*.a.test', true],
    ['https://a.test', 'a.test:443', true],
    ['http://[::1]:81', '::1', true],
    ['http://[::1]:81', '[::1]:81', true],
    ['https://a.test:8443', 'a.test:443', false],
    ['https://data.test', 'a.test', false],
    ['https://a.test', ',', false],
  ])('for %s with NO_PROXY=%s is none: %s', (url, NO_PROXY, isExempt) => {
    expect(chosen(url, { HTTP_PROXY: 'p', NO_PROXY })).toBe(isExempt ? undefined : 'HTTP_PROXY')
  })
})
