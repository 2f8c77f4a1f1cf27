// The end-to-end tests type-check the whole catalogue in real apps. No item declares anything
// global, so an item whose imports all resolve when it is alone type-checks alone too.
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { parse } from '@vue/compiler-sfc'
import { beforeAll, expect, test } from 'vitest'
import { clientFor } from '../../cli/plan/clients'
import { planAddByName } from '../../cli/plan/verbs/operations'
import { noFindings } from '../../cli/plan/plan'
import { readApp } from '../../cli/project/app'
import { Draft } from '../../cli/project/draft'
import { builtIn, viteFiles } from '../cli/support'
import { Folder } from '../support/folders'

const empty = Folder.temporary().write(viteFiles)
beforeAll(() => () => empty.remove())

/** As TypeScript sees them, which is independent of how the registry build found them. */
function importsOf(path, text) {
  const { script, scriptSetup } = path.endsWith('.vue')
    ? parse(text).descriptor
    : { script: { content: text } }
  return ts
    .preProcessFile(`${script?.content ?? ''}\n${scriptSetup?.content ?? ''}`)
    .importedFiles.map(({ fileName }) => fileName)
}

test.each(builtIn('registry').items)(
  '$name installs alone, with all that it imports',
  async ({ name }) => {
    const draft = new Draft(empty.path)
    const findings = noFindings()
    await planAddByName({ app: readApp(draft), findings }, clientFor(draft, { cwd: empty.path }), [
      name,
    ])

    const packages = ['vue', ...findings.packages.map((each) => each.name)]
    const unresolved = draft
      .changes()
      .filter(({ path, action }) => action === 'create' && /\.(ts|vue)$/.test(path))
      .flatMap(({ path, after }) =>
        importsOf(path, after).filter((specifier) => {
          if (!/^(\.|@\/)/.test(specifier))
            return !packages.some((each) => `${specifier}/`.startsWith(`${each}/`))
          const target = specifier.startsWith('.')
            ? join(dirname(path), specifier)
            : specifier.replace('@', 'src')
          return !draft.find([target, `${target}.ts`, `${target}/index.ts`])
        }),
      )

    expect(findings.items.map((item) => item.name)).toContain(name)
    expect([unresolved, findings.kept, findings.warnings]).toEqual([[], [], []])
  },
)
