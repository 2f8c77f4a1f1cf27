export interface Glob {
  /** Paths with wildcards, as an import would start them. A leading `!` leaves files out. */
  patterns: string[]
  /** The folder that relative patterns start from, if it is not the file's own. */
  base?: string
  /** The test that webpack gives each `./path` below the folder. */
  filter?: RegExp
  /** Made from a path with variables in it, each of which became a `*`. */
  isComputed?: boolean
}

/** Everything in a file that may stand for another file. Comments and prose leave no trace here. */
export interface References {
  /** The specifiers of scripts and of `src` attributes. */
  imports: Set<string>
  /** The specifiers of styles, where a bare name may be relative. */
  styleImports: Set<string>
  globs: Glob[]
  /** Any other string with no space in it: perhaps a path, a package or a component's name. */
  strings: Set<string>
  /** The components that it renders or looks up, as it spells them. */
  tags: Set<string>
  /** The names of components that it builds, with a `*` for each variable. */
  tagPatterns: Set<string>
  /** Whether it looks a component up by a name that only running it would tell. */
  hasDynamicTag: boolean
  /** The identifiers in its scripts, whether or not it declares them. */
  scriptNames: Set<string>
  templateNames: Set<string>
  /** What it takes from Nuxt's `#components` and `#imports`. A `*` is all of it. */
  virtual: { components: Set<string>; imports: Set<string> }
  /** The names that it gives to components with `app.component()`. */
  registered: Set<string>
  /** The code of each of its scripts. */
  scripts: string[]
}

export function noReferences(): References {
  return {
    imports: new Set(),
    styleImports: new Set(),
    globs: [],
    strings: new Set(),
    tags: new Set(),
    tagPatterns: new Set(),
    hasDynamicTag: false,
    scriptNames: new Set(),
    templateNames: new Set(),
    virtual: { components: new Set(), imports: new Set() },
    registered: new Set(),
    scripts: [],
  }
}
