import { ref, type Ref } from 'vue'
import { createContext } from '@/lib/context'

export interface DialogContext {
  isOpen: Ref<boolean>
  hasDescription: Ref<boolean>
  /** The id of the surface, and the stem of its title's and its description's. */
  id: string
}

export const dialogContext = createContext<DialogContext>('VibeDialog')

/**
 * The state of the dialog around the calling component. Write to `isOpen` to close it.
 * A part that needs a dialog gives its name, for a warning.
 */
export function useDialogContext(part?: string): DialogContext {
  return dialogContext.inject(part) ?? { isOpen: ref(false), hasDescription: ref(false), id: '' }
}
