<script setup lang="ts">
import { onMounted, shallowRef, type FunctionalComponent } from 'vue'
import { useDirection } from '@/composables/use-direction'
import { useThemeScope } from '@/lib/theme-scope'
import { findOpeners, returnFocus } from './focus-return'
import { addLayer, layerOnTopAt } from './stack'
import type { OutsideEvent, VibeLayerProps } from './types'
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
  /** What the content primitive holds. */
  default?: () => unknown
  /** Shown behind the content for as long as that is on the page. */
  backdrop?: () => unknown
}>()

const scope = useThemeScope()
const dir = useDirection()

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
  host.value.style.display = 'contents'
})

function attach(element: HTMLElement): void {
  focusedBefore = document.activeElement
  hasHadFocus = false
  document.body.append(element)
  isPresent.value = true
}

function enter(element: HTMLElement): void {
  const content = element.querySelector<HTMLElement>('[data-dismissable-layer]') ?? element
  const trigger = content.id ? document.querySelector(`[aria-controls="${content.id}"]`) : null
  const openers = findOpeners(focusedBefore, trigger)
  const remove = addLayer({ host: element, openers, isPassive: props.passive })
  const restoreOrder = 'backdrop' in slots ? lowerPageBelow(element) : raiseAbovePage(element)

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
  <Teleport v-if="host" :to="host">
    <div
      class="vibe-layer contents"
      v-bind="scope"
      :dir
      @focusin="noteFocus"
      @keydown.escape="guardEscape"
    >
      <slot v-if="isPresent" name="backdrop" />
      <component
        :is="content"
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
