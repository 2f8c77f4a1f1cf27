<script setup lang="ts">
import { computed, getCurrentInstance, toRaw, type Component } from 'vue'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { isSafeUrl } from '@/lib/safe-url'
import { checkValues } from '@/lib/warn'
import { addressOf, isWebAddress, leavesApp } from './address'
import type { VibeLinkProps } from './types'
import { linkVariants, LinkVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeLinkProps>(), {
  variant: 'accent',
  external: undefined,
  active: undefined,
})

defineSlots<{
  /** The link's text. */
  default?: () => unknown
}>()

checkValues(props, { variant: LinkVariants })

const word = useLabels('link', { newTab: 'Opens in a new tab' }, props)

// Looked up rather than imported, so that an app without a router needs no router package.
const registered = getCurrentInstance()?.appContext.components
const routerLink = registered?.NuxtLink ?? registered?.RouterLink

const address = computed(() => (props.to ? addressOf(props.to) : props.href))
const isExternal = computed(
  () => !props.disabled && (props.external ?? isWebAddress(address.value)),
)

const element = computed((): { is: string | Component; attrs?: Record<string, unknown> } => {
  const { as, disabled, to } = props
  const href = address.value

  // A component would follow the address by its own means, so it never gets an unsafe one.
  if (href && !isSafeUrl(href)) return { is: typeof as === 'string' ? as : 'a' }
  if (typeof as === 'string') return { is: as, attrs: disabled ? {} : { href } }
  if (as) return { is: toRaw(as), attrs: to ? { to } : { href } }
  if (disabled) return { is: 'span', attrs: { role: 'link' } }
  if (to && routerLink && !leavesApp(href)) return { is: routerLink, attrs: { to } }
  return { is: 'a', attrs: { href } }
})

/** Only what is set: an `undefined` would wipe out the value that a router gives its link. */
const stateAttrs = computed(() => ({
  ...(props.active !== undefined && { 'aria-current': props.active ? 'page' : undefined }),
  ...(props.disabled && { 'aria-disabled': true }),
  ...(props.disabled && props.as && { tabindex: -1 }),
  ...(isExternal.value && {
    'target': '_blank',
    'rel': 'noopener noreferrer',
    'aria-description': word('newTab'),
  }),
}))

/** Runs in the capture phase, ahead of the user's listeners and a router. */
function blockClick(event: MouseEvent): void {
  if (!props.disabled) return
  event.preventDefault()
  event.stopImmediatePropagation()
}
</script>

<template>
  <component
    :is="element.is"
    :class="cn(linkVariants({ variant }), props.class)"
    data-slot="link"
    :data-variant="variant"
    :data-external="isExternal || undefined"
    v-bind="{ ...element.attrs, ...stateAttrs, ...$attrs }"
    @click.capture="blockClick"
  >
    <slot />
  </component>
</template>
