import type { Project } from '../../project/project.ts'
import type { ResolvedItem } from '../../registry/resolve.ts'
import type { ItemFile } from '../../registry/schema.ts'
import { claimsByPath } from '../ownership/claims.ts'
import { placeFile } from '../placing/placement.ts'

/** shadcn's blocks show this picture from their own website, and Vite fails a build that lacks it. */
const placeholder: ItemFile = {
  path: 'public/placeholder.svg',
  type: 'registry:file',
  target: 'public/placeholder.svg',
  content: `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="1200" viewBox="0 0 120 120">
  <rect width="120" height="120" fill="#e9eaee" />
  <circle cx="55.5" cy="55.5" r="2" fill="#c3c5ce" />
  <path d="M50 66l6-6 3 3 5-7 6 10z" fill="#c3c5ce" />
</svg>
`,
}

/** An item with a file for `/placeholder.svg`, if it shows that and the user has none. */
export function withPlaceholder(project: Project, resolved: ResolvedItem): ResolvedItem {
  const { files = [] } = resolved.item
  const isShown = files.some(({ content }) => /["']\/placeholder\.svg["'?]/.test(content ?? ''))
  if (!isShown || files.some(({ path, target = path }) => target.endsWith('placeholder.svg')))
    return resolved

  const { path } = placeFile(project, resolved, placeholder)
  if (project.draft.exists(path) && !claimsByPath(project).has(path)) return resolved
  return { ...resolved, item: { ...resolved.item, files: [...files, placeholder] } }
}
