import type { MenuEntry } from '@/components/vibe/menu'

export interface VibeContextMenuProps {
  /** The rows as data. They come before any in the default slot. */
  items?: MenuEntry[] | null
  /** Leave the area to the browser's own menu. */
  disabled?: boolean
}
