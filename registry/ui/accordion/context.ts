import type { InjectionKey } from 'vue'

export interface AccordionContext {
  isOpen: (value: string) => boolean
  setOpen: (value: string, open: boolean) => void
  level: () => number
}

export const accordionKey: InjectionKey<AccordionContext> = Symbol('accordion')
