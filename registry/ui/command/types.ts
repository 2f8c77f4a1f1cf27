import type { HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type { ShortcutKeys } from '@/components/vibe/shortcut'

export interface CommandEntry {
  label: string
  /** The heading that it is listed under. */
  group?: string
  description?: string
  /** Other words that find it. */
  keywords?: string[]
  icon?: IconSource
  shortcut?: ShortcutKeys
  disabled?: boolean
  onSelect?: () => void
}

export interface VibeCommandProps<Entry extends CommandEntry = CommandEntry> {
  /** The commands. Fields of your own come back in `select` and the `item` slot. */
  items: Entry[] | null
  /** What has been typed, for `v-model:search`. */
  search?: string
  /** Match and rank the items. Turn it off when a server has done so. */
  filter?: boolean
  /** The most rows to show. */
  limit?: number
  /** Show a spinner, and hold back the empty message. */
  loading?: boolean
  /** Run an item when its shortcut is pressed anywhere on the page. */
  listen?: boolean
  /** The field's name and placeholder: "Search commands" unless set. */
  searchLabel?: string
  /** "Nothing matches" unless set. */
  emptyLabel?: string
  /** Announced after typing: "Results: {count}" unless set. */
  countLabel?: string
  /** Merged over the palette's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeCommandDialogProps<Entry extends CommandEntry = CommandEntry> {
  /** The commands. */
  items: Entry[] | null
  /** Whether it is open, for `v-model:open`. */
  open?: boolean
  /** Whether it starts open when `open` is not bound. */
  defaultOpen?: boolean
  /** The key that toggles it with Control, or Command on Apple devices. Empty for none. */
  hotkey?: string
  /** Run an item when its shortcut is pressed, whether the dialog is open or not. */
  listen?: boolean
  /** The dialog's name: "Command palette" unless set. */
  titleLabel?: string
}

export interface VibeCommandShortcutsProps<Entry extends CommandEntry = CommandEntry> {
  /** The commands whose shortcuts to listen for. */
  items: Entry[] | null
}
