<script setup lang="ts">
import { onBeforeUnmount, shallowRef } from 'vue'
import { AsChild } from '@/components/vibe/layer'
import { provideMenu, VibeMenuItems, VibeMenuSurface, type MenuStart } from '@/components/vibe/menu'
import { useControllableState } from '@/composables/use-controllable-state'
import { useDirection } from '@/composables/use-direction'
import type { PlacementAnchor } from '@/composables/use-placement'
import type { VibeContextMenuProps } from './types'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeContextMenuProps>()

const emit = defineEmits<{
  /** It opened or closed. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The one element that the menu belongs to. */
  trigger?: () => unknown
  /** The rows. */
  default?: () => unknown
}>()

/** iOS sends no `contextmenu`, so a finger that rests this many milliseconds stands for one. */
const longPress = 700

const dir = useDirection()
const anchor = shallowRef<PlacementAnchor>()
const start = shallowRef<MenuStart>('menu')
const isOpen = useControllableState({
  defaultValue: false,
  onChange: (open) => emit('update:open', open),
})
let press: PointerEvent | undefined
let wasLong = false
let timer: ReturnType<typeof setTimeout> | undefined

function openAt({ clientX: x, clientY: y }: MouseEvent, at: MenuStart): void {
  const point = { x, y, left: x, right: x, top: y, bottom: y, width: 0, height: 0 }
  anchor.value = { getBoundingClientRect: () => point }
  start.value = at
  isOpen.value = true
}

function onContextMenu(event: MouseEvent): void {
  if (props.disabled || event.defaultPrevented) return
  event.preventDefault()
  openAt(event, press || event.button === 2 || event.ctrlKey ? 'menu' : 'first')
  endPress()
}

function startPress(event: PointerEvent): void {
  endPress()
  wasLong = false
  // Of two areas, one inside the other, the inner one has the press.
  const area = (event.target as Element).closest('[data-context-menu-area]')
  if (event.pointerType === 'mouse' || area !== event.currentTarget) return
  press = event
  timer = setTimeout(() => {
    wasLong = true
    openAt(event, 'menu')
  }, longPress)
}

/** Or the browser would make a click of the finger's lifting, and that would close the menu. */
function keepFromClicking(event: TouchEvent): void {
  if (wasLong && event.cancelable) event.preventDefault()
}

function endPressIfMoved({ clientX, clientY }: PointerEvent): void {
  if (press && Math.hypot(clientX - press.clientX, clientY - press.clientY) > 10) endPress()
}

function endPress(): void {
  clearTimeout(timer)
  press = undefined
}

provideMenu(() => (isOpen.value = false))
onBeforeUnmount(endPress)
</script>

<template>
  <AsChild
    class="vibe-context-menu-trigger focus-visible:focus-ring"
    :style="disabled ? undefined : { WebkitTouchCallout: 'none' }"
    :tabindex="disabled ? undefined : 0"
    data-slot="context-menu-trigger"
    :data-context-menu-area="disabled ? undefined : ''"
    :data-state="isOpen ? 'open' : 'closed'"
    @contextmenu="onContextMenu"
    @pointerdown="startPress"
    @pointermove="endPressIfMoved"
    @pointerup="endPress"
    @pointercancel="endPress"
    @touchend="keepFromClicking"
  >
    <slot name="trigger" />
  </AsChild>
  <VibeMenuSurface
    :open="isOpen"
    :anchor="() => anchor"
    :start
    class="vibe-context-menu"
    data-slot="context-menu"
    :side="dir === 'rtl' ? 'left' : 'right'"
    align="start"
    :side-offset="2"
    prioritize-position
    v-bind="$attrs"
    @dismiss="isOpen = false"
    @contextmenu.prevent
  >
    <VibeMenuItems v-if="items" :items />
    <slot />
  </VibeMenuSurface>
</template>
