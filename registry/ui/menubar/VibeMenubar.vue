<script setup lang="ts">
import { shallowReactive } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { cn } from '@/lib/cn'
import { menubarContext } from './context'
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

const openMenu = useControllableState({
  value: () => props.modelValue,
  defaultValue: () => props.defaultValue ?? '',
  onChange: (value) => emit('update:modelValue', value),
})

menubarContext.provide({ openMenu, stops: shallowReactive([]) })
</script>

<template>
  <div role="menubar" :class="cn(menubarVariants(), props.class)" data-slot="menubar">
    <VibeMenubarMenu v-for="menu in items ?? menus" :key="menu.label" v-bind="menu" />
    <slot />
  </div>
</template>
