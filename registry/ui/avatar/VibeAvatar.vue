<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { UserIcon } from '@/components/vibe/icon'
import { useImageStatus } from '@/composables/use-image-status'
import { cn } from '@/lib/cn'
import { colorFromString, readableTextColor } from '@/lib/color'
import { checkValues } from '@/lib/warn'
import { initialsOf } from './initials'
import type { VibeAvatarProps } from './types'
import { avatarImageVariants, AvatarShapes, AvatarSizes, avatarVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeAvatarProps>(), { size: 'md', shape: 'circle' })

defineSlots<{
  /** Shown in place of the initials. */
  fallback?: () => unknown
  /** Laid over the avatar, such as a status dot. Say what it means in `label`. */
  default?: () => unknown
}>()

checkValues(props, { size: AvatarSizes, shape: AvatarShapes })

const status = useImageStatus(useTemplateRef('image'), () => props.src)
const initials = computed(() => initialsOf(props.name ?? ''))
const spokenName = computed(() => props.label ?? props.name?.trim())

const fallbackColors = computed(() => {
  if (!props.name?.trim() || status.value === 'loaded') return undefined
  const backgroundColor = colorFromString(props.name)
  return { backgroundColor, color: readableTextColor(backgroundColor) }
})
</script>

<template>
  <span
    :class="cn(avatarVariants({ size, shape }), props.class)"
    :style="fallbackColors"
    :role="spokenName ? 'img' : undefined"
    :aria-label="spokenName || undefined"
    :aria-hidden="spokenName ? undefined : true"
    data-slot="avatar"
    :data-size="size"
    :data-shape="shape"
    v-bind="$attrs"
  >
    <slot v-if="status !== 'loaded'" name="fallback">
      <template v-if="initials">{{ initials }}</template>
      <span v-else-if="label && !src" class="truncate px-0.5">{{ label }}</span>
      <UserIcon v-else class="size-1/2" />
    </slot>
    <img
      v-if="status !== 'error'"
      ref="image"
      loading="lazy"
      :src
      alt=""
      aria-hidden="true"
      :class="avatarImageVariants()"
      data-slot="avatar-image"
    />
    <slot />
  </span>
</template>
