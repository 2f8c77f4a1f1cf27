import { onWatcherCleanup, watchPostEffect } from 'vue'
import type { Ref } from 'vue'
import { moveFocusByKey } from '@/lib/arrow-keys'

interface Roving {
  onKeydown: (event: KeyboardEvent) => void
  /** Makes the focused button the tab stop, or else the first pressed one, or else the first. */
  placeTabStop: () => void
}

/** Makes the buttons of a group one tab stop, with arrow keys between them. */
export function useRovingButtons(group: Readonly<Ref<HTMLElement | null>>): Roving {
  const buttons = (): HTMLButtonElement[] =>
    Array.from(group.value?.querySelectorAll('button') ?? []).filter((button) => !button.disabled)

  function placeTabStop(): void {
    const all = buttons()
    const root = group.value?.getRootNode() as Document | ShadowRoot | undefined
    const stop =
      all.find((button) => button === root?.activeElement) ??
      all.find((button) => button.getAttribute('aria-pressed') === 'true') ??
      all[0]
    for (const button of all) button.tabIndex = button === stop ? 0 : -1
  }

  function onKeydown(event: KeyboardEvent): void {
    moveFocusByKey(event, buttons(), 'both')
  }

  // Buttons come, go and change state without the group rendering.
  watchPostEffect(() => {
    if (!group.value) return
    const observer = new MutationObserver(placeTabStop)
    observer.observe(group.value, {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled', 'aria-pressed'],
    })
    placeTabStop()
    onWatcherCleanup(() => observer.disconnect())
  })

  return { onKeydown, placeTabStop }
}
