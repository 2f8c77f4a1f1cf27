import { expect, test } from 'vitest'
import { version } from '../../package.json'
import { readSnapshot } from '../release/snapshots'
import { folder, json, ok, readyApp, refused, upstreamOf } from './support'
import { cardFiles, dir, fix, mine, release, replaced, withCard } from './tracking'

test('an older release is refused by name, until the flag asks for it', async () => {
  const { app, registry, publish, card, check, add, filesIn } = await withCard(
    replaced(cardFiles, fix),
    release('1.10.0'),
  )
  app.replace(`${dir}/look.ts`, ...mine)
  publish(cardFiles, release('1.9.0'))
  const both = /kit@1\.10\.0.* older kit@1\.9\.0[^]*--allow-downgrade/
  const overwrite = `add card --overwrite --no-install --registry ${registry.path}`

  for (const line of ['update', 'update card --overwrite', 'update --dry-run', overwrite])
    await refused(app, line, both)
  expect((await json(app, 'update')).error.code).toBe('downgrade')
  expect(await card()).toMatchObject({ status: 'ahead', problem: expect.stringMatching(both) })
  expect(await check()).toBe(1)
  expect(await add('panel')).toMatch(both)

  expect(await ok(app, 'update --no-install --allow-downgrade')).toContain('older version: card')
  expect(filesIn()).toEqual(replaced(cardFiles, mine))
  publish(replaced(cardFiles, fix), release('1.10.0'))
  await ok(app, 'update --no-install')
  expect(filesIn()).toEqual(replaced(cardFiles, mine, fix))

  publish(cardFiles, release('1.9.0'))
  await ok(app, `${overwrite} --allow-downgrade`)
  expect(filesIn()).toEqual(cardFiles)
})

test('a later release may take a change back, and an older one with the same item is no downgrade', async () => {
  const { app, publish, filesIn, check } = await withCard(cardFiles, release('1.0.0'))
  publish(replaced(cardFiles, fix), release('1.1.0'))
  await ok(app, 'update --no-install')
  publish(cardFiles, release('1.2.0'))
  await ok(app, 'update --no-install')
  expect(filesIn()).toEqual(cardFiles)

  publish(cardFiles, release('1.0.0'))
  expect(await check()).toBe(0)
})

test('without versions, a revision that the project has left behind is refused', async () => {
  const { app, publish, filesIn } = await withCard()
  publish(replaced(cardFiles, fix))
  await ok(app, 'update --no-install')
  publish(cardFiles)

  await refused(app, 'update', /revision \w{16}, and its registry has \w{16}/)
  await ok(app, 'update --no-install --allow-downgrade')
  publish(replaced(cardFiles, fix))
  await ok(app, 'update --no-install')
  expect(filesIn()).toEqual(replaced(cardFiles, fix))
})

test('this Vibe refuses what a later one installed, an item that it lacks included', async () => {
  const app = await readyApp()
  await ok(app, 'add badge --no-install')
  expect(app.json('.vibe/badge.lock')).toMatchObject({ version: 2, release: `vibe-vue@${version}` })
  const later = { release: 'vibe-vue@99.0.0', revision: 'later' }
  app.patch('.vibe/badge.lock', later)
  app.write({ '.vibe/novel.lock': { ...app.json('.vibe/cn.lock'), ...later, source: 'novel' } })

  for (const line of ['update badge', 'add badge --overwrite', 'update novel'])
    await refused(app, line, `came from vibe-vue@99.0.0, and this is the older vibe-vue@${version}`)
})

test("`vibe build` notes the package's version in each item", async () => {
  const upstream = (await upstreamOf()).patch('package.json', { name: 'kit', version: '3.1.4' })
  await upstream.publish()
  expect(upstream.json('public/r/cn.json').meta.vibe.release).toBe('kit@3.1.4')
})

test('a record of 0.1.0 keeps its bytes until its item changes, and then has a format that 0.1.0 refuses', async () => {
  const { registry, apps } = readSnapshot('0.1.0', 'projects')
  const { files } = Object.values(apps)[0]
  const root = folder()
  const [acme, app] = [root.sub('acme').write(registry), root.sub('app').write(files)]
  const path = '.vibe/@acme/notice.lock'
  const released = app.json(path)

  await ok(app, 'update @acme/notice --no-install')
  expect([app.read(path), released.version]).toEqual([files[path], 1])

  acme.replace('public/r/notice.json', '<p>', '<p hidden>')
  await ok(app, 'update @acme/notice --no-install')
  expect(app.json(path)).toMatchObject({
    ...JSON.parse(files[path].replace('<p>', '<p hidden>')),
    version: 2,
    revision: expect.not.stringMatching(released.revision),
    past: [{ revision: released.revision }],
  })
})
