import { expect, test } from 'vitest'
import { builtIn, json, ok, readyApp, refused, upstreamOf } from './support'

const tokens = 'src/components/vibe/tokens/tokens.css'

test.each(['ios', 'macos', 'tvos', 'android', 'windows', 'gtk'])(
  '%s changes only the token file, and `default` undoes it',
  async (name) => {
    const app = await readyApp()
    const before = app.snapshot()

    expect((await json(app, `theme ${name} --no-install`)).files.map(({ path }) => path)).toEqual([
      tokens,
      '.vibe/tokens.lock',
    ])
    expect(app.read(tokens)).toContain(
      `--primary: ${builtIn(`theme-${name}`).meta.vibe.tokens.light.primary};`,
    )
    expect(await ok(app, 'status')).toMatch(/tokens +unchanged/)

    await ok(app, 'theme default')
    expect(app.snapshot()).toEqual(before)
  },
)

test('init --theme equals init and then theme', async () => {
  const app = await readyApp()
  await ok(app, 'theme gtk')

  expect(app.snapshot()).toEqual((await readyApp('--theme gtk')).snapshot())
})

test("a colour and a radius keep the user's edits, and each other", async () => {
  const app = (await readyApp()).replace(tokens, /--ring: .*;/, '--ring: hotpink;')

  expect(await ok(app, 'theme --color teal')).toContain('your values for --ring stay')
  const [primary] = app.read(tokens).match(/--primary: .*;/)
  await ok(app, 'theme --radius 2px')

  expect(primary).not.toBe((await readyApp()).read(tokens).match(/--primary: .*;/)[0])
  for (const kept of [primary, '--ring: hotpink;', '--radius: 2px;'])
    expect(app.read(tokens)).toContain(kept)
})

test('a theme does not conflict with an upstream change to the same token', async () => {
  const [app, upstream] = [await readyApp(), await upstreamOf()]
  await ok(app, 'theme --color teal')
  const themed = app.read(tokens)
  const source = 'registry/themes/tokens/tokens.css'
  await upstream
    .replace(source, /--primary: .*;/, '--primary: navy;')
    .replace(source, '--motion-fast: 120ms', '--motion-fast: 100ms')
    .publish()

  await ok(app, `update tokens --registry ${upstream.built}`)

  expect(app.read(tokens)).toBe(themed.replace('--motion-fast: 120ms', '--motion-fast: 100ms'))
})

test.each([
  ['theme --color blurple', /"blurple" is not a CSS colour/, 2],
  ['theme --radius round', /"round" is not a length/, 2],
  ['theme andriod', /Did you mean "android"/, 1],
  ['theme', /Name a theme[^]*macos/, 2],
])('`vibe %s` is refused', async (args, message, code) => {
  await refused(await readyApp(), args, message, { code })
})
