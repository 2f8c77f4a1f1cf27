import { computed, shallowRef, useId, type ComputedRef, type Ref } from 'vue'
import type { OptionValue } from '@/components/vibe/control-value'
import { stepOfKey, walk } from '@/lib/arrow-keys'
import { isComposing } from '@/lib/form-control'
import type { ListOption } from './declared'

export interface OptionListOptions<Value extends OptionValue> {
  /** The options on show. */
  options: () => ListOption<Value>[]
  /** The values that are chosen. */
  chosen: () => readonly Value[]
  /** Highlight the first option while the user has highlighted none. */
  autoHighlight?: () => boolean
  onChoose: (option: ListOption<Value>) => void
  onOpen?: () => void
}

/** A list whose highlight moves while focus stays on the control that owns it. */
export interface OptionList<Value extends OptionValue = OptionValue> {
  id: string
  options: ComputedRef<ListOption<Value>[]>
  isOpen: Readonly<Ref<boolean>>
  /** The highlighted option's place, or -1. */
  activeIndex: ComputedRef<number>
  /** The pointer made the highlight, so the list should not scroll to it. */
  isPointing: Ref<boolean>
  /** The ARIA for the element that has focus. */
  ownerAttrs: ComputedRef<Record<string, unknown>>
  isChosen: (value: Value) => boolean
  /** Opens it, with the first chosen option highlighted. */
  open: () => void
  openByPointer: () => void
  toggleByPointer: () => void
  close: () => void
  /** Highlights an option, or the nearest enabled one, looking first in `direction`. */
  moveTo: (index: number, direction?: number) => void
  clearHighlight: () => void
  /** Moves the highlight for an arrow or page key, and says whether it was one. */
  moveByKey: (key: string) => boolean
  /** Chooses an option, by default the highlighted one, and says whether there was one. */
  choose: (index?: number) => boolean
}

export function useOptionList<Value extends OptionValue>(
  config: OptionListOptions<Value>,
): OptionList<Value> {
  const id = useId()
  const options = computed(config.options)
  const chosen = computed(() => new Set(config.chosen()))
  const isOpen = shallowRef(false)
  const isPointing = shallowRef(false)
  // A value and not an index, so that the highlight stays put when the options change.
  const activeValue = shallowRef<Value>()

  const activeIndex = computed(() => {
    if (!isOpen.value) return -1
    const value = activeValue.value
    const index = value === undefined ? -1 : options.value.findIndex((each) => each.value === value)
    return index < 0 && config.autoHighlight?.() ? stepFrom(-1, 1) : index
  })

  function stepFrom(index: number, step: number): number {
    const all = options.value
    return walk(index, step, { count: all.length, isSkipped: (at) => all[at]?.disabled })
  }

  function moveTo(index: number, direction = 1): void {
    isPointing.value = false
    activeValue.value = options.value[stepFrom(Math.max(index, 0) - direction, direction)]?.value
  }

  function open(): void {
    if (isOpen.value) return
    activeValue.value = config.chosen()[0]
    isOpen.value = true
    config.onOpen?.()
  }

  function openByPointer(): void {
    isPointing.value = true
    open()
  }

  function close(): void {
    isOpen.value = false
  }

  return {
    id,
    options,
    isOpen,
    activeIndex,
    isPointing,
    ownerAttrs: computed(() => ({
      'role': 'combobox',
      'aria-haspopup': 'listbox',
      'aria-expanded': isOpen.value,
      'aria-controls': isOpen.value ? id : undefined,
      'aria-activedescendant': activeIndex.value < 0 ? undefined : `${id}-${activeIndex.value}`,
    })),
    isChosen: (value) => chosen.value.has(value),
    open,
    openByPointer,
    toggleByPointer: () => (isOpen.value ? close() : openByPointer()),
    close,
    moveTo,
    clearHighlight() {
      activeValue.value = undefined
      isPointing.value = false
    },
    moveByKey(key) {
      const step = stepOfKey(key, { pages: true })
      // Home and End belong to the text of an input.
      if (!step || !Number.isFinite(step)) return false
      moveTo(stepFrom(activeIndex.value, step))
      return true
    },
    choose(index = activeIndex.value) {
      const option = options.value[index]
      if (!isOpen.value || !option || option.disabled) return false
      config.onChoose(option)
      return true
    },
  }
}

/** The keys of a text input that owns a list. Those that edit text are left alone. */
export function onSearchKeydown<Value extends OptionValue>(
  event: KeyboardEvent,
  list: OptionList<Value>,
): void {
  const { key, altKey } = event
  if (isComposing(event)) return

  if (key === 'Enter') {
    if (list.choose()) event.preventDefault()
  } else if (altKey && key === 'ArrowUp') {
    list.close()
  } else if (list.isOpen.value) {
    if (list.moveByKey(key)) event.preventDefault()
  } else if (key === 'ArrowDown' || key === 'ArrowUp') {
    event.preventDefault()
    list.open()
    list.isPointing.value = false
    if (!altKey && list.activeIndex.value < 0) list.moveByKey(key)
  }
}
