import { clsx, type ClassValue } from 'clsx'
import { extendTailwindMerge } from 'tailwind-merge'

const colorNames =
  'background|foreground|card|popover|muted|border|input|ring|backdrop|accent|secondary|primary|destructive|success|warning|info|chart'
const isTokenColor = new RegExp(`^(${colorNames})(-|/|$)`)

/** Names that read as a size, so that `text-tiny` or `text-body-lg` is not taken for a colour. */
const isSizeName =
  /(^|-)(\d?x*[sl]|\dx[sl]|sm|md|lg|base|control|micro|tiny|mini|small|medium|large|huge|giant|mega|caption|footnote|body|lead|subtitle|title|heading|headline|display|hero|h[1-6])(-\d)?$/

const merge = extendTailwindMerge({
  extend: {
    theme: {
      // List any other custom text sizes of yours here.
      'text': [(name: string) => isSizeName.test(name) && !isTokenColor.test(name)],
      'font-weight': ['control'],
      'spacing': ['control-sm', 'control', 'control-lg'],
      'radius': ['button', 'control', 'surface'],
      'shadow': ['control', 'raised', 'overlay'],
      'ease': ['standard'],
      'animate': [(name: string) => /-(in|out)$/.test(name)],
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
