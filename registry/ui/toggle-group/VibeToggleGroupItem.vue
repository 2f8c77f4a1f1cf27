<script setup lang="ts">
import { toggleVariants } from '@/components/vibe/toggle'
import { cn } from '@/lib/cn'
import { toggleGroupContext } from './context'
import type { VibeToggleGroupItemProps } from './types'

const props = defineProps<VibeToggleGroupItemProps>()

defineSlots<{
  /** An icon, text or both. */
  default?: () => unknown
}>()

const group = toggleGroupContext.inject('VibeToggleGroupItem')
</script>

<template>
  <button
    type="button"
    :aria-pressed="!!group?.has(value)"
    :aria-disabled="group?.look.readonly || undefined"
    :disabled="disabled || group?.isDisabled.value"
    :class="
      cn(
        'vibe-toggle-group-item',
        toggleVariants({
          variant: group?.look.variant,
          size: group?.look.size ?? 'md',
          readonly: group?.look.readonly,
          square,
        }),
        props.class,
      )
    "
    data-slot="toggle-group-item"
    @click="group?.toggle(value)"
  >
    <slot />
  </button>
</template>
