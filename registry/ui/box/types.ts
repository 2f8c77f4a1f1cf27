import type { Component, NativeElements } from 'vue'

/** What a box can render: an HTML or SVG tag, or a component. */
export type BoxElement = keyof NativeElements | Component

type KeysOfEach<Union> = Union extends unknown ? keyof Union : never
type AnyAttribute = Exclude<KeysOfEach<NativeElements[keyof NativeElements]>, 'as' | 'key' | 'ref'>

type AttributeOf<As, Name> = As extends keyof NativeElements
  ? Name extends keyof NativeElements[As]
    ? NativeElements[As][Name]
    : never
  : unknown

/**
 * Every attribute that any element has, with `never` for those that `As` lacks. The names do not
 * depend on `As`, because vue-tsc could then not infer it.
 */
export type BoxAttributes<As> = { [Name in AnyAttribute]?: AttributeOf<As, Name> }

export interface VibeBoxProps<As extends BoxElement = 'div'> {
  /** The element or component to render: `div` unless set. It decides which attributes type-check. */
  as?: As
}
