// generate/modules.ts writes these.
declare module 'virtual:site/navigation' {
  const groups: import('./model.ts').NavGroup[]
  export default groups
}

declare module 'virtual:site/gallery' {
  const categories: import('./model.ts').GalleryCategory[]
  export default categories
}

declare module 'virtual:site/story' {
  const story: import('./model.ts').UpdateStory
  export default story
}

declare module 'virtual:site/presets' {
  const presets: import('./model.ts').Preset[]
  export default presets
}
