import { userInfo } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { cacheFolder, stateFolder } from '../../cli/project/user-folders'
import { folder, item, ok, readyApp, registryServer } from './support'

const variables = [
  'VIBE_CACHE_DIR',
  'VIBE_STATE_DIR',
  'XDG_CACHE_HOME',
  'XDG_STATE_HOME',
  'LOCALAPPDATA',
]
const allSetTo = (value) => Object.fromEntries(variables.map((name) => [name, value]))
const usualState = process.platform === 'darwin' ? 'Library/Application Support' : '.local/state'

function stub(values) {
  onTestFinished(() => vi.unstubAllEnvs())
  for (const [name, value] of Object.entries(values)) vi.stubEnv(name, value)
}

test.each(['', ' ', '.', 'cache', '~/cache'])('a folder of %j means the default', async (value) => {
  const [app, home] = [await readyApp(), folder()]
  const server = await registryServer([item('a')])
  const top = () => Object.keys(app.snapshot()).filter((path) => !/^(src|\.vibe)\//.test(path))
  const before = top()

  await ok(app, `add a --registry ${server.url}`, { env: { ...allSetTo(value), HOME: home.path } })

  expect(top()).toEqual(before)
  expect(Object.keys(home.snapshot())).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^\.cache\/vibe\/\w+\.json$/),
      `${usualState}/vibe/undo/`,
    ]),
  )
})

test.each([
  [{ VIBE_CACHE_DIR: '/own', XDG_CACHE_HOME: '/xdg' }, '/own'],
  [{ XDG_CACHE_HOME: '/xdg', LOCALAPPDATA: '/local' }, '/xdg/vibe'],
  [{ LOCALAPPDATA: '/local' }, '/local/vibe'],
])('with %j the cache is in %s', (values, path) => {
  stub({ ...allSetTo(''), ...values })

  expect(cacheFolder()).toBe(path)
})

test.each(['', 'home'])("a HOME of %j means the account's own", (HOME) => {
  stub({ ...allSetTo(undefined), HOME })

  expect(cacheFolder()).toBe(join(userInfo().homedir, '.cache/vibe'))
  expect(stateFolder()).toBe(join(userInfo().homedir, usualState, 'vibe'))
})
