<script setup lang="ts">
import { inject } from 'vue'
import { toggleVariants } from '@/components/vibe/toggle'
import { cn } from '@/lib/cn'
import { toggleGroupKey } from './context'
import type { VibeToggleGroupItemProps } from './types'

const props = defineProps<VibeToggleGroupItemProps>()

defineSlots<{
  /** An icon, text or both. */
  default?: () => unknown
}>()

const group = inject(toggleGroupKey, undefined)
if (!group) console.warn('VibeToggleGroupItem is outside a VibeToggleGroup. Use VibeToggle.')
</script>

<template>
  <button
    type="button"
    :aria-pressed="!!group?.has(value)"
    :disabled="disabled || group?.isDisabled.value"
    :class="
      cn(
        'vibe-toggle-group-item',
        toggleVariants({ variant: group?.look.variant, size: group?.look.size ?? 'md', square }),
        props.class,
      )
    "
    @click="group?.toggle(value)"
  >
    <slot />
  </button>
</template>
