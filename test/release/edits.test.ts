import { describe, expect, test } from 'vitest'
import { folder, json, ok } from '../cli/support'
import { brokenImports } from './imports'
import { fatesOf, markClassLists } from './markers'
import { catalogueFiles } from './probes/catalogue'
import { readSnapshot, releases } from './snapshots'

/** What people restyle first: a file of the first release, and classes in it that they add to. */
const typicalEdits = [
  ['field/variants.ts', 'rounded-control border border-input'],
  ['field/variants.ts', 'peer relative shrink-0'],
  ['button/variants.ts', 'bg-secondary text-secondary-foreground'],
  ['dialog/variants.ts', 'bg-popover p-6'],
  ['layer/variants.ts', 'bg-popover text-control'],
  ['layer/variants.ts', 'cursor-default items-center'],
  ['checkbox/variants.ts', 'indeterminate:border-primary'],
].map(([file, classes], at) => [`src/components/vibe/${file}`, classes, `marker-${at}`])

describe.each(releases())('the whole catalogue of %s', (version) => {
  const restore = () => folder(catalogueFiles(readSnapshot(version, 'catalogue')))

  function withTypicalEdits() {
    const app = restore()
    for (const [path, classes, marker] of typicalEdits)
      app.replace(path, classes, `${classes} ${marker}`)
    const origins = new Map(typicalEdits.map(([path, , marker]) => [marker, path]))
    return { app, unmerged: () => fatesOf(app, origins).filter(({ fate }) => fate !== 'live') }
  }

  test('loses no edit of any class list', { timeout: 600_000 }, async () => {
    const app = restore()
    const origins = markClassLists(app)
    expect(origins.size).toBeGreaterThan(500)

    expect((await json(app, 'update --no-install')).applied).toBe(true)

    const fates = fatesOf(app, origins)
    expect(fates.filter(({ fate }) => fate !== 'live' && fate !== 'conflict')).toEqual([])
  })

  test('merges the typical edits with no conflict', async () => {
    const { app, unmerged } = withTypicalEdits()

    const { conflicts, kept } = await json(app, 'update --no-install')

    expect([conflicts, kept, unmerged(), brokenImports(app)]).toEqual([[], [], [], []])
    await ok(app, 'status --check')
  })

  test('merges them when items are updated a few at a time', { timeout: 180_000 }, async () => {
    const { app, unmerged } = withTypicalEdits()

    for (const names of ['input', 'dropdown-menu', 'field checkbox', '']) {
      await ok(app, `update ${names} --no-install`.replace('  ', ' '))
      expect([unmerged(), brokenImports(app)], names).toEqual([[], []])
    }

    await ok(app, 'status --check')
  })
})
