import { onMounted, onScopeDispose, onWatcherCleanup, useAttrs, watchPostEffect } from 'vue'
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

  function reset({ target, defaultPrevented }: Event): void {
    const form = target as Element
    const isOwn = attrs.form
      ? form.getAttribute('id') === attrs.form
      : form.contains(element() ?? null)
    if (isOwn && !defaultPrevented) onReset()
  }

  // At the top, so that the form's own listeners can cancel. The event never leaves a shadow root.
  onMounted(() => {
    for (const root of new Set([document, element()?.getRootNode()])) {
      root?.addEventListener('reset', reset)
      onScopeDispose(() => root?.removeEventListener('reset', reset))
    }
  })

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
