import { chmodSync, lstatSync, renameSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { repo } from '../support/shell'
import {
  fakeManagers,
  folder,
  item,
  json,
  ok,
  readyApp,
  refused,
  vibe,
  viteApp,
  viteFiles,
} from './support'

const variants = 'src/components/vibe/badge/variants.ts'
const copied = (name, file = 'index.ts') => `src/components/ui/${name}/${file}`

/** Every byte and every mode below a folder. */
function exactly(app) {
  return Object.entries(app.snapshot()).map(([path, bytes]) => [
    path,
    lstatSync(app.at(path)).mode.toString(8),
    bytes,
  ])
}

/** Runs a command and takes it back. Gives what each of the two printed. */
async function thereAndBack(app, command, { code = 0, watch = app, ...options } = {}) {
  const before = exactly(watch)
  const result = await vibe(app, command, options)
  expect(result.code, result.output).toBe(code)
  expect(exactly(watch)).not.toEqual(before)
  const undone = await ok(app, 'undo', options)
  expect(exactly(watch)).toEqual(before)
  return [result.stdout, undone]
}

async function withBadge() {
  const app = await readyApp()
  await ok(app, 'add badge --no-install')
  return app
}

describe('takes back', () => {
  test.each([
    'init',
    'init --isolate --prefix tw',
    'add badge',
    'add --all',
    'theme --color teal --radius 1rem',
  ])('%s, in an app that was not set up', async (command) => {
    const [, undone] = await thereAndBack(viteApp(), `${command} --no-install`)
    expect(undone).toContain('✓ Undid `vibe ')
    for (const word of command.split(' ')) expect(undone.split('Undid')[1]).toContain(word)
  })

  test.each([
    'add badge --overwrite --no-install',
    'update --overwrite --no-install',
    'remove badge --force',
  ])('%s, which says so only where text of yours went', async (command) => {
    const app = await withBadge()
    app.remove('src/components/vibe/badge/types.ts')
    expect((await thereAndBack(app, command))[0]).not.toContain('undo')

    app.replace(variants, 'px-2', 'px-9')
    chmodSync(app.at(variants), 0o640)
    chmodSync(app.at('src/components/vibe/badge'), 0o750)
    const [said] = await thereAndBack(app, command)
    expect(said).toContain(`Discarded your version of ${variants}. \`vibe undo\` brings it back.`)
  })

  test('an overwrite of a file or a style that Vibe never wrote', async () => {
    const app = await readyApp('--no-isolate')
    const publish = (brand) =>
      app.write({ 'r/a.json': item('a', undefined, { cssVars: { light: { brand } } }) })
    const overwrite = 'add ./r/a.json --overwrite'
    publish('red').write({ [copied('a')]: 'mine\n' })
    expect((await thereAndBack(app, overwrite))[0]).toContain(`version of ${copied('a')}.`)

    await ok(app, overwrite)
    expect((await thereAndBack(publish('blue'), overwrite))[0]).not.toContain('undo')
    app.replace('src/style.css', '--brand: red', '--brand: pink')
    expect((await thereAndBack(app, overwrite))[0]).toContain('version of src/style.css.')
  })

  test('an update that merged, dropped, added and left markers', async () => {
    const app = await readyApp()
    const publish = (files) => app.write({ 'r/a.json': item('a', files) })
    publish({ 'a.txt': 'base\n', 'b.txt': '1\n2\n3\n4\n', 'old/dropped.txt': 'old\n' })
    await ok(app, 'add ./r/a.json')
    app.write({ [copied('a', 'a.txt')]: 'mine\n', [copied('a', 'b.txt')]: '0\r\n2\r\n3\r\n4\r\n' })
    publish({ 'a.txt': 'theirs\n', 'b.txt': '1\n2\n3\n5\n', 'new/added.txt': 'new\n' })

    await thereAndBack(app, 'update a', { code: 3 })

    expect((await json(app, 'status')).items[0]).toMatchObject({ name: 'local/a', status: 'both' })
  })

  test('the work of the package manager, which it does not run again', async () => {
    const app = viteApp({ 'bun.lockb': Buffer.from([0xff, 0xfe, 0, 0xd8, 13, 10, 10, 0x80]) })
    const bun = fakeManagers(
      'echo >> package.json; chmod 600 package.json; echo new > bun.lockb; echo new > bun.lock',
    )
    const [, undone] = await thereAndBack(app, 'add badge', bun)

    expect(undone).toContain('`bun install`')
    expect(bun.calls().join()).not.toContain('bun install')
  })

  test('but not a file that the user saved while the packages were being installed', async () => {
    const app = await readyApp()
    const path = 'src/components/vibe/badge/variants.ts'
    await ok(app, 'add badge', fakeManagers(`echo '// Mine.' >> ${path}`))

    await refused(app, 'undo', path)
  })

  test("the work of the app's formatter", async () => {
    const app = viteApp({ '.prettierrc': { tabWidth: 8 } })
    app.patch('package.json', { devDependencies: { prettier: '*', typescript: '*' } })
    symlinkSync(join(repo, 'node_modules/prettier'), app.sub('node_modules').at('prettier'))
    const before = exactly(app)
    await ok(app, 'add badge --no-install')
    expect(app.read(variants)).toMatch(/^ {8}\S.*;$/m)

    await ok(app, 'undo')

    expect(exactly(app)).toEqual(before)
  })

  test("changes at a workspace's root, from a subfolder and through a link", async () => {
    const root = folder({ 'package.json': { workspaces: ['web'] }, 'package-lock.json': {} })
    const app = root.sub('web').write(viteFiles)
    const before = exactly(root)
    await ok(app, 'add badge', fakeManagers('echo >> package.json; echo >> ../package-lock.json'))
    const outside = folder()
    symlinkSync(app.path, outside.at('link'))

    expect(await ok(outside, 'undo --cwd link/src')).toContain('~ ../package-lock.json')
    expect(exactly(root)).toEqual(before)
  })

  test('an edit made through a link, and only the folders that the command made', async () => {
    const app = viteApp()
    renameSync(app.at('src/style.css'), app.at('real.css'))
    symlinkSync('../real.css', app.at('src/style.css'))
    app.sub('src/components/vibe')
    app.sub('src/lib')

    await thereAndBack(app, 'init --no-isolate --no-install')
    await thereAndBack(app, 'add badge --no-install')
  })

  test('new, where there is no package.json, and looks past build', async () => {
    const registry = folder()
    await ok(registry, 'new card')
    const output = folder()
    await ok(registry, `build --output ${output.path}`)

    await refused(output, 'undo', /nothing to undo/)
    expect(await ok(registry, 'undo')).toContain('`vibe new card`')
    expect(registry.snapshot()).toEqual({})
  })
})

test('create is not undone, and neither is what happened earlier at its path', async () => {
  const parent = folder()
  const app = parent.sub('app').write(viteFiles)
  await ok(app, 'init --no-install')
  app.remove()
  await ok(parent, 'create app --no-install')

  await refused(app, 'undo', /nothing to undo[^]*`create`/)
})

test('a dry run, a failure and a command that changed nothing are not counted', async () => {
  const app = await withBadge()
  await ok(app, 'add spinner --dry-run')
  await refused(app, 'add spinner', /npm install/, fakeManagers('exit 1'))
  await ok(app, 'add badge --no-install')
  await ok(app, 'add badge', fakeManagers())
  const before = app.snapshot()

  const planned = await json(app, 'undo --dry-run')
  expect(await ok(app, 'undo --dry-run')).toContain('Would undo `vibe add badge`')
  expect(app.snapshot()).toEqual(before)
  expect(planned).toMatchObject({ applied: false, undoes: { command: 'vibe add badge' } })
  expect(planned.files).toContainEqual({ path: variants, action: 'delete' })
  expect(await json(app, 'undo --yes')).toEqual({ ...planned, applied: true })
  expect((await json(app, 'undo')).error.code).toBe('nothing-to-undo')
})

describe('after later changes', () => {
  test('it refuses and names each file, until they are reverted', async () => {
    const app = await withBadge()
    await ok(app, 'add spinner --no-install')
    const spinner = 'src/components/vibe/spinner/index.ts'
    const text = app.read(spinner)
    app.write({ [spinner]: `${text} `, [variants]: 'not of that command' })

    for (const flags of ['', ' --yes', ' --dry-run'])
      await refused(app, `undo${flags}`, `after it:\n    edited: ${spinner}\n  Nothing`)
    app.write({ [spinner]: text })
    await ok(app, 'undo')
    expect(app.has(spinner)).toBe(false)
  })

  test('it refuses over a file that was deleted, or put where one was removed', async () => {
    const app = await withBadge()
    await ok(app, 'theme --color teal')
    app.remove('.vibe/tokens.lock')
    await refused(app, 'undo', 'deleted: .vibe/tokens.lock')
    await ok(app, 'undo --force')

    await ok(app, 'remove badge')
    app.write({ [variants]: 'new', 'src/lib/cn.ts': 'new' })
    const output = await refused(app, 'undo', `created: ${variants}`)
    expect(output).toContain('created: src/lib/cn.ts')
  })

  test('--force keeps a copy of each edited file, under a name that is free', async () => {
    const app = await withBadge()
    const before = app.write({ [variants]: 'first', [`${variants}.mine`]: 'taken' }).snapshot()
    await ok(app, 'add badge --overwrite --no-install')
    app.write({ [variants]: 'second\r\n' })

    expect(await ok(app, 'undo --force')).toContain(`kept as ${variants}.mine2`)
    expect(app.snapshot()).toEqual({ ...before, [`${variants}.mine2`]: 'second\r\n' })
  })

  test('files that are back already are fine, and a new file or mode stays', async () => {
    const app = viteApp()
    const before = app.snapshot()
    await ok(app, 'add badge --no-install')
    app.write({ 'tsconfig.json': viteFiles['tsconfig.json'], 'src/lib/own.ts': 'own' })
    app.remove('src/components/vibe/badge')
    chmodSync(app.at('vite.config.ts'), 0o700)

    await ok(app, 'undo')

    expect(app.snapshot()).toEqual({ ...before, 'src/lib/': '', 'src/lib/own.ts': 'own' })
    expect(statSync(app.at('vite.config.ts')).mode & 0o777).toBe(0o700)
  })

  test('a command that was reverted by other means takes a step of its own', async () => {
    const app = await withBadge()
    const before = app.write({ [variants]: 'mine' }).snapshot()
    await ok(app, 'add badge --overwrite --no-install')
    app.write({ [variants]: 'mine' })

    expect(await ok(app, 'undo')).toContain('already as it was before `vibe add badge --overwrite`')
    expect(app.snapshot()).toEqual(before)
    await refused(app, 'undo', 'Undoing `vibe add badge` would lose')
  })

  test('it warns of code that imports what goes', async () => {
    const app = await withBadge()
    app.write({ 'src/page.ts': "import { VibeBadge } from '@/components/vibe/badge'\n" })

    expect((await json(app, 'undo')).warnings).toEqual([
      'src/page.ts uses src/components/vibe/badge/index.ts, which this removes.',
    ])
  })
})

test('any bytes come back exactly', async () => {
  const pieces = [
    '\r\n',
    '\n',
    '\r',
    'a',
    '\0',
    '\xef\xbb\xbf',
    '\xff\xfe',
    '\xfe\xff',
    '\xd8',
    'é',
  ]
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 6 })
  const samples = fc.sample(text, { seed: 14, numRuns: 300 })
  const app = await readyApp()
  app.write({ 'a.json': item('a', Object.fromEntries(samples.map((_, at) => [`${at}.txt`, 'x']))) })
  samples.forEach((parts, at) =>
    app.write({ [copied('a', `${at}.txt`)]: Buffer.from(parts.join(''), 'latin1') }),
  )

  expect((await thereAndBack(app, 'add ./a.json --overwrite'))[0]).toContain('of 300 files')
})

