import { computed, onWatcherCleanup, shallowReactive, shallowRef, watch } from 'vue'
import type { ComputedRef, Ref } from 'vue'
import { toOptions } from '@/components/vibe/control-value'
import type { ChoiceOption, ChoiceOptions, OptionValue } from '@/components/vibe/control-value'
import { foldText } from '@/lib/fold-text'
import type { ListOption } from './declared'

/** Fetches the options for a query. It should stop when `signal` aborts. */
export type OptionLoader<Value extends OptionValue = string> = (
  query: string,
  signal: AbortSignal,
) => Promise<ChoiceOptions<Value>>

interface SearchProps<Value extends OptionValue> {
  load?: OptionLoader<Value>
  debounce?: number
  filter?: (option: ChoiceOption<Value>, query: string) => boolean
}

export interface OptionSearch<Value extends OptionValue> {
  results: ComputedRef<ListOption<Value>[]>
  status: Readonly<Ref<'loading' | 'failed' | undefined>>
  /** A value's label, even when its option has gone from the results. */
  labelOf: (value: Value) => string
  remember: (option: ListOption<Value>) => void
}

export { foldText }

export const optionSearchWords = {
  empty: 'No matches.',
  loading: 'Loading…',
  failed: 'The options could not be loaded.',
  results: 'Matches: {count}',
  toggle: 'Show options',
  notInList: 'Choose an option from the list.',
}

/** Filters options by a query, or loads them for it while the list is open. */
export function useOptionSearch<Value extends OptionValue>(
  props: SearchProps<Value>,
  options: Readonly<Ref<ListOption<Value>[]>>,
  query: () => string,
  isOpen: Readonly<Ref<boolean>>,
): OptionSearch<Value> {
  const loaded = shallowRef<ListOption<Value>[]>()
  const status = shallowRef<'loading' | 'failed'>()
  const labels = shallowReactive(new Map<Value, string>())
  const trimmed = computed(() => query().trim())

  // Folded once, and as one string: a call for each of 10,000 labels would be felt on the first key.
  const keys = computed(() =>
    foldText(options.value.map(({ label }) => label).join('\0')).split('\0'),
  )

  const results = computed(() => {
    const { filter, load } = props
    if (load) return loaded.value ?? options.value
    if (!trimmed.value) return options.value
    if (filter) return options.value.filter((option) => filter(option, trimmed.value))
    const [wanted, folded] = [foldText(trimmed.value), keys.value]
    return options.value.filter((_, index) => folded[index]?.includes(wanted))
  })

  watch([trimmed, isOpen], ([text, isWanted], [, wasOpen]) => {
    const { load } = props
    status.value = load && isWanted ? 'loading' : undefined
    if (!load || !isWanted) return

    const request = new AbortController()
    const fetchOptions = async (): Promise<void> => {
      try {
        const found = toOptions(await load(text, request.signal))
        if (request.signal.aborted) return
        loaded.value = found
        status.value = undefined
      } catch {
        if (request.signal.aborted) return
        loaded.value = []
        status.value = 'failed'
      }
    }
    const timer = setTimeout(fetchOptions, wasOpen || text ? props.debounce : 0)
    onWatcherCleanup(() => {
      clearTimeout(timer)
      request.abort()
    })
  })

  return {
    results,
    status,
    labelOf: (value) =>
      options.value.find((each) => each.value === value)?.label ??
      labels.get(value) ??
      String(value),
    remember: ({ value, label }) => labels.set(value, label),
  }
}
