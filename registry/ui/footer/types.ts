import type { HTMLAttributes } from 'vue'
import type { VibeLinkProps } from '@/components/vibe/link'

export interface FooterLink extends Pick<VibeLinkProps, 'to' | 'href' | 'external'> {
  label: string
}

export interface FooterColumn {
  title: string
  links: FooterLink[]
}

/** A column with the field names of every other list. */
export interface FooterGroup {
  label: string
  items: FooterLink[] | null
}

export interface VibeFooterProps {
  /** Lists of links, each under a heading. */
  columns?: (FooterColumn | FooterGroup)[] | null
  /** Links for the last line, such as terms and privacy. */
  items?: FooterLink[] | null
  /** Another name for `items`. */
  links?: FooterLink[] | null
  /** The text of the last line. */
  copyright?: string
  /** The name of the columns' landmark: "Footer" unless set. */
  navLabel?: string
  /** Merged over the classes of the block inside, as to give it a greatest width. */
  contentClass?: HTMLAttributes['class']
  /** Merged over the footer's own classes; yours win. */
  class?: HTMLAttributes['class']
}
