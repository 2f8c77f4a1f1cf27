import { execFileSync } from 'node:child_process'
import { renameSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { readUsage } from '../../cli/plan/usage/uses'
import { readApp } from '../../cli/project/app'
import { Draft } from '../../cli/project/draft'
import { requireProject } from '../../cli/project/project'
import { folder, json, ok, readyApp } from './support'

const dir = 'components/vibe/badge'
const badge = `@/${dir}`
const sfc = (template, script = '') =>
  `<script setup lang="ts">\n${script}\n</script>\n<template>${template}</template>\n`
const pug = (...lines) => `<template lang="pug">\n${lines.join('\n')}\n</template>\n`
const fenced = (code, info = 'vue') => `\`\`\`${info}\n${code}\n\`\`\`\n`
const script = (code) => `<script setup>\n${code}\n</script>\n`
const vite = (options) => `export default defineConfig({ ${options} })\n`
const nuxtConfig = (options) => ({
  'nuxt.config.ts': `export default defineNuxtConfig({ ${options} })`,
})

const config = {
  version: 1,
  typescript: true,
  primitives: 'reka-ui',
  tailwind: { css: 'style.css' },
  aliases: {
    components: '@/components',
    vibe: '@/components/vibe',
    ui: '@/components/ui',
    composables: '@/composables',
    lib: '@/lib',
  },
}
const items = {
  [`${dir}/index.ts`]: "export { default as VibeBadge } from './VibeBadge.vue'\n",
  [`${dir}/VibeBadge.vue`]: '<template><span /></template>\n',
  [`${dir}/badge.css`]: '.badge {}\n',
  [`${dir}/_mixins.scss`]: '',
  [`${dir}/dot.svg`]: '<svg />',
  'components/ui/button/index.ts': "export { default as Button } from './Root.vue'\n",
  'components/ui/button/Root.vue': '<template><button /></template>\n',
  'components/ui/card/CardTitle.vue': '<template><h2 /></template>\n',
  'composables/useCount.ts': 'export const useCount = () => 1\nexport interface Count {}\n',
}
const under = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${prefix}/${path}`, text]))

const kinds = {
  vite: {
    source: 'src',
    files: {
      'package.json': { name: 'web', dependencies: { vue: '3', primevue: '4' } },
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
      'vite.config.ts': vite(''),
    },
  },
  nuxt: {
    source: 'app',
    files: { 'package.json': { name: 'web', dependencies: { nuxt: '4' } }, ...nuxtConfig('') },
  },
}

/** An app that has `items`, at `at` within a folder that also has `files`. */
function appOf(kind, files, at = '.') {
  const { source, files: own } = kinds[kind]
  const top = folder()
  const app = top.sub(at).write({ ...own, 'vibe.json': config, ...under(source, items) })
  top.write(files)
  return Object.assign(app, { top, source })
}

async function usageOf(
  app,
  candidates = Object.keys(items).map((path) => app.at(`${app.source}/${path}`)),
) {
  const project = await requireProject(readApp(new Draft(app.path)))
  return { ...(await readUsage(project, candidates)), candidates, draft: project.draft }
}

/** Each use by the app's own files, as "<the used file's name>: <how>". */
async function usesOf(app) {
  const { files, usesIn, candidates } = await usageOf(app)
  return files
    .filter((file) => !candidates.includes(file))
    .flatMap(usesIn)
    .map(({ path, how }) => `${path.split('/').slice(-2).join('/')}: ${how}`)
}

const index = 'badge/index.ts: imports it'
const component = 'badge/VibeBadge.vue: imports it'
const sheet = 'badge/badge.css: imports it'
const doubt = (file) => expect.stringMatching(`^${file}: may use it: `)
const automatic = (file) => expect.stringMatching(`^${file}: imports it automatically, as `)
const importing = `import { VibeBadge } from '${badge}'`

function cases(kind, table, at?) {
  test.each(Object.entries(table))('%s', async (_, [files, ...uses]) => {
    expect((await usesOf(appOf(kind, files, at))).sort()).toEqual(uses)
  })
}

describe('a path is a use in', () =>
  cases('vite', {
    'Markdown': [{ 'docs/a.md': `# A \`<script>\`\n\n${script(importing)}` }, index],
    'Markdown, after a fence': [{ 'a.md': fenced('<script>') + script(importing) }, index],
    'a live fence': [{ 'a.md': fenced(script(importing), 'vue demo') }, index],
    'MDX': [{ 'src/a.mdx': `It's here.\n\nimport {\n  VibeBadge,\n} from '${badge}'\n` }, index],
    'a snippet': [{ 'a.md': `<<< ./src/${dir}/VibeBadge.vue{2}` }, doubt('badge/VibeBadge.vue')],
    'Astro': [{ 'src/a.astro': `---\n${importing}\n---\n<VibeBadge />` }, index],
    'a page': [{ 'a.html': `<script type="module" src="/src/${dir}/index.ts"></script>` }, index],
    '<script src>': [{ 'src/A.vue': `<script src="./${dir}/index.ts" />` }, index],
    'require': [{ 'a.cjs': `const a = require('./src/${dir}')` }, index],
    'a mock': [{ 'test/a.ts': `vi.mock('${badge}/VibeBadge.vue', () => ({}))` }, component],
    'a query': [{ 'src/a.ts': `import a from '${badge}/VibeBadge.vue?raw'` }, component],
    'a .js for a .ts': [{ 'src/a.ts': `import './${dir}/index.js'` }, index],
    'no extension': [{ 'src/a.ts': `import A from './${dir}/VibeBadge'` }, component],
    'another case': [{ 'src/a.ts': "import '@/Components/Vibe/Badge'" }, index],
    'UTF-16': [{ 'src/a.ts': Buffer.from(`\uFEFF${importing}`, 'utf16le') }, index],
    'code that does not parse': [{ 'src/A.vue': sfc('<p', `${importing}\nconst = (`) }, index],
    'a template': [{ 'src/A.vue': sfc(`<A :load="() => import('${badge}')" />`) }, index],
    'declarations that a person wrote': [{ 'src/env.d.ts': importing }, index],
    'a file of data': [{ 'src/a.ts': `const a = '${'\\n'.repeat(4e6)}'\n${importing}` }, index],
    'a hidden folder': [{ '.vitepress/theme/index.ts': importing }, index],
    ...Object.fromEntries(
      ['.storybook', 'build', 'public', 'vendor', 'storage', 'src/dist'].map((name) => [
        `${name}/`,
        [{ [`${name}/a.ts`]: importing }, index],
      ]),
    ),
    '@import': [{ 'src/a.css': `@import url(./${dir}/badge.css) layer(a);` }, sheet],
    'a bare @import': [{ 'src/a.css': `@import 'a.css', '${dir}/badge.css';` }, sheet],
    '@reference': [{ 'src/A.vue': `<style>@reference "${badge}/badge.css";</style>` }, sheet],
    '@use': [{ 'src/a.scss': `@use '${badge}/mixins' as *;` }, 'badge/_mixins.scss: imports it'],
    'indented Sass': [{ 'src/a.sass': `@import ${dir}/mixins` }, 'badge/_mixins.scss: imports it'],
    'url()': [
      { 'src/a.css': `a { mask: url('./${dir}/dot.svg#a') }` },
      'badge/dot.svg: imports it',
    ],
    '<img>': [{ 'src/A.vue': sfc(`<img src="${badge}/dot.svg">`) }, doubt('badge/dot.svg')],
    'new URL': [
      { 'src/a.ts': `new URL('${dir}/dot.svg', import.meta.url)` },
      doubt('badge/dot.svg'),
    ],
    'a config': [
      { 'vite.config.ts': vite(`input: join(here, 'src', '${dir}', 'index.ts')`) },
      doubt('badge/index.ts'),
    ],
    "a package's exports": [
      { 'package.json': { exports: { './badge': `./src/${dir}/index.ts` } } },
      doubt('badge/index.ts'),
    ],
  }))

