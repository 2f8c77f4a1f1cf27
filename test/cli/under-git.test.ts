import { describe, expect, test } from 'vitest'
import { json, ok, refused, vibe } from './support'
import {
  cardFiles,
  dir,
  fix,
  laterFix,
  mine,
  release,
  replaced,
  toStyles,
  withCard,
} from './tracking'

const look = `${dir}/look.ts`
const betterFix = ['plain height', 'better height']

describe('two branches update one item', () => {
  /** Each of `main` and `other` is a version, upstream's changes up to it, and the user's edits. */
  async function merged(main, other, { how = 'merge other' } = {}) {
    const context = await withCard()
    const { app, git, commit, publish } = context
    await git('branch other')
    for (const [branch, { version, changes, edit }] of Object.entries({ other, main })) {
      await git(`checkout ${branch}`)
      if (edit) app.replace(look, ...edit)
      publish(replaced(cardFiles, ...changes), version && release(version))
      await ok(app, 'update --no-install')
      await commit()
    }
    expect((await git(how)).output).toContain('Merge conflict in .vibe/card.lock')
    return context
  }
  const older = { version: '1.1.0', changes: [fix] }
  const newer = { version: '1.2.0', changes: [betterFix, laterFix] }
  const theirs = ['plain shadow', 'their shadow']

  test('every command names the way out, and none changes the record', async () => {
    const { app, registry, card, check } = await merged(older, newer)
    const wayOut = /`vibe update card` settles it/

    for (const line of ['diff', 'remove card', `add panel --registry ${registry.path}`])
      expect(await refused(app, line, wayOut)).not.toContain('delete')
    expect(await card()).toMatchObject({
      status: 'conflict',
      problem: expect.stringMatching(wayOut),
    })
    expect(await check()).toBe(1)
    expect((await vibe(app, 'doctor')).stdout).toMatch(wayOut)
    await ok(app, 'list')
    await ok(app, 'add use-toggle --no-install')
  })

  test.each([
    ['the newer is merged in', older, newer, {}],
    ['the older is merged in', newer, older, {}],
    ['in a rebase', older, newer, { how: 'rebase other' }],
    ['with zdiff3 markers', newer, older, { how: '-c merge.conflictStyle=zdiff3 merge other' }],
    ['with no versions', { changes: newer.changes }, { changes: older.changes }, {}],
    ['with changes that git merges', older, { ...newer, changes: [fix, ['first', 'second']] }, {}],
    [
      'where the newer takes a change back',
      { ...older, changes: [fix, ['plain corner', 'round corner']] },
      { ...newer, changes: [fix] },
      {},
    ],
    [
      'where git conflicts on lines that Vibe would merge',
      { ...older, changes: [["'plain height',", "'plain height',\n  depth: 1,"]] },
      { ...newer, changes: [betterFix, ['plain corner', 'round corner']] },
      {},
    ],
    ['with a rename', older, { ...newer, changes: [betterFix, ...toStyles] }, {}],
  ])('%s: both edits stay, on the right base', async (_, main, other, options) => {
    const { app, publish, filesIn, check } = await merged(
      { ...main, edit: mine },
      { ...other, edit: ['plain colour', 'their colour'] },
      options,
    )
    const edits = [mine, ['plain colour', 'their colour']]
    const { changes, version } = main.changes === newer.changes ? main : other
    publish(replaced(cardFiles, ...changes), version && release(version))

    expect(await ok(app, 'update --no-install')).toContain(
      "Settled git's conflict in .vibe/card.lock",
    )
    expect(filesIn()).toEqual(replaced(cardFiles, ...changes, ...edits))
    expect(await check()).toBe(0)
    const diff = await ok(app, 'diff')
    expect(diff.match(/^\+ .*/gm)).toEqual([
      "+  border: 'my border',",
      "+  colour: 'their colour',",
    ])
  })

  test.each(['ours', 'theirs'])(
    'the user has taken %s of the source, and committed the markers in the record',
    async (side) => {
      const { app, git, commit, publish, filesIn } = await merged(
        { ...older, edit: mine },
        { ...newer, edit: mine },
      )
      await git(`checkout --${side} -- src`)
      await commit()
      publish(replaced(cardFiles, ...newer.changes), release(newer.version))

      await ok(app, 'update --no-install')

      expect(filesIn()).toEqual(replaced(cardFiles, ...newer.changes, mine))
    },
  )

  test("where the users' own edits conflict, the markers stay and the fix follows their choice", async () => {
    const { app, git, publish, filesIn } = await merged(
      { ...older, edit: ['plain shadow', 'my shadow'] },
      { ...newer, edit: theirs },
    )
    publish(replaced(cardFiles, ...newer.changes), release(newer.version))
    const marked = app.read(look)

    expect((await vibe(app, 'update --no-install')).code).toBe(3)
    expect(app.read(look)).toBe(marked)

    await git(`checkout --ours -- ${look}`)
    await ok(app, 'update --no-install')
    expect(filesIn()).toEqual(replaced(cardFiles, ...newer.changes, ['plain shadow', 'my shadow']))
  })

  test("a record that was mangled by hand is read from git's index", async () => {
    const { app, publish, filesIn } = await merged(older, newer)
    app.replace('.vibe/card.lock', /^[<=>]{7}.*\n/gm, '{')
    publish(replaced(cardFiles, ...newer.changes), release(newer.version))

    await ok(app, 'update --no-install')

    expect(filesIn()).toEqual(replaced(cardFiles, ...newer.changes))
  })

  test('that each of them added, at another revision', async () => {
    const { app, git, commit, publish, add, filesIn } = await withCard()
    await ok(app, 'remove card')
    await commit()
    await git('branch other')
    for (const [branch, { version, changes }] of Object.entries({ other: older, main: newer })) {
      await git(`checkout ${branch}`)
      publish(replaced(cardFiles, ...changes), release(version))
      await add('card')
      if (branch === 'other') app.replace(look, ...mine)
      await commit()
    }
    await git('merge other')

    await ok(app, 'update --no-install')

    expect(filesIn()).toEqual(replaced(cardFiles, ...newer.changes, mine))
  })

  test('by setting a theme each: the loss of one is reported', async () => {
    const { app, git, commit } = await withCard()
    await git('branch other')
    for (const [branch, radius] of Object.entries({ other: '3px', main: '5px' })) {
      await git(`checkout ${branch}`)
      await ok(app, `theme --radius ${radius} --no-install`)
      await commit()
    }
    await git('merge other')

    expect(await ok(app, 'update --no-install')).toContain('Each branch set another theme')
    expect(app.read('src/components/vibe/tokens/tokens.css')).toContain('--radius: 5px')
    await ok(app, 'status --check')
  })

  test('settling is no way round the refusal to downgrade', async () => {
    await refused((await merged(older, newer)).app, 'update', /kit@1\.2\.0.* older kit@1\.1\.0/)
  })

  test('to one revision, with different edits: git merges the record itself', async () => {
    const { app, git, commit, publish, check } = await withCard()
    publish(replaced(cardFiles, fix))
    await git('branch other')
    for (const [branch, edit] of Object.entries({ other: mine, main: laterFix })) {
      await git(`checkout ${branch}`)
      await ok(app.replace(look, ...edit), 'update --no-install')
      await commit()
    }

    expect([(await git('merge --no-edit other')).code, await check()]).toEqual([0, 0])
  })
})

