<script setup lang="ts">
import { onBeforeUnmount, ref, useId, useTemplateRef } from 'vue'
import { ChevronRightIcon } from '@/components/vibe/icon'
import { elementOf } from '@/components/vibe/layer'
import { useDirection } from '@/composables/use-direction'
import type { MenuStart, VibeMenuSubProps } from './types'
import VibeMenuItem from './VibeMenuItem.vue'
import VibeMenuSurface from './VibeMenuSurface.vue'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeMenuSubProps>()

defineSlots<{
  /** The submenu's rows. */
  default?: () => unknown
}>()

/** How long the pointer rests on the row before the submenu opens, in milliseconds. */
const restingTime = 100

const id = useId()
const dir = useDirection()
const isOpen = ref(false)
const start = ref<MenuStart>('trigger')
const row = useTemplateRef('row')
const trigger = (): HTMLElement | undefined => elementOf(row.value)
let timer: ReturnType<typeof setTimeout> | undefined

function stopWaiting(): void {
  clearTimeout(timer)
  timer = undefined
}

function open(at: MenuStart): void {
  stopWaiting()
  if (props.disabled) return
  start.value = at
  isOpen.value = true
}

function point(event: PointerEvent): void {
  if (event.pointerType === 'touch') return
  if (isOpen.value) start.value = 'trigger'
  // Without focus, the pointer is only crossing the row on its way to another submenu.
  else
    timer ??= setTimeout(
      () => (trigger()?.matches(':focus') ? open('trigger') : stopWaiting()),
      restingTime,
    )
}

function back(): void {
  trigger()?.focus()
  isOpen.value = false
}

onBeforeUnmount(stopWaiting)
</script>

<template>
  <!-- A click that no pointer made is a key's or a screen reader's. -->
  <VibeMenuItem
    :id="`${id}-row`"
    ref="row"
    :icon
    :disabled
    aria-haspopup="menu"
    :aria-expanded="isOpen"
    :aria-controls="isOpen ? id : undefined"
    :data-state="isOpen ? 'open' : 'closed'"
    @select.prevent
    @click="open($event.detail === 0 ? 'first' : 'trigger')"
    @pointermove="point"
    @pointerleave="stopWaiting"
  >
    {{ label }}
    <ChevronRightIcon class="ms-auto -me-1 rtl:-scale-x-100" aria-hidden="true" />
  </VibeMenuItem>
  <!-- On a phone there is no room beside the menu, so the submenu may lie over it. -->
  <VibeMenuSurface
    :id
    :open="isOpen"
    :trigger
    :start
    :back
    :aria-labelledby="`${id}-row`"
    :side="dir === 'rtl' ? 'left' : 'right'"
    align="start"
    :side-offset="2"
    :align-offset="-5"
    prioritize-position
    passive
    v-bind="$attrs"
    @escape-key-down="back"
    @dismiss="isOpen = false"
  >
    <slot />
  </VibeMenuSurface>
</template>
