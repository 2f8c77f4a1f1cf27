import { styleExtension } from './scripts.ts'

const localUrl =
  /(?<=\s(?:src|poster)=["']|\burl\(\s*["']?|@import\s+["'])(?:\.\.?|[@~])\/[^"'()\s?#]+/g

/** Rewrites the paths by which a template or a style names one of the project's files. */
export function rewriteAssetUrls(
  source: string,
  path: string,
  rewrite: (url: string) => string,
): string {
  const hasAny = path.endsWith('.vue') || styleExtension.test(path)
  return hasAny ? source.replace(localUrl, (url) => rewrite(url)) : source
}
