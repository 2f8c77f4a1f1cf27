import { clsx, type ClassValue } from 'clsx'
import { extendTailwindMerge } from 'tailwind-merge'

/** Names that read as a size, so that `text-tiny` or `text-body-lg` is not taken for a colour. */
const sizeName =
  /(?:^|-)(?:\d?x+[sl]|sm|md|lg|control|micro|tiny|small|medium|large|caption|body|title|heading|display|hero|h\d)(?:-\d)?$/

const merge = extendTailwindMerge({
  extend: {
    theme: {
      // List any other custom text sizes of yours here.
      'text': [(name: string) => sizeName.test(name)],
      'font-weight': ['control'],
      'spacing': ['control-sm', 'control', 'control-lg'],
      'radius': ['button', 'control', 'surface'],
      'shadow': ['control', 'raised', 'overlay'],
    },
    classGroups: {
      duration: [{ duration: ['fast', 'normal'] }],
    },
  },
})

/** Joins class values. Where two Tailwind classes set the same property, the later one stays. */
export function cn(...values: ClassValue[]): string {
  return merge(clsx(values))
}
