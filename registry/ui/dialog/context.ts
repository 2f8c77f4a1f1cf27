import { inject, ref, type InjectionKey, type Ref } from 'vue'

export interface DialogContext {
  isOpen: Ref<boolean>
  hasDescription: Ref<boolean>
}

export const dialogKey: InjectionKey<DialogContext> = Symbol('dialog')

/** The state of the dialog around the calling component. Write to `isOpen` to close it. */
export function useDialogContext(): DialogContext {
  return inject(dialogKey, () => ({ isOpen: ref(false), hasDescription: ref(false) }), true)
}
