/** The versions of a file that git could not merge. */
export interface Sides {
  ours: string
  theirs: string
  /** What both began as. Only the diff3 and zdiff3 styles show it. */
  ancestor?: string
}

type Part = 'both' | keyof Sides

const nextPart: Record<string, Partial<Record<Part, Part>>> = {
  '<': { both: 'ours' },
  '|': { ours: 'ancestor' },
  '=': { ours: 'theirs', ancestor: 'theirs' },
  '>': { theirs: 'both' },
}

/** Each side of a text with conflict markers. Nothing if it has none, or they are not in order. */
export function splitSides(text: string): Sides | undefined {
  const sides = { ours: '', theirs: '', ancestor: '' }
  const entered = { both: 0, ours: 0, theirs: 0, ancestor: 0 }
  let part: Part = 'both'
  let width = 0

  for (const line of text.split(/(?<=\n)/)) {
    const marker = /^([<|=>])\1{6,}(?= |\r?\n|$)/.exec(line)?.[0] ?? ''
    // Git nests longer markers in the ancestor, and a row of `=` can underline a heading.
    if (marker && (part === 'both' ? marker[0] === '<' : marker.length === width)) {
      const next: Part | undefined = nextPart[marker[0]!]![part]
      if (!next) return undefined
      entered[(part = next)]++
      width = marker.length
    } else if (part !== 'both') sides[part] += line
    else for (const side of ['ours', 'theirs', 'ancestor'] as const) sides[side] += line
  }
  if (part !== 'both' || entered.ours === 0) return undefined
  return { ...sides, ancestor: entered.ancestor === entered.ours ? sides.ancestor : undefined }
}
