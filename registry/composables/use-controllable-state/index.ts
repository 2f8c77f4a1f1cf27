import { computed, shallowRef, toValue, watch } from 'vue'
import type { MaybeRefOrGetter, WritableComputedRef } from 'vue'

export interface ControllableStateOptions<Value> {
  /** The owner's value. While it is `undefined`, the state keeps its own. */
  value?: MaybeRefOrGetter<Value | undefined>
  /** Where the state starts when nobody owns it. */
  defaultValue: MaybeRefOrGetter<Value>
  /** Called with each new value that is written. */
  onChange?: (value: Value) => void
}

/** A ref that follows `v-model` when there is one, and otherwise holds its own value. */
export function useControllableState<Value>(
  options: ControllableStateOptions<Value>,
): WritableComputedRef<Value> {
  const given = computed(() => toValue(options.value))
  const own = shallowRef(toValue(options.defaultValue))

  // An owner that clears its value means "start again", not "go back to what was typed before".
  watch(given, () => (own.value = toValue(options.defaultValue)), { flush: 'sync' })

  const state: WritableComputedRef<Value> = computed({
    get: () => (given.value === undefined ? own.value : given.value),
    set(next) {
      if (Object.is(next, state.value)) return
      if (given.value === undefined) own.value = next
      options.onChange?.(next)
    },
  })
  return state
}
