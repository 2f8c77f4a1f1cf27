import { cpSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { repo, run, tools } from '../support/shell'
import {
  fakeManagers,
  folder,
  item,
  json,
  ok,
  readyApp,
  refused,
  registryFolder,
  registryServer,
  upstreamOf,
  vibe,
} from './support'

const lines = (first = '1', last = '5') => `${first}\n2\n3\n4\n${last}\n`
const dir = 'src/components/vibe/a'

/** An app with the item `a`, and a way to publish its next version. */
async function withItem(files = { 'one.txt': lines(), 'two.txt': lines() }) {
  const registry = registryFolder([
    item('a', files),
    item('b', undefined, { dependencies: ['left-pad@^1'] }),
  ])
  const app = await readyApp()
  await ok(app, `add a --registry ${registry.path}`)
  return {
    app,
    registry,
    publish: (next, fields) => registry.write({ 'a.json': item('a', next, fields) }),
  }
}

const statusOf = async (app, name = 'a') =>
  (await json(app, 'status')).items.find((each) => each.name === name).status

test('status follows an item through every state, and --check fails for those that need care', async () => {
  const { app, publish } = await withItem()
  const state = async () => [await statusOf(app), (await vibe(app, 'status --check')).code]

  expect(await state()).toEqual(['unchanged', 0])
  app.write({ [`${dir}/one.txt`]: lines('mine') })
  expect(await state()).toEqual(['edited', 0])
  publish({ 'one.txt': lines('theirs'), 'two.txt': lines() })
  expect(await state()).toEqual(['both', 1])
  app.write({ [`${dir}/one.txt`]: lines().replaceAll('\n', '\r\n') })
  expect(await state()).toEqual(['outdated', 1])
  app.write({ [`${dir}/one.txt`]: lines('mine') })
  await vibe(app, 'update')
  expect(await state()).toEqual(['conflict', 1])
})

test('diff shows each side against the base', async () => {
  const { app, publish } = await withItem()
  app.write({ [`${dir}/one.txt`]: lines('mine') })
  publish({ 'one.txt': lines('1', 'theirs'), 'two.txt': lines() })

  expect(await ok(app, 'diff a')).toMatch(
    /a: your edits[^]*-1\n\+mine[^]*a: upstream's changes[^]*-5\n\+theirs/,
  )
  expect(await ok(app, 'diff --local')).not.toContain('theirs')
  expect((await json(app, 'diff --upstream')).files).toEqual([
    {
      item: 'a',
      side: 'upstream',
      path: `${dir}/one.txt`,
      diff: expect.not.stringContaining('mine'),
    },
  ])
})

test('an update merges, keeps CRLF, and brings new files, items and packages; a dry run does not', async () => {
  const { app, publish } = await withItem()
  app.write({ [`${dir}/one.txt`]: lines('mine').replaceAll('\n', '\r\n') })
  publish({ 'one.txt': lines('1', 'theirs'), 'new.txt': 'new\n' }, { registryDependencies: ['b'] })
  const before = app.snapshot()
  const npm = fakeManagers()

  const planned = await json(app, 'update a --dry-run', npm)
  expect(app.snapshot()).toEqual(before)
  await refused(app, 'update a', /npm install/, fakeManagers('exit 1'))
  expect(await json(app, 'update a', npm)).toEqual({ ...planned, applied: true })

  expect(app.read(`${dir}/one.txt`)).toBe(lines('mine', 'theirs').replaceAll('\n', '\r\n'))
  expect(
    [`${dir}/new.txt`, `${dir}/two.txt`, 'src/components/vibe/b/index.ts'].map((path) =>
      app.has(path),
    ),
  ).toEqual([true, false, true])
  expect(npm.calls()).toEqual([expect.stringContaining('left-pad@^1')])
  expect(await statusOf(app)).toBe('edited')
})

test('a conflict gets markers and exit 3, other files update, and the marked file waits its turn', async () => {
  const { app, publish } = await withItem()
  app.write({ [`${dir}/one.txt`]: lines('mine') })
  publish({ 'one.txt': lines('theirs'), 'two.txt': lines('theirs') })
  const marked = lines('<<<<<<< yours\nmine\n=======\ntheirs\n>>>>>>> upstream')

  expect(await vibe(app, 'update --no-install')).toMatchObject({
    code: 3,
    stdout: expect.stringContaining(`Conflict in ${dir}/one.txt`),
  })
  expect([app.read(`${dir}/one.txt`), app.read(`${dir}/two.txt`)]).toEqual([
    marked,
    lines('theirs'),
  ])

  publish({ 'one.txt': lines('theirs', 'later'), 'two.txt': lines('theirs') })
  expect((await vibe(app, 'update --no-install')).code).toBe(3)
  expect(app.read(`${dir}/one.txt`)).toBe(marked)

  app.write({ [`${dir}/one.txt`]: lines('settled') })
  expect(await statusOf(app)).toBe('both')
  await ok(app, 'update --no-install')
  expect(app.read(`${dir}/one.txt`)).toBe(lines('settled', 'later'))
})

test('--overwrite takes upstream whole', async () => {
  const { app } = await withItem()
  app.write({ [`${dir}/one.txt`]: lines('mine') })

  await ok(app, 'update a --overwrite')

  expect(app.read(`${dir}/one.txt`)).toBe(lines())
})

describe('nothing is overwritten', () => {
  test("when upstream drops an edited file, or adds one where the user's is", async () => {
    const { app, publish } = await withItem()
    app.write({ [`${dir}/two.txt`]: 'mine\n', [`${dir}/new.txt`]: 'mine\n' })
    publish({ 'one.txt': lines(), 'new.txt': 'theirs\n' })

    expect((await json(app, 'update a')).kept.map(({ path }) => path)).toEqual([
      `${dir}/new.txt`,
      `${dir}/two.txt`,
    ])
    expect([app.read(`${dir}/new.txt`), app.read(`${dir}/two.txt`)]).toEqual(['mine\n', 'mine\n'])
  })

  test('when a file was moved out of the project: it stays away, and gets the change once it is back', async () => {
    const { app, publish } = await withItem()
    const elsewhere = folder().at('one.txt')
    renameSync(app.at(`${dir}/one.txt`), elsewhere)
    publish({ 'one.txt': lines('theirs'), 'two.txt': lines() })

    expect(await ok(app, 'update a')).toMatch(/one\.txt: it was deleted or moved/)
    expect(app.has(`${dir}/one.txt`)).toBe(false)

    renameSync(elsewhere, app.at(`${dir}/one.txt`))
    await ok(app, 'update a')
    expect(app.read(`${dir}/one.txt`)).toBe(lines('theirs'))
  })

  test.each([
    [/has no record/, ({ app }) => app.remove('.vibe/a.lock')],
    [
      /record of a is damaged[^]*version control/,
      ({ app }) => app.write({ '.vibe/a.lock': '<<<<<<< HEAD' }),
    ],
    [
      /record of a is damaged.*"files" is missing/,
      ({ app }) => app.patch('.vibe/a.lock', { files: undefined }),
    ],
    [/a\.lock has format version 3/, ({ app }) => app.patch('.vibe/a.lock', { version: 3 })],
    [/no item "a" .* any more/, ({ registry }) => registry.remove('a.json')],
    [/no registry folder/, ({ registry }) => registry.remove()],
  ])('when %s', async (message, damage) => {
    const context = await withItem()
    context.publish({ 'one.txt': 'theirs\n' })
    damage(context)

    await refused(context.app, 'update a', message)
  })

  test('when a registry is down, whatever is cached; status names the item and goes on', async () => {
    const server = await registryServer([item('a')])
    const app = await readyApp()
    await ok(app, `add ${server.url}/a.json`)
    await server.stop()

    await refused(app, 'update', /Could not reach/)
    expect((await json(app, 'status')).items).toMatchObject([
      { status: 'unknown', problem: expect.stringContaining('Could not reach') },
      { name: 'tokens', status: 'unchanged' },
    ])
  })
})

describe('the real badge', () => {
  const source = 'registry/ui/badge'
  const copy = 'src/components/vibe/badge'

  async function withBadge(flags = '') {
    const [upstream, app] = [await upstreamOf('ui/badge'), await readyApp(flags)]
    await ok(app, `add badge --no-install --registry ${upstream.built}`)
    // Upstream changes a class and an import, on lines that the tests edit too.
    upstream.replace(
      `${source}/variants.ts`,
      "'h-6 gap-1 px-2 text-xs'",
      "'h-6 gap-2 px-2 text-xs'",
    )
    upstream.replace(
      `${source}/VibeDot.vue`,
      "import { cn } from '@/lib/cn'",
      "import { cn } from '@/lib/cn'\nimport { colorFromString } from '@/lib/color'",
    )
    await upstream.publish()
    return app
  }

  test.each([
    ['', 'ts', ''],
    ['--js --prefix tw --primitives reka-ui', 'js', 'tw:'],
  ])(
    'merges by class after `init %s`, and conflicts on one property',
    async (flags, extension, p) => {
      const [app, variants] = [await withBadge(flags), `${copy}/variants.${extension}`]
      const pristine = app.read(variants)

      app.replace(variants, `${p}h-6 ${p}gap-1`, `${p}h-6 ${p}gap-3`)
      expect((await json(app, 'update badge --dry-run')).conflicts).toMatchObject([
        { path: variants },
      ])

      app
        .write({ [variants]: pristine })
        .replace(variants, `${p}px-2 ${p}text-xs`, `$& ${p}uppercase`)
      await ok(app, 'update badge --no-install')
      expect(app.read(variants)).toContain(`'${p}h-6 ${p}gap-2 ${p}px-2 ${p}text-xs ${p}uppercase'`)
    },
  )

  const style = { semi: true, singleQuote: false, useTabs: true, printWidth: 80 }
  const link = (app, name, from = join(repo, 'node_modules')) =>
    symlinkSync(
      join(from, name),
      app.sub(join('node_modules', name, '..')).at(name.split('/').at(-1)),
    )
  const withPrettier = async (app, path) =>
    app.write({ [path]: await format(app.read(path), { ...style, filepath: path }) })
  const formatters = {
    'Prettier': async (app, path) => {
      link(app.write({ '.prettierrc': style }), 'prettier')
      await withPrettier(app, path)
    },
    'an editor, with no tool in the app': withPrettier,
    'ESLint rules': async (app, path) => {
      for (const name of ['eslint', 'typescript-eslint']) link(app, name)
      app.write({
        'eslint.config.js':
          "import ts from 'typescript-eslint'\nexport default [{ files: ['**/*.ts'], languageOptions: { parser: ts.parser }, rules: { quotes: 'error', semi: 'error', 'comma-dangle': 'error', 'comma-style': ['error', 'first'] } }]",
      })
      await run(join(repo, 'node_modules/.bin/eslint'), ['--fix', path], { cwd: app.path })
    },
    'Biome': async (app, path) => {
      link(app, '@biomejs/biome', await tools('managers'))
      await run(app.at('node_modules/@biomejs/biome/bin/biome'), ['format', '--write', path], {
        cwd: app.path,
      })
    },
  }

  test.each(Object.keys(formatters))('formatting by %s is not an edit', async (name) => {
    const [app, variants] = [await withBadge(), `${copy}/variants.ts`]
    await formatters[name](app, variants)
    expect(await statusOf(app, 'badge')).toBe('outdated')
    expect(await ok(app, 'diff --local')).toBe('No differences.\n')

    const edited = app.replace(variants, 'px-2 text-xs', '$& uppercase').read(variants)
    await ok(app, 'update badge --no-install')
    expect(app.read(variants)).toBe(edited.replace('h-6 gap-1', 'h-6 gap-2'))
  })

  test('after an alias changes, files that stayed get imports that still resolve', async () => {
    const app = (await withBadge()).replace('vibe.json', '"@/lib"', '"@/shared"')

    await ok(app, 'update --no-install')

    expect(app.read(`${copy}/VibeDot.vue`)).toContain(
      "'@/lib/cn'\nimport { colorFromString } from '@/lib/color'",
    )
    expect(app.has('src/shared')).toBe(false)
  })

  test('after an alias changes, files that moved with it are found and merged', async () => {
    const app = (await withBadge())
      .replace('vibe.json', '"@/lib"', '"@/shared"')
      .replace('vibe.json', '"@/components/vibe"', '"@/kit"')
    renameSync(app.at('src/lib'), app.at('src/shared'))
    renameSync(app.at('src/components/vibe'), app.at('src/kit'))
    app
      .replace('src/kit/badge/VibeDot.vue', '@/lib/cn', '@/shared/cn')
      .replace('src/kit/badge/VibeDot.vue', "size: 'md'", "size: 'lg'")

    await ok(app, 'update --no-install')

    expect(app.read('src/kit/badge/VibeDot.vue')).toMatch(
      /'@\/shared\/cn'\nimport \{ colorFromString \} from '@\/shared\/color'[^]*size: 'lg'/,
    )
    expect(JSON.stringify(app.snapshot('src/kit'))).not.toContain('@/lib')
    expect(app.has('src/components/vibe')).toBe(false)
  })

  test('a prefix set later reaches installed items, edits included', async () => {
    const app = await readyApp()
    await ok(app, 'add badge --no-install')
    app.replace(`${copy}/VibeDot.vue`, "size: 'md'", "size: 'lg'")

    await ok(app, 'init --no-install --prefix tw')
    await ok(app, 'update --no-install')

    expect(app.read(`${copy}/variants.ts`)).toContain('tw:h-6')
    expect(app.read(`${copy}/VibeDot.vue`)).toContain("size: 'lg'")
  })

  test('a clone of the app, in another folder, updates alike', async () => {
    const [app, clone] = [await withBadge(), await readyApp()]
    cpSync(app.path, clone.path, { recursive: true })

    await Promise.all([app, clone].map((each) => ok(each, 'update --no-install')))

    expect(clone.snapshot()).toEqual(app.snapshot())
  })
})

test("add names a change of an item's registry, and raises no alarm without one", async () => {
  const registry = registryFolder([item('divider', { 'index.ts': 'export const mine = 1\n' })])
  const app = await readyApp()
  await ok(app, `add divider --no-install --registry ${registry.path}`)

  expect((await json(app, 'add divider --no-install')).warnings).toEqual([])
  expect(await ok(app, 'add divider --no-install --overwrite')).toContain(
    'It now comes from the built-in registry',
  )
})
