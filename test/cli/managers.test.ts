import { describe, expect, test } from 'vitest'
import { readApp } from '../../cli/project/app.ts'
import { Draft } from '../../cli/project/draft.ts'
import { detectPackageManager } from '../../cli/project/package-manager.ts'
import { keepLayout, setYamlEntry } from '../../cli/transform/yaml.ts'
import { fakeManagers, folder, item, json, readyApp, refused, registryFolder } from './support'

const engines = (packageManager) => ({ 'package.json': { devEngines: { packageManager } } })

test.each([
  ['deno', { 'deno.lock': '' }],
  ['deno', { 'deno.jsonc': '{}' }],
  ['npm', { 'deno.lock': '', 'package-lock.json': '' }],
  ['npm', { 'pnpm-workspace.yaml': '', 'package-lock.json': '' }],
  ['npm', { 'yarn.lock': '', 'package-lock.json': '', 'node_modules/.package-lock.json': '' }],
  ['pnpm', { 'node_modules/.pnpm/lock.yaml': '' }],
  ['pnpm', { ...engines({ name: 'pnpm', version: '^10' }), 'package-lock.json': '' }],
  ['yarn', { ...engines([{ name: 'bun' }, { name: 'yarn' }]), 'yarn.lock': '' }],
  ['bun', { ...engines('nonsense'), 'bun.lock': '' }],
])('the manager is %s, given %j', (manager, files) => {
  const app = folder({ 'package.json': {}, ...files })

  expect(detectPackageManager(readApp(new Draft(app.path)))).toBe(manager)
})

describe('in a workspace with catalogs', () => {
  const specsOf = ({ packages }) => packages.map(({ spec }) => spec)
  const onCatalog = (range, fields) => ({
    'package.json': { dependencies: { vue: range }, ...fields },
  })

  test("a new package joins the catalog of the app's others, and no other line changes", async () => {
    const lines = [
      '# Ranges',
      'catalogs:',
      '',
      '    web:',
      '        "@a/b": 1 # pinned',
      '        vue: ^3.5.9',
      '',
    ]
    const app = (await readyApp()).write({
      ...onCatalog('catalog:web'),
      'pnpm-workspace.yaml': lines.join('\r\n'),
    })

    expect(specsOf(await json(app, 'add cn --no-install'))).toEqual([
      'clsx@catalog:web',
      'tailwind-merge@catalog:web',
    ])
    expect(app.read('pnpm-workspace.yaml')).toBe(
      lines.toSpliced(5, 0, '        clsx: ^2.0.0', '        tailwind-merge: ^3.0.0').join('\r\n'),
    )
  })

  test('an entry that suits is used, and one that does not is left to its users', async () => {
    const settings = 'catalogMode: strict\ncatalog:\n  clsx: 2.1.0\n  tailwind-merge: ^2.0.0\n'
    const app = (await readyApp()).write({ 'pnpm-workspace.yaml': settings })

    expect(specsOf(await json(app, 'add cn --no-install'))).toEqual([
      'clsx@catalog:',
      'tailwind-merge@catalog:vibe',
    ])
    expect(app.read('pnpm-workspace.yaml')).toBe(
      `${settings}catalogs:\n  vibe:\n    tailwind-merge: ^3.0.0\n`,
    )
  })

  test('an app that declares its own ranges goes on doing so', async () => {
    const app = (await readyApp()).write({ 'pnpm-workspace.yaml': 'catalog:\n  react: ^19\n' })

    expect(specsOf(await json(app, 'add cn --dry-run'))).toEqual([
      'clsx@^2.0.0',
      'tailwind-merge@^3.0.0',
    ])
  })

  test('pnpm picks the range of a package that has none', async () => {
    const registry = registryFolder([item('a', undefined, { dependencies: ['dayjs'] })])
    const app = (await readyApp()).write({
      ...onCatalog('catalog:web'),
      'pnpm-workspace.yaml': 'catalogs:\n  web:\n    vue: ^3\n',
    })
    const pnpm = fakeManagers()

    await json(app, `add a --registry ${registry.path}`, pnpm)

    expect(pnpm.calls()).toEqual([
      expect.stringMatching(/pnpm add --config\.save-catalog-name=web dayjs$/),
    ])
  })
})

test.each([
  ['catalog:\n  b: 1', 'catalog:\n  b: 1\n  c: ^2\n'],
  ['catalog:\n  d: 1\n', 'catalog:\n  c: ^2\n  d: 1\n'],
  ['catalog:\n  c: 1 # why\n', 'catalog:\n  c: ^2 # why\n'],
  ['catalog: { b: 1 }\n', 'catalog: { b: 1, c: ^2 }\n'],
  ['catalog:\nother: 1\n', 'catalog:\n  c: ^2\nother: 1\n'],
])('an entry is set in %j', (source, expected) => {
  expect(setYamlEntry(source, ['catalog'], 'c', '^2')).toBe(expected)
})

test("a tool's new values are kept, in the order that the file had", () => {
  const source = 'z: true # last\n\ncatalog:\n  a: ^1.0.0\n'

  expect(keepLayout(source, 'catalog:\n  a: ^1.2.0\n  b: ^2\nz: true\n')).toBe(
    'z: true # last\n\ncatalog:\n  a: ^1.2.0\n  b: ^2\n',
  )
  expect(keepLayout(source, 'z: [true]\n')).toBe('z: [true]\n')
})

test("the user's approved build scripts stay when pnpm replaces them with its own", async () => {
  const settings = 'allowBuilds:\n  esbuild: true # needed\n'
  const app = (await readyApp()).write({ 'pnpm-lock.yaml': '', 'pnpm-workspace.yaml': settings })
  const pnpm = fakeManagers(`printf 'allowBuilds:\\n  vue-demi: true\\n' > pnpm-workspace.yaml`)

  await json(app, 'add cn', pnpm)

  expect(app.read('pnpm-workspace.yaml')).toBe(`${settings}  vue-demi: true\n`)
})

test("pnpm's trust policy is not overridden, and the way out is named", async () => {
  const app = (await readyApp()).write({ 'pnpm-lock.yaml': '' })
  const pnpm = fakeManagers(
    `echo 'ERR_PNPM_TRUST_DOWNGRADE High-risk trust downgrade for "a@1.0.0"'; exit 1`,
  )

  await refused(app, 'add cn', /refuses a@1\.0\.0\. .*trustPolicyExclude/, pnpm)
  expect(pnpm.calls()).toHaveLength(1)
})
