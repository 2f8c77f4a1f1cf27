import tailwindcss from '@tailwindcss/vite'
import { defineConfig } from 'vitepress'
import { itemAliases } from '../../../scripts/item-aliases.ts'
import { markdownOptions } from '../generate/markdown.ts'
import { siteModules } from '../generate/modules.ts'
import { serveStaticFiles, writeStaticFiles } from '../generate/static-files.ts'
import { logoPath, tagline } from '../src/brand.ts'

const favicon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><rect width="24" height="24" rx="7" fill="#4a52de"/><path d="${logoPath}" fill="none" stroke="#fff" stroke-width="2.5" stroke-linecap="round"/></svg>`

/** A host sends the one 404 page for a wrong address at any depth, so it must find the root itself. */
const findRoot = `<script>history.replaceState(null,'',location.pathname.replace(/(\\/(docs|items|preview|r))?\\/[^/]*$/,'/404.html'))</script>`

export default defineConfig({
  title: 'Vibe',
  titleTemplate: ':title · Vibe',
  description: tagline,
  lang: 'en',
  srcDir: 'pages',
  outDir: 'dist',
  // Every address is relative, so one build works at the root of a host and under any path.
  base: './',
  // Vibe's own theme provider keeps the colour mode.
  appearance: false,
  // Prefetching the sidebar's links would load every item's demos.
  router: { prefetchLinks: false },
  contentProps: {},
  head: [['link', { rel: 'icon', href: `data:image/svg+xml,${encodeURIComponent(favicon)}` }]],
  markdown: markdownOptions,
  vite: {
    plugins: [siteModules(), serveStaticFiles(), tailwindcss()],
    resolve: { alias: itemAliases() },
  },
  transformPageData: ({ params }) =>
    params && { title: params.title, description: params.description },
  transformHtml: (html, _file, { page }) =>
    page === '404.md' ? html.replace('<meta charset="utf-8">', `$&${findRoot}`) : html,
  buildEnd: ({ outDir }) => writeStaticFiles(outDir),
})