describe('`git checkout -- src` after an update', () => {
  test.each([
    ['an unedited file', [], [fix]],
    ['an edited file', [mine], [fix]],
    ['a file that had half of the fix already', [fix], [fix, laterFix]],
    ['a change of white space alone', [], [['plain height', 'plain  height']]],
    ['a renamed file', [mine], [fix, ...toStyles]],
  ])('is noticed in %s, and the next update brings it again', async (_, edits, changes) => {
    const { app, git, commit, publish, card, check, filesIn } = await withCard()
    app.sub(dir).write(replaced(cardFiles, ...edits))
    await commit()
    publish(replaced(cardFiles, ...changes))
    await ok(app, 'update --no-install')
    const updated = filesIn()
    await git('checkout -- src')
    await commit()

    expect(await card()).toMatchObject({
      status: edits.length > 0 ? 'both' : 'outdated',
      problem: expect.stringMatching(/undone in .*look\.ts.*`vibe update card`/),
    })
    expect(await check()).toBe(1)
    expect((await json(app, 'diff --local')).files).toHaveLength(edits.length)

    await ok(app, 'update --no-install')
    expect([filesIn(), await check()]).toEqual([updated, 0])
  })

  test('with `git clean`, after two updates that add, drop and rename files', async () => {
    const { app, git, publish, check, filesIn } = await withCard()
    const { 'Title.vue': _, ...rest } = replaced(cardFiles, fix)
    const first = { ...rest, 'size.ts': 'export const size = 1\n' }
    const second = replaced(first, laterFix, ...toStyles)
    for (const files of [first, second]) {
      publish(files)
      await ok(app, 'update --no-install')
    }
    await git('checkout -- src')
    await git('clean -f src')

    expect(await check()).toBe(1)
    await ok(app, 'update --no-install')
    expect([filesIn(), await check()]).toEqual([second, 0])
  })

  test("in an item's rules in the stylesheet", async () => {
    const rules = (light) => ({ cssVars: { light } })
    const { app, git, publish, card } = await withCard(cardFiles, rules({ gap: '1px' }))
    publish(cardFiles, rules({ gap: '2px', pad: '3px' }))
    await ok(app, 'update --no-install')
    const updated = app.read('src/style.css')
    await git('checkout -- src')

    expect((await card()).problem).toContain('undone in src/style.css')
    await ok(app, 'update --no-install')
    expect([app.read('src/style.css'), (await card()).status]).toEqual([updated, 'unchanged'])
  })

  test('after a conflict, which then comes again', async () => {
    const { app, git, commit, publish, check } = await withCard()
    app.replace(look, 'plain height', 'my height')
    await commit()
    publish(replaced(cardFiles, fix, laterFix))
    await vibe(app, 'update --no-install')
    const marked = app.read(look)
    await git('checkout -- src')

    expect(await check()).toBe(1)
    expect((await vibe(app, 'update --no-install')).code).toBe(3)
    expect(app.read(look)).toBe(marked)
  })

  test.each([
    ['alone', []],
    ['beside a change that was taken', [laterFix]],
  ])("a conflict settled the user's way, %s, is not taken for one", async (_, others) => {
    const { app, publish, card } = await withCard()
    app.replace(look, 'plain height', 'my height')
    publish(replaced(cardFiles, fix, ...others))
    await vibe(app, 'update --no-install')
    app.replace(look, /<{7}.*\n([^]*)={7}[^]*>{7}.*\n/, '$1')

    expect(await card()).toEqual(expect.not.objectContaining({ problem: expect.anything() }))
    expect((await card()).status).toBe('edited')
  })

  test('--keep-reverted makes it an edit, which later fixes merge around', async () => {
    const { app, git, publish, check, filesIn } = await withCard()
    publish(replaced(cardFiles, fix))
    await ok(app, 'update --no-install')
    await git('checkout -- src')

    await ok(app, 'update card --no-install --keep-reverted')
    expect([filesIn(), await check()]).toEqual([cardFiles, 0])

    publish(replaced(cardFiles, fix, laterFix))
    await ok(app, 'update --no-install')
    expect([filesIn(), await check()]).toEqual([replaced(cardFiles, laterFix), 0])
  })
})
