import { isAbsolute, join } from 'node:path'

// Where Vibe keeps things outside the project.

/** A folder that a variable names. An empty or relative one would lie inside the project. */
function folderIn(variable: string): string | undefined {
  const path = process.env[variable]
  return path && isAbsolute(path) ? path : undefined
}

function homeFolder(): string {
  // `os.homedir()` would hand back an empty or relative HOME as it is.
  const home =
    folderIn(process.platform === 'win32' ? 'USERPROFILE' : 'HOME') ??
    process.getBuiltinModule('node:os').userInfo().homedir
  if (!isAbsolute(home)) throw new Error('there is no home folder')
  return home
}

/** For what can be fetched or made again. */
export function cacheFolder(): string {
  return (
    folderIn('VIBE_CACHE_DIR') ??
    join(
      folderIn('XDG_CACHE_HOME') ?? folderIn('LOCALAPPDATA') ?? join(homeFolder(), '.cache'),
      'vibe',
    )
  )
}

/** For compiled code, which suits one machine, where the cache may be shared between several. */
export function codeFolder(): string {
  const temporary = folderIn('TMPDIR') ?? folderIn('TEMP') ?? '/tmp'
  return join(temporary, `vibe-code-${process.getuid?.() ?? 'own'}`)
}

function usualStateFolder(): string {
  if (process.platform === 'darwin') return join(homeFolder(), 'Library/Application Support')
  const windows = process.platform === 'win32' ? folderIn('LOCALAPPDATA') : undefined
  return windows ?? join(homeFolder(), '.local/state')
}

/** For what would be missed. */
export function stateFolder(): string {
  return (
    folderIn('VIBE_STATE_DIR') ?? join(folderIn('XDG_STATE_HOME') ?? usualStateFolder(), 'vibe')
  )
}
