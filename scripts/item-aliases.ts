import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const registry = fileURLToPath(new URL('../registry', import.meta.url))

/** Vite aliases that let items and demos import each other as an app does. */
export function itemAliases(): Record<string, string> {
  const outsideUi = ['blocks', 'themes'].flatMap((kind) =>
    readdirSync(registry).includes(kind)
      ? readdirSync(join(registry, kind)).map((name) => [
          `@/components/vibe/${name}`,
          join(registry, kind, name),
        ])
      : [],
  )
  return {
    ...Object.fromEntries(outsideUi),
    '@/components/vibe': join(registry, 'ui'),
    '@/composables': join(registry, 'composables'),
    '@/lib': join(registry, 'lib'),
  }
}
