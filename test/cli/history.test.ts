import { cpSync, renameSync, statSync, symlinkSync, utimesSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { checksumOf } from '../../cli/project/file-state'
import {
  fakeManagers,
  folder,
  injecting,
  item,
  json,
  ok,
  readyApp,
  refused,
  registryServer,
  vibe,
} from './support'

const copy = 'src/components/ui/a/index.ts'
const overwrite = 'add ./a.json --overwrite'
const entriesIn = (state) => Object.keys(state.snapshot()).filter((path) => /\.json/.test(path))

/** An app with a history of its own, and a file of the user's that `overwrite` replaces. */
async function scene() {
  const state = folder()
  const app = await readyApp()
  const files = { 'index.ts': 'theirs\n', 'parts/deep/part.ts': 'part\n' }
  app.write({ 'a.json': item('a', files), [copy]: 'mine\n' }).sub('src/components/ui/a/parts')
  return { app, state, env: { VIBE_STATE_DIR: state.path }, before: app.snapshot() }
}

describe('the place of the history', () => {
  const usual = process.platform === 'darwin' ? 'Library/Application Support' : '.local/state'

  test.each([
    ['own/undo', (home) => ({ VIBE_STATE_DIR: home.at('own'), XDG_STATE_HOME: home.at('xdg') })],
    ['xdg/vibe/undo', (home) => ({ VIBE_STATE_DIR: '', XDG_STATE_HOME: home.at('xdg') })],
    [`${usual}/vibe/undo`, () => ({ VIBE_STATE_DIR: undefined, XDG_STATE_HOME: '' })],
    [`${usual}/vibe/undo`, () => ({ VIBE_STATE_DIR: undefined, XDG_STATE_HOME: 'relative' })],
  ])('is %s, for its owner alone', async (place, variables) => {
    const { app, before } = await scene()
    const home = folder()
    const env = { HOME: home.path, ...variables(home) }
    await ok(app, overwrite, { env })

    expect(entriesIn(home)).toEqual([expect.stringMatching(`^${place}/[^/]+/1.json$`)])
    for (const path of Object.keys(home.snapshot()))
      expect(statSync(home.at(path)).mode & 0o777, path).toBe(path.endsWith('/') ? 0o700 : 0o600)
    await ok(app, 'undo', { env })
    expect(app.snapshot()).toEqual(before)
  })
})

test('ten commands are kept, and a failed one pushes none out', async () => {
  const { app, env } = await scene()
  const states = []
  for (let turn = 0; turn < 12; turn++) {
    states.push(app.snapshot())
    await ok(app, `theme --radius ${turn + 1}px`, { env })
  }
  await refused(app, 'add badge', /npm/, { env: { ...env, ...fakeManagers('exit 1').env } })

  for (const state of states.slice(2).reverse()) {
    await ok(app, 'undo', { env })
    expect(app.snapshot()).toEqual(state)
  }
  await refused(app, 'undo', /nothing to undo/, { env })
})

test('each project has its own, and only those idle for a month are dropped', async () => {
  const { app, state, env } = await scene()
  const age = (path, days) => utimesSync(state.at(path), 0, Date.now() / 1000 - days * 86_400)
  const [old, recent] = [(await scene()).app, (await scene()).app]
  await ok(old, overwrite, { env })
  const [oldEntry] = entriesIn(state)
  await ok(recent, overwrite, { env })
  for (const entry of entriesIn(state)) age(`${entry}/..`, entry === oldEntry ? 31 : 29)
  state.write({ 'undo/notes/a.txt': 'not a history' })
  age('undo/notes', 400)

  await refused(app, 'undo', /nothing to undo/, { env })
  await ok(app, overwrite, { env })

  await refused(old, 'undo', /nothing to undo/, { env })
  await ok(recent, 'undo', { env })
  expect(state.has('undo/notes/a.txt')).toBe(true)
})

test("a URL's credentials are not stored", async () => {
  const { app, state, env } = await scene()
  const { url } = await registryServer([item('b')])
  await ok(app, `add ${url.replace('//', '//me:hunter2@')}/b.json?token=hunter2`, { env })

  expect(JSON.stringify(state.snapshot())).not.toContain('hunter2')
  expect((await json(app, 'undo', { env })).undoes.command).toBe(`vibe add ${url}/b.json`)
})

describe('a history that cannot be written', () => {
  test("is mentioned only when the user's text goes", async () => {
    const { app } = await scene()
    const env = { VIBE_STATE_DIR: folder({ file: '' }).at('file/state') }

    expect((await json(app, 'add badge --no-install', { env })).warnings).toEqual([])
    expect(await json(app, overwrite, { env })).toMatchObject({
      notes: [],
      warnings: [expect.stringMatching(/index\.ts, and `vibe undo` cannot.*VIBE_STATE_DIR/)],
    })
    await refused(app, 'undo', /nothing to undo/, { env })
  })

  test('fails no command at any step, and leaves no half of an entry', async () => {
    const run = async (step?) => {
      const { app, state, env } = await scene()
      const npm = fakeManagers('echo >> package.json')
      const fault = injecting('ENOSPC', step, { ...env, ...npm.env, FAULT_IN: 'history' })
      return { app, state, said: await ok(app, `${overwrite} cn`, fault) }
    }
    const steps = Number((await run()).said.match(/steps: (\d+)/)[1])
    expect(steps).toBeGreaterThan(4)

    for (let step = 1; step <= steps; step++) {
      const { app, state, said } = await run(step)
      expect(said).toMatch(/cannot bring it back.*no space left/)
      expect(app.read(copy)).toBe('theirs\n')
      expect(entriesIn(state)).toEqual([])
    }
  })
})

describe('an entry that cannot be trusted', () => {
  async function recorded() {
    const { app, state, env } = await scene()
    await ok(app, 'theme --radius 1px', { env })
    await ok(app, overwrite, { env })
    return { app, state, env, entry: entriesIn(state).at(-1) }
  }

  test('is refused by name, with a way to the commands before it', async () => {
    const { app, state, env, entry } = await recorded()
    const [text, sound] = [state.read(entry), state.json(entry)]
    const damaged = [
      '',
      text.slice(0, 200),
      text.replace('mine', 'mind'),
      'null',
      '[]',
      { ...sound, files: [{ path: copy }] },
      { ...sound, time: 'soon' },
      { ...sound, root: '/elsewhere' },
    ]
    for (const content of damaged) {
      state.write({ [entry]: content })
      const output = await refused(app, 'undo', /history is damaged[^]*Delete the file/, { env })
      expect(output).toContain(state.at(entry))
    }
    state.write({ [entry]: { version: 2 } })
    await refused(app, 'undo', /format version 2[^]*Upgrade Vibe/, { env })

    await ok(app, 'add cn --no-install', { env })
    await ok(app, 'undo', { env })
    state.remove(entry)
    expect(await ok(app, 'undo', { env })).toContain('`vibe theme --radius 1px`')
  })

  test('never has a file written outside the project', async () => {
    const { app, state, env, entry } = await recorded()
    const outside = folder({ 'kept.txt': 'kept' })
    symlinkSync(outside.path, app.at('link'))
    const kept = { encoding: 'utf8', content: 'kept' }
    const paths = [
      outside.at('kept.txt'),
      `../${outside.path.split('/').at(-1)}/kept.txt`,
      'link/kept.txt',
      '.git/config',
      'node_modules/a/index.js',
    ]

    for (const path of paths) {
      for (const before of [null, { ...kept, content: 'other' }]) {
        const files = [{ path, before, after: kept }]
        state.patch(entry, { files, checksum: checksumOf(files) })
        await refused(app, 'undo --force', /Refused to write/, { env })
      }
    }
    expect(outside.snapshot()).toEqual({ 'kept.txt': 'kept' })
  })

  test('never has a folder touched outside the project', async () => {
    const { app, state, env, entry } = await recorded()
    const outside = folder()
    const [empty, gone] = [outside.sub('empty').path, outside.at('gone')]
    state.patch(entry, {
      folders: [empty, '..', '.']
        .map((path) => ({ path, mode: null }))
        .concat({ path: gone, mode: 0 }),
    })

    expect((await json(app, 'undo', { env })).warnings).toEqual([])
    expect(outside.snapshot()).toEqual({ 'empty/': '' })
  })

  test('is refused when a folder has become a link out of the project', async () => {
    const { app, env } = await recorded()
    const outside = folder()
    renameSync(app.at('src/components/ui'), outside.at('ui'))
    symlinkSync(outside.at('ui'), app.at('src/components/ui'))

    await refused(app, 'undo', /leads outside the project/, { env, watch: outside })
  })
})

describe('faults', () => {
  /** Calls `check` for each write of a command, with the app and its history as they are now. */
  async function atEachStep({ app, state, env }, command, fault, check) {
    const saved = folder()
    const places = Object.entries({ app, state })
    for (const [name, { path }] of places) cpSync(path, saved.at(name), { recursive: true })
    const said = await ok(app, command, injecting(fault, undefined, env))
    const steps = Number(said.match(/steps: (\d+)/)[1])
    expect(steps).toBeGreaterThan(8)

    for (let step = 1; step <= steps; step++) {
      for (const [name, place] of places) {
        place.remove()
        cpSync(saved.at(name), place.path, { recursive: true })
      }
      await check(injecting(fault, step, env))
    }
  }

  test('an undo that fails at any step changes nothing, and can be run again', async () => {
    const { app, state, env, before } = await scene()
    await ok(app, overwrite, { env })

    await atEachStep({ app, state, env }, 'undo', 'ENOSPC', async (fault) => {
      await refused(app, 'undo', /no space left/, fault)
      await ok(app, 'undo', { env })
      expect(app.snapshot()).toEqual(before)
    })
  })

  test('an undo that is killed is finished by the next, which goes no further', async () => {
    const { app, state, env } = await scene()
    await ok(app, 'theme --radius 1px', { env })
    const before = app.snapshot()
    await ok(app, overwrite, { env })

    await atEachStep({ app, state, env }, 'undo', 'SIGKILL', async (fault) => {
      expect((await vibe(app, 'undo', fault)).code).toBeNull()
      // Once its entry has gone, all that it has left undone is to give up its lock.
      if (entriesIn(state).length === 2) await ok(app, 'undo', { env })
      else app.remove('.vibe-run')
      expect(app.snapshot()).toEqual(before)
    })
  })

  test("an overwrite that is killed at any step does not lose the user's text", async () => {
    const { app, state, env, before } = await scene()

    await atEachStep({ app, state, env }, overwrite, 'SIGKILL', async (fault) => {
      expect((await vibe(app, overwrite, fault)).code).toBeNull()
      const { stderr } = await vibe(app, 'undo', { env })
      expect(stderr).toMatch(/^$|…\n$|nothing to undo/)
      app.remove('.vibe-run')
      expect(app.snapshot()).toEqual(before)
    })
  })
})
