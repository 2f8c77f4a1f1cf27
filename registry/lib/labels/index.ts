import { toValue, type MaybeRefOrGetter, type Plugin } from 'vue'
import { createContext } from '@/lib/context'

/**
 * Replacements for built-in words. A key is the item's name and its prop without `Label`:
 * `badge.dismiss` stands for the `dismissLabel` prop of a badge.
 */
export type Labels = Record<string, string>

/** Values for the `{name}` placeholders in a label. */
export type LabelValues = Record<string, string | number>

/** Picks a word: the prop if it is set, else the app's label, else the English default. */
export type LabelGetter<Name extends string> = (name: Name, values?: LabelValues) => string

type Lookup = (key: string) => string | undefined

const labelsContext = createContext<Lookup>('labels')

/** Sets labels for a whole app: `app.use(createLabels({ 'spinner.loading': 'Lädt' }))`. */
export function createLabels(labels: MaybeRefOrGetter<Labels>): Plugin {
  return { install: (app) => app.provide(labelsContext.key, (key) => toValue(labels)[key]) }
}

/** Sets labels for a component's descendants, over any that were set further up. */
export function provideLabels(labels: MaybeRefOrGetter<Labels>): void {
  const outer = labelsContext.inject()
  labelsContext.provide((key) => toValue(labels)[key] ?? outer?.(key))
}

const placeholders = /\{(\w+)\}/g

/** Gives a component its built-in words. Call the getter while rendering and it stays reactive. */
export function useLabels<Name extends string>(
  item: string,
  english: Record<Name, string>,
  props: { [Key in NoInfer<Name> as `${Key}Label`]?: string } = {},
): LabelGetter<Name> {
  const lookup = labelsContext.inject()
  const own: Partial<Labels> = props

  return (name, values = {}) => {
    const text = own[`${name}Label`] ?? lookup?.(`${item}.${name}`) ?? english[name]
    return text.replace(placeholders, (whole, key: string) => String(values[key] ?? whole))
  }
}
