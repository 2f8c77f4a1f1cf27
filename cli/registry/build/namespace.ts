import { shortHash } from '../revision.ts'

/** What stands after `@` where a registry's items name each other. Any name has one. */
export function namespaceOf(name: string): string {
  if (/^[\w-]+$/.test(name)) return name

  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  const words = plain.match(/[a-z\d]+/g)?.join('-') ?? ''
  // Names that differ only in what was left out must still differ, and `vibe` is Vibe's own.
  const isAmbiguous = words === '' || words === 'vibe' || /(?!\p{ASCII})\p{L}/u.test(plain)
  return isAmbiguous ? `${words || 'registry'}-${shortHash(name.normalize()).slice(0, 6)}` : words
}
