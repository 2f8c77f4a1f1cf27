import { onWatcherCleanup, toValue, watch, watchPostEffect } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { useResize } from '@/composables/use-resize'

export interface AutoResizeOptions {
  /** The text, so that a change made by code is fitted too. */
  text?: MaybeRefOrGetter<unknown>
  /** Scroll beyond this many lines. */
  maxRows?: MaybeRefOrGetter<number | undefined>
}

/** Keeps a textarea as tall as its text, and no shorter than its `rows`. */
export function useAutoResize(
  target: MaybeRefOrGetter<HTMLTextAreaElement | null | undefined>,
  options: AutoResizeOptions = {},
): { resize: () => void } {
  let width: number | undefined
  let frame = 0

  function resize(): void {
    const textarea = toValue(target)
    if (!textarea?.offsetParent) {
      // It cannot be measured while hidden, so it is fitted when it next has a width.
      width = undefined
      return
    }

    const { style } = textarea
    const { lineHeight, fontSize, paddingTop, paddingBottom, boxSizing } =
      getComputedStyle(textarea)
    const line = parseFloat(lineHeight) || parseFloat(fontSize) * 1.2
    const padding = parseFloat(paddingTop) + parseFloat(paddingBottom)
    const limit = line * (toValue(options.maxRows) ?? Infinity) + padding

    // The margin stands in for the height while it is measured, or the page would shrink and scroll.
    const margin = style.marginBottom
    style.marginBottom = `${textarea.offsetHeight}px`
    style.height = 'auto'
    style.overflowY = 'hidden'
    const needed = textarea.scrollHeight
    const extra =
      boxSizing === 'border-box' ? textarea.offsetHeight - textarea.clientHeight : -padding
    style.height = `${Math.min(needed, limit) + extra}px`
    style.overflowY = needed > limit ? 'auto' : 'hidden'
    style.marginBottom = margin
  }

  watch([() => toValue(options.text), () => toValue(options.maxRows)], resize, { flush: 'post' })

  useResize(target, () => {
    const next = toValue(target)?.offsetWidth
    // A frame later: resizing what is observed from inside the callback is reported as an error.
    if (next !== width) frame = requestAnimationFrame(resize)
    width = next
  })

  watchPostEffect(() => {
    const textarea = toValue(target)
    if (!textarea) return

    textarea.addEventListener('input', resize)

    onWatcherCleanup(() => {
      width = undefined
      cancelAnimationFrame(frame)
      textarea.removeEventListener('input', resize)
      textarea.style.height = textarea.style.overflowY = ''
    })
  })

  return { resize }
}
