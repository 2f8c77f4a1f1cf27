<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeButtonGroupProps } from './types'
import { buttonGroupVariants } from './variants'

const props = withDefaults(defineProps<VibeButtonGroupProps>(), { orientation: 'horizontal' })

defineSlots<{
  /** Buttons, toggles and inputs. */
  default?: () => unknown
}>()
</script>

<template>
  <div
    role="group"
    :aria-label="label"
    :class="cn('vibe-button-group', buttonGroupVariants({ orientation }), props.class)"
    :data-orientation="orientation"
  >
    <slot />
  </div>
</template>
