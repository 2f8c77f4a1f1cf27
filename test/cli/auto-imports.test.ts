import { mkdirSync, renameSync } from 'node:fs'
import * as vueUse from '@vueuse/core'
import { describe, expect, test } from 'vitest'
import { nameClashes } from '../../cli/plan/placing/name-clashes'
import { readApp } from '../../cli/project/app'
import { knownGlobals } from '../../cli/project/auto-imports/packages'
import { Draft } from '../../cli/project/draft'
import { requireProject } from '../../cli/project/project'
import { builtIn, folder, item, json, ok, readyApp, registryFolder } from './support'

const aside = 'components/vibe/composables'
const ownToast = 'export function useToast() {\n  return alert\n}\n'
const manifest = (...names) => ({
  type: 'module',
  dependencies: Object.fromEntries(['vue', ...names].map((name) => [name, '*'])),
})
const config = {
  version: 1,
  typescript: true,
  primitives: 'reka-ui',
  tailwind: { css: 'main.css' },
  aliases: Object.fromEntries([
    ...['components', 'composables', 'lib'].map((name) => [name, `@/${name}`]),
    ...['vibe', 'ui'].map((name) => [name, `@/components/${name}`]),
  ]),
}

/** Apps in which Vibe is set up, as their files. Each keeps its source in `app/`. */
const base = {
  'vibe.json': config,
  'main.css': '@import "tailwindcss";\n',
  'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./app/*'] } } },
  'app/app.vue': '<template><p /></template>\n',
}
const nuxt = (options = '', files = {}) => ({
  ...base,
  'package.json': manifest('nuxt'),
  'nuxt.config.ts': `export default defineNuxtConfig({ ${options} })\n`,
  ...files,
})
const unplugin = (options, files = {}) => ({
  ...base,
  'package.json': manifest('unplugin-auto-import'),
  'vite.config.ts': `import AutoImport from 'unplugin-auto-import/vite'
import Components from 'unplugin-vue-components/vite'
export default { plugins: [AutoImport({ ${options} }), Components({ dirs: ['app/**'] })] }
`,
  ...files,
})
const withVueUse = (dirs) => unplugin(`imports: ['vue', '@vueuse/core'], dirs: [${dirs}]`)
const generated = (name, from) =>
  `export {}\ndeclare global {\n  const ${name}: typeof import('${from}')['${name}']\n}\n`
const page = (script, template = '') => ({
  'app/pages/a.vue': `<script setup lang="ts">${script}</script><template>${template}</template>`,
})
const clashesIn = async (app) => nameClashes(await requireProject(readApp(new Draft(app.path))))