describe('an alias is followed:', () => {
  const aliased = (alias, specifier) => ({
    'vite.config.ts': vite(`resolve: { alias: ${alias} }`),
    'src/a.ts': `import '${specifier}'`,
  })
  const typed = (compilerOptions, specifier) => ({
    'tsconfig.json': {
      compilerOptions: {
        ...compilerOptions,
        paths: { '@/*': ['./src/*'], ...compilerOptions.paths },
      },
    },
    'src/a.ts': `import '${specifier}'`,
  })
  cases('vite', {
    "the bundler's own": [aliased("{ kit: '/src/components/vibe' }", 'kit/badge'), index],
    'a list': [aliased("[{ find: '~k', replacement: '/src/components' }]", '~k/vibe/badge'), index],
    'a pattern': [
      aliased("[{ find: /^k-(.+)$/, replacement: '/src/components/vibe/$1/index.ts' }]", 'k-badge'),
      index,
    ],
    'baseUrl': [typed({ baseUrl: '.' }, `src/${dir}`), index],
    'an exact path': [typed({ paths: { pill: [`./src/${dir}/index.ts`] } }, 'pill'), index],
    'a second target': [
      typed({ paths: { 'k/*': ['./a/*', './src/components/vibe/*'] } }, 'k/badge'),
      index,
    ],
    "a package's imports": [
      {
        'package.json': { imports: { '#pill': `./src/${dir}/index.ts` } },
        'a.js': "import '#pill'",
      },
      index,
    ],
    'by its tail, if it cannot be read': [
      aliased('load()', '@kit/badge'),
      "badge/index.ts: may use it: its import of '@kit/badge' could not be followed",
    ],
  })
})

