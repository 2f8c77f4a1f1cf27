import { execFileSync } from 'node:child_process'
import { appendFileSync } from 'node:fs'
import { beforeEach, expect, test, vi } from 'vitest'
import { init, setUp } from './planning'
import { folder, json, viteFiles } from './support'

let home
beforeEach(() => {
  home = folder()
  vi.stubEnv('XDG_CONFIG_HOME', home.path)
  vi.stubEnv('GIT_CONFIG_GLOBAL', home.at('gitconfig'))
  return () => vi.unstubAllEnvs()
})

function repositoryWith(files) {
  const root = folder()
  execFileSync('git', ['init', '-q'], { cwd: root.path })
  root.sub('web').write(viteFiles)
  return root.write(files).sub('web')
}

/** The files that git itself leaves out. */
const hidden = (app) =>
  execFileSync('git', ['ls-files', '--others', '--ignored', '--exclude-standard'], {
    cwd: app.path,
    encoding: 'utf8',
  })
    .split('\n')
    .filter((path) => path && !path.endsWith('.gitignore'))

test.each([
  [{ 'web/.gitignore': 'lib/\n' }, '.gitignore', ['!/src/lib/']],
  [{ 'web/.gitignore': '\uFEFF*.lock\r\n' }, '.gitignore', ['!/.vibe/**/*.lock']],
  [{ '.gitignore': '.*\n*.lock\n' }, '.gitignore', ['!/.vibe/', '!/.vibe/**/*.lock']],
  [{ '.gitignore': '/web/src/lib/*\n' }, '.gitignore', ['!/src/lib/*.ts']],
  [{ 'web/src/.gitignore': 'lib\n' }, 'src/.gitignore', ['!/lib/']],
  [{ '.git/info/exclude': 'vibe.json\n' }, '.gitignore', ['!/vibe.json']],
  [{ '~/git/ignore': 'lib\n' }, '.gitignore', ['!/src/lib/']],
  [
    { '~/gitconfig': '[core]\nexcludesFile = HOME/mine\n', '~/mine': '*.lock\n' },
    '.gitignore',
    ['!/.vibe/**/*.lock'],
  ],
])('with %j, the lines given let git see every file', async (files, file, lines) => {
  const entries = Object.entries(files)
  for (const [path, text] of entries)
    if (path[0] === '~') home.write({ [path.slice(2)]: text.replace('HOME', home.path) })
  const app = repositoryWith(Object.fromEntries(entries.filter(([path]) => path[0] !== '~')))
  const { warnings } = await setUp(app)

  expect(warnings).toHaveLength(1)
  expect(warnings[0].split('end of ')[1]).toBe([`${file}:`, ...lines].join('\n    '))
  expect(hidden(app)).not.toEqual([])

  appendFileSync(app.at(file), `${lines.join('\n')}\n`)
  expect(hidden(app)).toEqual([])
  expect((await init(app)).warnings).toEqual([])
})

test.each([
  { 'web/.gitignore': '/lib\nyarn.lock\n' },
  { '.gitignore': 'lib/\n', 'web/.gitignore': '!src/lib\n' },
  { '.gitignore': 'web/\n' },
])('%j raises no warning', async (files) => {
  expect((await init(repositoryWith(files))).warnings).toEqual([])
})

test('doctor reports a rule that came later', async () => {
  const app = repositoryWith({})
  await init(app)
  app.write({ '.gitignore': 'lib/\n' })

  expect(JSON.stringify(await json(app, 'doctor'))).toMatch(
    /Git ignores src\/lib.*Tailwind does not look.*!\/src\/lib\//,
  )
})
