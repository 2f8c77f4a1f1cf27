<script setup lang="ts">
import { MenubarRoot } from 'radix-vue'
import { provide } from 'vue'
import { closeMenuKey } from '@/components/vibe/menu'
import { useControllableState } from '@/composables/use-controllable-state'
import { useDirection } from '@/composables/use-direction'
import { cn } from '@/lib/cn'
import type { VibeMenubarProps } from './types'
import { menubarVariants } from './variants'
import VibeMenubarMenu from './VibeMenubarMenu.vue'

const props = defineProps<VibeMenubarProps>()

const emit = defineEmits<{
  /** A menu opened, or with an empty string all closed. */
  'update:modelValue': [value: string]
}>()

defineSlots<{
  /** The menus. */
  default?: () => unknown
}>()

const dir = useDirection()

const openMenu = useControllableState({
  value: () => props.modelValue,
  defaultValue: () => props.defaultValue ?? '',
  onChange: (value) => emit('update:modelValue', value),
})

provide(closeMenuKey, () => (openMenu.value = ''))
</script>

<template>
  <MenubarRoot v-model="openMenu" :class="cn(menubarVariants(), props.class)" :dir loop>
    <VibeMenubarMenu v-for="menu in menus" :key="menu.label" v-bind="menu" />
    <slot />
  </MenubarRoot>
</template>
