import { computed, effectScope, nextTick, shallowRef, toValue, watch } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { toElement, type ElementTarget } from '@/lib/to-element'
import { affordanceAttrs } from './affordance-attrs'
import { toEventInfo } from './affordance-inputs'
import { listenForAffordances } from './affordance-listen'
import { affordanceStates, nextAffordanceFacts } from './affordance-machine'
import type { AffordanceAction, AffordanceFacts } from './affordance-machine'
import type { AffordanceOptions, Affordances, AffordanceState, EventInfo } from './affordance-types'

export type * from './affordance-types'

/** Turns mouse, touch, pen, keyboard, gamepad and screen-reader input on an element into states. */
export function useAffordances(
  target: ElementTarget,
  givenOptions: MaybeRefOrGetter<AffordanceOptions>,
): Affordances {
  const current = computed(() => toValue(givenOptions))
  const options = (): AffordanceOptions => current.value
  const facts = shallowRef<AffordanceFacts>({})
  let causes: EventInfo[] = []
  let lingering: ReturnType<typeof setTimeout> | undefined

  const toggled = useControllableState({
    value: () => options().toggled,
    defaultValue: () => !!options().defaultToggled,
    onChange: (next) => options().onToggledChange?.(next),
  })
  const slid = useControllableState({
    value: () => options().value,
    defaultValue: () => options().defaultValue ?? options().min ?? 0,
    onChange: (next) => options().onValueChange?.(next),
  })
  const value = computed(() =>
    Math.max(options().min ?? 0, Math.min(options().max ?? 100, slid.value)),
  )

  const state = computed<AffordanceState[]>((previous) => {
    const next = affordanceStates(facts.value, options(), toggled.value)
    return previous?.join() === next.join() ? previous : next
  })
  watch(state, (next, previous) => options().onStateChange?.(next, previous, causes))

  /** Keeps an input until the change that it causes has been reported. Call it after the change. */
  function note(cause: EventInfo | undefined): void {
    if (!cause || causes.includes(cause)) return
    causes.push(cause)
    void nextTick().then(() => (causes = []))
  }

  function send(action: AffordanceAction, cause?: EventInfo): void {
    facts.value = nextAffordanceFacts(facts.value, action)
    note(cause)
    if (['move', 'focus', 'select', 'linger'].includes(action.type)) return

    clearTimeout(lingering)
    if (action.type === 'dismiss' || !options().isPeekable) return
    lingering = setTimeout(
      () => send({ type: 'linger' }, toEventInfo({ type: 'linger' }, { kind: 'device' })),
      options().peekDelay ?? 500,
    )
  }

  function press(cause: EventInfo): void {
    const { isPressable, isToggleable, onPress } = options()
    if (isToggleable) toggled.value = !toggled.value
    note(cause)
    if (isPressable || isToggleable) onPress?.(cause)
  }

  watch(
    () => !options().disabled && toElement(target),
    (element, _previous, onCleanup) => {
      if (!element) return
      const scope = effectScope(true)
      scope.run(() =>
        listenForAffordances({
          element,
          options,
          facts: () => facts.value,
          value: slid,
          send,
          press,
        }),
      )
      onCleanup(() => {
        scope.stop()
        clearTimeout(lingering)
        facts.value = {}
      })
    },
    { flush: 'post', immediate: true },
  )

  return {
    state,
    value,
    attrs: computed(() => affordanceAttrs(options(), state.value, value.value)),
  }
}
