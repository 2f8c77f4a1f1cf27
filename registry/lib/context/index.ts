import { inject, provide, type InjectionKey } from 'vue'
import { warnOf } from '@/lib/warn'

export interface Context<Value> {
  key: InjectionKey<Value | undefined>
  /** Gives the value to the calling component's descendants. `undefined` cuts them off. */
  provide: (value: Value | undefined) => void
  /** The nearest value, if there is one. A part that needs one gives its name, for a warning. */
  inject: (part?: string) => Value | undefined
}

/** What the component called `owner` shares with its parts. */
export function createContext<Value>(owner: string): Context<Value> {
  const key: InjectionKey<Value | undefined> = Symbol(owner)
  return {
    key,
    provide: (value) => provide(key, value),
    inject(part) {
      const value = inject(key, undefined)
      if (part && value === undefined) warnOf(`${part} belongs inside ${owner}.`)
      return value
    },
  }
}
