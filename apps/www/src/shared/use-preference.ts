import { computed, onMounted, shallowReactive, type WritableComputedRef } from 'vue'

const chosen = shallowReactive(new Map<string, string | null>())

/** One of `options`, shared by the whole site and kept for the next visit. */
export function usePreference<Option extends string>(
  key: string,
  options: readonly [Option, ...Option[]],
): WritableComputedRef<Option> {
  // Read after hydration, since the server rendered the first option.
  onMounted(() => {
    if (!chosen.has(key)) withStorage((storage) => chosen.set(key, storage.getItem(key)))
  })

  return computed({
    get: () => options.find((option) => option === chosen.get(key)) ?? options[0],
    set(option) {
      chosen.set(key, option)
      withStorage((storage) => storage.setItem(key, option))
    },
  })
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage)
  } catch {
    // With storage blocked, a choice lasts until the page is closed.
  }
}
