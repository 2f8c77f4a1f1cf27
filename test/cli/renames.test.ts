import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { repo } from '../support/shell'
import { item, json, ok, readyApp, refused, upstreamOf, vibe } from './support'
import {
  cardFiles,
  dir,
  fix,
  laterFix,
  mine,
  panel,
  replaced,
  toStyles,
  withCard,
} from './tracking'

describe('upstream renames a file', () => {
  test.each([
    ['as it is', []],
    ['and changes it', [fix]],
  ])('%s, and the edit moves with it', async (_, changes) => {
    const { app, publish, card, filesIn } = await withCard()
    app.replace(`${dir}/look.ts`, ...mine)
    publish(replaced(cardFiles, ...toStyles, ...changes))
    const [from, to] = [`${dir}/look.ts`, `${dir}/styles.ts`]

    expect(await ok(app, 'diff --upstream')).toContain(`rename from ${from}\nrename to ${to}`)
    const { renames, kept } = await json(app, 'update --no-install')

    expect([renames, kept]).toEqual([[{ item: 'card', from, to, by: 'upstream' }], []])
    expect(filesIn()).toEqual(replaced(cardFiles, ...toStyles, ...changes, mine))
    expect((await card()).files).toContainEqual({ path: to, status: 'edited' })

    publish(replaced(cardFiles, ...toStyles, ...changes, laterFix))
    await ok(app, 'update --no-install')
    expect(filesIn()).toEqual(replaced(cardFiles, ...toStyles, ...changes, mine, laterFix))
  })

  test('a conflict, and the line ends, go to the new name', async () => {
    const { app, publish } = await withCard()
    app.write({ [`${dir}/look.ts`]: replaced(cardFiles, mine, ['\n', '\r\n'])['look.ts'] })
    publish(replaced(cardFiles, ...toStyles, ['plain border', 'their border']))

    expect((await vibe(app, 'update --no-install')).code).toBe(3)
    expect(app.read(`${dir}/styles.ts`)).toMatch(/my border',\r\n=======\r\n.*their border/)
    expect(app.has(`${dir}/look.ts`)).toBe(false)
  })

  test.each([
    [
      'two files trade names',
      { 'Card.vue': cardFiles['Title.vue'], 'Title.vue': cardFiles['Card.vue'] },
      'Title.vue',
    ],
    [
      'a new file takes the old name',
      { 'Card.vue': '<template>\n  <hr />\n</template>\n', 'Box.vue': cardFiles['Card.vue'] },
      'Box.vue',
    ],
  ])('%s', async (_, changed, heir) => {
    const { app, publish, filesIn, check } = await withCard()
    app.replace(`${dir}/Card.vue`, 'first', 'mine')
    const next = { ...cardFiles, ...changed }
    publish(next)

    await ok(app, 'update --no-install')

    expect(filesIn()).toEqual({ ...next, [heir]: next[heir].replace('first', 'mine') })
    expect(await check()).toBe(0)
  })

  test("into a folder: the user's own imports follow, and the app's are named", async () => {
    const { app, publish } = await withCard()
    app.replace(`${dir}/Card.vue`, '</script>', "\nimport('./mine')\n</script>")
    app.write({ 'src/page.ts': "import Card from '@/components/vibe/card/Card.vue'\n" })
    const { 'Card.vue': moved, ...rest } = replaced(cardFiles, ['./Card', './parts/Card'])
    publish({ ...rest, 'parts/Card.vue': moved.replace('./look', '../look') })

    expect(await ok(app, 'update --no-install')).toMatch(
      /is now .*parts\/Card\.vue.* src\/page\.ts/,
    )
    expect(app.read(`${dir}/parts/Card.vue`)).toMatch(/'\.\.\/look'[^]*import\('\.\.\/mine'\)/)
  })

  test("onto a file of the user's: both stay, and the old name takes the fix", async () => {
    const { app, publish, filesIn, check } = await withCard()
    app.replace(`${dir}/look.ts`, ...mine).write({ [`${dir}/styles.ts`]: 'mine\n' })
    publish(replaced(cardFiles, ...toStyles, fix))

    expect(await ok(app, 'update --no-install')).toContain('where you have another file')
    expect(filesIn()).toEqual({ ...replaced(cardFiles, mine, fix), 'styles.ts': 'mine\n' })
    expect(await check()).toBe(0)
  })

  test('an unrelated new file does not inherit the edits of one that was dropped', async () => {
    const { app, publish } = await withCard()
    app.replace(`${dir}/Title.vue`, 'short', 'long')
    const { 'Title.vue': _, ...rest } = cardFiles
    const rule = `<script setup lang="ts">\nimport { look } from './look'\n</script>\n\n<template>\n  <hr :class="look.margin" aria-hidden="true" />\n</template>\n`
    publish({ ...rest, 'Rule.vue': rule })

    expect((await json(app, 'update --no-install')).kept).toMatchObject([
      { path: `${dir}/Title.vue` },
    ])
    expect(app.read(`${dir}/Rule.vue`)).toBe(rule)
    await ok(app, 'status --check')
  })

  test("the app's formatter leaves the user's lines alone in the new file", async () => {
    const { app, publish } = await withCard()
    app.write({ '.prettierrc': { semi: false, singleQuote: true } })
    symlinkSync(join(repo, 'node_modules/prettier'), app.sub('node_modules').at('prettier'))
    app.replace(`${dir}/look.ts`, "'plain border'", "  'my border'")
    publish(replaced(cardFiles, ...toStyles, fix))

    await ok(app, 'update --no-install')

    expect(app.read(`${dir}/styles.ts`)).toMatch(/border: {3}'my border'[^]*fixed height/)
  })

  test('the real badge, in JavaScript and with a prefix', async () => {
    const [upstream, app] = [await upstreamOf('ui/badge'), await readyApp('--js --prefix tw')]
    await ok(app, `add badge --no-install --registry ${upstream.built}`)
    const [source, copy] = ['registry/ui/badge', 'src/components/vibe/badge']
    app.replace(`${copy}/variants.js`, 'tw:px-2 tw:text-xs', '$& tw:uppercase')
    const files = upstream.snapshot(source)
    upstream.remove(source)
    for (const path of Object.keys(files)) if (path.endsWith('/')) delete files[path]
    upstream.write(replaced(files, ['/variants', '/look'], ['h-6 gap-1', 'h-6 gap-2']))
    await upstream.publish()

    await ok(app, 'update --no-install')

    expect(app.read(`${copy}/look.js`)).toContain('tw:gap-2 tw:px-2 tw:text-xs tw:uppercase')
    expect(app.has(`${copy}/variants.js`)).toBe(false)
  })
})

describe('the user moves', () => {
  const kit = 'src/kit/tile'

  test.each([
    ['and mends the imports', toStyles],
    ['and leaves the imports', [toStyles[1]]],
  ])('an edited file %s: the fix lands there', async (_, changes) => {
    const { app, publish, card, check, filesIn } = await withCard()
    app.remove(dir)
    app.sub(dir).write(replaced(cardFiles, ...changes, mine))

    expect((await card()).files.filter(({ status }) => status !== 'unchanged')).toEqual([
      { path: `${dir}/styles.ts`, status: 'edited', movedFrom: `${dir}/look.ts` },
    ])
    publish(replaced(cardFiles, fix, ['first', 'second']))
    expect(await check()).toBe(1)
    expect(await ok(app, 'update --no-install')).toContain(`You moved ${dir}/look.ts to`)

    expect(filesIn()).toEqual(replaced(cardFiles, ...toStyles, mine, fix, ['first', 'second']))
    expect(await check()).toBe(0)
    expect(await ok(app, 'update --no-install')).toMatch(/^((?!moved)[^])*Everything is up to date/)
  })

  test("the item's folder: new files join it, other items import it, and `remove` finds it", async () => {
    const { app, publish, move, add, filesIn } = await withCard()
    move(dir, kit)
    await add('panel')
    expect(app.read('src/components/vibe/panel/index.ts')).toContain("'@/kit/tile'")

    const next = { ...replaced(cardFiles, fix), 'parts/size.ts': "export * from '../look'\n" }
    publish(next)
    await ok(app, 'update --no-install')
    expect(filesIn(kit)).toEqual(next)
    expect(filesIn('src/components/vibe')).not.toHaveProperty(['card/parts/size.ts'])

    await ok(app, 'remove panel card')
    expect(app.has(kit)).toBe(false)
  })

  test.each([
    ['left behind are mended', undefined, '@/kit/tile'],
    ['that an editor mended are no edit', '../../../kit/tile', '../../../kit/tile'],
  ])("a dependency's folder: imports %s", async (_, mended, expected) => {
    const { app, registry, move, add } = await withCard()
    const importer = 'src/components/vibe/panel/index.ts'
    await add('panel')
    move(dir, kit)
    if (mended) app.replace(importer, '@/components/vibe/card', mended)

    await ok(app, 'update --no-install')
    expect(app.read(importer)).toContain(`'${expected}'`)

    const index = `${panel.files[0].content}export const fixed = true\n`
    registry.write({
      'panel.json': item('panel', { 'index.ts': index }, { registryDependencies: ['card'] }),
    })
    await ok(app, 'update --no-install')
    expect(app.read(importer)).toBe(index.replace('@/ui/card', expected))
    expect(await ok(app, 'diff')).toBe('No differences.\n')
  })

  test('a folder, and deletes a file of it: no import is sent back to the old folder', async () => {
    const { app, publish, move, add, card, filesIn } = await withCard()
    move(dir, kit)
    app.remove(`${kit}/Title.vue`)
    app.replace(`${kit}/index.ts`, /.*Title.*\n/, '')
    publish(replaced(cardFiles, fix))
    expect((await card()).files).toContainEqual({ path: `${dir}/Title.vue`, status: 'missing' })
    expect(await ok(app, 'update --dry-run')).toContain(`--deleted ${dir}/Title.vue`)

    await ok(app, `update --no-install --deleted ${dir}/Title.vue`)
    expect(filesIn(kit)['index.ts']).not.toContain('Title')
    await ok(app, 'status --check')

    await add('card')
    expect([app.has(`${kit}/Title.vue`), app.has(dir)]).toEqual([true, false])
  })

  test('a file away and back again', async () => {
    const { app, move, filesIn } = await withCard()
    move(`${dir}/look.ts`, 'src/look.ts')
    await ok(app, 'update --no-install')
    expect(app.read(`${dir}/Card.vue`)).toContain("'../../../look'")

    move('src/look.ts', `${dir}/look.ts`)
    await ok(app, 'update --no-install')
    expect(filesIn()).toEqual(cardFiles)
    expect(app.read('.vibe/card.lock')).not.toContain('movedFrom')
  })

  test("a file that upstream renames too: the user's name stays", async () => {
    const { app, publish, move, filesIn } = await withCard()
    move(`${dir}/look.ts`, `${dir}/theme.ts`)
    publish(replaced(cardFiles, ...toStyles, fix))

    await ok(app, 'update --no-install')

    expect(filesIn()).toEqual(
      replaced(cardFiles, ['./look', './theme'], ['look.ts', 'theme.ts'], fix),
    )
  })

  test('a file that has two likely copies: reported until --moved names one', async () => {
    const { app, publish, move, card, check } = await withCard()
    move(`${dir}/look.ts`, 'src/one.ts')
    app.write({ 'src/two.ts': cardFiles['look.ts'] })
    publish(replaced(cardFiles, fix))

    await ok(app, 'update --no-install')
    expect((await card()).problem).toContain('It may now be src/one.ts or src/two.ts')
    expect(await check()).toBe(1)

    await ok(app, `update card --no-install --moved ${dir}/look.ts=src/two.ts`)
    expect([app.read('src/one.ts'), app.read('src/two.ts')]).toEqual([
      cardFiles['look.ts'],
      replaced(cardFiles, fix)['look.ts'],
    ])
    expect(await check()).toBe(0)
  })

  test('nothing: a plain deletion is an edit, until a stranger in its folder could be the file', async () => {
    const { app, card, check } = await withCard()
    app.remove(`${dir}/Title.vue`)
    expect([(await card()).status, await check()]).toEqual(['edited', 0])

    app.write({ [`${dir}/Heading.vue`]: '<template><b>Written anew</b></template>\n' })
    expect(await check()).toBe(1)
  })

  test('nothing: an old copy is not taken for a deleted file, which is reported until --deleted', async () => {
    const { app, publish, commit, check, add } = await withCard()
    app.write({ 'src/MyTitle.vue': cardFiles['Title.vue'] })
    await commit()
    app.remove(`${dir}/Title.vue`)
    expect(await check()).toBe(1)

    await ok(app, `update --no-install --deleted ${dir}/Title.vue`)
    publish(replaced(cardFiles, ['short', 'brief']))
    expect((await json(app, 'update --no-install')).kept).toEqual([])
    expect([app.has(`${dir}/Title.vue`), await check()]).toEqual([false, 0])
    expect(app.read('src/MyTitle.vue')).toBe(cardFiles['Title.vue'])

    await add('card')
    await ok(app, 'update --no-install')
    expect(app.read(`${dir}/Title.vue`)).toContain('brief')
  })

  test('an edited file, which nothing destroys on its likeness alone', async () => {
    const { app, move, registry } = await withCard()
    move(`${dir}/look.ts`, 'src/theme.ts')
    app.replace('src/theme.ts', ...mine)

    for (const line of [
      'remove card --force',
      'update --overwrite',
      `add card --overwrite --registry ${registry.path}`,
    ])
      await refused(app, line, /seems to have become src\/theme\.ts/)

    await ok(app, `update --no-install --overwrite --moved ${dir}/look.ts=src/theme.ts`)
    expect(app.read('src/theme.ts')).toBe(cardFiles['look.ts'])
  })

  test('the tokens, which `theme` and `init` then find', async () => {
    const { app, move } = await withCard()
    move('src/components/vibe/tokens/tokens.css', 'src/styles/tokens.css')

    await ok(app, 'init --no-install')
    await ok(app, 'theme --radius 3px --no-install')

    expect(app.read('src/style.css')).toContain('./styles/tokens.css')
    expect(app.read('src/styles/tokens.css')).toContain('--radius: 3px')
    expect(app.has('src/components/vibe/tokens/tokens.css')).toBe(false)
  })

  test.each([
    [`--moved ${dir}/look.ts`, /does not name two paths/],
    ['--moved src/none.ts=src/main.ts', /No installed item has a file/],
    [`--moved ${dir}/look.ts=src/none.ts`, /There is no file at/],
    [`--moved ${dir}/look.ts=${dir}/index.ts`, /another of the installed files/],
    [`--moved ${dir}/look.ts=.vibe/card.lock`, /outside the project's own files/],
    [`--deleted ${dir}/look.ts`, /is still there/],
  ])('`update %s` is refused', async (flags, message) => {
    await refused((await withCard()).app, `update ${flags}`, message, { code: 2 })
  })
})

test('an export that upstream drops is named where the app still imports it', async () => {
  const { app, publish } = await withCard()
  app.write({
    'src/page.ts': "import { Card, Title as Heading } from '@/components/vibe/card'\n",
    'src/Look.vue':
      "<script setup>\nimport { look } from './components/vibe/card/look'\n</script>\n",
    'src/other.ts': "import { Card } from '@/components/vibe/card'\nimport { Title } from 'x'\n",
  })
  publish(replaced(cardFiles, ['as Title', 'as Caption'], ['const look', 'const style']))

  expect((await json(app, 'update --no-install')).warnings).toEqual([
    `${dir}/index.ts no longer exports Title. Change the import of it in src/page.ts.`,
    expect.stringMatching(/look\.ts no longer exports look\..* src\/Look\.vue/),
  ])
})

test("in Nuxt, a package's component is not taken for a dropped one of the same name", async () => {
  const { app, publish } = await withCard()
  const page = (script) => `<script setup>\n${script}\n</script>\n<template><Title /></template>\n`
  app.write({
    'nuxt.config.ts': 'export default defineNuxtConfig({})\n',
    'src/Auto.vue': page(''),
    'src/Theirs.vue': page("import { Title } from 'reka-ui'"),
  })
  const { 'Title.vue': _, ...rest } = cardFiles
  publish({ ...rest, 'index.ts': "export { default as Card } from './Card.vue'\n" })

  expect((await json(app, 'update --no-install')).warnings).toEqual([
    `${dir}/Title.vue is gone from upstream. Change the import of it in src/Auto.vue.`,
  ])
})
