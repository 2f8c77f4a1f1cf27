import { basename, dirname } from 'node:path'
import { usageError, VibeError } from '../../errors.ts'
import { testedRange } from '../../package-info.ts'
import type { App } from '../../project/app.ts'
import { declaredRange } from '../../project/manifest.ts'
import { isInside } from '../../project/paths.ts'
import { nameOf } from '../../registry/build/entries.ts'
import { readRegistryFile } from '../../registry/build/includes.ts'
import { folderOfType } from '../../registry/build/item-folders.ts'
import { namespaceOf } from '../../registry/build/namespace.ts'
import { Report } from '../../registry/build/report.ts'
import { SourceTree } from '../../registry/build/source-text.ts'
import { toItemName, toPascalCase } from '../../registry/names.ts'
import type { ItemType } from '../../registry/schema.ts'
import { appendJsonValue } from '../../transform/json.ts'

/** Plans a new item's folder and entry, and `registry.json` itself in a folder that has none. */
export function planNewItem({ draft, manifest }: App, given: string, kind: string): string {
  const name = toItemName(given)
  const isWords = (part: string): boolean => /^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(part)
  if (!name.split('/').every(isWords) || name === 'registry') {
    throw usageError(
      `"${given}" cannot be an item's name.`,
      'Use lower-case words joined by hyphens, such as price-tag or forms/price-tag.',
    )
  }

  if (!draft.exists('registry.json')) {
    const own = namespaceOf(basename(draft.root).toLowerCase())
    draft.write(
      'registry.json',
      `{\n  "name": "${own === 'vibe' ? 'team' : own}",\n  "items": [\n  ]\n}\n`,
    )
  }
  const report = new Report(draft)
  const registry = readRegistryFile(new SourceTree(draft), 'registry.json', report.about())
  report.throwFaults('The registry cannot be read', 'Mend these, then run again.')

  const type = `registry:${kind}` as ItemType
  const folder = `registry/${folderOfType[type]}/${name}`
  if (
    draft.list(folder).length > 0 ||
    registry.declarations.some((each) => nameOf(each)?.toLowerCase() === name)
  ) {
    throw new VibeError('exists', `This registry already has ${name}.`, 'Pick another name.')
  }

  const isComponent = kind === 'ui' || kind === 'block'
  const title = basename(name)
    .replaceAll('-', ' ')
    .replace(/^\w/, (letter) => letter.toUpperCase())
  const needsCva = isComponent && !declaredRange(manifest, 'class-variance-authority')
  const dependencies = needsCva
    ? [`class-variance-authority@${testedRange('class-variance-authority')}`]
    : undefined
  // The entry goes in the nearest file above its folder.
  const [index = 'registry.json'] = registry.included
    .filter(
      (file) => dirname(file) !== draft.root && isInside(dirname(file), draft.absolute(folder)),
    )
    .sort((a, b) => dirname(b).length - dirname(a).length)
  draft.write(
    index,
    appendJsonValue(draft.read(index) ?? '', ['items'], {
      name,
      type,
      title,
      description: '',
      categories: [],
      dependencies,
    }),
  )

  const files = isComponent
    ? componentFiles(name, registry.name === 'vibe')
    : functionFiles(basename(name))
  for (const [file, text] of Object.entries({
    ...files,
    'README.md': `Say here when to use ${name}.\n`,
  }))
    draft.write(`${folder}/${file}`, text)
  return folder
}

function functionFiles(name: string): Record<string, string> {
  const camel = toPascalCase(name).replace(/^\w/, (letter) => letter.toLowerCase())
  return { 'index.ts': `/** What it does, in one line. */\nexport function ${camel}(): void {}\n` }
}

function componentFiles(name: string, isVibes: boolean): Record<string, string> {
  const pascal = toPascalCase(basename(name))
  const component = isVibes ? `Vibe${pascal}` : pascal
  const variants = `${pascal[0]?.toLowerCase()}${pascal.slice(1)}Variants`

  return {
    'variants.ts': `import { cva } from 'class-variance-authority'

export interface ${pascal}StyleProps {
  /** Colour and fill. */
  variant?: 'plain' | 'accent'
}

export const ${variants} = cva('vibe-${basename(name)} rounded-surface p-4 text-sm', {
  variants: {
    variant: {
      plain: 'border border-border bg-card text-card-foreground',
      accent: 'bg-primary-subtle text-primary-subtle-foreground',
    },
  },
})
`,
    'types.ts': `import type { HTMLAttributes } from 'vue'
import type { ${pascal}StyleProps } from './variants'

export interface ${component}Props extends ${pascal}StyleProps {
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
`,
    [`${component}.vue`]: `<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { ${component}Props } from './types'
import { ${variants} } from './variants'

const props = withDefaults(defineProps<${component}Props>(), { variant: 'plain' })

defineSlots<{
  /** The content. */
  default?: () => unknown
}>()
</script>

<template>
  <div :class="cn(${variants}({ variant }), props.class)" :data-variant="variant">
    <slot />
  </div>
</template>
`,
    'index.ts': `export { default as ${component} } from './${component}.vue'
export type * from './types'
export * from './variants'
`,
    'demos/Basic.vue': `<script setup lang="ts">
import { ${component} } from '@/components/${isVibes ? 'vibe' : 'ui'}/${name}'
</script>

<template>
  <${component}>Sample content</${component}>
</template>
`,
  }
}
