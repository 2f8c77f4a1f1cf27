import { parse, type Container, type Declaration, type Root, type Rule } from 'postcss'
import { VibeError } from '../../errors.ts'
import type { ThemeTokens } from './types.ts'

export const blockNames = ['theme', 'light', 'dark'] as const
export type BlockName = (typeof blockNames)[number]

/** The three rules of tokens.css that hold token values. */
export type Blocks = Partial<Record<BlockName, Container>>

function nameOf({ selectors, parent }: Rule): BlockName | undefined {
  const isConditional = parent && 'name' in parent && parent.name !== 'layer'
  if (isConditional) return undefined
  if (selectors.includes('.dark')) return 'dark'
  if (!selectors.includes(':root')) return undefined
  return selectors.includes('.light') ? 'light' : 'theme'
}

export function findBlocks(root: Root): Blocks {
  const blocks: Blocks = {}
  root.walkRules((rule) => {
    const name = nameOf(rule)
    if (name) blocks[name] ??= rule
  })
  // In an isolated set-up, the dark values are in a variant.
  root.walkAtRules(
    'variant',
    (rule) => void (rule.params === 'vibe-dark' && (blocks.dark ??= rule)),
  )
  return blocks
}

/** The declaration that takes effect, which is the last. */
export function declarationOf(
  block: Container | undefined,
  property: string,
): Declaration | undefined {
  return block?.nodes?.findLast(
    (node): node is Declaration => node.type === 'decl' && node.prop === property,
  )
}

/** A theme may come from any registry, so a token must not be able to end its own declaration. */
function isOneDeclaration(property: string, value: string): boolean {
  try {
    const [first, last, ...others] = parse(`${property}: ${value}; --end: 0`).nodes
    const isWhole = first?.type === 'decl' && first.prop === property && first.value === value
    return isWhole && last?.type === 'decl' && others.length === 0
  } catch {
    return false
  }
}

/** Sorts a theme's tokens into the blocks where they take effect, by property name. */
export function placeTokens(
  tokens: ThemeTokens | undefined,
  pristine: Blocks,
): Record<BlockName, Map<string, string>> {
  const placed = {
    theme: new Map<string, string>(),
    light: new Map<string, string>(),
    dark: new Map<string, string>(),
  }

  for (const section of blockNames) {
    for (const [name, given] of Object.entries(tokens?.[section] ?? {})) {
      const property = `--${name}`
      const value = given.trim().replace(/\s*[\r\n]\s*/g, ' ')
      if (!isOneDeclaration(property, value)) {
        throw new VibeError(
          'invalid-theme',
          `The theme's token ${JSON.stringify(name)} is not one CSS variable.`,
          'Correct it in the theme, or pick another theme.',
        )
      }

      let targets: BlockName[] = [section]
      if (section === 'theme' && declarationOf(pristine.light, property))
        targets = ['light', 'dark']
      // Themes made for shadcn list their radius under `light`.
      if (section === 'light' && declarationOf(pristine.theme, property)) targets = ['theme']
      for (const target of targets) placed[target].set(property, value)
    }
  }
  return placed
}
