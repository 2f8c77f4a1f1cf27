import { item, readyApp, registryServer } from './support'

export const needing = (name, ...registryDependencies) =>
  item(name, undefined, { registryDependencies })

/** An app whose `@co` serves `items`, and whose `@shadcn-vue` is a local stand-in. */
export async function withCo(items, shadcnItems = [], respond?) {
  const [co, shadcn] = [await registryServer(items, respond), await registryServer(shadcnItems)]
  const app = await readyApp('', {
    registries: { '@co': co.template, '@shadcn-vue': shadcn.template },
  })
  return { app, co, shadcn }
}

export const pathsOf = ({ requests }) => requests.map(({ path }) => path)
