import { typeFilesOf } from '../../project/type-files.ts'
import { toJavaScript } from '../../transform/javascript/index.ts'
import type { Layout, PlacedFile, PlacedItem } from '../placing/layout.ts'

/** Makes the JavaScript of a file whose registry did not supply it, if that can be done. */
export async function convertFile(
  layout: Layout,
  item: PlacedItem,
  file: PlacedFile,
): Promise<string | undefined> {
  const typedPath = ({ path, source }: PlacedFile): string =>
    source.endsWith('.ts') ? path.replace(/\.js$/, '.ts') : path
  const sources = new Map(
    layout.items.flatMap(({ files }) => files.map((each) => [typedPath(each), each.content])),
  )
  const types = typeFilesOf(layout.project.draft, sources, (specifier) => {
    const target = layout.target(specifier, item)
    return target && typedPath(target)
  })
  return toJavaScript(file.content, typedPath(file).replaceAll('\\', '/'), types).catch(
    () => undefined,
  )
}
