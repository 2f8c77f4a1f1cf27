import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { afterAll, expect, onTestFinished } from 'vitest'
import { launchOptions } from '../../scripts/chromium.mjs'
import { Folder } from '../support/folders'
import { freePort } from '../support/network'
import { repo, run, start } from '../support/shell'

/** A folder outside the checkout that lasts for the test file. */
export const scratch = Folder.temporary()
afterAll(() => scratch.remove())

let packing
let installing

export function tarball() {
  packing ??= run('npm', ['pack', '--ignore-scripts', '--pack-destination', scratch.path], {
    cwd: repo,
  })
  return packing.then((output) => scratch.at(output.match(/vibe-vue-[\d.]+\.tgz/)[0]))
}

/** The packed CLI's command, installed in a folder of its own. */
export function packedCli() {
  installing ??= tarball().then(async (file) => {
    const home = scratch.sub('cli').write({ 'package.json': {} })
    await run('npm', ['install', file], { cwd: home.path })
    return home.at('node_modules/.bin/vibe')
  })
  return installing
}

/** Runs the packed CLI, and gives its standard output without any progress lines. */
export async function vibe(folder, args, env) {
  const { code, stdout, output } = await start(await packedCli(), args, { cwd: folder.path, env })
  expect(code, output).toBe(0)
  return stdout
}

/** A new app from one of Vue's own starters. */
export async function starter(name, tool, args) {
  await run(join(repo, 'node_modules/.bin', tool), [name, ...args], { cwd: scratch.path })
  return scratch.sub(name)
}

/** `npm install` from a committed lockfile. `UPDATE_LOCKS=1` writes the lockfiles anew. */
export async function installLocked(app, name) {
  const lock = join(import.meta.dirname, 'locks', `${name}.json`)
  const isUpdating = process.env.UPDATE_LOCKS || !existsSync(lock)
  if (!isUpdating) cpSync(lock, app.at('package-lock.json'))
  await run('npm', ['install'], { cwd: app.path })
  if (isUpdating) cpSync(app.at('package-lock.json'), lock)
}

/** Starts a server for the length of a test, and gives its address once it answers. */
export async function serve(folder, commandFor) {
  const port = await freePort()
  const [command, ...args] = commandFor(String(port))
  const env = { PORT: String(port), HOST: '127.0.0.1' }
  const server = start(command, args, { cwd: folder.path, env, detached: true })
  onTestFinished(() => process.kill(-server.child.pid))

  const url = `http://127.0.0.1:${port}`
  const answers = () =>
    fetch(url).then(
      () => 'up',
      () => server.output(),
    )
  await expect.poll(answers, { timeout: 120_000, interval: 200 }).toBe('up')
  return url
}

export const viteServer = (mode) => (port) => [
  'npx',
  'vite',
  mode,
  '--host',
  '127.0.0.1',
  '--port',
  port,
]

/** Opens a page in Chromium. `problems` collects its errors and warnings. */
export async function visit(url) {
  const browser = await chromium.launch(launchOptions())
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  page.setDefaultTimeout(120_000)

  const problems = []
  page.on('pageerror', (error) => problems.push(String(error)))
  page.on(
    'console',
    (message) => /warn|error/.test(message.type()) && problems.push(message.text()),
  )
  await page.goto(url)
  return { page, problems }
}

export function styleOf(page, selector, property) {
  return page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element)[name], property)
}

/** A page with one badge, for an app whose components are at `from`. */
export const badgePage = (
  from = '@/components/vibe/badge',
  lang = ' lang="ts"',
) => `<script setup${lang}>
import { VibeBadge } from '${from}'
</script>

<template>
  <VibeBadge label="It works" variant="accent" />
</template>
`

export async function expectStyledBadge(page) {
  await expect.poll(() => styleOf(page, '.vibe-badge', 'borderTopStyle')).toBe('solid')
  expect(await page.locator('.vibe-badge').first().textContent()).toBe('It works')
  expect(await styleOf(page, '.vibe-badge', 'backgroundColor')).toBe('oklch(0.52 0.21 274)')
  expect(await styleOf(page, '.vibe-badge', 'fontWeight')).toBe('500')
}

export async function buildAndExpectBadge(app, manager = 'npm', env = {}) {
  await run(manager, ['run', 'build'], { cwd: app.path, env })
  const { page, problems } = await visit(await serve(app, viteServer('preview')))
  await expectStyledBadge(page)
  expect(problems).toEqual([])
}
