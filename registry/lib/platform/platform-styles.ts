import type { CSSProperties } from 'vue'
import { readableTextColor } from '@/lib/color'
import type { ColorRole, StyleName, TokenName } from './platform-types'

/** What a style is worked out from, for one mode. */
export interface StyleContext {
  /** The platform's value, or else the page's. */
  token: (name: TokenName, fallback?: string) => string
  /** Whether the control is in a state. */
  is: (state: string) => boolean
  /** The tint's colour role. */
  role: ColorRole | undefined
  /** The layout's control height. */
  height: string
  /** The layout's text size, as a multiple of the platform's. */
  scale: number
  /** The platform's own response to the current states. */
  feedback: CSSProperties
}

const mix = (color: string, percent: number | string, other: string): string =>
  `color-mix(in srgb, ${color} ${typeof percent === 'number' ? `${percent}%` : percent}, ${other})`

/** A control that is on takes the accent colour, unless it has a tint. */
function roleOf({ role, is }: StyleContext): ColorRole | undefined {
  return role ?? (is('toggled') || is('selected') ? 'primary' : undefined)
}

/** 0 at rest, 1 under the pointer and 2 while held. */
function depthOf({ is }: StyleContext): number {
  return is('pressed') || is('sliding') ? 2 : Number(is('hovered'))
}

function ink({ token }: StyleContext, role: ColorRole | undefined, plain: TokenName): string {
  return role ? `oklch(from ${token(role)} ${token('ink')})` : token(plain)
}

function radius({ token }: StyleContext, name: TokenName): string {
  return token(name, token('radius'))
}

function motion({ token }: StyleContext): CSSProperties {
  // The page's duration, which is zero for people who prefer reduced motion.
  return { transition: `all var(--motion-fast) ${token('motion-ease')}` }
}

function font({ token, scale }: StyleContext, size = 1, weight?: number): CSSProperties {
  return {
    fontFamily: token('typeface'),
    fontSize: `calc(${token('control-font-size')} * ${+(scale * size).toFixed(3)})`,
    fontWeight: weight ?? token('control-font-weight'),
  }
}

/** The border is see-through until forced-colours mode draws it. */
function edge(borderColor = 'transparent'): CSSProperties {
  return { borderWidth: '1px', borderStyle: 'solid', borderColor }
}

function control(context: StyleContext): CSSProperties {
  const paddingInline = `calc(${context.height} * 0.4)`
  return { ...font(context), ...motion(context), minHeight: context.height, paddingInline }
}

function solidColors(context: StyleContext): CSSProperties {
  const { token } = context
  const role = roleOf(context)
  const depth = depthOf(context)
  const color = token(`${role ?? 'secondary'}-foreground`)
  if (!role) return { color, backgroundColor: mix(color, depth * 7, token('secondary')) }

  const backgroundColor = mix('black', depth * 15, token(role))
  return { backgroundColor, color: depth ? readableTextColor(backgroundColor) : color }
}

export const platformStyles: Record<StyleName, (context: StyleContext) => CSSProperties> = {
  bgInline(context) {
    const { token } = context
    const role = roleOf(context)
    const depth = depthOf(context)
    return {
      ...control(context),
      ...edge(role && depth ? mix(token(role), depth * 40, 'transparent') : undefined),
      borderRadius: token('radius'),
      color: ink(context, role, 'foreground'),
      backgroundColor: role
        ? mix(token(role), token('subtle-mix'), token('background'))
        : mix(token('foreground'), depth * 7, 'transparent'),
    }
  },
  bgButton: (context) => ({
    ...control(context),
    ...edge(),
    ...solidColors(context),
    borderRadius: radius(context, 'button-radius'),
    boxShadow: context.token('elevation-control'),
    ...context.feedback,
  }),
  bgSurface: (context) => ({
    ...motion(context),
    ...edge(context.token(roleOf(context) ?? 'border')),
    padding: `calc(${context.height} * 0.5)`,
    borderRadius: radius(context, 'surface-radius'),
    color: context.token('card-foreground'),
    backgroundColor: context.token('card'),
    boxShadow: context.token(context.is('peeked') ? 'elevation-overlay' : 'elevation-raised'),
  }),

  textTitle: (context) => ({
    ...font(context, 1.3, 600),
    color: ink(context, context.role, 'foreground'),
  }),
  textLabel: (context) => ({ ...font(context), color: ink(context, context.role, 'foreground') }),
  textBody: (context) => ({
    ...font(context, 1, 400),
    color: ink(context, context.role, 'foreground'),
  }),
  textCaption: (context) => ({
    ...font(context, 0.87, 400),
    color: ink(context, context.role, 'muted-foreground'),
  }),

  fillInput: (context) => ({
    ...control(context),
    ...edge(ink(context, context.role, context.is('focused') ? 'ring' : 'input')),
    fontWeight: 400,
    borderRadius: radius(context, 'control-radius'),
    color: context.token('foreground'),
    backgroundColor: context.token('background'),
  }),
  fillTrack: (context) => ({
    ...motion(context),
    ...edge(),
    borderRadius: '9999px',
    backgroundColor: context.token(roleOf(context) ?? 'input'),
  }),
  fillThumb(context) {
    const role = roleOf(context)
    return {
      ...motion(context),
      ...edge(),
      borderRadius: '9999px',
      backgroundColor: context.token(role ? `${role}-foreground` : 'card'),
      boxShadow: context.token('elevation-control'),
      scale: depthOf(context) === 2 ? '1.12' : '1',
    }
  },
}