describe('a glob keeps what it matches:', () => {
  const code = (text) => ({ 'src/a.ts': text })
  cases('vite', {
    'relative': [
      code("import.meta.glob('./components/vibe/**/*.vue')"),
      "badge/VibeBadge.vue: may use it: its glob './components/vibe/**/*.vue' matches",
    ],
    'typed, aliased, with an exception': [
      code("import.meta.glob<Record<string, A>>(['@/components/**/*.vue', '!**/ui/**'])"),
      doubt('badge/VibeBadge.vue'),
    ],
    'from the root': [code("import.meta.glob('/src/**/*.{svg,png}')"), doubt('badge/dot.svg')],
    'with a base': [
      code("import.meta.glob('./*/*.svg', { base: './components/vibe' })"),
      doubt('badge/dot.svg'),
    ],
    'with an unknown alias': [
      code("import.meta.glob('$kit/vibe/*/*.svg')"),
      doubt('badge/dot.svg'),
    ],
    'require.context': [
      code("require.context('./components', true, /Title\\.vue$/)"),
      doubt('card/CardTitle.vue'),
    ],
    'a template': [
      code('import(`./components/ui/${name(`${a}`)}/index.ts`)'),
      doubt('button/index.ts'),
    ],
    'a sum': [code("import('@/components/ui/' + name)"), doubt('button/index.ts')],
    'a URL': [code(`new URL(\`./${dir}/\${a}.svg\`, import.meta.url)`), doubt('badge/dot.svg')],
    'and nothing else': [
      code(
        "import.meta.glob(['./pages/**', './components/*.vue'])\nimport(`./${page}.vue`)\nrequire.context('./components', false)",
      ),
    ],
  })
})

