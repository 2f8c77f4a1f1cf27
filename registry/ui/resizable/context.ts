import { inject, warn, type InjectionKey, type Ref } from 'vue'
import type { ResizableOrientation } from './variants'

export interface ResizableContext {
  orientation: Readonly<Ref<ResizableOrientation>>
  /** What shuts or opens each panel, by its element. */
  toggles: WeakMap<Element, () => void>
}

export const resizableKey: InjectionKey<ResizableContext> = Symbol('resizable')

/** The group around a part. Without one it warns and gives nothing. */
export function useResizableGroup(part: string): ResizableContext | undefined {
  const group = inject(resizableKey, undefined)
  if (!group) warn(`${part} must be inside VibeResizable.`)
  return group
}
