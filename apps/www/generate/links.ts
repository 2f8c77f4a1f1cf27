import { posix } from 'node:path'

/**
 * Where a link in a Markdown file of `folder` leads from a guide or an item page. A file of the
 * repository that has no page gives `undefined`.
 */
export function siteLink(
  href: string,
  folder: string,
  extension: 'html' | 'md',
): string | undefined {
  if (/^(#|\w+:)/.test(href)) return href

  const [path = '', fragment] = href.split('#')
  const file = posix.join(folder, path)
  if (file.startsWith('docs/images/')) return `../${file}`
  if (file === 'README.md') return `../index.${extension}`

  const item = /^registry\/\w+\/([\w-]+)(?:\/|\/README\.md)?$/.exec(file)?.[1]
  const page = item ? `items/${item}` : /^(docs\/[\w-]+)\.md$/.exec(file)?.[1]
  return page && `../${page}.${extension}${fragment ? `#${fragment}` : ''}`
}
