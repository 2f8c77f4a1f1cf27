const separators = /[\s,]+/

/** Reads `accept` as a file input does. A drop, or "All files" in the picker, gets past that. */
export function matchesAccept(file: File, accept = ''): boolean {
  const patterns = accept.toLowerCase().split(separators).filter(Boolean)
  const matches = (pattern: string): boolean => {
    if (pattern.startsWith('.')) return file.name.toLowerCase().endsWith(pattern)
    if (pattern.endsWith('/*'))
      return pattern === '*/*' || file.type.startsWith(pattern.slice(0, -1))
    return file.type === pattern
  }
  return patterns.length === 0 || patterns.some(matches)
}

export function isSameFile(a: File, b: File): boolean {
  return a.name === b.name && a.size === b.size && a.lastModified === b.lastModified
}

const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte']

export function formatFileSize(bytes: number, locale: string): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), units.length - 1)
  return new Intl.NumberFormat(locale, {
    style: 'unit',
    unit: units[power],
    unitDisplay: power === 0 ? 'long' : 'short',
    maximumFractionDigits: 1,
  }).format(bytes / 1000 ** power)
}
