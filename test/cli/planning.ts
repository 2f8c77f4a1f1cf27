import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { expect } from 'vitest'
import { clientFor } from '../../cli/plan/clients'
import { planInit } from '../../cli/plan/verbs/init'
import { planAddByName } from '../../cli/plan/verbs/operations'
import { noFindings } from '../../cli/plan/plan'
import { readApp, requireAppRoot } from '../../cli/project/app'
import { findSource } from '../../cli/project/bundler'
import { Draft } from '../../cli/project/draft'
import { detectFramework } from '../../cli/project/framework'
import { repo } from '../support/shell'

// These plan in the test's own process, which costs a tenth of starting the CLI.

export const manifest = (dependencies = {}, fields = {}) => ({
  'package.json': {
    type: 'module',
    dependencies: {
      'vue': '^3.5.0',
      'typescript': '~6.0.0',
      '@types/node': '^20',
      ...dependencies,
    },
    ...fields,
  },
})

export const starts = "import { createApp } from 'vue'\ncreateApp({}).mount('#app')\n"
export const page = (script) => `<script type="module" src="${script}"></script>\n`

export async function planned(app, work) {
  const draft = new Draft(requireAppRoot(app.path))
  const findings = noFindings()
  await work({ app: readApp(draft), findings }, clientFor(draft, { cwd: app.path }))
  const changes = draft.changes()
  for (const { path, after } of changes) {
    if (after === undefined) {
      rmSync(draft.absolute(path))
      continue
    }
    mkdirSync(dirname(draft.absolute(path)), { recursive: true })
    writeFileSync(draft.absolute(path), after)
  }
  const edited = changes.filter(({ action }) => action === 'update').map(({ path }) => path)
  return {
    ...findings,
    changes,
    specs: findings.packages,
    edited,
    packages: findings.packages.map(({ name }) => name),
  }
}

export const init = (app, options = {}) =>
  planned(app, ({ app, findings }, client) => planInit(app, findings, client, options))

/** Sets up and adds a badge, checks that a second `init` changes nothing, and gives the first's plan. */
export async function setUp(app, options = {}) {
  const plan = await init(app, options)
  await planned(app, (planning, client) => planAddByName(planning, client, ['badge']))
  expect((await init(app)).changes).toEqual([])
  return plan
}

/** What is found in an app, with paths relative to it. */
export async function sourceOf(app) {
  const draft = new Draft(requireAppRoot(app.path))
  const source = await findSource(draft, detectFramework(draft))
  return JSON.parse(
    JSON.stringify(source).replaceAll(`${draft.root}/`, '').replaceAll(draft.root, '.'),
  )
}

export function importOfCn(app, components) {
  return app.read(`${components}/vibe/badge/VibeBadge.vue`).match(/import \{ cn \} from '(.*)'/)[1]
}

/** The file that TypeScript itself finds for an import. */
export function asTypeScriptFinds(app, tsconfig, specifier) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} }
  const bundler = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  }
  const { options } = ts.getParsedCommandLineOfConfigFile(app.at(tsconfig), bundler, host)
  return ts
    .resolveModuleName(specifier, app.at('any.ts'), options, ts.sys)
    .resolvedModule?.resolvedFileName.replace(`${app.path}/`, '')
}

/** What Vite itself makes of an app: the file that it finds for an import, and its Tailwind plugins. */
export async function asViteFinds(app, specifier, configFile?) {
  for (const name of ['vite', '@tailwindcss/vite']) {
    mkdirSync(dirname(app.at(`node_modules/${name}`)), { recursive: true })
    if (!app.has(`node_modules/${name}`))
      symlinkSync(join(repo, 'node_modules', name), app.at(`node_modules/${name}`))
  }
  const { resolveConfig } = await import('vite')
  const config = await resolveConfig(
    { root: app.path, configFile: configFile && app.at(configFile), logLevel: 'silent' },
    'build',
  )
  const file = await config.createResolver()(specifier, app.at('any.ts'))
  const names = config.plugins.map(({ name }) => name)
  return {
    file: file?.replace(`${app.path}/`, ''),
    tailwinds: names.filter((name) => name === '@tailwindcss/vite:scan').length,
    names,
  }
}
