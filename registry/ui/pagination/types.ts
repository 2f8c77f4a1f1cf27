import type { HTMLAttributes } from 'vue'
import type { LinkRoute } from '@/components/vibe/link'
import type { PaginationStyleProps } from './variants'

export interface VibePaginationProps extends PaginationStyleProps {
  /** The current page, counted from 1, for `v-model`. */
  modelValue?: number
  /** The page that it starts on when there is no `v-model`. */
  defaultValue?: number
  /** How many things there are in all. */
  total: number
  /** How many go on a page. */
  pageSize?: number
  /** How many pages to list on each side of the current one. */
  siblings?: number
  /** Show "Page 2 of 9" in place of the numbers. */
  compact?: boolean
  /** Gives a page's route or address, which turns the buttons into links. */
  to?: (page: number) => string | LinkRoute
  /** Ignore presses, as while a page loads. Focus stays where it is. */
  disabled?: boolean
  /** The landmark's name: "Pagination" unless set. */
  navLabel?: string
  /** "Previous page" unless set. */
  previousLabel?: string
  /** "Next page" unless set. */
  nextLabel?: string
  /** A number's name: "Page {page}" unless set. */
  pageLabel?: string
  /** The compact form's text: "Page {page} of {count}" unless set. */
  statusLabel?: string
  /** Merged over the pagination's own classes; yours win. */
  class?: HTMLAttributes['class']
}
