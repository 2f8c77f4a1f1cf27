<script setup lang="ts">
import { computed, onBeforeUnmount, ref, useId, useTemplateRef, watch } from 'vue'
import { provideMenu, startOfKey, VibeMenuItems, VibeMenuSurface } from '@/components/vibe/menu'
import type { MenuStart } from '@/components/vibe/menu'
import { moveFocusByKey, walk } from '@/lib/arrow-keys'
import { cn } from '@/lib/cn'
import { menubarContext } from './context'
import type { VibeMenubarMenuProps } from './types'
import { menubarTriggerVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeMenubarMenuProps>()

defineSlots<{
  /** The rows. */
  default?: () => unknown
}>()

const id = useId()
const { openMenu, stops } = menubarContext.inject('VibeMenubarMenu') ?? {
  openMenu: ref(''),
  stops: [id],
}
const isOpen = computed(() => openMenu.value === (props.value ?? id))
const start = ref<MenuStart>('menu')
const trigger = useTemplateRef<HTMLElement>('trigger')

const triggers = (): HTMLElement[] =>
  Array.from(
    trigger.value?.closest('[role=menubar]')?.querySelectorAll('[role=menuitem]:enabled') ?? [],
  )

function open(at: MenuStart): void {
  if (props.disabled) return
  start.value = at
  openMenu.value = props.value ?? id
  // So that focus comes back here, and not to the menu that was open before.
  trigger.value?.focus()
}

function close(): void {
  if (isOpen.value) openMenu.value = ''
}

function openNext(step: number): void {
  const all = triggers()
  const from = all.indexOf(trigger.value as HTMLElement)
  if (all.length > 1) all[walk(from, step, { count: all.length, loop: true })]?.click()
}

function toggle(at: MenuStart): void {
  if (isOpen.value) close()
  else open(at)
}

function onKeydown(event: KeyboardEvent): void {
  const at = startOfKey(event)
  if (at) {
    event.preventDefault()
    open(at)
  } else {
    moveFocusByKey(event, triggers(), 'horizontal')
  }
}

function follow(event: PointerEvent): void {
  if (event.pointerType !== 'touch' && openMenu.value && !isOpen.value) open('menu')
}

/** The menu that takes over says so itself, with no moment between in which all are closed. */
function keepOpenInBar(event: Event): void {
  if (triggers().includes(event.target as HTMLElement)) event.preventDefault()
}

function leaveStops(): void {
  if (stops.includes(id)) stops.splice(stops.indexOf(id), 1)
}

function becomeTabStop(): void {
  leaveStops()
  stops.unshift(id)
}

watch(
  () => props.disabled,
  (disabled) => (disabled ? leaveStops() : stops.push(id)),
  { immediate: true },
)
onBeforeUnmount(leaveStops)
provideMenu(close, openNext)
</script>

<template>
  <!-- It opens as the press starts, so that the same press can end on a row. -->
  <button
    :id="`${id}-trigger`"
    ref="trigger"
    type="button"
    role="menuitem"
    :class="cn(menubarTriggerVariants())"
    :disabled
    :tabindex="stops[0] === id ? 0 : -1"
    aria-haspopup="menu"
    :aria-expanded="isOpen"
    :aria-controls="isOpen ? id : undefined"
    data-slot="menubar-trigger"
    :data-state="isOpen ? 'open' : 'closed'"
    @mousedown.left.prevent="toggle('menu')"
    @click="$event.detail === 0 && toggle('first')"
    @pointerenter="follow"
    @keydown="onKeydown"
    @focus="becomeTabStop"
  >
    {{ label }}
  </button>
  <VibeMenuSurface
    :id
    :open="isOpen"
    :trigger="() => trigger ?? undefined"
    :start
    :aria-labelledby="`${id}-trigger`"
    align="start"
    :side-offset="6"
    :align-offset="-3"
    v-bind="$attrs"
    @focus-outside="keepOpenInBar"
    @dismiss="close"
  >
    <VibeMenuItems v-if="items" :items />
    <slot />
  </VibeMenuSurface>
</template>
