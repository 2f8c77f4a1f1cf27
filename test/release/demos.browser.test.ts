import { expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { flavour, hydrate, mount, settle, unmountAll } from '../support/browser'

const paths = await commands.writeReleasedDemos(flavour)

test.for(paths.map((path) => [path.split(`${flavour}/`)[1], path]))(
  'the released demo %s renders on the server, hydrates and mounts',
  { timeout: 120_000 },
  async ([, path]) => {
    const [server, { default: demo }] = await Promise.all([
      commands.renderOnServer(path, flavour),
      import(/* @vite-ignore */ path),
    ])
    expect(server.warnings).toEqual([])

    const host = await hydrate(demo, server.html)
    await settle()
    expect(host.getBoundingClientRect().height).toBeGreaterThan(0)

    unmountAll()
    expect(await mount(demo)).toBeInstanceOf(Element)
  },
)
