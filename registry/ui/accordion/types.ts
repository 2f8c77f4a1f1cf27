import type { HTMLAttributes } from 'vue'
import type { AccordionStyleProps } from './variants'

/** The open section's value or `null`; with `multiple`, a list of values. */
export type AccordionValue = string | string[] | null

export interface AccordionEntry {
  title: string
  /** Identifies it in `v-model`, and names the slot that can fill it; the title unless set. */
  value?: string
  content?: string
  disabled?: boolean
}

/** An entry whose text is its `label`, as in every other list. */
export interface AccordionItem extends Omit<AccordionEntry, 'title'> {
  label: string
}

export interface VibeAccordionProps<
  Value extends AccordionValue = AccordionValue,
> extends AccordionStyleProps {
  /** What is open, for `v-model`. */
  modelValue?: Value
  /** What starts open when there is no `v-model`. */
  defaultValue?: Value
  /** The sections as data. They come before any in the default slot. */
  items?: (AccordionEntry | AccordionItem)[] | null
  /** Let several be open at once. */
  multiple?: boolean
  /** The heading level of the titles. */
  level?: 2 | 3 | 4 | 5 | 6
  /** Merged over the accordion's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeAccordionItemProps {
  /** The text of its button. */
  label?: string
  /** Another name for `label`. */
  title?: string
  /** Identifies it in the accordion's `v-model`; its text unless set. */
  value?: string
  /** Keep it as it is. */
  disabled?: boolean
}
