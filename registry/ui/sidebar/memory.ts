import { onMounted, watch, type Ref } from 'vue'

/** Storage throws when it is blocked or full. The sidebar then works without a memory. */
function tryStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}

/** Restores a flag once mounted, so that hydration matches the server, and saves each change. */
export function rememberFlag(key: string, flag: Ref<boolean>): void {
  onMounted(() => {
    const saved = tryStorage((storage) => storage.getItem(key))
    if (saved) flag.value = saved === 'true'
    watch(flag, (value) => tryStorage((storage) => storage.setItem(key, String(value))))
  })
}