describe('it is no use to be in', () =>
  cases('vite', {
    'a comment': [
      {
        'src/a.ts': `// ${importing}\n/* require('${badge}') */`,
        'src/a.scss': `// @use '${badge}/mixins';\n/* @import '${badge}/badge.css'; */`,
        'src/A.vue': `<!-- ${script(importing)} -->\n${sfc('<!-- <VibeBadge /> -->')}`,
      },
    ],
    'a sample': [{ 'src/a.ts': `const sample = \`${importing}\`` }],
    'prose': [{ 'a.md': `${importing}\n\nSee [it](./src/${dir}/index.ts), or <VibeBadge />.` }],
    'a fence': [
      { 'a.md': `${fenced(script(importing))}\n- ~~~\n  <script>${importing}</script>\n  ~~~` },
    ],
    'a route': [
      { 'src/a.ts': `const links = ['/${dir}', 'badge', 'https://a.test/${dir}/index.ts']` },
    ],
    "a linter's list": [{ 'eslint.config.js': `export default [{ ignores: ['src/${dir}'] }]` }],
    "Tailwind's sources": [{ 'src/a.css': `@source './${dir}/index.ts';` }],
    'generated declarations': [
      {
        'components.d.ts': `interface GlobalComponents {\n  VibeBadge: typeof import('./src/${dir}/VibeBadge.vue')['default']\n}`,
        'src/types/globals.d.ts':
          "// Generated by a plugin\nexport type { Count } from '../composables/useCount'",
      },
    ],
    'output': [
      {
        '.gitignore': 'out/\n',
        ...Object.fromEntries(
          ['dist', 'out', '.nuxt', 'docs/.vitepress/dist', 'docs/.vitepress/cache'].map((name) => [
            `${name}/a.js`,
            importing,
          ]),
        ),
      },
    ],
    "a namesake's import": [
      {
        'src/components/mine/badge/index.ts': '',
        'src/a.ts': "import '@/components/mine/badge'\nimport 'primevue/badge'\nimport './badge'",
      },
    ],
    'a tag that is registered as another': [
      { 'src/main.ts': "app.component('Button', Theirs)", 'src/A.vue': sfc('<Button />') },
    ],
    'a name, with no auto-imports': [{ 'src/a.ts': 'useCount()' }],
  }))

describe('in Nuxt, a name is a use in', () => {
  const page = (...parts) => ({ 'app/app.vue': sfc(...parts) })
  const tag = automatic('badge/VibeBadge.vue')
  const count = automatic('composables/useCount.ts')
  cases('nuxt', {
    'a lazy tag': [page('<lazy-vibe-badge />'), tag],
    'Pug': [{ 'app/app.vue': pug('div', '  p(a="b"): vibe-badge.big(c="d")') }, tag],
    "Pug's text": [{ 'app/app.vue': pug('p.', '  New #[VibeBadge] {{ useCount() }}') }, tag, count],
    'MDC': [{ 'content/a.md': '::vibe-badge{a="b"}\nNew\n::' }, tag],
    'inline MDC': [{ 'content/a.md': 'It is :vibe-badge[new].' }, tag],
    'JSX': [{ 'app/a.tsx': "export default () => <p>It's <VibeBadge /></p>" }, tag],
    'resolveComponent': [page('', "resolveComponent('VibeBadge')"), tag],
    '<component is>': [page(`<component :is="a ? 'VibeBadge' : 'p'" />`), tag],
    'a string that is looked up': [
      page('<component :is="parts[0]" />', "const parts = ['VibeBadge']"),
      doubt('badge/VibeBadge.vue'),
    ],
    'a name that is built': [
      page('', 'resolveComponent(`Vibe${kind}`)'),
      doubt('badge/VibeBadge.vue'),
    ],
    "a test's template": [{ 'test/a.ts': "mount({ template: '<VibeBadge />' })" }, tag],
    '#components': [
      page('', "import { LazyVibeBadge as Pill } from '#components'"),
      "badge/VibeBadge.vue: imports it from '#components'",
    ],
    'a tag with its path': [page('<UiCardTitle />'), automatic('card/CardTitle.vue')],
    "a tag for an index's export": [page('<UiButton />'), automatic('button/index.ts')],
    'a tag with a prefix from the config': [
      { ...page('<AppButton />'), ...nuxtConfig("shadcn: { prefix: 'App' }") },
      automatic('button/index.ts'),
    ],
    'a tag with a prefix that cannot be read': [
      { ...page('<AppButton />'), ...nuxtConfig('shadcn: { prefix: load() }') },
      doubt('button/index.ts'),
    ],
    'a tag that the last run declared': [
      {
        ...page('<Pill />'),
        '.nuxt/components.d.ts': `export const Pill: typeof import("../app/${dir}/VibeBadge.vue")['default']`,
      },
      tag,
    ],
    'a tag beside a type of its name': [page('<VibeBadge />', 'interface VibeBadge {}'), tag],
    'a layer': [
      { 'layers/a/nuxt.config.ts': '', 'layers/a/app/pages/a.vue': sfc('<VibeBadge />') },
      tag,
    ],
    'a call': [page('', 'useCount<number>()'), count],
    'a value': [page('<A :count="useCount" />'), count],
    'a type': [{ 'app/a.ts': 'let a: Count' }, count],
    'a scope other than the one that hides it': [
      { 'app/a.ts': 'function a(useCount) {}\nuseCount()' },
      count,
    ],
    '#imports': [page('', "import { useCount as count } from '#imports'"), count],
    "the config's css": [nuxtConfig(`css: ['~/${dir}/badge.css']`), doubt('badge/badge.css')],
  })
})

