import type { RouteModule } from 'vitepress'
import type { Summary } from '../src/model.ts'

/** A page for each entry. Its name replaces `@content`, which completes the page's import. */
export function routesFor(entries: Summary[]): RouteModule {
  return {
    paths: entries.map(({ name, title, description }) => ({
      params: { name, title, description },
      content: name,
    })),
  }
}
