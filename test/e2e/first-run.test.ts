import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { repo, run } from '../support/shell'
import {
  badgePage,
  buildAndExpectBadge,
  expectStyledBadge,
  installLocked,
  scratch,
  serve,
  starter,
  styleOf,
  tarball,
  vibe,
  visit,
  viteServer,
} from './support'

/** The files that git would track, as a repository of their own, so uncommitted work counts. */
async function gitUrl() {
  const copy = scratch.sub('repository')
  const files = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: repo,
  })
  for (const file of files.split('\0').filter((path) => path && existsSync(join(repo, path)))) {
    cpSync(join(repo, file), copy.at(file))
  }
  const identity = [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ]
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    [...identity, 'commit', '-qm', 'Snapshot'],
  ]) {
    await run('git', args, { cwd: copy.path })
  }
  return `git+file://${copy.path}`
}

test.each([
  ['tarball', tarball],
  ['git', gitUrl],
])(
  'installed from %s, init and add give a styled badge that the user can edit',
  async (name, source) => {
    const app = await starter(`from-${name}`, 'create-vite', [
      '--template',
      'vue-ts',
      '--no-interactive',
    ])
    const inApp = { cwd: app.path }
    await installLocked(app, 'create-vite')
    const before = Object.keys(app.json('package-lock.json').packages)

    await run('npm', ['install', '-D', await source()], inApp)
    const added = Object.keys(app.json('package-lock.json').packages).filter(
      (path) => !before.includes(path),
    )
    expect(added).toEqual(['node_modules/vibe-vue'])

    await run('npx', ['vibe', 'init'], inApp)
    expect(await run('npx', ['vibe', 'add', 'badge'], inApp)).toContain(
      "import { VibeBadge } from '@/components/vibe/badge'",
    )
    expect(await run('npx', ['vibe', 'doctor'], inApp)).toContain('All is well')
    expect(app.has(app.json('vibe.json').$schema)).toBe(true)
    app.write({ 'src/App.vue': badgePage() })
    await run('npm', ['run', 'build'], inApp)

    const { page, problems } = await visit(await serve(app, viteServer('dev')))
    await expectStyledBadge(page)
    app.replace('src/components/vibe/badge/variants.ts', 'font-medium', 'font-medium uppercase')
    await expect
      .poll(() => styleOf(page, '.vibe-badge', 'textTransform').catch(String))
      .toBe('uppercase')
    expect(problems).toEqual([])
  },
)

test("create-vue's app works, although its own reset sets every font weight", async () => {
  const app = await starter('create-vue', 'create-vue', ['--ts'])
  await installLocked(app, 'create-vue')

  await vibe(app, ['add', 'badge'])
  app.write({ 'src/App.vue': badgePage() })

  await buildAndExpectBadge(app)
})

test('a JavaScript app works with a prefix and reka-ui, and with no TypeScript', async () => {
  const app = await starter('javascript', 'create-vite', ['--template', 'vue', '--no-interactive'])
  await installLocked(app, 'create-vite-js')

  await vibe(app, ['init', '--prefix', 'tw', '--primitives', 'reka-ui'])
  await vibe(app.sub('src/components'), ['add', 'badge', 'dialog', 'resizable'])
  app.write({
    'src/App.vue': badgePage(undefined, '')
      .replace('</script>', "import { VibeDialog } from '@/components/vibe/dialog'\n</script>")
      .replace('</template>', '  <VibeDialog title="Sample" />\n</template>'),
  })

  expect(Object.keys(app.json('package.json').dependencies)).toContain('reka-ui')
  expect(app.has('node_modules/typescript') || app.has('node_modules/radix-vue')).toBe(false)
  await buildAndExpectBadge(app)
})
