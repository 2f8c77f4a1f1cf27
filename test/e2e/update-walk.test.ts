// Runs the shell commands of docs/updating.md as they are written, and checks the output it shows.
import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { upstreamOf, viteFiles } from '../cli/support'
import { repo, start } from '../support/shell'
import { packedCli, scratch } from './support'

test("the manual's walk through add, edit, update, conflict and remove", async () => {
  const upstream = await upstreamOf('ui/badge')
  cpSync(upstream.path, scratch.at('upstream'), { recursive: true })
  const packages = [
    'vue',
    'typescript',
    '@types/node',
    'tailwindcss',
    '@tailwindcss/vite',
    'clsx',
    'tailwind-merge',
    'class-variance-authority',
  ]
  const app = scratch.sub('app').write({
    ...viteFiles,
    'package.json': { dependencies: Object.fromEntries(packages.map((name) => [name, '*'])) },
  })
  symlinkSync(join(repo, 'node_modules/prettier'), app.sub('node_modules').at('prettier'))
  symlinkSync('../prettier/bin/prettier.cjs', app.sub('node_modules/.bin').at('prettier'))
  symlinkSync(await packedCli(), app.at('node_modules/.bin/vibe'))

  const manual = readFileSync(join(repo, 'docs/updating.md'), 'utf8')
  const steps = [...manual.matchAll(/```console\n([^]*?)```/g)].flatMap(([, block]) =>
    block.split(/^\$ /m).slice(1),
  )
  expect(steps.length).toBeGreaterThan(12)

  for (const step of steps) {
    const [command, ...shown] = step.trimEnd().split('\n')
    const { code, output } = await start('sh', ['-c', command], { cwd: app.path })

    expect(code, `${command}\n${output}`).toBe(step.includes('Conflict in') ? 3 : 0)
    for (const line of shown.filter((each) => each !== '…')) expect(output, command).toContain(line)
  }
  expect(app.has('src/components/vibe/badge') || app.has('src/lib')).toBe(false)
})
