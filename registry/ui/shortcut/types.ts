import type { HTMLAttributes } from 'vue'
import type { ShortcutStyleProps } from './variants'

export interface ShortcutKeys {
  /** The key, as `KeyboardEvent.key` names it, in any case: "S", "F11", "Enter", "Space". */
  keys: string
  /** With Control, or Command on Apple devices. */
  ctrl?: boolean
  /** With Shift. */
  shift?: boolean
  /** With Alt, or Option on Apple devices. */
  alt?: boolean
  /** With the Windows key, or Command on Apple devices. */
  meta?: boolean
}

export interface VibeShortcutProps extends ShortcutKeys, ShortcutStyleProps {
  /** Emit `pressed` when the keys are pressed anywhere on the page. */
  listen?: boolean
  /** While listening, stop the browser's own action for the keys. */
  preventDefault?: boolean
  /** Merged over the shortcut's own classes; yours win. */
  class?: HTMLAttributes['class']
}
