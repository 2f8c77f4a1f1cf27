import type { Component, IntrinsicElementAttributes } from 'vue'

type Tag = keyof IntrinsicElementAttributes

/** What a box can render: an HTML or SVG tag, or a component. */
export type BoxElement = Tag | Component

type KeysOfEach<Union> = Union extends unknown ? keyof Union : never
type AnyAttribute = Exclude<KeysOfEach<IntrinsicElementAttributes[Tag]>, 'as'>

type AttributesOf<As> = [As] extends [Tag]
  ? IntrinsicElementAttributes[As]
  : Record<string, unknown>

// In brackets, so that TypeScript does not work out every attribute for each of the tags.
type ValueOf<Attributes, Name> = [Name] extends [keyof Attributes] ? Attributes[Name] : never

/**
 * Every attribute that any element has, with `never` for those that `As` lacks. The names do not
 * depend on `As`, because vue-tsc could then not infer it.
 */
export type BoxAttributes<As> = { [Name in AnyAttribute]?: ValueOf<AttributesOf<As>, Name> }

export interface VibeBoxProps<As extends BoxElement = 'div'> {
  /** The element or component to render: `div` unless set. It decides which attributes type-check. */
  as?: As
}
