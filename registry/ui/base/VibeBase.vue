<script setup lang="ts">
import { computed, getCurrentInstance, onBeforeUpdate, shallowRef } from 'vue'
import { useAffordances } from '@/composables/use-affordances'
import type {
  AffordanceState,
  DragInput,
  EventInfo,
  FocusInput,
} from '@/composables/use-affordances'
import type { KeyboardInput, PointerInput, ScrollInput } from '@/composables/use-affordances'
import { resolvePlatform, type Layout, type LayoutName } from '@/lib/platform'
import { checkModel, checkValues } from '@/lib/warn'
import type { VibeBaseProps, VibeBaseSlotProps } from './types'

// It has no look to override, so it does without `cn` and the weight of merging classes.
const props = withDefaults(defineProps<VibeBaseProps>(), { as: 'div', toggled: undefined })

const emit = defineEmits<{
  /** The state changed. `inputEvents` is empty when the cause was a prop. */
  'stateChange': [
    newState: AffordanceState[],
    oldState: AffordanceState[],
    inputEvents: EventInfo[],
  ]
  /** A press was completed: by pointer, key, gamepad or screen reader. */
  'press': [event: EventInfo]
  /** A press flipped `toggled`. */
  'update:toggled': [toggled: boolean]
  /** Sliding moved `value`. */
  'update:value': [value: number]
  /** A pointer entered, left, moved, went down or came up. */
  'pointerInput': [event: EventInfo<PointerInput>]
  /** Focus came or went. */
  'focusInput': [event: EventInfo<FocusInput>]
  /** A key went down or came up. */
  'keyboardInput': [event: EventInfo<KeyboardInput>]
  /** A drag that began on it started, moved or ended. */
  'dragInput': [event: EventInfo<DragInput>]
  /** The wheel turned over it, or it or its content scrolled. */
  'scrollInput': [event: EventInfo<ScrollInput>]
}>()

defineSlots<{
  /** Your control's markup. */
  default?: (props: VibeBaseSlotProps) => unknown
  /** Shown in place of the skeleton while async content loads. */
  fallback?: () => unknown
}>()

checkValues(props, { orientation: ['horizontal', 'vertical'] })
checkModel('v-model:toggled or v-model:value')

// Vue keeps the listeners of declared events out of `$attrs`, but the vnode has them.
const instance = getCurrentInstance()
const readBound = (): string => Object.keys(instance?.vnode.props ?? {}).join()
const bound = shallowRef(readBound())
onBeforeUpdate(() => (bound.value = readBound()))

function ifBound<Listener>(name: string, listener: Listener): Listener | undefined {
  return bound.value.includes(name) ? listener : undefined
}

const root = shallowRef<HTMLElement>()
const {
  state,
  value: slid,
  attrs,
} = useAffordances(root, () => ({
  ...props,
  onStateChange: (...change) => emit('stateChange', ...change),
  onPress: (event) => emit('press', event),
  onToggledChange: (toggled) => emit('update:toggled', toggled),
  onValueChange: (value) => emit('update:value', value),
  onPointerInput: ifBound('onPointerInput', (event) => emit('pointerInput', event)),
  onFocusInput: ifBound('onFocusInput', (event) => emit('focusInput', event)),
  onKeyboardInput: ifBound('onKeyboardInput', (event) => emit('keyboardInput', event)),
  onDragInput: ifBound('onDragInput', (event) => emit('dragInput', event)),
  onScrollInput: ifBound('onScrollInput', (event) => emit('scrollInput', event)),
}))

const platform = computed(() => resolvePlatform(props.theme))
const layouts = ['inline', 'small', 'medium', 'large'] as const

function layout(name: LayoutName): Layout {
  return (
    platform.value?.layout(name, state.value) ?? {
      style: () => ({}),
      styles: [],
      tints: [],
      modes: [],
    }
  )
}

/** Runs in the capture phase, ahead of the user's listeners, a form's submit and a router. */
function blockClick(event: MouseEvent): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}
</script>

<template>
  <component
    :is="as"
    ref="root"
    class="vibe-base focus-visible:focus-ring"
    data-slot="base"
    v-bind="attrs"
    :on-click-capture.camel="disabled ? blockClick : undefined"
  >
    <Suspense>
      <slot :state :value="slid" :layouts :layout />
      <template #fallback>
        <slot name="fallback">
          <span
            class="vibe-base-skeleton block h-control min-w-24 rounded-control bg-foreground/10 motion-safe:animate-pulse"
            aria-hidden="true"
            data-slot="base-skeleton"
          />
        </slot>
      </template>
    </Suspense>
  </component>
</template>
