<script setup lang="ts">
import { inject, ref } from 'vue'
import { CheckIcon } from '@/components/vibe/icon'
import { menuRadioKey } from './context'
import type { VibeMenuRadioItemProps } from './types'
import VibeMenuItem from './VibeMenuItem.vue'

defineProps<VibeMenuRadioItemProps>()

defineSlots<{
  /** The row's text. */
  default?: () => unknown
}>()

const chosen = inject(menuRadioKey, () => ref<string>(), true)
</script>

<template>
  <VibeMenuItem role="menuitemradio" :aria-checked="chosen === value" @select="chosen = value">
    <CheckIcon :class="{ invisible: chosen !== value }" class="text-primary-subtle-foreground!" />
    <slot />
  </VibeMenuItem>
</template>
