const sessions = new WeakMap()

/**
 * Sends one mouse, touch or key event through the browser's real input path. Positions are
 * relative to the test's frame.
 */
export async function rawInput(context, method, parameters) {
  const { page } = context
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page))

  const frame = await context.frame()
  const box = await (await frame.frameElement()).boundingBox()
  const scale = box.width / (await frame.evaluate('innerWidth'))
  const place = (point) =>
    'x' in point ? { ...point, x: box.x + point.x * scale, y: box.y + point.y * scale } : point

  await sessions.get(page).send(`Input.${method}`, {
    ...place(parameters),
    touchPoints: parameters.touchPoints?.map(place),
  })
}
