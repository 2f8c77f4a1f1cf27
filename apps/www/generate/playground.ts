// A playground is one of the item's own demos with the props of one tag taken over, so a compound
// component arrives with its parts and data in place.
import { NodeTypes, type ElementNode, type TemplateChildNode } from '@vue/compiler-core'
import { parse } from '@vue/compiler-sfc'
import { camelize } from 'vue'
import { applyEdits } from '../../../cli/transform/edits.ts'
import type { ApiMember, Playground, PlaygroundControl, PropValue } from '../src/model.ts'
import type { SiteItem } from './catalogue.ts'

type Attribute = ElementNode['props'][number]

export interface PlaygroundSource extends Playground {
  /** The changed demo, which passes its `controlled` prop on to the tag. */
  source: string
}

/** Props that hold state, wire elements together or only rename a built-in word. */
const uncontrolled = /^(modelValue|open|default[A-Z].*|as|asChild|id|for|form|name|nonce|.+Label)$/

function readLiteral(code: string | undefined): PropValue {
  if (code === 'true' || code === 'false') return code === 'true'
  if (code && /^-?[\d.]+$/.test(code)) return Number(code)
  return /^'([^']*)'$/.exec(code ?? '')?.[1]
}

function propNameOf(attribute: Attribute): string | undefined {
  if (attribute.type === NodeTypes.ATTRIBUTE) return camelize(attribute.name)
  const isProp = attribute.name === 'bind' || attribute.name === 'model'
  return isProp && attribute.arg ? camelize(attribute.arg.loc.source) : undefined
}

function valueOf(attribute: Attribute): PropValue {
  return attribute.type === NodeTypes.ATTRIBUTE
    ? (attribute.value?.content ?? true)
    : readLiteral(attribute.exp?.loc.source)
}

function controlFor(prop: ApiMember, element: ElementNode): PlaygroundControl[] {
  const { name, type, values } = prop
  const kind = values
    ? 'choice'
    : (['boolean', 'string', 'number'] as const).find((k) => k === type)
  if (!kind || uncontrolled.test(name)) return []

  const fallback = readLiteral(prop.default) ?? (kind === 'boolean' ? false : undefined)
  const attribute = element.props.find((each) => propNameOf(each) === name)
  const initial = attribute ? valueOf(attribute) : fallback
  // A prop that the demo computes stays the demo's.
  return attribute && initial === undefined ? [] : [{ name, kind, values, fallback, initial }]
}

/** The first element with this tag, followed by its siblings of the same tag. */
function findTags(nodes: TemplateChildNode[], tag: string): ElementNode[] {
  const elements = nodes.filter((node) => node.type === NodeTypes.ELEMENT)
  const matches = elements.filter((element) => element.tag === tag)
  if (matches.length > 0) return matches
  return elements.map(({ children }) => findTags(children, tag)).find((found) => found[0]) ?? []
}

/** The source between an element's tags, indented by one step. */
function childrenOf({ children, loc }: ElementNode, source: string): string | undefined {
  const inner = source.slice(children[0]?.loc.start.offset, children.at(-1)?.loc.end.offset ?? 0)
  const indent = new RegExp(`\n {0,${loc.start.column - 1}}`, 'g')
  return inner.trim() ? `  ${inner.trim().replace(indent, '\n')}` : undefined
}

function fromDemo(demo: string, tag: string, props: ApiMember[]): PlaygroundSource | undefined {
  const { template } = parse(demo).descriptor
  const [element, ...twins] = findTags(template?.ast?.children ?? [], tag)
  const controls = element ? props.flatMap((prop) => controlFor(prop, element)) : []
  if (!element || controls.length === 0) return undefined

  const isControlled = (attribute: Attribute): boolean =>
    controls.some(({ name }) => name === propNameOf(attribute))
  const afterName = element.loc.start.offset + tag.length + 1
  const setupEnd = demo.lastIndexOf('</script>')
  const removals = [...element.props.filter(isControlled), ...twins].map(({ loc }) => ({
    start: loc.start.offset,
    end: loc.end.offset,
    text: '',
  }))

  return {
    tag,
    controls,
    attributes: element.props.filter((each) => !isControlled(each)).map(({ loc }) => loc.source),
    children: childrenOf(element, demo),
    source: applyEdits(demo, [
      { start: setupEnd, end: setupEnd, text: 'defineProps<{ controlled: object }>()\n' },
      { start: afterName, end: afterName, text: ' v-bind="controlled"' },
      ...removals,
    ]),
  }
}

export function playgroundOf({ kind, api, demos }: SiteItem): PlaygroundSource | undefined {
  if (kind !== 'ui') return undefined
  // A demo that spreads props of its own, or takes some, would clash with those added here.
  const usable = Object.values(demos).filter((demo) => !/v-bind=|defineProps/.test(demo))
  const candidates = api.components.flatMap(({ name, props }) =>
    usable.flatMap((demo) => fromDemo(demo, name, props) ?? []),
  )
  // The main component comes first, but one that only takes text is little fun to play with.
  const hasOptions = ({ controls }: Playground): boolean =>
    controls.some((control) => control.kind !== 'string')
  return candidates.find(hasOptions) ?? candidates[0]
}
