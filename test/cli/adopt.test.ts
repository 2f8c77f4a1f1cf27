import { renameSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import {
  chip,
  chipList,
  commit,
  copiedApp,
  edited,
  git,
  indexOf,
  published,
  revisions,
  ui,
  upstreamClone,
  within,
} from './copied-app'
import { folder, json, ok, refused } from './support'

const path = `${ui}/chip/Chip.vue`
const [first, second, today] = chip
const withChip = (text) => ({ ...revisions[0], 'Chip.vue': text })
const update = (app) => ok(app, 'update --no-install')
const statusOf = async (app) => (await json(app, 'status')).items[0].status

/** Adopts, and gives what was found about each file, by its name. */
async function adopt(app, clone) {
  const result = await json(app, clone ? `adopt --history ${clone.path}` : 'adopt')
  expect(result.error).toBeUndefined()
  const files = result.adoption.items.flatMap((item) => item.files)
  return {
    ...result,
    ...Object.fromEntries(files.map((each) => [each.path.split('/').pop(), each])),
  }
}

/** An app that committed the first revision, and then an edit. */
async function editedApp(options) {
  const app = await copiedApp(revisions[0], options)
  const copied = commit(app, '2021-06-01')
  commit(app.write({ [path]: edited(first) }), '2021-07-01')
  return Object.assign(app, { copied })
}

const restyled = (text) =>
  text
    .replace(/(import \{ computed.*\n)(import .*\n)/, '$2$1')
    .replace(/^(import|const) .*/gm, (line) => `${line.replaceAll("'", '"')};`)
    .replace('inline-flex items-center rounded', 'rounded inline-flex items-center')
    .replace(/(id="dot") (class="[^"]*")/, '$2 $1')
    .replaceAll('\n', '\r\n')

describe("from the app's history", () => {
  test('status, diff and update bring every missed fix, and keep the edit', async () => {
    const app = await editedApp()
    const found = await adopt(app)
    expect(found['Chip.vue']).toMatchObject({
      base: 'app-history',
      confidence: 'likely',
      commit: app.copied,
      date: '2021-06-01',
      edited: true,
      outdated: true,
    })
    expect(found['index.ts']).toMatchObject({ base: 'current', confidence: 'certain' })
    expect(await statusOf(app)).toBe('both')

    const diffs = Object.fromEntries(
      (await json(app, 'diff')).files.map((each) => [each.side, each.diff]),
    )
    expect(diffs.local).toMatch(/^\+.*tabular-nums/m)
    expect(diffs.upstream).toMatch(/^\+.*role="status"/m)
    await update(app)
    expect(app.read(path)).toBe(edited(today))
    expect(await statusOf(app)).toBe('edited')
    expect((await json(app, 'doctor')).checks[0].faults).toEqual([])
  })

  test('it writes only vibe.json and records; a dry run and a second run write nothing', async () => {
    const app = await editedApp()
    const before = app.snapshot()
    const output = await ok(app, 'adopt --dry-run')
    expect(output).toMatch(/likely +your commit of 2021-06-01 \(\w{7}\): Chip\.vue \(edited\)/)
    expect(output).toContain('Would adopt 1 item')
    expect(app.snapshot()).toEqual(before)

    await ok(app, 'adopt')
    const after = app.snapshot()
    expect(after).toMatchObject(before)
    expect(Object.keys(after).filter((each) => !(each in before) && !each.endsWith('/'))).toEqual([
      '.vibe/@shadcn-vue/chip.lock',
      'vibe.json',
    ])
    expect(await ok(app, 'adopt')).toContain('Nothing new was adopted')
    expect(app.snapshot()).toEqual(after)
  })

  test('adopting again after an update keeps the new bases', async () => {
    const app = await editedApp()
    await adopt(app)
    await update(app)
    const before = app.snapshot()
    await adopt(app, upstreamClone())
    expect(app.snapshot()).toEqual(before)
  })

  test('a file is followed through a move of the folder and a rename', async () => {
    const app = await copiedApp(undefined)
    const copied = commit(app.write(within('old/ui/chip', revisions[0])), '2021-06-01')
    app.remove('old')
    commit(app.write(within(`${ui}/chip`, withChip(restyled(first)))), '2021-07-01')
    app.replace(`${ui}/chip/index.ts`, 'Chip.vue', 'Pill.vue').remove(path)
    commit(app.write({ [`${ui}/chip/Pill.vue`]: restyled(edited(first)) }), '2021-08-01')

    expect((await adopt(app))['Pill.vue']).toMatchObject({
      commit: copied,
      upstreamName: 'Chip.vue',
    })
    await update(app)
    expect(app.read(`${ui}/chip/Pill.vue`)).toMatch(/toLowerCase[^]*role="status"[^]*tabular-nums/)
    expect(app.has(path)).toBe(false)
  })

  test('a file that was deleted and restored keeps its first base', async () => {
    const app = await editedApp()
    app.remove(path)
    commit(app, '2021-08-01')
    commit(app.write({ [path]: edited(first) }), '2021-09-01')
    expect((await adopt(app))['Chip.vue'].commit).toBe(app.copied)
  })

  test.each(['overwritten', 'deleted and added again'])(
    'a file that was %s has the newer copy for its base',
    async (how) => {
      const app = await editedApp()
      if (how !== 'overwritten') {
        app.remove(path)
        commit(app, '2022-05-01')
      }
      const newer = commit(app.write({ [path]: second }), '2022-06-01')
      commit(app.write({ [path]: second.replace('polite', 'assertive') }), '2022-07-01')

      expect((await adopt(app))['Chip.vue'].commit).toBe(newer)
      await update(app)
      expect(app.read(path)).toBe(today.replace('polite', 'assertive'))
    },
  )

  test('a fix made by hand beside an edit is not taken for a new copy', async () => {
    const app = await editedApp()
    commit(app.write({ [path]: edited(second) }), '2022-06-01')
    expect((await adopt(app))['Chip.vue'].commit).toBe(app.copied)
  })

  test('an app in a subfolder of a repository', async () => {
    const root = folder({ 'package.json': { workspaces: ['apps/*'] } })
    const app = await copiedApp(revisions[0], { app: root.sub('apps/web') })
    const copied = commit(root, '2021-06-01')
    app.write({ [path]: edited(first) })

    await refused(root, 'adopt', /--cwd apps\/web/)
    expect((await adopt(app))['Chip.vue']).toMatchObject({ path, commit: copied, edited: true })
  })

  test('an edit before the first commit is doubted, by the update too, until the history settles it', async () => {
    const app = await copiedApp(withChip(edited(first)))
    commit(app, '2021-06-01')
    expect((await adopt(app))['Chip.vue']).toMatchObject({
      base: 'app-history',
      confidence: 'unsure',
    })
    expect(await ok(app, 'update --dry-run')).toContain(`no edit of yours is undone in ${path}`)

    expect((await adopt(app, upstreamClone()))['Chip.vue']).toMatchObject({
      base: 'upstream-history',
      confidence: 'likely',
      edited: true,
    })
    expect(await update(app)).not.toContain('undone')
    expect(app.read(path)).toBe(edited(today))
  })

  test('a shallow clone gives no base, and gets one once it is whole', async () => {
    const [source, parent] = [await editedApp(), folder()]
    git(parent, ['clone', '--depth=1', `file://${source.path}`, 'app'])
    const app = parent.sub('app')
    expect((await adopt(app))['Chip.vue']).toMatchObject({ base: 'none', reason: 'shallow' })
    expect(await ok(app, 'adopt')).toContain('git fetch --unshallow')

    git(app, ['fetch', '--unshallow'])
    expect((await adopt(app))['Chip.vue'].commit).toBe(source.copied)
  })

  test('with no git, what differs from today has no base, and an update leaves it alone', async () => {
    const files = { 'ChipList.vue': chipList, 'index.ts': indexOf('Chip', 'ChipList') }
    const items = [published('chip', { ...files, 'Chip.vue': today })]
    const app = await copiedApp({ ...files, 'Chip.vue': edited(first) }, { items })
    const found = await adopt(app)
    expect(found['Chip.vue']).toMatchObject({ base: 'none', reason: 'uncommitted' })
    expect(found['ChipList.vue'].confidence).toBe('certain')
    await update(app)
    expect(app.read(path)).toBe(edited(first))

    await adopt(app, upstreamClone())
    await update(app)
    expect(app.read(path)).toBe(edited(today))
  })
})

describe("from upstream's history", () => {
  test.each([0, 1])('revision %i is found in a bare clone, with no git in the app', async (at) => {
    const parent = folder()
    git(parent, ['clone', '--bare', upstreamClone().path, 'bare'])
    const app = await copiedApp(withChip(edited(chip[at])))
    expect((await adopt(app, parent.sub('bare')))['Chip.vue']).toMatchObject({
      base: 'upstream-history',
      date: `${2021 + at}-01-01`,
    })
    await update(app)
    expect(app.read(path)).toBe(edited(today))
  })

  test('formatting is no edit, and does not show as one beside an edit', async () => {
    const clone = upstreamClone()
    const app = await copiedApp(withChip(restyled(first)))
    expect((await adopt(app, clone))['Chip.vue']).toMatchObject({
      confidence: 'certain',
      edited: false,
    })
    expect(await statusOf(app)).toBe('outdated')

    await adopt(app.write({ [path]: restyled(edited(first)) }), clone)
    const [{ diff }] = (await json(app, 'diff --local')).files
    expect(diff.match(/^\+ .*/gm)).toEqual([expect.stringContaining('tabular-nums')])
    await update(app)
    expect(app.read(path)).toMatch(/toLowerCase[^]*role="status"[^]*tabular-nums">\r\n/)
  })

  test('a revision that differs only by a sign is told apart', async () => {
    const history = [first, first.replace('===', '<'), first.replace('===', '<=')].map(withChip)
    const items = [published('chip', history[2])]
    const app = await copiedApp(withChip(edited(history[1]['Chip.vue'])), { items })
    await adopt(app, upstreamClone(history))
    await update(app)
    expect(app.read(path)).toBe(edited(history[2]['Chip.vue']))
  })

  test('dates that put the copy before every revision are set aside', async () => {
    const app = await copiedApp(withChip(edited(second)))
    commit(app, '2001-01-01')
    expect((await adopt(app, upstreamClone()))['Chip.vue'].date).toBe('2022-01-01')
  })

  test('a shallow clone of upstream is not taken for the whole past', async () => {
    const parent = folder()
    git(parent, ['clone', '--depth=1', `file://${upstreamClone().path}`, 'shallow'])
    const app = await editedApp()
    commit(app.replace(path, 'ms-1', 'ms-2'), '2024-01-01')
    const found = await adopt(app, parent.sub('shallow'))
    expect(found['Chip.vue']).toMatchObject({ base: 'app-history', commit: app.copied })
    expect(found.warnings.join()).toContain('shallow')
  })

  test("dropped files go, new ones arrive, and the user's own and deleted ones stay as they are", async () => {
    const [icon, mine] = ['ChipIcon', 'Mine'].map(
      (name) => `<template>\n  <svg id="${name}" />\n</template>\n`,
    )
    const old = {
      'Chip.vue': first,
      'ChipList.vue': chipList,
      'index.ts': indexOf('Chip', 'ChipList'),
    }
    const next = {
      'Chip.vue': today,
      'ChipIcon.vue': icon,
      'index.ts': indexOf('Chip', 'ChipIcon'),
    }
    const shared = { 'ChipRow.vue': chipList.replaceAll('ul', 'ol') }
    const app = await copiedApp(
      { ...old, ...shared, 'Mine.vue': mine },
      { items: [published('chip', { ...next, ...shared })] },
    )
    commit(app.write({ [`${ui}/logo/Logo.vue`]: mine }), '2021-06-01')
    app.remove(`${ui}/chip/ChipRow.vue`)

    expect(await adopt(app, upstreamClone([old, next]))).toMatchObject({
      'ChipList.vue': { dropped: true, confidence: 'certain' },
      'ChipIcon.vue': { base: 'new' },
      'ChipRow.vue': { base: 'deleted' },
      'Mine.vue': { base: 'own' },
      'Logo.vue': { base: 'own' },
    })
    await update(app)
    expect(app.sub(ui).snapshot()).toEqual({
      'chip/': '',
      'logo/': '',
      'logo/Logo.vue': mine,
      ...within('chip', { ...next, 'Mine.vue': mine }),
    })
  })

  test("the clone's built items stand in for a registry that is out of reach", async () => {
    const clone = upstreamClone()
    const built = 'apps/v4/public/r/styles/new-york-v4/chip.json'
    commit(clone.write({ [built]: published('chip', revisions[2]) }), '2023-02-01')
    const app = await editedApp()
    await app.server.stop()
    await refused(app, 'adopt', /--history/)
    expect((await adopt(app, clone))['Chip.vue'].date).toBe('2021-01-01')
  })

  test('a folder that is no clone of upstream is refused', async () => {
    const [app, other] = [await editedApp(), folder({ 'a.ts': '' })]
    await refused(app, 'adopt --history nowhere', /no such folder/)
    await refused(app, `adopt --history ${other.path}`, /cannot be read/)
    await refused(app, 'adopt --history .', /the app's own repository/)
    commit(other, '2021-01-01')
    await refused(app, `adopt --history ${other.path}`, /none of the app's components/)
  })
})

describe('components.json', () => {
  test.each([
    ['default', 'tailwind.config.js', 'default'],
    ['new-york', 'tailwind.config.js', 'new-york'],
    ['new-york', '', 'new-york-v4'],
    ['reka-nova', '', 'reka-nova'],
  ])('the style %s with the config "%s" reads %s', async (style, config, served) => {
    const settings = { style, framework: 'vite', tailwind: { config, css: 'src/style.css' } }
    const app = await copiedApp(withChip(restyled(today)), { settings })
    expect((await adopt(app))['Chip.vue']).toMatchObject({ base: 'current', edited: false })
    expect(await statusOf(app)).toBe('unchanged')
    expect(new Set(app.server.requests.map((each) => each.path))).toEqual(
      new Set([`/styles/${served}/r/chip.json`]),
    )
  })

  test('aliases', async () => {
    const aliases = { components: '~/parts', ui: '~/kit/', utils: '~/helpers/classes' }
    const aliased = (text) => text.replace('@/lib/utils', aliases.utils)
    const app = await copiedApp(undefined, { settings: { aliases } })
    renameSync(app.at('src/lib'), app.at('src/helpers'))
    renameSync(app.at('src/helpers/utils.ts'), app.at('src/helpers/classes.ts'))
    app.write(within('src/kit/chip', withChip(aliased(first))))

    expect((await adopt(app, upstreamClone()))['Chip.vue'].edited).toBe(false)
    await update(app)
    expect(app.read('src/kit/chip/Chip.vue')).toBe(aliased(today))
  })

  test("upstream's utils item is not added beside the app's own helper", async () => {
    const utils = {
      name: 'utils',
      type: 'registry:lib',
      files: [{ path: 'lib/utils.ts', type: 'registry:lib', content: 'export function cn() {}\n' }],
    }
    const items = [published('chip', revisions[2], { registryDependencies: ['utils'] }), utils]
    const aliases = { components: '@/components', utils: '@/helpers/classes' }
    const aliased = (text) => text.replace('@/lib/utils', aliases.utils)
    const app = await copiedApp(withChip(aliased(first)), { items, settings: { aliases } })
    renameSync(app.at('src/lib'), app.at('src/helpers'))
    renameSync(app.at('src/helpers/utils.ts'), app.at('src/helpers/classes.ts'))
    const helpers = app.snapshot('src/helpers')

    expect((await adopt(app, upstreamClone()))['Chip.vue'].edited).toBe(false)
    await update(app)
    expect(app.read(path)).toBe(aliased(today))
    expect(app.snapshot('src/helpers')).toEqual(helpers)
  })

  test.each([
    ['tw', '', 'tw:'],
    ['tw-', 'tailwind.config.js', 'tw-'],
  ])('the prefix %s', async (prefix, config, written) => {
    const prefixed = (text) =>
      text.replace(/(?<=cn\('| class=")[^'"]+/g, (list) => list.replace(/\S+/g, `${written}$&`))
    const settings = { style: 'default', tailwind: { config, css: 'src/style.css', prefix } }
    const app = await copiedApp(withChip(prefixed(edited(first))), { settings })
    expect((await adopt(app, upstreamClone()))['Chip.vue'].date).toBe('2021-01-01')
    await update(app)
    expect(app.read(path)).toBe(prefixed(edited(today)))
  })

  test('a JavaScript project', async () => {
    const untyped = first
      .replace(' lang="ts"', '')
      .replace(
        /<\{.*\}>\(\)/,
        '({\n  class: { type: String, required: false },\n  tone: { type: String, required: false },\n})',
      )
    const files = { 'Chip.vue': untyped, 'index.js': indexOf('Chip') }
    const app = await copiedApp(files, { settings: { typescript: false } })
    expect(await adopt(app, upstreamClone())).toMatchObject({
      'Chip.vue': { date: '2021-01-01', confidence: 'certain', edited: false },
      'index.js': { base: 'current' },
    })
    await update(app.write({ [path]: edited(untyped) }))
    expect(app.read(path)).toMatch(
      /^<script setup>[^]*toLowerCase[^]*role="status"[^]*tabular-nums/,
    )
    expect(app.has(`${ui}/chip/index.ts`)).toBe(false)
  })

  test('what is missing is named', async () => {
    const app = await editedApp()
    await refused(app, 'adopt chop', /no chop in src\/components\/ui\/[^]*chip/)
    await refused(
      app.patch('components.json', { aliases: { components: '%/parts' } }),
      'adopt',
      /"%\/parts.*"/,
    )
    await refused(app, 'status', /vibe adopt/)
    app.remove('components.json')
    await refused(app, 'adopt', /no components\.json/)
  })
})

test("the user's own component under an item's name is not adopted", async () => {
  const app = await copiedApp(
    withChip('<template>\n  <canvas ref="silicon" width="64" />\n</template>\n'),
  )
  commit(app, '2021-06-01')
  for (const clone of [undefined, upstreamClone()]) {
    const found = await adopt(app, clone)
    expect(found['Chip.vue']).toMatchObject({ base: 'none', reason: 'unrecognised' })
    expect(app.has('.vibe')).toBe(false)
  }
})

test.each(['add badge', 'init --isolate'])(
  "%s sets Vibe up later, and adopted items stay on the app's own set-up",
  async (command) => {
    const app = await editedApp()
    await adopt(app)
    app.server.served['tray.json'] = published('tray', {
      'Tray.vue': chipList,
      'index.ts': indexOf('Tray'),
    })
    await ok(app, 'add @shadcn-vue/tray --no-install')
    expect(app.read(`${ui}/tray/Tray.vue`)).toBe(chipList)
    expect(app.has('src/components/vibe')).toBe(false)

    await ok(app, `${command} --no-install`)
    expect(app.has('src/components/vibe/tokens')).toBe(true)
    await update(app)
    expect(app.read(path)).toBe(edited(today))
    expect(app.read(`${ui}/tray/Tray.vue`)).toBe(chipList)
  },
)

test.each(['--isolate', '--no-isolate'])(
  'in an app that init %s has set up, files that add kept get a base',
  async (flag) => {
    const app = await editedApp()
    app.patch('components.json', { registries: { '@shadcn-vue': app.server.template } })
    await ok(app, `init --no-install ${flag}`)
    expect(await ok(app, 'add @shadcn-vue/chip --no-install')).toContain('vibe adopt')
    expect((await adopt(app))['Chip.vue'].commit).toBe(app.copied)
    await update(app)
    expect(app.read(path)).toBe(edited(today))
  },
)

test.each([
  ['3', 'tailwind.config.js', 'w-[--chip-width]'],
  ['4', '', 'w-(--chip-width)'],
])('a variable in a class arrives as Tailwind %s reads it', async (_, config, written) => {
  const sized = (text, name) => text.replace('rounded', `rounded ${name}`)
  const app = await copiedApp(withChip(sized(first, 'w-[--chip-width]')), {
    items: [published('chip', withChip(sized(today, 'w-(--chip-width)')))],
    settings: { style: 'default', tailwind: { config, css: 'src/style.css' } },
  })
  commit(app, '2021-06-01')
  await adopt(app)
  await update(app)
  expect(app.read(path)).toBe(sized(today, written))
  expect(await statusOf(app)).toBe('unchanged')
})

test('a restyled copy keeps its quotes and semicolons, with no formatter installed', async () => {
  const styled = (text) =>
    text.replace(/^(import|const) .*/gm, (line) => `${line.replaceAll("'", '"')};`)
  const app = await copiedApp(withChip(styled(first)))
  commit(app, '2021-06-01')
  await adopt(app, upstreamClone())
  await update(app)
  expect(app.read(path)).toBe(styled(today))
  expect(await statusOf(app)).toBe('unchanged')
})

test('an update that reaches only some of an item says so', async () => {
  const files = { ...revisions.at(-1), 'ChipList.vue': chipList }
  const app = await copiedApp(
    { ...revisions[0], 'ChipList.vue': '<template><Mine of="another kind" /></template>\n' },
    { items: [published('chip', files)] },
  )
  commit(app, '2021-06-01')
  await adopt(app)
  expect(await update(app)).toMatch(/chip is only partly updated.*ChipList\.vue/)
  expect(app.read(path)).toBe(today)
  expect(await update(app)).not.toContain('partly')
})
