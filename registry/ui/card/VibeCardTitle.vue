<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeCardTitleProps } from './types'
import { cardTitleVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeCardTitleProps>(), { as: 'h3' })

defineSlots<{
  /** The title's text. */
  default?: () => unknown
}>()
</script>

<template>
  <component
    :is="as"
    :class="cn(cardTitleVariants(), props.class)"
    data-slot="card-title"
    v-bind="$attrs"
  >
    <slot />
  </component>
</template>
