<script setup lang="ts">
import { computed, shallowRef, watch, type Component } from 'vue'
import { VibeFloatingLayer } from '@/components/vibe/floating-layer'
import { VibeLayer } from '@/components/vibe/layer'
import { floatingSurfaceVariants } from '@/components/vibe/floating-surface'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import { closeMenuContext, nextMenuContext } from './context'
import { focusStart, useMenuKeys } from './keys'
import { useMenuPointer } from './pointer'
import type { VibeMenuSurfaceProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeMenuSurfaceProps>(), { start: 'menu' })

defineSlots<{
  /** The rows. */
  default?: () => unknown
}>()

const layer = computed((): Component => (props.content ? VibeLayer : VibeFloatingLayer))
const menu = shallowRef<HTMLElement>()
const close = closeMenuContext.inject() ?? closePrimitive
const openNext = nextMenuContext.inject()
const onPointer = useMenuPointer()
const onKeydown = useMenuKeys((step) => (step < 0 && props.back ? props.back() : openNext?.(step)))

closeMenuContext.provide(close)
checkValues(props, { start: ['first', 'last', 'menu', 'trigger'] })

/** A primitive's root keeps its state to itself, but closes for Escape. */
function closePrimitive(): void {
  menu.value?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }))
}

function takeFocus(event: Event): void {
  if (event.defaultPrevented) return
  event.preventDefault()
  if (menu.value) focusStart(menu.value, props.start)
}

// A submenu that the pointer opened can then be entered by key.
watch(
  () => props.start,
  (start) => menu.value?.dataset.state === 'open' && focusStart(menu.value, start),
)

/** A press in a frame is not heard outside it, and neither is Escape. */
function closeForFrame(): void {
  setTimeout(() => document.activeElement?.localName === 'iframe' && close())
}

/** The menu is at the end of the page, so Tab would otherwise leave for the browser's toolbar. */
function closeOnTab(event: KeyboardEvent): void {
  event.preventDefault()
  close()
}
</script>

<template>
  <component
    :is="layer"
    :content
    :class="cn('vibe-menu min-w-48 p-1', floatingSurfaceVariants(), props.class)"
    role="menu"
    aria-orientation="vertical"
    data-slot="menu"
    :collision-padding="8"
    v-bind="$attrs"
    v-on="onPointer"
    @opened="menu = $event"
    @open-auto-focus="takeFocus"
    @focusout="closeForFrame"
    @keydown="onKeydown"
    @keydown.tab="closeOnTab"
  >
    <slot />
  </component>
</template>
