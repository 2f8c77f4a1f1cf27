import { VibeError } from '../../errors.ts'
import { readUrl, type SourceContext } from '../endpoints.ts'
import { isUrl, withoutSecrets } from '../redact.ts'
import type { Repository } from './source.ts'

const gitHubsOwnUrl = 'https://raw.githubusercontent.com'

export interface RepositoryFiles {
  /** The text of the root `registry.json`. */
  manifest: string
  read: (path: string) => Promise<string | undefined>
  label: (path: string) => string
}

export async function openRepository(
  { path: repository, gitRef }: Repository,
  context: SourceContext,
): Promise<RepositoryFiles> {
  const base = (context.variable('VIBE_GITHUB_URL') || gitHubsOwnUrl).replace(/\/+$/, '')
  if (!isUrl(base)) {
    throw new VibeError(
      'invalid-url',
      'VIBE_GITHUB_URL is not an http or https URL.',
      `Set it to a mirror of ${gitHubsOwnUrl}, or unset it.`,
    )
  }
  const urlOf = (path: string): string =>
    `${base}/${`${repository}/${gitRef ?? 'HEAD'}/${path}`.split('/').map(encodeURIComponent).join('/')}`
  const label = (path: string): string => withoutSecrets(urlOf(path))

  const token = context.variable('GH_TOKEN') || context.variable('GITHUB_TOKEN')
  const isGitHub = base === gitHubsOwnUrl
  // Without the token first: a public repository needs none, and a stale one would hide it.
  const attempts: Record<string, string>[] = [{}]
  if (isGitHub && token) attempts.push({ authorization: `Bearer ${token}` })

  for (const headers of attempts) {
    const read = (path: string): Promise<string | undefined> =>
      readUrl({ url: urlOf(path), label: label(path), endpoint: { url: base, headers } }, context)
    const manifest = await read('registry.json')
    if (manifest !== undefined) return { manifest, read, label }
  }

  const ifPrivate = isGitHub
    ? ' If it is private, set GH_TOKEN to a token that can read it.'
    : ' VIBE_GITHUB_URL is set, so GitHub itself was not asked.'
  throw new VibeError(
    'no-index',
    `${repository} is not a registry on GitHub: there is nothing at ${label('registry.json')}.`,
    `Check the repository${gitRef ? ' and the ref' : ''}.${ifPrivate}`,
  )
}
