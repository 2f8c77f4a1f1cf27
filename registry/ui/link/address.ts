import type { LinkRoute } from './types'

/** A route as an address. A named route has none that can be known without its router. */
export function addressOf(to: string | LinkRoute): string | undefined {
  if (typeof to === 'string') return to
  if (to.path === undefined && to.name) return undefined

  const pairs = Object.entries(to.query ?? {}).flatMap(([key, values]) =>
    [values].flat().flatMap((value) => (value === undefined ? [] : [[key, String(value ?? '')]])),
  )
  const query = new URLSearchParams(pairs).toString()
  return `${to.path ?? ''}${query && `?${query}`}${to.hash ?? ''}`
}

const webAddress = /^\s*(?:https?:)?\/\//i

export function isWebAddress(address = ''): boolean {
  return webAddress.test(address)
}

const absoluteAddress = /^\s*(?:[a-z][a-z\d+.-]*:|\/\/)/i

/** True for another site, and for schemes such as `mailto:`, which a router takes for a path. */
export function leavesApp(address = ''): boolean {
  return absoluteAddress.test(address)
}
