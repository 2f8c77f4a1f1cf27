import type { ItemStyles } from './flatten.ts'

// shadcn-vue's `init` writes some CSS that its items then take for granted, as do the registries
// that follow it. Here it comes in pieces, each with the first item that uses it.

export interface BasePiece extends ItemStyles {
  name: string
  /** Whether a source file has a class or a variable that needs it. */
  isUsedIn: (text: string) => boolean
  /** Whether a stylesheet does its job in some other way. */
  isDoneBy?: (css: string) => boolean
  /** It would change what the app's own classes do, so it is only for an app that has none of them. */
  changesMeaning?: true
}

/** A class such as `[&_[class*=\'size-\']]:p-1`, inside a string with the same quotes. */
export const escapedClass = /(?<=[\s'])[^\s'"`{}\\]*\[[^\s'"`{}\\]*(\\'[^\s'"`{}\\]*)+(?=[\s'])/g

const having = (pattern: RegExp) => (text: string) => pattern.test(text)

const borderWidth = /^(.*:)?(border(-[trblxyse])?|divide-[xy])(-\d+|-\[\d[^\]]*\])?!?$/
const borderColor =
  /^(\w+:)?(border|divide)-(?![trblxyse](-\d|-\[\d|$)|\d|\[\d|(solid|dashed|dotted|double|none|hidden|collapse|separate|box)$)/

/** Whether a list of classes draws a border and leaves its colour to the page. */
function hasPlainBorder(text: string): boolean {
  return (text.match(/[^"'`]+/g) ?? []).some((list) => {
    const classes = /border|divide/.test(list) ? list.trim().split(/\s+/) : []
    const plainColor = (name: string): boolean =>
      borderColor.test(name) && !/^(hover|focus|active|dark|disabled|sm|md|lg|xl):/.test(name)
    return classes.some((name) => borderWidth.test(name)) && !classes.some(plainColor)
  })
}

const colorsEveryBorder = having(/(^|[\s,{}])\*\s*(,[^{}]*)?\{[^{}]*(border-border|border-color)/)

const sidebarColors = {
  'sidebar': 'var(--muted)',
  'sidebar-foreground': 'var(--foreground)',
  'sidebar-primary': 'var(--primary)',
  'sidebar-primary-foreground': 'var(--primary-foreground)',
  'sidebar-accent': 'var(--border)',
  'sidebar-accent-foreground': 'var(--accent-foreground)',
  'sidebar-border': 'var(--border)',
  'sidebar-ring': 'var(--ring)',
}

/** Reka UI says `data-state="open"` where Tailwind's own `data-open:` looks for `data-open`. */
function stateVariant(state: string, attribute: string): BasePiece {
  const selector = `&:where([data-${attribute}='${state}'], [data-${state}]:not([data-${state}='false']))`
  return {
    name: `data-${state}`,
    isUsedIn: having(new RegExp(`\\bdata-${state}(/[\\w-]+)?:\\S`)),
    css: { [`@custom-variant data-${state} (${selector})`]: {} },
  }
}

export const basePieces: BasePiece[] = [
  {
    name: 'animations',
    isUsedIn: having(/\banimate-(in|out|(accordion|collapsible)-(up|down)|caret-blink)(?![\w-])/),
    isDoneBy: having(/@(plugin|import)\s+["'](tailwindcss-animate|tw-animate-css)\b/),
    css: { '@import "tw-animate-css"': {} },
  },
  {
    name: 'dark',
    isUsedIn: having(/(?<![\w-])dark:[a-z[*!-]/),
    isDoneBy: having(/@config\s|@(custom-)?variant\s+dark\s*\(|@custom-variant\s+dark\s/),
    changesMeaning: true,
    css: { '@custom-variant dark (&:where(.dark, .dark *))': {} },
  },
  {
    name: 'borders of parts',
    isUsedIn: (text) => text.includes('data-slot') && hasPlainBorder(text),
    isDoneBy: colorsEveryBorder,
    css: {
      '@layer base': { ':where([data-slot], [data-slot] *)': { 'border-color': 'var(--border)' } },
    },
  },
  {
    name: 'borders',
    isUsedIn: hasPlainBorder,
    isDoneBy: colorsEveryBorder,
    changesMeaning: true,
    css: {
      '@layer base': {
        ":where([class*='border'], [class*='divide-'] > *)": { 'border-color': 'var(--border)' },
      },
    },
  },
  {
    name: 'sidebar',
    isUsedIn: having(
      /\b(bg|text|border(-[a-z])?|ring|outline|fill|stroke|divide|from|via|to)-sidebar\b|\(--sidebar(-(foreground|primary|accent|border|ring)[\w-]*)?\)/,
    ),
    // In both modes, since a variable takes its value on the element that declares it.
    cssVars: { light: sidebarColors, dark: sidebarColors },
  },
  {
    name: 'no-scrollbar',
    isUsedIn: having(/(?<![\w.-])no-scrollbar(?![\w-])/),
    css: { '@utility no-scrollbar': { 'scrollbar-width': 'none' } },
  },
  ...['open', 'closed', 'checked', 'unchecked', 'active'].map((each) =>
    stateVariant(each, 'state'),
  ),
  ...['horizontal', 'vertical'].map((each) => stateVariant(each, 'orientation')),
]
