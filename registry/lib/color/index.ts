/** A colour that is always the same for the same text, and dark enough to carry white text. */
export function colorFromString(text: string): string {
  // FNV-1a, which sends near-identical names to distant hues.
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  }
  return `oklch(0.52 0.13 ${(hash >>> 0) % 360})`
}

/**
 * Black or white, whichever reaches 4.5:1 on `background`. The browser works it out from the
 * `--readable` token, so any CSS colour will do, and the server renders the same value.
 */
export function readableTextColor(background: string): string {
  return `color(from ${background} srgb-linear var(--readable))`
}

/** The inline style behind a `color` prop. Hover, active and subtle shades follow `--primary`. */
export function primaryColorStyle(color: string | undefined): Record<string, string> | undefined {
  if (!color) return undefined
  return { '--primary': color, '--primary-foreground': readableTextColor(color) }
}
