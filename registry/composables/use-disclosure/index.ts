import { toValue, type MaybeRefOrGetter, type Ref } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'

export interface DisclosureOptions {
  /** The owner's state. While it is `undefined`, the disclosure keeps its own. */
  open?: MaybeRefOrGetter<boolean | undefined>
  /** Whether it starts open when nobody owns it. */
  defaultOpen?: MaybeRefOrGetter<boolean | undefined>
  /** Called when it is asked to change. */
  onOpenChange?: (isOpen: boolean) => void
}

export interface Disclosure {
  /** Whether it is open. It can be written, so it works with `v-model:open`. */
  isOpen: Ref<boolean>
  /** Open it. */
  onOpen: () => void
  /** Close it. */
  onClose: () => void
  /** Open it if it is closed, and close it if it is open. */
  onToggle: () => void
}

/** The state of anything that opens and closes. `true` alone starts it open. */
export function useDisclosure(given: DisclosureOptions | boolean = {}): Disclosure {
  const options = typeof given === 'boolean' ? { defaultOpen: given } : given
  const isOpen = useControllableState({
    value: options.open,
    defaultValue: () => toValue(options.defaultOpen) ?? false,
    onChange: options.onOpenChange,
  })

  return {
    isOpen,
    onOpen() {
      isOpen.value = true
    },
    onClose() {
      isOpen.value = false
    },
    onToggle() {
      isOpen.value = !isOpen.value
    },
  }
}
