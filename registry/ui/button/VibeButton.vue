<script setup lang="ts">
import { computed, useAttrs } from 'vue'
import { resolveIcon } from '@/components/vibe/icon'
import { sizeAliases, VibeSpinner } from '@/components/vibe/spinner'
import { cn } from '@/lib/cn'
import { primaryColorStyle } from '@/lib/color'
import { isSafeUrl } from '@/lib/safe-url'
import { checkValues } from '@/lib/warn'
import type { VibeButtonProps } from './types'
import { ButtonSizes, buttonVariantAliases, ButtonVariants, buttonVariants } from './variants'
import type { ButtonSize, ButtonVariant } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeButtonProps>(), {
  as: 'button',
  variant: 'primary',
  size: 'md',
  iconPosition: 'left',
})

defineSlots<{
  /** The button's text. */
  default?: () => unknown
}>()

const look = computed(() => ({
  variant: buttonVariantAliases[props.variant] ?? (props.variant as ButtonVariant),
  size: sizeAliases[props.size] ?? (props.size as ButtonSize),
}))

checkValues(look, { variant: ButtonVariants, size: ButtonSizes })
checkValues(props, { iconPosition: ['left', 'right'] })

const attrs = useAttrs()

const isNative = computed(() => props.as === 'button')
const isBlocked = computed(() => props.disabled || props.loading)
const iconOrder = computed(() => cn({ 'order-last': props.iconPosition === 'right' }))

function elementAttrs(): Record<string, unknown> {
  // A loading button is not `disabled`: that would drop the keyboard user's focus.
  if (isNative.value) return { disabled: props.disabled, ...attrs, type: attrs.type ?? 'button' }

  const { href, ...others } = attrs
  const tabindex = props.disabled ? -1 : 0
  const isLink = typeof props.as !== 'string' || href !== undefined
  if (!isLink) return { role: 'button', tabindex, ...attrs }

  const isFollowed = !isBlocked.value && typeof href === 'string' && isSafeUrl(href)
  return isFollowed ? attrs : { role: 'link', tabindex, ...others }
}

/** Runs in the capture phase, ahead of the user's listeners, a form's submit and a router. */
function blockClick(event: MouseEvent): void {
  if (!isBlocked.value) return
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** Gives an element that only has the button role the keys of a native one. */
function pressByKey(event: KeyboardEvent): void {
  const element = event.currentTarget as HTMLElement
  if (isNative.value || element.role !== 'button' || event.target !== element) return
  if (event.defaultPrevented || !['Enter', ' '].includes(event.key)) return
  event.preventDefault()
  if (!event.repeat) element.click()
}
</script>

<template>
  <component
    :is="as"
    :class="cn(buttonVariants({ ...look, tinted: !!color }), props.class)"
    :style="primaryColorStyle(color)"
    :aria-busy="loading || undefined"
    :aria-disabled="loading || (disabled && !isNative) || undefined"
    data-slot="button"
    :data-variant="look.variant"
    :data-size="look.size"
    :data-loading="loading || undefined"
    v-bind="elementAttrs()"
    @click.capture="blockClick"
    @keydown="pressByKey"
  >
    <VibeSpinner v-if="loading" :class="iconOrder" aria-hidden="true" />
    <component
      :is="resolveIcon(icon)"
      v-else-if="icon"
      :class="cn('vibe-icon inline-block size-4 shrink-0', iconOrder)"
      data-slot="icon"
      aria-hidden="true"
    />
    <span v-if="size === 'icon' && loading" class="sr-only"><slot /></span>
    <slot v-else />
  </component>
</template>