describe('in Nuxt, a name is no use in', () =>
  cases('nuxt', {
    'a native tag, a class or a label': [
      { 'app/app.vue': sfc('<button class="vibe-badge" title="VibeBadge">useCount()</button>') },
    ],
    "Pug's comments and text": [
      {
        'app/app.vue': pug(
          '//- old',
          '  VibeBadge',
          'p VibeBadge',
          '| VibeBadge',
          'p.',
          '  VibeBadge',
        ),
      },
    ],
    'prose': [
      {
        'README.md': '<VibeBadge />',
        'content/a.md': `VibeBadge, \`<VibeBadge>\`, useCount()\n${fenced('::vibe-badge', 'mdc')}`,
      },
    ],
    'a file that has its own': [
      {
        'app/app.vue': sfc('<vibe-badge />', "import { VibeBadge, useCount as a } from 'other'"),
        'app/a.ts': 'function a(useCount) { return useCount() }\nb.useCount({ useCount: 1 })',
      },
    ],
    "the tag of the app's own component": [
      { 'app/app.vue': sfc('<CardTitle />'), 'app/components/card/Title.vue': '' },
    ],
  }))

describe('with unplugin,', () => {
  const plugins = {
    'vite.config.ts': `import Components from 'unplugin-vue-components/vite'
      import AutoImport from 'unplugin-auto-import/vite'
      ${vite("plugins: [Components(), AutoImport({ dirs: ['src/composables'] })]")}`,
  }
  cases('vite', {
    'a tag and a call are uses': [
      { ...plugins, 'src/A.vue': sfc('<CardTitle />', 'useCount()') },
      automatic('card/CardTitle.vue'),
      automatic('composables/useCount.ts'),
    ],
    'the declarations decide between namesakes': [
      {
        ...plugins,
        'src/A.vue': sfc('<CardTitle />'),
        'components.d.ts': "  CardTitle: typeof import('primevue/cardtitle')['default']",
      },
    ],
    'unseen, a tag is a doubt': [
      { 'src/A.vue': sfc('<VibeBadge />') },
      'badge/VibeBadge.vue: may use it: it has a <VibeBadge> that it does not import',
      'badge/index.ts: may use it: it has a <VibeBadge> that it does not import',
    ],
  })
})

describe('a neighbour in the workspace', () => {
  const workspace = (files) => ({
    'package.json': { workspaces: ['apps/*'] },
    ...under('apps/admin', { 'package.json': { dependencies: { nuxt: '4' } }, ...files }),
  })
  const site = { 'app/app.vue': sfc('<VibeBadge />', 'useCount()') }
  cases(
    'nuxt',
    {
      'imports by path': [workspace({ 'a.ts': `import '../web/app/${dir}'` }), index],
      'imports by name': [workspace({ 'a.ts': `import 'web/app/${dir}'` }), index],
      'has an alias of its own': [
        workspace({
          'tsconfig.json': { compilerOptions: { paths: { 'k/*': ['../web/app/components/*'] } } },
          'a.ts': "import 'k/vibe/badge'",
        }),
        index,
      ],
      'extends the app': [
        workspace({ ...site, ...nuxtConfig("extends: ['../web']") }),
        automatic('badge/VibeBadge.vue'),
        automatic('composables/useCount.ts'),
      ],
      'has nothing to do with it': [workspace({ ...site, ...nuxtConfig('') })],
      'has its own copy': [
        workspace({ ...under('app', items), ...site, ...nuxtConfig(''), 'app/a.ts': importing }),
      ],
      'is broken': [
        workspace({ 'package.json': '{', 'a.ts': `import '../web/app/${dir}'` }),
        index,
      ],
    },
    'apps/web',
  )
})

