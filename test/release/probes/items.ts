import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { Contract } from '../contract.ts'

export function builtItems(checkout) {
  const read = (name) =>
    JSON.parse(gunzipSync(readFileSync(join(checkout, `dist/registry/${name}.json.gz`))))
  return read('registry').items.map(({ name }) => read(name))
}

/** Each item's names, and the defaults of its props, which types do not show. */
export function probeItems(checkout) {
  const contract = new Contract()
  for (const { name, type, meta } of builtItems(checkout)) {
    const { aliases = [], api } = meta.vibe
    contract.offer(`${name} is a ${type}`, ...aliases.map((alias) => `${alias} means ${name}`))

    for (const component of api?.components ?? []) {
      for (const prop of component.props) {
        // Vue makes an absent flag false, so writing that down changes nothing.
        const fallback = prop.default ?? (prop.type === 'boolean' ? 'false' : 'undefined')
        if (!prop.required)
          contract.offer(`${name}: ${component.name}'s ${prop.name} defaults to ${fallback}`)
      }
    }
  }
  return contract
}

/** The source of every demo, by `item/Name`. */
export function probeDemos(checkout) {
  return Object.fromEntries(
    builtItems(checkout).flatMap(({ name, meta }) =>
      Object.entries(meta.vibe.demos ?? {}).map(([demo, source]) => [`${name}/${demo}`, source]),
    ),
  )
}
