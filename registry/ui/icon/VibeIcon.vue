<script setup lang="ts">
import { computed, toRaw } from 'vue'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import * as icons from './icons'
import { findIcon } from './resolve'
import type { VibeIconProps } from './types'
import { IconSizes, iconVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeIconProps>(), { size: 'md' })

checkValues(props, { size: IconSizes })

const glyph = computed(() => {
  const source = props.icon ?? props.name
  return typeof source === 'string' ? findIcon(icons, source) : toRaw(source)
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
    data-slot="icon"
    :data-size="size"
    v-bind="$attrs"
  />
</template>
