import { isSourceFile } from '../../../../transform/scripts.ts'
import type { Layout } from '../../../placing/layout.ts'
import type { Pairing } from '../renames.ts'
import type { DeclarationFinder, MovedDeclaration } from './declarations.ts'
import { FileFinder } from './files.ts'
import { takeStock, type Home, type Leaver } from './stock.ts'

/** Where the code of one installed file goes, other than to its successor within its item. */
export interface MovedCode {
  from: Leaver
  /** What a dropped file becomes. */
  heir?: Home
  /** What takes a part of a file that stays, and whether that is most of it. */
  part?: { home: Home; isMost: boolean }
  declarations: MovedDeclaration[]
}

export function homesOf({ heir, part, declarations }: MovedCode): Home[] {
  return [heir, part?.home, ...declarations.map(({ to }) => to)].flatMap((home) => home ?? [])
}

/** False if no declaration can have left, which spares most updates the parser. */
function mayLoseDeclaration({ path, base }: Leaver, heir?: Home): boolean {
  const declared = (text = ''): string[] =>
    text.match(
      /^\s*(export )?(async )?(const|let|var|function\*?|class|interface|type|enum) \S+/gm,
    ) ?? []
  const after = new Set(declared(heir?.content))
  return isSourceFile(path) && declared(base).some((each) => !after.has(each))
}

/** Tells from the texts alone what code an update moves between files, and between items. */
export async function findMovedCode(layout: Layout, pairings: Pairing[]): Promise<MovedCode[]> {
  const stock = await takeStock(layout, pairings)
  const files = new FileFinder(layout, stock)
  let finder: DeclarationFinder | undefined
  const found: MovedCode[] = []

  for (const from of stock.leavers) {
    const { next } = from
    const heir = next ? undefined : files.heirOf(from)
    const part = next && files.heirOfPart(from, next)
    let declarations: MovedDeclaration[] = []
    if (mayLoseDeclaration(from, next ?? heir)) {
      finder ??= new (await import('./declarations.ts')).DeclarationFinder(layout.project, stock)
      declarations = finder.leaving(from, next ?? heir)
    }
    if (heir ?? part ?? declarations[0]) found.push({ from, heir, part, declarations })
  }
  return found
}
