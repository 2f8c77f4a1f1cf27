<script setup lang="ts">
import { camelize, capitalize, computed, toRaw, warn, type Component } from 'vue'
import { cn } from '@/lib/cn'
import * as icons from './icons'
import type { VibeIconProps } from './types'
import { iconVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeIconProps>(), { size: 'md' })

const iconsByExport: Record<string, Component> = icons

const glyph = computed(() => {
  const source = props.icon ?? props.name
  if (typeof source !== 'string') return toRaw(source)

  const found = iconsByExport[`${capitalize(camelize(source))}Icon`]
  if (!found) warn(`VibeIcon has no icon named "${source}". Export it from icon/icons.ts.`)
  return found
})
</script>

<template>
  <component
    :is="glyph"
    v-if="glyph"
    :class="cn(iconVariants({ size, mirror }), props.class)"
    :role="label ? 'img' : undefined"
    :aria-label="label"
    :aria-hidden="label ? undefined : true"
    :data-size="size"
    v-bind="$attrs"
  />
</template>
