import { rangeOf, type App } from './app.ts'
import type { Primitives } from './config.ts'

/** The primitive library that adds least to the app. */
export function defaultPrimitives(app: App): Primitives {
  return rangeOf(app, 'reka-ui') ? 'reka-ui' : 'radix-vue'
}
