<script setup lang="ts">
import { AsChild } from '@/components/vibe/layer'
import { startOfKey } from '@/components/vibe/menu'
import { useDropdownMenuContext } from './context'
import type { VibeDropdownMenuTriggerProps } from './types'

defineProps<VibeDropdownMenuTriggerProps>()

defineSlots<{
  /** The button's text, or with `as-child` the button. */
  default?: () => unknown
}>()

const { isOpen, start, id, trigger } = useDropdownMenuContext('VibeDropdownMenuTrigger')

function toggle(): void {
  start.value = 'menu'
  isOpen.value = !isOpen.value
}

function openByKey(event: KeyboardEvent): void {
  const at = startOfKey(event)
  if (!at || (event.currentTarget as Element).matches('[aria-disabled=true]')) return
  event.preventDefault()
  start.value = at
  isOpen.value = true
}
</script>

<template>
  <component
    :is="asChild ? AsChild : 'button'"
    :id="`${id}-trigger`"
    :ref="(part: unknown) => (trigger = part)"
    class="vibe-dropdown-menu-trigger"
    data-slot="dropdown-menu-trigger"
    :type="asChild ? undefined : 'button'"
    aria-haspopup="menu"
    :aria-expanded="isOpen"
    :aria-controls="isOpen ? id : undefined"
    :data-state="isOpen ? 'open' : 'closed'"
    @click="toggle"
    @keydown="openByKey"
  >
    <slot />
  </component>
</template>