describe('links and git', () => {
  test('a linked folder is read, and a loop ends', async () => {
    const app = appOf('vite', { 'shared/a.ts': importing }, 'web')
    symlinkSync(app.top.at('shared'), app.at('src/shared'))
    symlinkSync(app.at('src'), app.at('src/loop'))

    expect(await usesOf(app)).toEqual([index])
  })

  test('items behind a link are used by either path, and are not their own users', async () => {
    const app = appOf('vite', { 'a.ts': "import './kit/vibe/badge'" })
    renameSync(app.at('src/components'), app.at('kit'))
    symlinkSync(app.at('kit'), app.at('src/components'))

    expect(await usesOf(app)).toEqual([index])
  })

  test('the whole repository counts, and what is committed in an ignored folder', async () => {
    const use = (file) => `import '../web/src/${dir}/${file}'`
    const files = {
      '.gitignore': 'lib\n',
      'docs/a.ts': use('index.ts'),
      'lib/a.ts': use('badge.css'),
    }
    const app = appOf('vite', files, 'web')
    execFileSync('git', ['init', '-q'], { cwd: app.top.path })
    expect(await usesOf(app)).toEqual([index])

    execFileSync('git', ['add', '-f', 'lib'], { cwd: app.top.path })
    expect(await usesOf(app)).toEqual([index, sheet])
  })
})

test('Nuxt uses a Prose component for any page, and an image by its short name', async () => {
  const own = { 'app/components/content/ProseA.vue': '', 'app/components/OgImage/Post.vue': '' }
  const app = appOf('nuxt', { ...own, 'content/a.md': '', 'a.ts': "defineOgImage('Post')" })
  const [prose, image] = Object.keys(own).map((path) => app.at(path))
  const { usesIn } = await usageOf(app, [prose, image])

  expect(usesIn(app.at('content/a.md'))).toMatchObject([{ path: prose }])
  expect(usesIn(app.at('a.ts'))).toMatchObject([{ path: image }])
})

test("an item's own file is read as the plan has it", async () => {
  const app = appOf('vite', {})
  const { usesIn, draft } = await usageOf(app)
  const file = app.at(`src/${dir}/index.ts`)
  expect(usesIn(file)).toMatchObject([{ path: app.at(`src/${dir}/VibeBadge.vue`) }])

  draft.write(file, '')
  expect(usesIn(file)).toEqual([])
})

test('packages are found in scripts, styles and configs', async () => {
  const app = appOf('vite', {
    'src/a.ts': `import 'node:fs'\nimport '@a/b/c'\nrequire('d')\n${importing}\n// import 'e'`,
    'src/a.css': "@import 'f/g.css';\n@plugin '@h/i';\n@import './j.css';",
    'vite.config.ts': vite("optimizeDeps: { include: ['primevue/badge'] }, root: 'src'"),
  })
  const { packagesIn } = await usageOf(app)

  expect(
    ['src/a.ts', 'src/a.css', 'vite.config.ts'].map((path) => packagesIn(app.at(path))),
  ).toEqual([['@a/b', 'd'], ['f', '@h/i'], ['primevue']])
})

test('`remove` gives a doubt as its reason, and removes what is only mentioned', async () => {
  const app = await readyApp()
  await ok(app, 'add badge --no-install')
  app.write({
    'README.md': fenced(script(importing)),
    '.storybook/preview.ts': "import.meta.glob('../src/components/vibe/*/Vibe*.vue')",
  })

  expect(await ok(app, 'remove badge')).toContain(
    "Kept badge: .storybook/preview.ts may use it: its glob '../src/components/vibe/*/Vibe*.vue' matches",
  )
  app.remove('.storybook')
  await ok(app, 'remove badge')
  expect((await json(app, 'status')).items.map(({ name }) => name)).toEqual(['tokens'])
})
