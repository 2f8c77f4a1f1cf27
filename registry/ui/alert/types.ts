import type { HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type { AlertStyleProps } from './variants'

export interface VibeAlertProps extends AlertStyleProps {
  /** The message in a few words. */
  title?: string
  /** The detail, shown when the default slot is empty. */
  description?: string
  /** A name or a component in place of the variant's icon, or `false` for none. */
  icon?: IconSource | false
  /** Add a button that closes the alert. */
  dismissible?: boolean
  /** Whether it shows, for `v-model:open`. */
  open?: boolean
  /** Whether it shows at first when `open` is not bound. */
  defaultOpen?: boolean
  /** The close button's name: "Dismiss" unless set. */
  dismissLabel?: string
  /** Merged over the alert's own classes; yours win. */
  class?: HTMLAttributes['class']
}
