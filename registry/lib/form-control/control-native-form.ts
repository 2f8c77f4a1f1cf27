import { onBeforeUnmount, onMounted, onWatcherCleanup, useAttrs, watchPostEffect } from 'vue'
import type { Ref } from 'vue'

interface NativeFormOptions {
  element: () => HTMLElement | null | undefined
  problem: Readonly<Ref<string | undefined>>
  onInvalid: () => void
  onReset: () => void
}

/** Ties a control to the browser's own form: its validation and its reset. */
export function useNativeForm({ element, problem, onInvalid, onReset }: NativeFormOptions): void {
  const attrs = useAttrs()

  function reset(event: Event): void {
    const form = attrs.form
      ? document.getElementById(String(attrs.form))
      : element()?.closest('form')
    if (event.target === form && !event.defaultPrevented) onReset()
  }

  // On the document, so that the form's own listeners have had their chance to cancel.
  onMounted(() => document.addEventListener('reset', reset))
  onBeforeUnmount(() => document.removeEventListener('reset', reset))

  watchPostEffect(() => {
    const input = element()
    if (!problem.value || !(input instanceof HTMLInputElement)) return
    input.setCustomValidity(problem.value)
    input.addEventListener('invalid', onInvalid)
    onWatcherCleanup(() => {
      input.setCustomValidity('')
      input.removeEventListener('invalid', onInvalid)
    })
  })
}
