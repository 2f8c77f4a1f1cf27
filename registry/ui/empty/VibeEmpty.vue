<script setup lang="ts">
import { toRaw } from 'vue'
import { cn } from '@/lib/cn'
import type { VibeEmptyProps } from './types'
import {
  emptyActionsVariants,
  emptyDescriptionVariants,
  emptyIconVariants,
  emptyTitleVariants,
  emptyVariants,
} from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeEmptyProps>(), {
  variant: 'plain',
  size: 'md',
  titleAs: 'p',
})

defineSlots<{
  /** A picture, in place of `icon`. */
  media?: () => unknown
  /** In place of `description`. */
  default?: () => unknown
  /** The ways forward. */
  actions?: () => unknown
}>()
</script>

<template>
  <div
    :class="cn(emptyVariants({ variant, size }), props.class)"
    :data-variant="variant"
    :data-size="size"
    v-bind="$attrs"
  >
    <div v-if="icon || $slots.media" class="mb-3">
      <slot name="media">
        <div :class="emptyIconVariants()" aria-hidden="true">
          <component :is="toRaw(icon)" class="size-5" />
        </div>
      </slot>
    </div>
    <component :is="titleAs" v-if="title" :class="emptyTitleVariants()">{{ title }}</component>
    <div v-if="description || $slots.default" :class="emptyDescriptionVariants()">
      <slot>{{ description }}</slot>
    </div>
    <div v-if="$slots.actions" :class="emptyActionsVariants()"><slot name="actions" /></div>
  </div>
</template>
