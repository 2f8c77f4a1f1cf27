import type { InjectionKey, Ref } from 'vue'

/** The id of the trigger, which names a popover that has no name of its own. */
export const triggerIdKey: InjectionKey<Ref<string | undefined>> = Symbol('popover trigger')
