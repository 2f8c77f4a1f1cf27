/** Every rule in a sheet, in order, however deeply it is nested. */
export function rulesIn(parent: CSSStyleSheet | CSSRule): CSSRule[] {
  const rules = (parent as Partial<CSSGroupingRule>).cssRules ?? []
  return Array.from(rules).flatMap((rule) => [rule, ...rulesIn(rule)])
}

/**
 * Browsers ignore `@property` in a shadow root, and Tailwind's borders, shadows and transforms
 * depend on it. Registering them for the document would change the page, so a lowest layer sets
 * the same starting values.
 */
export function standInForProperties(sheet: CSSStyleSheet): void {
  const rules = rulesIn(sheet).filter((rule): rule is CSSPropertyRule => 'initialValue' in rule)
  const values = (inherits: boolean): string =>
    rules
      .filter((rule) => rule.inherits === inherits)
      .map(({ name, initialValue }) => `${name}: ${initialValue || 'initial'};`)
      .join('')

  sheet.insertRule(
    `@layer { :host { ${values(true)} } *, ::before, ::after, ::backdrop { ${values(false)} } }`,
  )
}
