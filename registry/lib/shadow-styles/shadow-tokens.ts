import { rulesIn } from './shadow-rules'

/** A rule that is meant for the page, and its copy for the shadow root's host. */
interface Twin {
  rule: CSSStyleRule
  copy: CSSStyleRule
}

const pageSelector = /:root|\.(?:dark|light)(?![\w\\-])/

function elementsFrom(element: Element | null | undefined): Element[] {
  if (!element) return []
  const parent = element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host
  return [element, ...elementsFrom(element.assignedSlot ?? parent)]
}

/** Tailwind's own theme names `:host` already. */
function isForPage({ selectorText }: CSSStyleRule): boolean {
  return pageSelector.test(selectorText) && !selectorText.includes(':host')
}

/** The copy comes right after the rule, so that it is in the same layer and media query. */
function twinOf(rule: CSSStyleRule): Twin {
  let outer: CSSRule = rule
  while (outer.parentRule instanceof CSSStyleRule) outer = outer.parentRule
  const parent = (outer.parentRule ?? outer.parentStyleSheet) as CSSGroupingRule
  // With no specificity, so that a `:host` rule of the app's wins.
  const at = parent.insertRule(':where(:host) {}', Array.from(parent.cssRules).indexOf(outer) + 1)
  return { rule, copy: parent.cssRules[at] as CSSStyleRule }
}

/** Fills the copies whose rules would have reached the host, less the tokens that the page sets. */
function fill(twins: Twin[], host: Element): void {
  const path = elementsFrom(host)
  const page = document.documentElement
  const nearest = path.find((each) => twins.some(({ rule }) => each.matches(rule.selectorText)))
  const inherited = getComputedStyle(path[1] ?? page)

  for (const { rule, copy } of twins) {
    const { selectorText, style } = rule
    const subjects = selectorText.includes(':root') ? [nearest, page] : [nearest]
    const reaches = subjects.some((each) => each?.matches(selectorText))
    copy.style.cssText = reaches ? style.cssText : ''

    for (const name of Array.from(copy.style)) {
      const isToken = name.startsWith('--')
      const isSet = inherited.getPropertyValue(name) && !style.getPropertyPriority(name)
      if (isToken ? isSet : name !== 'color-scheme') copy.style.removeProperty(name)
    }
  }
}

/**
 * In a shadow root `:root` matches nothing, and `.dark` cannot see the page. This gives their
 * tokens to the host, in step with the page, until the function that it returns is called.
 */
export function followPage(sheet: CSSStyleSheet, host: Element): () => void {
  const rules = rulesIn(sheet).filter((rule): rule is CSSStyleRule => rule instanceof CSSStyleRule)
  const twins = rules.filter(isForPage).map(twinOf)
  const update = (): void => fill(twins, host)

  // There is no body here to take a theme's font. An overlay's wrapper has inline styles of its own.
  for (const rule of rules) {
    if (rule.selectorText === 'body' && rule.style.fontFamily.includes('typeface'))
      rule.selectorText = ':host > *, [data-layer-host] > *'
  }

  const observer = new MutationObserver(update)
  const attributeFilter = ['class', 'style', 'data-theme', 'data-bs-theme']
  for (const element of elementsFrom(host)) observer.observe(element, { attributeFilter })
  // The page's tokens may come in a later stylesheet.
  observer.observe(document.head, { childList: true })
  document.head.addEventListener('load', update, true)
  update()

  return () => {
    observer.disconnect()
    document.head.removeEventListener('load', update, true)
  }
}
