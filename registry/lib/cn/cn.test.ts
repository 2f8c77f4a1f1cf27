import { expect, test } from 'vitest'
import { cn } from '.'

test.each([
  [['px-2', ['py-1', { flex: true, grid: false }], 'px-4'], 'py-1 flex px-4'],
  [['h-control rounded-button', 'h-12 rounded-none'], 'h-12 rounded-none'],
  [['shadow-raised duration-fast', 'shadow-none duration-500'], 'shadow-none duration-500'],
  [['font-control font-sans', 'font-bold'], 'font-sans font-bold'],
  [['text-control text-primary-foreground', 'text-lg'], 'text-primary-foreground text-lg'],
  [['text-xs text-primary', 'text-tiny'], 'text-primary text-tiny'],
  [['text-xs text-primary', 'text-heading-2'], 'text-primary text-heading-2'],
  [['text-xs text-primary', 'text-brand'], 'text-xs text-brand'],
  [['text-xs text-primary', 'text-red-500'], 'text-xs text-red-500'],
])('%j gives %j', (values, merged) => {
  expect(cn(...values)).toBe(merged)
})
