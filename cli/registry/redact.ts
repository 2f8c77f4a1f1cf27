const secretName = /token|key|secret|auth|sig|pass|credential|license|jwt/i

export function isUrl(text: string): boolean {
  return /^https?:\/\//i.test(text)
}

/** A URL as it may be shown and stored: without a login, and without parameters that hold secrets. */
export function withoutSecrets(url: string): string {
  const [address = '', query = ''] = url.replace(/^(\w+:\/\/)[^/]*@/, '$1').split('?')
  const kept = query.split('&').filter((pair) => pair && !secretName.test(pair.split('=')[0] ?? ''))
  return kept.length > 0 ? `${address}?${kept.join('&')}` : address
}
