import index from '../../registry.json'

const folders = Object.keys(import.meta.glob('/registry/*/*/README.md')).map((path) =>
  path.slice(0, -'/README.md'.length),
)

/** `VITE_ITEMS=badge,button` narrows the conformance suite to those items. */
const names = import.meta.env.VITE_ITEMS?.split(',') ?? index.items.map((item) => item.name)

const demoModules = import.meta.glob('/registry/*/*/demos/*.vue')
const indexModules = import.meta.glob('/registry/{ui,blocks}/*/index.ts')

export const items = names.map((name) => {
  const folder = folders.find((path) => path.endsWith(`/${name}`))
  const demos = Object.entries(demoModules)
    .filter(([path]) => path.startsWith(`${folder}/`))
    .map(([path, load]) => ({ path, load: async () => (await load()).default }))
  /** The components that the item exports, each after its name. */
  const loadComponents = async () =>
    Object.entries((await indexModules[`${folder}/index.ts`]?.()) ?? {}).filter(([exported]) =>
      exported.startsWith('Vibe'),
    )
  return { name, folder, demos, loadComponents }
})
