import { foldText } from '@/lib/fold-text'

/** How long a pause starts a new search, in milliseconds. */
const pause = 700

export interface Typeahead {
  /** Whether the key is text: Space is only in the middle of a search. */
  accepts: (event: KeyboardEvent) => boolean
  /** Adds the key to the search, and gives the index of the next match or -1. */
  find: (event: KeyboardEvent, labels: string[], from: number) => number
}

/** Finds an entry of a list by its first letters. Give an entry that cannot be found no label. */
export function createTypeahead(): Typeahead {
  let typed = ''
  let typedAt = -Infinity
  const isUnderWay = (event: KeyboardEvent): boolean => event.timeStamp - typedAt < pause

  return {
    accepts(event) {
      const isText = event.key.length === 1 && !event.ctrlKey && !event.metaKey
      // Any other key ends the word. Shift is only half of a letter.
      if (!isText && event.key !== 'Shift') typedAt = -Infinity
      return isText && (event.key !== ' ' || isUnderWay(event))
    },

    find(event, labels, from) {
      const letter = foldText(event.key)
      typed = isUnderWay(event) ? typed + letter : letter
      typedAt = event.timeStamp

      // One letter, again and again, steps through the items that start with it.
      const isStepping = [...typed].every((each) => each === letter)
      const search = isStepping ? letter : typed
      for (let offset = isStepping ? 1 : 0; offset <= labels.length; offset++) {
        const index = (from + offset) % labels.length
        if (foldText(labels[index] ?? '').startsWith(search)) return index
      }
      return -1
    },
  }
}
