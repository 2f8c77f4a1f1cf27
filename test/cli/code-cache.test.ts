import { chmodSync, cpSync, readdirSync, readFileSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { repo, run } from '../support/shell'
import { folder, ok, vibe } from './support'

const codeFolder = `vibe-code-${process.getuid()}`

/** A cache after one `vibe list`. A save replaces the file, so `inode` shows whether there was one. */
async function warmed() {
  const temporary = folder()
  const env = { TMPDIR: temporary.path }
  const list = () => ok(folder(), 'list badge', { env })
  const output = await list()
  const cache = temporary.sub(codeFolder)
  const [name] = readdirSync(cache.path)
  const file = cache.at(name)
  return { cache, env, list, output, name, file, inode: () => statSync(file).ino }
}

const age = (file, days) => utimesSync(file, 0, Date.now() / 1000 - days * 86_400)

test('compiled code is saved once, for its owner alone, and changes no output', async () => {
  const { list, output, file, inode } = await warmed()
  const first = inode()

  expect(await list()).toBe(output)
  expect(inode()).toBe(first)
  expect(statSync(file).mode & 0o777).toBe(0o600)
})

test.each([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['damaged', (bytes) => bytes.fill(0, 2000, 50_000)],
])('a file that is %s is replaced', async (_, spoil) => {
  const { cache, list, output, name, file, inode } = await warmed()
  cache.write({ [name]: spoil(readFileSync(file)) })
  const spoilt = inode()

  expect(await list()).toBe(output)
  expect(inode()).not.toBe(spoilt)
})

test('a file that is not private is replaced', async () => {
  const { list, file } = await warmed()
  chmodSync(file, 0o644)

  await list()

  expect(statSync(file).mode & 0o777).toBe(0o600)
})

test('a folder that others can write to is not used', async () => {
  const { cache, list, output, name } = await warmed()
  cache.remove(name)
  chmodSync(cache.path, 0o777)

  expect(await list()).toBe(output)
  expect(cache.snapshot()).toEqual({})
})

test('code that V8 rejects is replaced', async () => {
  const { env, output, inode } = await warmed()
  const first = inode()

  expect(await ok(folder(), 'list badge', { env, nodeArgs: ['--no-opt'] })).toBe(output)
  expect(inode()).not.toBe(first)
})

test('a patched CLI of the same length does not run the old code', async () => {
  const { env } = await warmed()
  const copy = folder()
  cpSync(join(repo, 'dist/cli'), copy.at('cli'), { recursive: true })
  cpSync(join(repo, 'dist/registry'), copy.at('registry'), { recursive: true })
  copy.replace('cli/main.cjs', 'list or search the', 'LIST OR SEARCH THE')

  expect(await run(process.execPath, [copy.at('cli/vibe.cjs'), 'list', '-h'], { env })).toContain(
    'LIST OR SEARCH',
  )
})

test("an old file is saved afresh, and other versions' go after a month", async () => {
  const { cache, list, name, file, inode } = await warmed()
  const first = inode()
  const ages = { 'old.v8': 31, 'recent.v8': 29, 'notes.txt': 400 }
  for (const [other, days] of Object.entries(ages))
    age(cache.write({ [other]: '' }).at(other), days)
  age(file, 2)

  await list()

  expect(inode()).not.toBe(first)
  expect(readdirSync(cache.path).sort()).toEqual([name, 'notes.txt', 'recent.v8'])
})

test('a failed command saves nothing, and a cache that cannot be written fails none', async () => {
  const cache = folder({ file: '' })

  expect((await vibe(folder(), 'view bagde', { env: { TMPDIR: cache.path } })).code).toBe(1)
  await ok(folder(), 'view badge', { env: { TMPDIR: cache.at('file/cache') } })

  expect(cache.snapshot()).toEqual({ file: '', [`${codeFolder}/`]: '' })
})
