<script setup lang="ts">
import { ref } from 'vue'
import { CheckIcon } from '@/components/vibe/icon'
import { menuRadioContext } from './context'
import type { VibeMenuRadioItemProps } from './types'
import VibeMenuItem from './VibeMenuItem.vue'

defineProps<VibeMenuRadioItemProps>()

defineSlots<{
  /** The row's text. */
  default?: () => unknown
}>()

const chosen = menuRadioContext.inject('VibeMenuRadioItem') ?? ref<string>()
</script>

<template>
  <VibeMenuItem role="menuitemradio" :aria-checked="chosen === value" @select="chosen = value">
    <CheckIcon :class="{ invisible: chosen !== value }" class="text-primary-subtle-foreground!" />
    <slot />
  </VibeMenuItem>
</template>
