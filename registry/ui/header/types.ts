import type { HTMLAttributes } from 'vue'
import type { VibeLinkProps } from '@/components/vibe/link'
import type { HeaderStyleProps } from './variants'

export interface HeaderLink extends Pick<VibeLinkProps, 'to' | 'href' | 'active' | 'external'> {
  label: string
}

export interface VibeHeaderProps extends HeaderStyleProps {
  /** The main links. They move into a sheet when the header is narrow. */
  items?: HeaderLink[] | null
  /** Another name for `items`. */
  links?: HeaderLink[] | null
  /** The name of the links' landmark: "Main" unless set. */
  navLabel?: string
  /** The name of the sheet and of its button: "Menu" unless set. */
  menuLabel?: string
  /** Merged over the classes of the row inside, as to give it a greatest width. */
  contentClass?: HTMLAttributes['class']
  /** Merged over the header's own classes; yours win. */
  class?: HTMLAttributes['class']
}
