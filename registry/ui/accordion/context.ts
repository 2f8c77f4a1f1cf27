import { createContext } from '@/lib/context'
import type { VibeAccordionItemProps } from './types'

export interface AccordionContext {
  isOpen: (value: string) => boolean
  setOpen: (value: string, open: boolean) => void
  level: () => number
}

export const accordionContext = createContext<AccordionContext>('VibeAccordion')

/** What stands for a section in `v-model`. */
export function sectionValue({ value, label, title }: VibeAccordionItemProps): string {
  return value ?? label ?? title ?? ''
}
