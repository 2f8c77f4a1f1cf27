import type { Project } from '../../../project/project.ts'
import type { ItemRecord } from '../../../project/records.ts'
import { shadcnNamespace, tailwindMajor, type ShadcnSettings } from '../../../project/shadcn.ts'
import type { PlacedItem } from '../../placing/layout.ts'
import type { ItemReport } from './report.ts'

export interface Adopted {
  item: PlacedItem
  report: ItemReport
  record: Pick<ItemRecord, 'files'>
}

/** The styles whose classes are Tailwind 3's. */
const oldStyles = ['default', 'new-york']

function named(some: Adopted[]): string {
  const names = some.map(({ item }) => item.item.name)
  return names.length > 6
    ? `${names.slice(0, 5).join(', ')} and ${names.length - 5} more`
    : names.join(', ')
}

/** A warning for each way in which an update would bring more than fixes. */
export function cautions(
  project: Project,
  shadcn: ShadcnSettings,
  style: string,
  adopted: Adopted[],
): string[] {
  const behind = adopted.filter(({ report }) => report.status === 'outdated')
  const hadIt = ({ record }: Adopted, text: string): boolean =>
    record.files.some(({ content }) => content?.includes(text))
  const hasIt = ({ item }: Adopted, text: string): boolean =>
    item.files.some(({ content }) => content.includes(text))
  const setting = `"registries"."${shadcnNamespace}" in vibe.json`
  const warnings: string[] = []

  const stylesOf = ({ report }: Adopted): string[] =>
    report.files.flatMap((file) => (file.style && file.style !== style ? file.style : []))
  // Every style for Tailwind 4 marks its parts with `data-slot`, and neither older one does.
  const restyled = behind.filter(
    (each) => stylesOf(each).length > 0 || hadIt(each, 'data-slot=') !== hasIt(each, 'data-slot='),
  )
  if (restyled.length > 0) {
    const from = [...new Set(restyled.flatMap(stylesOf))].join(' or ')
    warnings.push(
      `Copied from ${from ? `the style ${from}` : 'another style, it seems'}: ${named(restyled)}. An update gives them the look of ${style}. To keep their look, update only the others, or put their style in ${setting}.`,
    )
  }

  const major = tailwindMajor(project, shadcn)
  if (behind.length > 0 && oldStyles.includes(style) !== major < 4) {
    warnings.push(
      `The style ${style} is written for Tailwind ${major < 4 ? 4 : 3}, and this app has Tailwind ${major}, so check the classes that an update brings. ${setting} sets the style.`,
    )
  }

  const onRadix = behind.filter((each) => hadIt(each, 'radix-vue') && hasIt(each, 'reka-ui'))
  if (onRadix.length > 0) {
    warnings.push(
      `Copied when shadcn-vue used radix-vue: ${named(onRadix)}. An update moves them to reka-ui, where some props have other names, so update them together and check your pages.`,
    )
  }
  return warnings
}
