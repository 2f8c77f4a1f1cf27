import type { InjectionKey, Ref } from 'vue'

/** Closes the whole menu. Each kind of menu provides its own way. */
export const closeMenuKey: InjectionKey<() => void> = Symbol('close menu')

export const menuRadioKey: InjectionKey<Ref<string | undefined>> = Symbol('menu radio group')
