// `npm run typecheck` sees the items on radix-vue alone, and reka-ui's types differ.
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { toRekaUi } from '../../cli/transform/primitives'
import { builtIn, viteFiles } from '../cli/support'
import { Folder } from '../support/folders'
import { cli, repo, run, start } from '../support/shell'

const items = builtIn('registry').items.map(({ name }) => builtIn(name))

const demos = items.flatMap(({ name, meta }) =>
  Object.entries(meta.vibe.demos).map(([demo, source]) => [
    `src/demos/${name}/${demo}.vue`,
    toRekaUi(source, `${demo}.vue`),
  ]),
)

/** Only reka-ui lacks this prop, so the error shows that its types were the ones checked. */
const planted = `import type { CheckboxRootProps } from 'reka-ui'
export const props: CheckboxRootProps = { checked: true }
`

test('every item and demo type-checks on reka-ui, as the CLI installs it', async () => {
  // Inside node_modules' reach, so that the items find their packages.
  const app = new Folder(join(repo, `.tmp/reka-types-${process.pid}`)).write(viteFiles)
  onTestFinished(() => app.remove())
  const vibe = (...args) => run(process.execPath, [cli, ...args, '--no-install'], { cwd: app.path })
  await vibe('init', '--primitives', 'reka-ui')
  await vibe('add', ...items.map(({ name }) => name))

  app.remove('src/main.ts')
  app.write(Object.fromEntries(demos)).write({
    'src/planted.ts': planted,
    'tsconfig.json': {
      extends: join(repo, 'tsconfig.json'),
      compilerOptions: { types: ['vite/client'], paths: { '@/*': ['./src/*'] } },
      include: ['src'],
    },
  })
  const sources = Object.values(app.snapshot('src'))
  expect(sources.filter((text) => text.includes("from 'radix-vue"))).toEqual([])

  const vueTsc = join(repo, 'node_modules/vue-tsc/bin/vue-tsc.js')
  const { output } = await start(process.execPath, [vueTsc], { cwd: app.path })
  expect(output.trim().split('\n')).toEqual([expect.stringMatching(/^src\/planted\.ts.*'checked'/)])
})
