import type { Use } from './uses.ts'

/** The strongest first. */
export const kinds = ['import', 'auto-import', 'unbound', 'doubt'] as const

export interface Evidence extends Use {
  kind: (typeof kinds)[number]
}

export function imported(path: string): Evidence {
  return { path, kind: 'import', how: 'imports it' }
}

export function autoImported(path: string, name: string): Evidence {
  return { path, kind: 'auto-import', how: `imports it automatically, as ${name}` }
}

/** A name that fits the file, where no tool is known to tie the two together. */
export function unbound(path: string, name: string): Evidence {
  return { path, kind: 'unbound', how: `may use it: it has a ${name} that it does not import` }
}

export function doubted(path: string, reason: string): Evidence {
  return { path, kind: 'doubt', how: `may use it: ${reason}` }
}
