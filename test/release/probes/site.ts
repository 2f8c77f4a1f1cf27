import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inWorkspace } from './workspace.ts'

/** The website's addresses, from its own generators, so that the checkout needs no site build. */
export function probeSite(checkout) {
  return inWorkspace(checkout, async (root) => {
    const site = join(checkout, 'apps/www')
    const { writeStaticFiles } = await import(join(site, 'generate/static-files.ts'))
    await writeStaticFiles(root.path)
    // Pictures and the pages' own data are reached only through the pages.
    const routes = Object.keys(root.snapshot()).filter(
      (path) => !/\/$|^(data|docs\/images)\//.test(path),
    )

    for (const page of readdirSync(join(site, 'pages'), { recursive: true })) {
      if (page.endsWith('.paths.ts')) {
        const { paths } = (await import(join(site, 'pages', page))).default
        routes.push(...paths.map(({ params }) => `${dirname(page)}/${params.name}.html`))
      } else if (/^[^[]*\.md$/.test(page)) routes.push(page.replace(/md$/, 'html'))
    }
    return ['404.html', ...routes].sort()
  })
}
