// Text must never be measured in a font of the machine's, not even while the packaged one loads.
import latin from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url'

const presets = import.meta.glob('/registry/themes/*/tokens.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
})

// A face of the page's own hides an installed one of the same name.
for (const source of Object.values(presets)) {
  const [, family] = /'typeface':\s*"'?([^',]+)/.exec(source) ?? []
  if (family) document.fonts.add(new FontFace(family, `url(${latin})`, { weight: '100 900' }))
}

await Promise.all([...document.fonts].map((face) => face.load()))
