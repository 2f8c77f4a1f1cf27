import { shallowRef, toValue, type MaybeRefOrGetter, type Ref } from 'vue'

export interface Toggle {
  /** The flag. It can be written, so it works with `v-model`. */
  value: Ref<boolean>
  /** Flip the flag. */
  toggle: () => void
  /** Turn it on. */
  setTrue: () => void
  /** Turn it off. */
  setFalse: () => void
  /** Set it to a given value. */
  setValue: (next: boolean) => void
}

/** A flag, with setters that ignore their arguments and so serve as event listeners. */
export function useToggle(initial: MaybeRefOrGetter<boolean> = false): Toggle {
  const value = shallowRef(toValue(initial))

  function setValue(next: boolean): void {
    value.value = next
  }

  return {
    value,
    toggle: () => setValue(!value.value),
    setTrue: () => setValue(true),
    setFalse: () => setValue(false),
    setValue,
  }
}
