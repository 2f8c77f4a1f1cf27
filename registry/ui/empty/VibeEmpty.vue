<script setup lang="ts">
import { resolveIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeEmptyProps } from './types'
import {
  emptyActionsVariants,
  emptyDescriptionVariants,
  emptyIconVariants,
  EmptySizes,
  emptyTitleVariants,
  emptyVariants,
  EmptyVariants,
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

checkValues(props, { variant: EmptyVariants, size: EmptySizes })
</script>

<template>
  <div
    :class="cn(emptyVariants({ variant, size }), props.class)"
    data-slot="empty"
    :data-variant="variant"
    :data-size="size"
    v-bind="$attrs"
  >
    <div v-if="icon || $slots.media" class="mb-3">
      <slot name="media">
        <div :class="emptyIconVariants()" aria-hidden="true" data-slot="empty-icon">
          <component :is="resolveIcon(icon)" v-if="icon" class="size-5" />
        </div>
      </slot>
    </div>
    <component :is="titleAs" v-if="title" :class="emptyTitleVariants()" data-slot="empty-title">{{
      title
    }}</component>
    <div
      v-if="description || $slots.default"
      :class="emptyDescriptionVariants()"
      data-slot="empty-description"
    >
      <slot>{{ description }}</slot>
    </div>
    <div v-if="$slots.actions" :class="emptyActionsVariants()" data-slot="empty-actions">
      <slot name="actions" />
    </div>
  </div>
</template>
