import { join } from 'node:path'
import { expect, test } from 'vitest'
import { mergeText } from '../../../cli/transform/merge'
import { repo, start } from '../../support/shell'
import { item, ok, readyApp, registryFolder, vibe } from '../support'
import { editedAlike, shapes } from './large-files'
import { settled } from './support'

test.each(Object.keys(shapes))('%s merges with edits all through its repeated lines', (path) => {
  const { merged, ...versions } = editedAlike(path, 4000)

  expect(settled(mergeText(versions, path, '')) === merged).toBe(true)
})

async function update({ base, local, upstream }) {
  const [app, registry] = [await readyApp(), registryFolder([item('big', { 'index.ts': base })])]
  await ok(app, `add big --registry ${registry.path}`)
  const path = Object.keys(app.snapshot()).find((each) => each.endsWith('big/index.ts'))
  app.write({ [path]: local })
  registry.write({ 'big.json': item('big', { 'index.ts': upstream }) })
  const { code } = await vibe(app, 'update --yes')
  return { code, text: app.read(path) }
}

test('a repetitive file of 20,000 lines gets its one conflict', async () => {
  const calling = (argument) =>
    'go()\nstop()\n'.repeat(5000) + `turn(${argument})\n` + 'go()\nstop()\n'.repeat(5000)

  const { code, text } = await update({ base: calling(0), local: calling(1), upstream: calling(2) })

  expect(code).toBe(3)
  expect(text.replaceAll('go()\nstop()\n', '')).toBe(
    '<<<<<<< yours\nturn(1)\n=======\nturn(2)\n>>>>>>> upstream\n',
  )
})

test('a file of over 1 MiB merges cleanly', async () => {
  const base = `say('${'word '.repeat(30)}')\n`.repeat(8000)

  const { code, text } = await update({
    base,
    local: `mine()\n${base}`,
    upstream: `${base}theirs()\n`,
  })

  expect([code, text === `mine()\n${base}theirs()\n`]).toEqual([0, true])
})

test('Ctrl-C stops work that would never end, though the signal has a listener', async () => {
  const code = `
    import { interruptibly } from ${JSON.stringify(join(repo, 'cli/interruptibly.ts'))}
    process.on('SIGINT', () => {})
    await interruptibly(() => {
      process.kill(process.pid, 'SIGINT')
      for (;;);
    }).catch((error) => console.log(error.message))`

  const { stdout } = await start(
    process.execPath,
    ['--import', 'tsx', '--input-type=module', '-e', code],
    { cwd: repo },
  )

  expect(stdout).toMatch(/^Cancelled/)
})
