import type { Options } from 'prettier'
import * as babel from 'prettier/plugins/babel'
import * as estree from 'prettier/plugins/estree'
import * as html from 'prettier/plugins/html'
import * as css from 'prettier/plugins/postcss'
import { format } from 'prettier/standalone'

const parsers: Record<string, string> = { vue: 'vue', ts: 'babel-ts', js: 'babel', css: 'css' }

/** The style that items are written in. */
export const houseStyle: Options = {
  semi: false,
  singleQuote: true,
  printWidth: 100,
  quoteProps: 'consistent',
}

export function restyle(source: string, path: string, style: Options): Promise<string> {
  const parser = parsers[path.slice(path.lastIndexOf('.') + 1)]
  // Prettier's own TypeScript parser weighs 900 kB; Babel's gives the same layout.
  const typescript = { parsers: { typescript: babel.parsers['babel-ts'] } }
  return format(source, {
    ...style,
    parser,
    plugins: [babel, estree as object, html, css, typescript],
  })
}