describe('where `useToggle` goes', () => {
  const own = 'export const useToggle = () => 1\n'
  const importOf = async (files) =>
    (await json(folder(files), 'add use-toggle --dry-run')).imports.map(
      (line) => line.split("'")[1],
    )

  test.each(
    Object.entries({
      'a Nuxt module that is not installed': nuxt("modules: [['@vueuse/nuxt', {}]]"),
      'an installed Nuxt module': nuxt("modules: ['kit']", {
        'node_modules/kit/package.json': {},
        'node_modules/kit/dist/runtime/composables/toggle.js': own,
      }),
      'utils/': nuxt('', { 'app/utils/flags.ts': own }),
      'a default export': nuxt('', { 'app/composables/useToggle.ts': 'export default () => 1' }),
      'a barrel': nuxt('', {
        'app/composables/index.ts': "export * from './deep/flags'",
        'app/composables/deep/flags.ts': own,
      }),
      'a type': nuxt('', { 'shared/types/ui.ts': 'export interface Toggle {}' }),
      'imports.dirs': nuxt("imports: { dirs: ['~/stores/**'] }", { 'app/stores/a/b.ts': own }),
      'a layer in layers/': nuxt('', { 'layers/base/app/composables/a.ts': own }),
      'the module of a packaged layer': nuxt("extends: ['base']", {
        'node_modules/base/package.json': {},
        'node_modules/base/nuxt.config.js': "export default { modules: ['@vueuse/nuxt'] }",
      }),
      "Nuxt's declarations": nuxt('', { '.nuxt/types/imports.d.ts': generated('useToggle', 'x') }),
      'a use in a script': nuxt('', page('const [on] = useToggle()')),
      'a use in a template': nuxt('', page('', '<p @click="useToggle(a)" />')),
      'a preset': withVueUse("'./app/composables/'"),
      'a preset, with a glob': withVueUse("{ glob: 'app/{composables,stores}/**' }"),
      'a preset, with a built path': withVueUse("resolve(__dirname, 'app', 'composables')"),
      'a preset, with folders from elsewhere': withVueUse('...folders()'),
      'a single name': unplugin("imports: [{ kit: ['useToggle'] }], dirs: ['app/composables']"),
      'a plugin set up under build/': {
        ...withVueUse("'app/composables'"),
        'vite.config.ts': 'export default {}',
        'build/plugins.ts': withVueUse("'app/composables'")['vite.config.ts'],
      },
      "WXT's hooks/": {
        ...base,
        'package.json': manifest('wxt'),
        'wxt.config.ts': "export default defineConfig({ srcDir: 'app' })",
        'app/hooks/flags.ts': own,
      },
    }),
  )('aside, when the name is taken by %s', async (_name, files) => {
    expect(await importOf(files)).toEqual([`@/${aside}/use-toggle`])
  })

  test.each(
    Object.entries({
      'nothing has the name': nuxt("modules: ['@nuxt/ui']"),
      'VueUse is only bundled': nuxt("vite: { optimizeDeps: { include: ['@vueuse/core'] } }"),
      'the app imports its own': nuxt('', page("import { useToggle } from 'x'\nuseToggle()")),
      'it is a member or a comment': nuxt('', page('// useToggle()\nkit.useToggle()')),
      'its namesake is too deep to be scanned': nuxt('', { 'app/composables/a/b.ts': own }),
      'the app used it before it was removed': nuxt('', {
        ...page('useToggle()'),
        '.nuxt/types/imports.d.ts': generated('useToggle', '../../app/composables/use-toggle'),
      }),
      'scanning is off': nuxt("modules: ['@vueuse/nuxt'], imports: { scan: false }"),
      'composables are not scanned': withVueUse("'app/stores'"),
      'its file is excluded': withVueUse("'app/composables', '!app/composables/use-*'"),
      'only other names are listed': unplugin(
        "imports: [{ '@vueuse/core': ['useMouse'] }], dirs: ['app/composables']",
      ),
    }),
  )('in its usual place, when %s', async (_name, files) => {
    expect(await importOf(files)).toEqual(['@/composables/use-toggle'])
  })
})

test('a dialog leaves `useScrollLock` to VueUse, through add, update and remove', async () => {
  const app = folder(withVueUse("'app/composables'"))
  const { notes } = await json(app, 'add dialog --no-install')

  expect(notes).toContain(
    `use-scroll-lock is in app/${aside}/, to be imported from there, because \`useScrollLock\` is auto-imported from @vueuse/core.`,
  )
  expect(app.has('app/composables/use-scroll-lock.ts')).toBe(false)
  expect(app.has('app/composables/use-direction.ts')).toBe(true)
  expect(app.read('app/components/vibe/dialog/VibeDialogBackdrop.vue')).toContain(
    `from '@/${aside}/use-scroll-lock'`,
  )
  expect(await clashesIn(app)).toEqual([])
  expect((await json(app, 'update --no-install')).files).toEqual([])

  app.remove('.vibe/use-scroll-lock.lock')
  const restored = await json(app, 'add use-scroll-lock --no-install')
  expect(restored.files.map(({ path }) => path)).toEqual(['.vibe/use-scroll-lock.lock'])
  await ok(app, 'remove dialog use-scroll-lock --no-install')
  expect(app.has(`app/${aside}/use-scroll-lock.ts`)).toBe(false)
})

test.each(['use-toast.ts', 'use-toast.js', 'use-toast/index.ts'])(
  "the app's own %s keeps its path, with no auto-imports too",
  async (name) => {
    const app = (await readyApp()).write({ [`src/composables/${name}`]: ownToast })
    const { imports, kept } = await json(app, 'add use-toast --no-install')

    expect(imports).toEqual([`import { useToast } from '@/${aside}/use-toast'`])
    expect(kept).toEqual([])
    await ok(app, 'remove use-toast --no-install')
    expect(app.read(`src/composables/${name}`)).toBe(ownToast)
  },
)

