import { inject, ref, warn, type InjectionKey, type Ref } from 'vue'

export interface CollapsibleContext {
  isOpen: Ref<boolean>
  isDisabled: Readonly<Ref<boolean>>
  contentId?: string
}

export const collapsibleKey: InjectionKey<CollapsibleContext> = Symbol('collapsible')

export function useCollapsibleContext(part: string): CollapsibleContext {
  const context = inject(collapsibleKey, undefined)
  if (!context) warn(`${part} belongs inside VibeCollapsible.`)
  return context ?? { isOpen: ref(true), isDisabled: ref(false) }
}
