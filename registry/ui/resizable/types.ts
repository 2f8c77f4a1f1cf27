import type { HTMLAttributes } from 'vue'
import type { ResizableOrientation } from './variants'

export interface VibeResizableProps {
  /** Panels side by side, or one above another. */
  orientation?: ResizableOrientation
  /** Keep the sizes in `localStorage` under this name. */
  storageKey?: string
  /** How far an arrow key moves a handle, in percent. */
  step?: number
  /** Merged over the group's own classes; yours win. Set its size here. */
  class?: HTMLAttributes['class']
}

export interface VibeResizablePanelProps {
  /** The panel's share of the group in percent, for `v-model:size`. */
  size?: number
  /** Its share at first when `size` is not bound. Panels without one split what is left. */
  defaultSize?: number
  /** The smallest share, in percent. */
  minSize?: number
  /** The largest share, in percent. */
  maxSize?: number
  /** Let it snap shut when dragged below `minSize`. */
  collapsible?: boolean
  /** Its share while shut, in percent. */
  collapsedSize?: number
  /** Its place in the group. Needed only when panels come and go. */
  order?: number
  /** Merged over the panel's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeResizableHandleProps {
  /** Show a grip on the line. */
  grip?: boolean
  /** Fix the line in place. */
  disabled?: boolean
  /** The handle's name for screen readers: "Resize" unless set. */
  resizeLabel?: string
  /** Merged over the handle's own classes; yours win. */
  class?: HTMLAttributes['class']
}
