import { toValue, useAttrs, warn, watchEffect, type MaybeRefOrGetter } from 'vue'

/** A production build knows this to be false, and leaves out whatever depends on it. */
export const isDevelopment = !(import.meta as { env?: { PROD?: boolean } }).env?.PROD

/** Tells the developer of a mistake, with the trail of components that led to it. */
export function warnOf(message: string): void {
  if (isDevelopment) warn(`[vibe] ${message}`)
}

/** Warns of a prop that is not in its list. JavaScript has no types to catch that. */
export function checkValues<Props extends object>(
  props: MaybeRefOrGetter<Props>,
  known: { [Name in keyof Props]?: readonly unknown[] },
): void {
  if (!isDevelopment) return
  watchEffect(() => {
    for (const name in known) {
      const [value, list] = [toValue(props)[name], known[name]]
      if (value === undefined || value === null || list?.includes(value)) continue
      warnOf(`Unknown ${name} "${String(value)}". Use one of: ${list?.join(', ')}.`)
    }
  })
}

/** Warns of a `v-model` that the component does not have, and names the one that it does. */
export function checkModel(right = 'v-model'): void {
  if (!isDevelopment) return
  for (const name of Object.keys(useAttrs()).filter((key) => key.startsWith('onUpdate:'))) {
    const wrong = name.replace('onUpdate', 'v-model').replace(':modelValue', '')
    warnOf(`There is no ${wrong} here. Use ${right}.`)
  }
}
