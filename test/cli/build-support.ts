import { folder } from './support'

/** An entry that lists its files, all of the entry's type. */
export const listing = (name, paths, { type = 'registry:ui', ...fields } = {}) => ({
  name,
  type,
  files: paths.map((path) => (typeof path === 'string' ? { path, type } : path)),
  ...fields,
})

/** A registry's source. `root` is laid over the fields of its `registry.json`. */
export const source = (items, files = {}, root = {}) =>
  folder({ 'registry.json': { name: 'acme', items, ...root }, ...files })

/** A registry with a one-file lib for each name. */
export const libs = (names, root = {}) =>
  source(
    names.map((name) => listing(name, [`lib/${name}.ts`], { type: 'registry:lib' })),
    Object.fromEntries(names.map((name) => [`lib/${name}.ts`, `export const id = '${name}'\n`])),
    root,
  )

/** An item, or the index, in the default output folder. */
export const built = (registry, name) => registry.json(`public/r/${name}.json`)

export const builtNames = (registry) => built(registry, 'registry').items.map(({ name }) => name)

/** A vibe.json that has the registry's output as `@team`. */
export const asTeam = (registry) => ({
  registries: { '@team': `${registry.at('public/r')}/{name}.json` },
})
