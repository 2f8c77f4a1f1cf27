import { basename } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { cli } from '../support/shell'
import { freshCopy, initialisedApp, scratch, time, withServer } from './commands'
import { ratio, sideBySide } from './measure'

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
  const bodyAt = async (url) => {
    const [, size, delay] = url.split('/').map(Number)
    if (delay) await sleep(delay)
    return treeItem(size, Number(basename(url, '.json').slice(1)))
  }

  const adds = await withServer(bodyAt, (origin) => {
    const add = (size, delay) => () =>
      time(
        [cli, 'add', 'i0', '--no-install', '--registry', `${origin}/${size}/${delay}`],
        freshCopy(app),
      )
    // 21 items make three levels.
    return sideBySide(
      { small: add(100, 0), large: add(1000, 0), near: add(21, 0), far: add(21, 50) },
      7,
    )
  })
  const builds = await sideBySide({ small: sourceRegistry(100), large: sourceRegistry(1000) }, 3)

  return [
    ratio('Adding 1,000 items from a loopback registry, against 100', adds.large, adds.small, 12),
    ratio('`vibe build` on 1,000 items, against 100', builds.large, builds.small, 12),
    {
      label: 'Round trips to add a tree of 21 items in 3 levels',
      value: (adds.far - adds.near) / 50,
      unit: 'trips',
      atMost: 4,
      detail: 'the time that 50 ms per response adds, over 50 ms',
    },
  ]
}
