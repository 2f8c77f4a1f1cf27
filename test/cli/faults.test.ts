import { cpSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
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
  viteApp,
} from './support'

function copyOf(app) {
  const copy = folder()
  cpSync(app.path, copy.path, { recursive: true })
  return copy
}

const lines = (first, last) => `${first}\n2\n3\n4\n${last}\n`

/** Each gives an app and a command. Between them they create, change, merge and delete files. */
const scenarios = {
  async add() {
    return [await readyApp(), 'add badge --no-install']
  },
  async init() {
    return [viteApp(), 'init --no-install']
  },
  async remove() {
    const app = await readyApp()
    await ok(app, 'add spinner --no-install')
    return [app, 'remove spinner']
  },
  async update() {
    const app = await readyApp()
    const publish = (files) => app.write({ 'r/a.json': item('a', files) })
    publish({ 'merged.txt': lines('1', '5'), 'dropped.txt': 'old\n' })
    await ok(app, 'add ./r/a.json')
    app.write({ 'src/components/ui/a/merged.txt': lines('mine', '5') })
    publish({ 'merged.txt': lines('1', 'theirs'), 'added.txt': 'new\n' })
    return [app, 'update a --no-install']
  },
}

/** Runs a scenario undisturbed, for its number of steps and its result. */
async function rehearse(name, fault) {
  const [app, command] = await scenarios[name]()
  const copy = copyOf(app)
  const steps = Number((await ok(copy, command, injecting(fault))).match(/steps: (\d+)/)[1])
  expect(steps).toBeGreaterThan(10)
  return { app, command, steps, before: app.snapshot(), after: copy.snapshot() }
}

describe.each(Object.keys(scenarios))('%s', (name) => {
  test('a write that fails at any step leaves the project as it was', async () => {
    const { app, command, steps } = await rehearse(name, 'ENOSPC')

    for (let step = 1; step <= steps; step++) {
      await refused(app, command, /no space left/, injecting('ENOSPC', step))
    }
  })

  test('Ctrl-C in the middle of the writes leaves the project as it was', async () => {
    const { app, command, steps } = await rehearse(name, 'SIGINT')

    for (const step of [2, steps >> 1, steps])
      await refused(app, command, /Cancelled/, injecting('SIGINT', step))
  })
})

test('after kill -9 at 100 seeded moments no file is half-written, and a second run finishes', async () => {
  const moments = []
  for (const name of Object.keys(scenarios)) {
    const rehearsal = await rehearse(name, 'SIGKILL')
    for (let step = 1; step <= rehearsal.steps; step++) moments.push({ ...rehearsal, step })
  }
  const [chosen] = fc.sample(fc.shuffledSubarray(moments, { minLength: 100, maxLength: 100 }), {
    seed: 9,
    numRuns: 1,
  })

  for (const { app, command, step, before, after } of chosen) {
    const copy = copyOf(app)
    expect((await vibe(copy, command, injecting('SIGKILL', step))).code).toBeNull()

    const left = copy.snapshot()
    for (const path of Object.keys({ ...before, ...left }).filter(
      (each) => !/^\.vibe-run|\/$/.test(each),
    )) {
      expect([before[path], after[path]], `${path} after step ${step} of ${command}`).toContain(
        left[path],
      )
    }
    // A removal that was killed while tidying up has nothing left to remove.
    expect((await vibe(copy, command)).stderr).toMatch(/^$|…\n$|spinner is not installed/)
    expect(copy.snapshot(), `step ${step} of ${command}`).toEqual(after)
  }
})

const makeAMess =
  'echo broken > package.json; echo {} > package-lock.json; mkdir -p node_modules/half'

test('a failing installer leaves the project as it was, and its words are shown', async () => {
  await refused(
    viteApp(),
    'add badge',
    /npm install[^]*no such version/,
    fakeManagers(`${makeAMess}; echo no such version >&2; exit 1`),
  )
})

test('an installer that is not there is named', async () => {
  await refused(viteApp({ 'bun.lock': '' }), 'init', /bun is not on the PATH/, {
    env: { PATH: folder().path },
  })
})

test('Ctrl-C during the install stops the installer and leaves the project as it was', async () => {
  await refused(
    viteApp(),
    'add badge',
    /Cancelled/,
    fakeManagers(`${makeAMess}; kill -INT $PPID; exec sleep 600`),
  )
})

test('Ctrl-C while a registry is silent exits at once', async () => {
  const app = await readyApp()
  const before = app.snapshot()
  const server = await registryServer([], () => running.child.kill('SIGINT'))
  const running = vibe(app, `add a --registry ${server.url}`)

  expect((await running).code).toBe(1)
  expect(app.snapshot()).toEqual(before)
})

test('after kill -9 during the install, the next run installs what the set-up needed too', async () => {
  const app = viteApp()
  await vibe(app, 'add badge', fakeManagers('kill -9 $PPID'))
  const npm = fakeManagers()

  await ok(app, 'add badge', npm)

  expect(npm.calls().join()).toMatch(/tailwindcss@.*clsx@/)
  expect(app.has('.vibe-run')).toBe(false)
})

test('runs at once take turns', async () => {
  const app = viteApp()
  const busy = folder().at('busy')
  const npm = fakeManagers(`mkdir "${busy}" || exit 1; sleep 0.2; rmdir "${busy}"`)
  const names = ['badge', 'button', 'cn', 'spinner']

  await Promise.all(names.map((name) => ok(app, `add ${name}`, npm)))

  const { items } = await json(app, 'status')
  expect(items.filter(({ requested }) => requested).map(({ name }) => name)).toEqual([
    ...names,
    'tokens',
  ])
  expect(items.every(({ status }) => status === 'unchanged')).toBe(true)
  expect(app.read('src/style.css').match(/@import/g)).toHaveLength(2)
})
