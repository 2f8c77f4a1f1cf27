import { createContext } from '@/lib/context'

/** Says whether there is a container above whose width can be queried. */
export const containerContext = createContext<() => boolean>('VibeResponsiveContainer')

export function useIsContained(): () => boolean {
  return containerContext.inject() ?? (() => false)
}
