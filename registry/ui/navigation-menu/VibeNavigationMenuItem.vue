<script setup lang="ts">
import {
  computed,
  nextTick,
  onBeforeUnmount,
  onDeactivated,
  useId,
  useTemplateRef,
  watchPostEffect,
} from 'vue'
import { ChevronDownIcon } from '@/components/vibe/icon'
import { moveFocusByKey } from '@/lib/arrow-keys'
import { cn } from '@/lib/cn'
import { hasLayerOpenedFrom } from '@/lib/layer-stack'
import { inPanelContext, useNavigationMenuContext } from './context'
import { dismissAsLayer, keepInView } from './panel'
import type { VibeNavigationMenuItemProps } from './types'
import { navigationMenuEntryVariants, navigationMenuPanelVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeNavigationMenuItemProps>()

defineSlots<{
  /** What the panel holds. */
  default?: () => unknown
}>()

const { openLabel, options } = useNavigationMenuContext()
const isOpen = computed(() => openLabel.value === props.label)
const panelId = useId()
const item = useTemplateRef('item')
const trigger = useTemplateRef('trigger')
const panel = useTemplateRef('panel')

let timer: ReturnType<typeof setTimeout> | undefined
/** Opened by a resting mouse. The click that often follows keeps it open instead of closing it. */
let isPeeking = false

inPanelContext.provide(true)

function setOpen(open: boolean): void {
  clearTimeout(timer)
  isPeeking = false
  if (open !== isOpen.value) openLabel.value = open ? props.label : ''
}

function peek(event: PointerEvent): void {
  clearTimeout(timer)
  if (!options.hover || event.pointerType !== 'mouse' || isOpen.value) return
  timer = setTimeout(() => {
    setOpen(true)
    isPeeking = true
  }, options.delay)
}

function stopPeeking(): void {
  clearTimeout(timer)
  const isInUse = item.value && hasLayerOpenedFrom(item.value)
  if (isPeeking && !isInUse) timer = setTimeout(setOpen, options.delay, false)
}

const links = (): HTMLElement[] =>
  Array.from(panel.value?.querySelectorAll<HTMLElement>('a[href]') ?? [])

async function enter(): Promise<void> {
  setOpen(true)
  await nextTick()
  links()[0]?.focus()
}

function closeOnLink(event: MouseEvent): void {
  if (!(event.target as Element).closest('a[href]')) return
  trigger.value?.focus({ preventScroll: true })
  setOpen(false)
}

watchPostEffect((onCleanup) => {
  if (!isOpen.value || !item.value || !panel.value) return
  keepInView(panel.value)
  onCleanup(dismissAsLayer(item.value, () => setOpen(false)))
})

onDeactivated(() => setOpen(false))
onBeforeUnmount(() => clearTimeout(timer))
</script>

<template>
  <div
    ref="item"
    class="vibe-navigation-menu-item relative"
    data-slot="navigation-menu-item"
    @pointerenter="peek"
    @pointerleave="stopPeeking"
  >
    <button
      ref="trigger"
      type="button"
      :class="cn('vibe-navigation-menu-trigger', navigationMenuEntryVariants())"
      data-slot="navigation-menu-trigger"
      data-bar-entry
      :aria-expanded="isOpen"
      :aria-controls="panelId"
      @click="setOpen(!isOpen || isPeeking)"
      @keydown.down.prevent="enter"
    >
      {{ label }}
      <ChevronDownIcon
        class="size-3.5 transition-transform duration-normal"
        :class="{ 'rotate-180': isOpen }"
      />
    </button>
    <!-- It stays in the page, after its button, for the order of Tab and for search engines. -->
    <div
      :id="panelId"
      ref="panel"
      class="absolute start-0 top-full z-50 pt-1.5"
      :hidden="!isOpen"
      @keydown="moveFocusByKey($event, links(), 'vertical')"
      @click="closeOnLink"
    >
      <div
        :class="cn(navigationMenuPanelVariants(), props.class)"
        data-slot="navigation-menu-panel"
        v-bind="$attrs"
      >
        <slot />
      </div>
    </div>
  </div>
</template>
