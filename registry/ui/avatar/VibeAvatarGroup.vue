<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeAvatarGroupProps } from './types'
import { avatarGroupVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeAvatarGroupProps>()

defineSlots<{
  /** The avatars. */
  default?: () => unknown
}>()
</script>

<template>
  <div
    role="group"
    :aria-label="label"
    :class="cn(avatarGroupVariants(), props.class)"
    data-slot="avatar-group"
    v-bind="$attrs"
  >
    <slot />
  </div>
</template>
