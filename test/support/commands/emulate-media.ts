/** Sets the page's `prefers-color-scheme` or `prefers-reduced-motion`, as Playwright names them. */
export async function emulatePreferences(context, preferences) {
  await context.page.emulateMedia(preferences)
}
