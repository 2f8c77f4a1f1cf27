import type { ViewedItem } from '../plan/reports/catalogue.ts'
import type { ApiMember } from '../registry/schema.ts'
import { count, paint } from './output.ts'

function treeLines(
  tree: ViewedItem['tree'],
  id: string,
  indent: string,
  seen: Set<string>,
): string[] {
  return (tree[id] ?? []).flatMap((need, at, needs) => {
    const isLast = at === needs.length - 1
    const line = `${indent}${paint.dim(isLast ? '└─' : '├─')} ${need}`
    if (seen.has(need)) return [line]
    seen.add(need)
    return [line, ...treeLines(tree, need, indent + (isLast ? '   ' : paint.dim('│  ')), seen)]
  })
}

function memberLines(members: ApiMember[], label: (name: string) => string): string[] {
  return members.flatMap((member) => {
    const type = member.values?.map((value) => `'${value}'`).join(' | ') ?? member.type
    const fallback = member.default ? ` = ${member.default}` : member.required ? ' (required)' : ''
    const head = `  ${paint.cyan(label(member.name))} ${paint.dim(type + fallback)}`
    return member.description ? [head, `      ${member.description}`] : [head]
  })
}

export function describeItem(item: ViewedItem): string[] {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', paint.bold(title), ...lines] : []
  const { components = [], functions = [] } = item.api ?? {}

  return [
    `${paint.bold(item.name)} ${paint.dim(item.type.replace('registry:', ''))}${item.installed ? paint.green(' ✓ installed') : ''}`,
    ...(item.description ? [item.description] : []),
    ...section(
      'Files',
      (item.files ?? []).map(
        ({ path, content = '' }) =>
          `  ${path.replace(/^registry\/[^/]+\/ui\//, '')} ${paint.dim(count(content.trimEnd().split('\n').length, 'line'))}`,
      ),
    ),
    ...section('Needs', treeLines(item.tree, item.name, '  ', new Set([item.name]))),
    ...section(
      'Packages',
      [...(item.dependencies ?? []), ...(item.devDependencies ?? [])].map((spec) => `  ${spec}`),
    ),
    ...components.flatMap(({ name, props, events, slots }) =>
      section(`<${name}>`, [
        ...memberLines(props, (each) => each),
        ...memberLines(events, (each) => `@${each}`),
        ...memberLines(slots, (each) => `#${each}`),
      ]),
    ),
    ...section(
      'Functions',
      functions.flatMap(({ type, description }) => [
        `  ${paint.cyan(type)}`,
        `      ${description}`,
      ]),
    ),
    ...section('Notes', item.docs ? [item.docs] : []),
  ]
}
