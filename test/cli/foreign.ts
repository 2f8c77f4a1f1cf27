import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { planAddByName } from '../../cli/plan/verbs/operations'
import { planRemove } from '../../cli/plan/verbs/remove'
import { planUpdate } from '../../cli/plan/verbs/update'
import { requireProject } from '../../cli/project/project'
import { repo } from '../support/shell'
import { planned } from './planning'
import { folder, readyApp } from './support'

// Apps that take items from registries in folders, planned in the test's own process.

export const file = (path, type, content = '', target?) => ({
  path,
  type: `registry:${type}`,
  content,
  target,
})

export const block = (name, files, fields = {}) => ({
  name,
  type: 'registry:block',
  files,
  ...fields,
})

export const theme = (name, fields) => ({ name, type: 'registry:theme', ...fields })

export const sfc = (classes, script = '') =>
  `${script && `<script setup lang="ts">\n${script}\n</script>\n`}<template><p class="${classes}" /></template>\n`

/** Gives an app the registry `@team`, and a stand-in for `@shadcn-vue`. A bare name is of `@team`. */
export function withRegistry(app, items, shadcnItems = []) {
  const registry = folder()
  const publish = (some, at = 'team') =>
    registry.write(Object.fromEntries(some.map((each) => [`${at}/${each.name}.json`, each])))
  publish(items)
  publish(shadcnItems, 'shadcn')
  app.patch('vibe.json', {
    registries: {
      '@team': registry.at('team/{name}.json'),
      '@shadcn-vue': registry.at('shadcn/{name}.json'),
    },
  })

  const ids = (names) =>
    names
      .split(' ')
      .filter(Boolean)
      .map((name) => (name[0] === '@' ? name : `@team/${name}`))
  const installed = (plan, names, options) =>
    planned(app, async (planning, client) =>
      plan(await requireProject(planning.app), planning.findings, client, ids(names), options),
    )
  return Object.assign(app, {
    publish: (...some) => publish(some),
    add: (names, options?) =>
      planned(app, (planning, client) => planAddByName(planning, client, ids(names), options)),
    update: (names = '', options?) => installed(planUpdate, names, options),
    drop: (names, force?) => installed(planRemove, names, force),
    css: () => app.read(app.json('vibe.json').tailwind.css),
    /** Every file's bytes. */
    bytes: () =>
      Object.fromEntries(Object.entries(app.snapshot()).filter(([path]) => !path.endsWith('/'))),
    /** Adds to the stylesheet. */
    style(css) {
      const path = app.json('vibe.json').tailwind.css
      return app.write({ [path]: app.read(path) + css })
    },
  })
}

export const appWith = async (items, shadcnItems = [], flags = '') =>
  withRegistry(await readyApp(flags), items, shadcnItems)

/** What Tailwind makes of the app's stylesheet and these classes. */
export async function compiled(app, classes = []) {
  mkdirSync(app.at('node_modules'), { recursive: true })
  if (!app.has('node_modules/tailwindcss'))
    symlinkSync(join(repo, 'node_modules/tailwindcss'), app.at('node_modules/tailwindcss'))
  const { compile } = await import('@tailwindcss/node')
  const base = dirname(app.at(app.json('vibe.json').tailwind.css))
  const compiler = await compile(app.css(), { base, onDependency: () => {} })
  return { css: compiler.build(classes), sources: compiler.sources }
}
