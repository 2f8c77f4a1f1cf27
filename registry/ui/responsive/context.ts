import { inject, type InjectionKey } from 'vue'

/** Says whether there is a container above whose width can be queried. */
export const containerKey: InjectionKey<() => boolean> = Symbol('responsive container')

export function useIsContained(): () => boolean {
  return inject(containerKey, () => false)
}