test('an edited copy that lost its record stays, and --overwrite replaces a namesake', async () => {
  const [{ content }] = builtIn('use-toggle').files
  const app = (await readyApp()).write({
    'src/composables/use-toggle.ts': `${content}\nexport const mine = 1\n`,
    'src/composables/use-toast.ts': ownToast,
  })
  await ok(app, 'add use-toggle --no-install')
  await ok(app, 'add use-toast --overwrite --no-install')

  expect(app.has(`src/${aside}`)).toBe(false)
  expect(app.read('src/composables/use-toggle.ts')).toContain('mine')
  expect(app.read('src/composables/use-toast.ts')).not.toBe(ownToast)
})

test("another registry's hook is set aside, and so is what an update adds to it", async () => {
  const hook = (name) => ({
    path: `hooks/${name}.ts`,
    type: 'registry:hook',
    content: `export function ${name}() {}\n`,
  })
  const card = (...hooks) => {
    const made = item('card', { 'index.ts': "export * from '@/hooks/useToast'\n" })
    return { ...made, files: [...made.files, ...hooks.map(hook)] }
  }
  const registry = registryFolder([card('useToast')])
  const app = folder(nuxt("modules: ['@nuxt/ui']"))
  await ok(app, ['add', registry.at('card.json'), '--no-install'])
  expect(app.read('app/components/ui/card/index.ts')).toContain(`'@/${aside}/useToast'`)

  registry.write({ 'card.json': card('useToast', 'useModal') })
  await ok(app, 'update --no-install')
  expect(app.has(`app/${aside}/useModal.ts`)).toBe(true)
})

test('an installed item that shadows a name is reported, and the advice mends it', async () => {
  const app = folder(nuxt())
  await ok(app, 'add dialog --no-install')
  expect(await clashesIn(app)).toEqual([])

  const [from, to] = ['app/composables/use-scroll-lock.ts', `app/${aside}/use-scroll-lock.ts`]
  app.write(nuxt("modules: ['@vueuse/nuxt']", page("import '@/composables/use-scroll-lock'")))
  app.write({ [from]: `// Mine.\n${app.read(from)}` })
  expect(await clashesIn(app)).toEqual([
    {
      problem:
        'use-scroll-lock is auto-imported, and competes with `useScrollLock` from @vueuse/nuxt.',
      fix: expect.stringMatching(`^Move ${from} into app/${aside}/, .*update.* app/pages/a.vue`),
    },
  ])

  mkdirSync(app.at(`app/${aside}`))
  renameSync(app.at(from), app.at(to))
  await ok(app, 'update --no-install')
  expect(await clashesIn(app)).toEqual([])
  expect(app.read(to)).toMatch(/^\/\/ Mine/)
  expect(app.read('app/components/vibe/dialog/VibeDialogBackdrop.vue')).toContain(aside)
  const edited = (await json(app, 'status')).items.filter(({ status }) => status !== 'unchanged')
  expect(edited).toMatchObject([{ name: 'use-scroll-lock', files: [{ path: to }] }])
  expect((await json(app, 'update --no-install')).files).toEqual([])
})

test("a glob that takes in Vibe's folder gets the line that leaves it out", async () => {
  const app = folder(withVueUse("'app/**'"))
  const line = "'!app/components/vibe/**'"
  expect((await json(app, 'add use-toggle --no-install')).notes.join()).toContain(line)
  expect(await clashesIn(app)).toMatchObject([{ fix: expect.stringContaining(line) }])

  app.write(withVueUse(`'app/**', ${line}`))
  expect(await clashesIn(app)).toEqual([])
})

test('the known names of VueUse are all that it shares with the composables', () => {
  const shared = builtIn('registry')
    .items.filter(({ type }) => type === 'registry:composable')
    .flatMap(({ name }) => builtIn(name).meta.vibe.exports)
    .filter((name) => name in vueUse)
  expect(knownGlobals['@vueuse/core'].toSorted()).toEqual(shared.sort())
})
