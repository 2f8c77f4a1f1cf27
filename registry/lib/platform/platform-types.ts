import type { CSSProperties } from 'vue'

type Surface = 'card' | 'popover' | 'secondary' | 'muted' | 'accent'
export type ColorRole = 'primary' | 'destructive' | 'success' | 'warning' | 'info'

/** A variable of tokens.css, without its dashes. */
export type TokenName =
  | `${Surface | ColorRole}${'' | '-foreground'}`
  | ('background' | 'foreground' | 'border' | 'input' | 'ring' | 'backdrop')
  | `chart-${1 | 2 | 3 | 4 | 5}`
  | ('subtle-mix' | 'ink' | 'wash')
  | `elevation-${'control' | 'raised' | 'overlay'}`
  | `${'' | 'button-' | 'control-' | 'surface-'}radius`
  | `control-${'height-sm' | 'height' | 'height-lg' | 'font-size' | 'font-weight'}`
  | `focus-ring-${'width' | 'offset'}`
  | `motion-${'fast' | 'normal' | 'ease'}`
  | 'typeface'

export type TokenValues = { [Name in TokenName]?: string }

/** A theme, in the shape of shadcn's `cssVars`. A token that it leaves out keeps its value. */
export interface DesignTokens {
  /** Tokens for both modes. */
  theme?: TokenValues
  /** Tokens for light mode. */
  light?: TokenValues
  /** Tokens for dark mode. */
  dark?: TokenValues
}

export type LayoutName = 'inline' | 'small' | 'medium' | 'large'
export type TintName = 'none' | 'active' | 'progress' | 'success' | 'warn' | 'fail'
export type StyleName =
  | `bg${'Inline' | 'Button' | 'Surface'}`
  | `text${'Title' | 'Label' | 'Body' | 'Caption'}`
  | `fill${'Input' | 'Track' | 'Thumb'}`

/** A platform's styles at one size. */
export interface Layout {
  /** An object for `:style` that follows the control's state. `darkMode` overrides the page's. */
  style: (name: StyleName, tint?: TintName, darkMode?: boolean) => CSSProperties
  /** The names that `style` takes. */
  styles: readonly StyleName[]
  /** The tints that `style` takes. */
  tints: readonly TintName[]
  /** The colour modes that it has styles for. */
  modes: readonly ('light' | 'dark')[]
}

export interface PlatformDefinition extends DesignTokens {
  /** What a `theme` prop calls it. */
  name: string
  /** Laid over `bgButton` in each state, in the order written. */
  feedback?: { [State in 'hovered' | 'focused' | 'pressed' | 'toggled']?: CSSProperties }
}

/** A look: tokens for the catalogue, and styles made from them for controls of your own. */
export interface PlatformInterface extends PlatformDefinition {
  /** The styles at one size, for a control in the given states. */
  layout: (name: LayoutName, state: readonly string[]) => Layout
}
