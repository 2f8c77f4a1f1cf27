<script setup lang="ts">
import { getCurrentInstance, onMounted, shallowRef } from 'vue'
import type { FunctionalComponent } from 'vue'
import { useDirection } from '@/composables/use-direction'
import { useOnPage } from '@/composables/use-on-page'
import {
  addLayer,
  findOpeners,
  focusedElement,
  layerOnTopAt,
  returnFocus,
  showOnTopLayer,
} from '@/lib/layer-stack'
import { useThemeScope } from '@/lib/theme-scope'
import { findHome, isOnTopLayer, onModalEnd } from './home'
import type { OutsideEvent, VibeLayerProps } from './types'
import VibeLayerPanel from './VibeLayerPanel.vue'
import { lowerPageBelow, raiseAbovePage } from './z-order'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeLayerProps>()

const emit = defineEmits<{
  /** The content is on the page. */
  opened: [content: HTMLElement]
  /** The content has left the page, after its exit motion. */
  closed: []
}>()

const slots = defineSlots<{
  /** What the content holds. */
  default?: () => unknown
  /** Shown behind the content for as long as that is on the page. */
  backdrop?: () => unknown
}>()

const instance = getCurrentInstance()
const scope = useThemeScope()
const dir = useDirection()
// Vue leaves teleported content on the page when `KeepAlive` puts its owner away.
const isOnPage = useOnPage()

// The host is on the page only while the layer is open. So the order of the body is the order
// of opening, which both painting and the primitives take for the order of the layers.
const host = shallowRef<HTMLElement>()
const isPresent = shallowRef(false)
let focusedBefore: Element | null = null
let hasHadFocus = false
let release: (() => void) | undefined

/** Draws nothing. It sits in the content, so that its hooks tell when that comes and goes. */
const Lifetime: FunctionalComponent = () => null

onMounted(() => {
  host.value = document.createElement('div')
  host.value.dataset.layerHost = ''
})

// `$el` lags by a render, and for a layer that starts open it has left the page by now.
const origin = (): Node => instance?.subTree.el as Node

function attach(element: HTMLElement): void {
  focusedBefore = focusedElement()
  hasHadFocus = false
  element.style.cssText = 'display: contents'
  element.removeAttribute('popover')
  findHome(origin(), !!slots.backdrop).append(element)
  isPresent.value = true
}

/** Brings the layer above the page, and gives the function that undoes it. */
function raise(element: HTMLElement): () => void {
  const home = element.parentNode
  if (home === document.body && !props.topLayer && !isOnTopLayer(origin()))
    return slots.backdrop ? lowerPageBelow(element) : raiseAbovePage(element)

  element.style.cssText = 'all: unset; position: fixed'
  showOnTopLayer(element)

  // A dialog outlasts the native one that opened it.
  return onModalEnd(slots.backdrop && home, () => {
    document.body.append(element)
    showOnTopLayer(element)
    element.dispatchEvent(new Event('move'))
    element.querySelector<HTMLElement>('[data-dismissable-layer]')?.focus()
  })
}

function enter(element: HTMLElement): void {
  const content = element.querySelector<HTMLElement>('[data-dismissable-layer]') ?? element
  const root = origin().getRootNode() as Document | ShadowRoot
  const trigger = content.id ? root.querySelector(`[aria-controls="${content.id}"]`) : null
  const openers = findOpeners(focusedBefore, trigger)
  const remove = addLayer({ host: element, openers, isPassive: props.passive })
  const restoreOrder = raise(element)

  release = () => {
    remove()
    element.remove()
    restoreOrder()
    // Later, so that a press that closed the layer has had its own chance to move focus.
    if (hasHadFocus || !focusedBefore?.isConnected) setTimeout(returnFocus, 0, openers)
  }
  emit('opened', content)
}

function leave(): void {
  release?.()
  release = undefined
  isPresent.value = false
  emit('closed')
}

function noteFocus(): void {
  hasHadFocus = true
}

/** For a primitive, which knows nothing of the layers around it. */
function guardOutside(event: OutsideEvent): void {
  const { originalEvent } = event.detail
  const isCovered =
    originalEvent.type === 'pointerdown' &&
    !props.passive &&
    layerOnTopAt(originalEvent)?.host !== host.value

  if (isCovered || (event.target as Element).closest('[data-above-layers]')) event.preventDefault()
}

/** While an input method is composing, Escape cancels the composition and nothing else. */
function guardEscape(event: KeyboardEvent): void {
  if (event.isComposing) event.stopPropagation()
}
</script>

<template>
  <Teleport v-if="host && isOnPage" :to="host">
    <div
      class="vibe-layer pointer-events-auto contents"
      data-slot="layer"
      v-bind="scope"
      :dir
      @focusin="noteFocus"
      @keydown.escape="guardEscape"
    >
      <slot v-if="isPresent" name="backdrop" />
      <component
        :is="content ?? VibeLayerPanel"
        :dir
        v-bind="$attrs"
        @pointer-down-outside="guardOutside"
        @focus-outside="guardOutside"
        @close-auto-focus.prevent
      >
        <Lifetime
          @vue:before-mount="attach(host)"
          @vue:mounted="enter(host)"
          @vue:unmounted="leave"
        />
        <slot />
      </component>
    </div>
  </Teleport>
</template>
