import type { Ref } from 'vue'
import { createContext } from '@/lib/context'
import type { ResizableOrientation } from './variants'

export interface ResizableContext {
  orientation: Readonly<Ref<ResizableOrientation>>
  /** What shuts or opens each panel, by its element. */
  toggles: WeakMap<Element, () => void>
}

export const resizableContext = createContext<ResizableContext>('VibeResizable')
