import { basename } from 'node:path'
import { cli } from '../support/shell'
import { countRoundTrips, freshCopy, initialisedApp, scratch, time, withServer } from './commands'
import { growth, sideBySide } from './measure'

const component = (name) =>
  `<script setup lang="ts">\ndefineProps<{ label?: string }>()\n</script>\n\n<template>\n  <p class="p-2">${name} {{ label }}</p>\n</template>\n`
const index = "export { default as Part } from './Part.vue'\n"

/** Item `n` of a tree of `size` items, in which each has up to four below it. */
function treeItem(size, n) {
  const below = [1, 2, 3, 4].map((child) => n * 4 + child).filter((child) => child < size)
  return {
    name: `i${n}`,
    type: 'registry:ui',
    registryDependencies: below.map((child) => `i${child}`),
    files: Object.entries({ 'Part.vue': component(n), 'index.ts': index }).map(
      ([file, content]) => ({ path: `ui/i${n}/${file}`, type: 'registry:ui', content }),
    ),
  }
}

function sourceRegistry(size) {
  const names = Array.from({ length: size }, (_, n) => `i${n}`)
  const source = scratch.sub(`source-${size}`).write({
    'registry.json': {
      name: 'sample',
      items: names.map((name) => ({ name, type: 'registry:ui' })),
    },
  })
  for (const [n, name] of names.entries()) {
    const parent = n > 0 ? `import '@/components/ui/i${n >> 2}'\n` : ''
    source.write({
      [`registry/ui/${name}/Part.vue`]: component(name),
      [`registry/ui/${name}/index.ts`]: parent + index,
    })
  }
  return () => {
    source.remove('public')
    return time([cli, 'build'], source.path)
  }
}

export default async function () {
  const app = initialisedApp('scale')
  const bodyAt = (url) =>
    treeItem(Number(url.split('/')[1]), Number(basename(url, '.json').slice(1)))
  const add = (origin, size) =>
    time([cli, 'add', 'i0', '--no-install', '--registry', `${origin}/${size}`], freshCopy(app))
  const bySize = (contender) => ({
    one: contender(1),
    small: contender(100),
    large: contender(1000),
  })

  const adds = await withServer(bodyAt, (origin) =>
    sideBySide(
      bySize((size) => () => add(origin, size)),
      11,
    ),
  )
  const builds = await sideBySide(bySize(sourceRegistry), 5)
  const { trips, requests } = await countRoundTrips(bodyAt, (origin) => add(origin, 21))

  return [
    growth('Adding 1,000 items from a loopback registry, against 100', adds, 12),
    growth('`vibe build` on 1,000 items, against 100', builds, 12),
    {
      label: 'Round trips to add a tree of 21 items in 3 levels',
      value: trips,
      unit: 'trips',
      atMost: 4,
      detail: `${requests} requests`,
    },
  ]
}
