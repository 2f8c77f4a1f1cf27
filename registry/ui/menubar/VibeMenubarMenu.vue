<script setup lang="ts">
import { MenubarContent, MenubarMenu, MenubarTrigger } from 'radix-vue'
import { VibeMenuItems, VibeMenuSurface } from '@/components/vibe/menu'
import type { VibeMenubarMenuProps } from './types'
import { menubarTriggerVariants } from './variants'

defineOptions({ inheritAttrs: false })

defineProps<VibeMenubarMenuProps>()

defineSlots<{
  /** The rows. */
  default?: () => unknown
}>()
</script>

<template>
  <MenubarMenu :value>
    <MenubarTrigger :class="menubarTriggerVariants()" :disabled>{{ label }}</MenubarTrigger>
    <VibeMenuSurface
      :content="MenubarContent"
      align="start"
      :side-offset="6"
      :align-offset="-3"
      v-bind="$attrs"
    >
      <VibeMenuItems v-if="items" :items />
      <slot />
    </VibeMenuSurface>
  </MenubarMenu>
</template>