test('random commands and edits, then as many undos, pass back through every state', async () => {
  const name = fc.constantFrom('a', 'b', 'c')
  const step = fc.record({
    name,
    edit: fc.option(fc.constantFrom('mine\n2\n3\n', '\uFEFF1\r\n2\r\nmine', ''), { freq: 2 }),
    command: fc.constantFrom(
      'add PATH',
      'add PATH',
      'add PATH --overwrite',
      'update NAME',
      'update',
      'update --overwrite',
      'remove NAME',
      'remove NAME --force',
      'init',
      'theme --color plum',
    ),
  })
  const npm = fakeManagers('echo >> package.json; echo "$*" >> package-lock.json')
  let undos = 0

  async function play(steps) {
    const [app, registry] = [viteApp(), folder()]
    const first = exactly(app)
    const ways = []
    for (const [turn, { name, edit, command }] of steps.entries()) {
      for (const [each, needs] of Object.entries({ a: [], b: ['a'], c: ['a', 'b'] })) {
        const files = { 'index.txt': `turn ${turn}\n2\n3\n`, [`${turn % 3}/part.txt`]: each }
        const registryDependencies = needs.map((need) => `./${need}.json`)
        registry.write({ [`${each}.json`]: item(each, files, { registryDependencies }) })
      }
      const path = copied(name, 'index.txt')
      if (edit !== null && app.has(path)) {
        const unedited = Buffer.from(app.read(path))
        app.write({ [path]: edit })
        ways.push(() => app.write({ [path]: unedited }))
      }

      const before = exactly(app)
      const line = command.replace('PATH', registry.at(`${name}.json`)).replace('NAME', name)
      const { code, output } = await vibe(app, line, npm)
      if (code === 1) expect(output).toMatch(/not installed|no vibe\.json/)
      if (JSON.stringify(exactly(app)) === JSON.stringify(before)) continue
      ways.push(async () => {
        await ok(app, 'undo')
        undos++
        expect(exactly(app), `undoing ${line}`).toEqual(before)
      })
    }

    for (const back of ways.reverse()) await back()
    expect(exactly(app)).toEqual(first)
    await refused(app, 'undo', /nothing to undo/)
  }

  const plays = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 10 }), play)
  await fc.assert(plays, { seed: 14, numRuns: 10, endOnFailure: true })
  expect(undos).toBeGreaterThan(40)
})
