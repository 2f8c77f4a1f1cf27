const scriptSchemes = ['javascript:', 'vbscript:', 'data:']

/** False for an address that would run a script when followed. */
export function isSafeUrl(url: string): boolean {
  try {
    // The URL parser drops the tabs, line breaks and capitals that can disguise a scheme.
    return !scriptSchemes.includes(new URL(url, 'https://example.com').protocol)
  } catch {
    return false
  }
}
