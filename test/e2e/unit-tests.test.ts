// An app's own unit tests, in simulated DOMs and with no stubs. The examples are docs/testing.md's.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import index from '../../registry.json'
import { repo, start } from '../support/shell'
import { linkedApp } from './linked-app'
import { scratch } from './support'

/** The manual's code blocks that start with their file's name, by that name. */
function examples() {
  const manual = readFileSync(join(repo, 'docs/testing.md'), 'utf8')
  const blocks = manual.matchAll(/^```\w+\n(?:\/\/|<!--) (\S+).*\n([^]*?)^```/gm)
  return Object.fromEntries([...blocks].map(([, path, code]) => [path, code]))
}

const demos = readdirSync(join(repo, 'registry'), { recursive: true }).filter((path) =>
  /\/demos\/[^/]+$/.test(path),
)

async function appWith(toolSet) {
  const items = index.items.map(({ name }) => name).filter((name) => name !== 'isolation')
  const app = await linkedApp(scratch.sub(toolSet), { toolSet, items })
  return app.write(examples())
}

test('Vitest runs every demo and the main components, in jsdom and in happy-dom', async () => {
  const app = await appWith('unit-tests')
  for (const path of demos) cpSync(join(repo, 'registry', path), app.at(`src/catalogue/${path}`))
  cpSync(join(import.meta.dirname, 'unit-tests'), app.at('src/specs'), { recursive: true })
  cpSync(join(import.meta.dirname, '../components/layer-kinds.ts'), app.at('src/specs/kinds.ts'))

  for (const dom of ['jsdom', 'happy-dom']) {
    const args = ['run', `--environment=${dom}`, '--no-isolate', '--maxWorkers=1']
    const { code, output } = await start(
      'node',
      ['node_modules/vitest/vitest.mjs', ...args, '--testTimeout=60000', '--exclude=jest'],
      { cwd: app.path },
    )
    expect(code, output).toBe(0)
    expect(output).toContain('Test Files  3 passed (3)')
    expect(Number(/Tests +(\d+) passed/.exec(output)[1])).toBeGreaterThan(demos.length)
  }
})

test('Jest loads every item and runs a test, with the set-up in the manual', async () => {
  const app = await appWith('jest')
  const imports = ['components/vibe', 'composables', 'lib']
    .flatMap((folder) =>
      readdirSync(app.at(`src/${folder}`)).map((name) => `${folder}/${name.replace('.ts', '')}`),
    )
    .filter((path) => app.has(`src/${path}.ts`) || app.has(`src/${path}/index.ts`))
  app.write({
    'jest/app.test.ts': `import { flushPromises, mount } from '@vue/test-utils'
import RenameProject from '@/RenameProject.vue'
${imports.map((path) => `import '@/${path}'`).join('\n')}

test('opens', async () => {
  await mount(RenameProject, { attachTo: document.body }).get('button').trigger('click')
  await flushPromises()
  expect(document.querySelector('[role=dialog]').textContent).toContain('Rename the project')
})
`,
  })
  const { code, output } = await start('node', ['node_modules/jest/bin/jest.js', 'jest/app'], {
    cwd: app.path,
  })
  expect(code, output).toBe(0)
  expect(output).not.toContain('console.')
})
