// What generate/ hands to the pages.
import type { Component } from 'vue'
import type { ItemApi } from '../../../cli/registry/schema.ts'
import type { ThemeTokens } from '../../../cli/transform/theme/types.ts'

export type { ApiMember } from '../../../cli/registry/schema.ts'

export interface Summary {
  name: string
  title: string
  description: string
}

/** The folder of registry/ that an item is in. */
export type ItemKind = 'ui' | 'composables' | 'lib' | 'themes' | 'blocks'

export interface NavLink {
  title: string
  path: string
}

export interface NavGroup {
  title: string
  links: NavLink[]
}

export interface Heading {
  id: string
  title: string
  level: number
}

export interface Prose {
  html: string
  headings: Heading[]
}

export type PropValue = string | number | boolean | undefined

export interface PlaygroundControl {
  name: string
  kind: 'choice' | 'boolean' | 'string' | 'number'
  values?: string[]
  /** What the component does when the prop is left out. */
  fallback: PropValue
  /** What the demo sets it to. */
  initial: PropValue
}

export interface Playground {
  tag: string
  controls: PlaygroundControl[]
  /** The demo's other attributes, as it writes them. */
  attributes: string[]
  /** The highlighted lines between the tags. */
  children?: string
}

export interface ItemDetails extends Summary {
  kind: ItemKind
  category: string
  aliases: string[]
  /** The highlighted import line. */
  importLine?: string
  readme: Prose
  api: ItemApi
  /** Highlighted, by export: a function's signature, and the types that an export names. */
  signatures: Record<string, string>
  demos: { name: string; title: string }[]
  playground?: Playground
  /** Everything that is installed with it. */
  needs: { items: string[]; packages: string[] }
  fileCount: number
  /** Gzipped bytes, and how many of them are `cn`. */
  cost?: { total: number; shared: number }
}

/** Highlighted code, fetched when it is first shown. */
export interface ItemCode {
  demos: Record<string, string>
  files: Record<'TypeScript' | 'JavaScript', { path: string; html: string }[]>
}

export interface GalleryItem extends Summary {
  kind: ItemKind
  load?: () => Promise<{ default: Component }>
}

export interface GalleryCategory extends Summary {
  items: GalleryItem[]
}

export interface SearchEntry {
  label: string
  group: string
  description?: string
  keywords?: string[]
  path: string
}

/** One class list through an edit and an update. */
export interface UpdateStory {
  path: string
  base: string
  upstream: string
  /** `merged` is missing where the edit conflicts. */
  edits: { title: string; local: string; merged?: string }[]
}

export interface Preset {
  /** As `vibe theme` takes it. */
  name: string
  title: string
  tokens: Partial<ThemeTokens>
}
