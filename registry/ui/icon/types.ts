import type { Component, HTMLAttributes } from 'vue'
import type * as icons from './icons'
import type { IconStyleProps } from './variants'

type Hyphenate<Text> = Text extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Hyphenate<Rest>}`
  : ''
type NameOf<Export> = Export extends `${infer Name}Icon` ? Hyphenate<Uncapitalize<Name>> : never

/** The name of an icon in `icons.ts`. */
export type IconName = NameOf<keyof typeof icons>

/** An icon's name, or any component that draws an SVG. */
export type IconSource = IconName | Component

export interface VibeIconProps extends IconStyleProps {
  /** The name of an icon in `icons.ts`, such as `arrow-up`. */
  name?: IconName
  /** A name or a component, in place of `name`. */
  icon?: IconSource
  /** What the icon means. Without it, screen readers skip the icon. */
  label?: string
  /** Merged over the icon's own classes; yours win. */
  class?: HTMLAttributes['class']
}
