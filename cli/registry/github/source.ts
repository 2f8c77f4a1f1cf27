import { usageError } from '../../errors.ts'
import type { SourceContext } from '../endpoints.ts'
import type { Source } from '../sources.ts'

export interface Repository {
  /** `owner/repo`, in lower case as GitHub ignores it. */
  path: string
  /** A branch, a tag or a commit. Without one, the default branch. */
  gitRef?: string
}

const address = /^([a-z\d][a-z\d-]{0,38}\/(?!\.\.?(?:[/#]|$))[\w.-]+)(?:\/([^#]+))?(?:#(.*))?$/is

/** Splits `owner/repo[/item][#ref]`, or gives nothing for any other text. */
export function parseGitHubAddress(text: string): (Repository & { name?: string }) | undefined {
  const [, path, name, gitRef] = address.exec(text) ?? []
  if (!path) return undefined
  // Git's own rules, which also keep a ref from leading to another repository's URL.
  const isValid = (part: string): boolean =>
    /^[^.-]/.test(part) && !/[\p{Cc}\s~^:?*[\\]/u.test(part)
  if (gitRef === undefined || gitRef.split('/').every(isValid))
    return { path: path.toLowerCase(), name, gitRef }
  throw usageError(
    `What follows the # in ${text} is not a git ref.`,
    'Give a branch, a tag or a commit, or leave it out for the default branch.',
  )
}

/** A registry that is read from its source: a repository with `registry.json` at its root. */
export function gitHubSource(repository: Repository, context: SourceContext): Source {
  const { path, gitRef } = repository
  const suffix = gitRef ? `#${gitRef}` : ''
  const ref = (name: string): string => `${path}/${name}${suffix}`
  let reader: Promise<Source['read']> | undefined
  return {
    namespace: `${path}/`,
    repository: path + suffix,
    isRemote: true,
    label: (name) => (name === 'registry' ? path + suffix : ref(name)),
    ref,
    async read(name) {
      reader ??= import('./items.ts').then(({ itemReader }) => itemReader(repository, ref, context))
      return (await reader)(name)
    },
  }
}
