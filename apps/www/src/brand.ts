export const tagline =
  'A copy-in component registry for Vue 3. Own the source, and still take upstream fixes.'

/** A V whose last stroke is still arriving, on a 24 px square. */
export const logoPath = 'M7 7.5l5 9.5M12 17l2.9-5.5M17 7.5h0'
