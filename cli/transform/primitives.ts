import { rewriteImports } from './imports.ts'

/** Makes source written for radix-vue run on reka-ui, which renamed its package and prefixes. */
export function toRekaUi(source: string, path: string): string {
  return rewriteImports(source, path, (specifier) =>
    specifier.replace(/^radix-vue(?=\/|$)/, 'reka-ui'),
  )
    .replaceAll('data-radix-vue-', 'data-reka-')
    .replaceAll('data-radix-', 'data-reka-')
    .replaceAll('--radix-', '--reka-')
}
