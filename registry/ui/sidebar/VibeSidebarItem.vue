<script setup lang="ts">
import { computed } from 'vue'
import { VibeIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
import { VibeTooltip } from '@/components/vibe/tooltip'
import { cn } from '@/lib/cn'
import { useSidebarContext } from './state'
import type { VibeSidebarItemProps } from './types'
import { sidebarItemVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeSidebarItemProps>(), { active: undefined })

defineSlots<{
  /** In place of the icon, such as an avatar. */
  icon?: () => unknown
  /** After the text. It is hidden while only icons show. */
  default?: () => unknown
}>()

const { showsIconsOnly, tooltipSide } = useSidebarContext()

const isLink = computed(() => props.to !== undefined || props.href !== undefined)

const elementAttrs = computed(() => {
  const { to, href, active, disabled } = props
  return isLink.value
    ? { to, href, active, disabled, variant: 'muted' }
    : { 'type': 'button', disabled, 'aria-current': active ? 'page' : undefined }
})
</script>

<template>
  <VibeTooltip :text="label" :side="tooltipSide" :delay="0" :disabled="!showsIconsOnly">
    <component
      :is="isLink ? VibeLink : 'button'"
      :class="cn(sidebarItemVariants(), props.class)"
      v-bind="{ ...elementAttrs, ...$attrs }"
    >
      <span
        v-if="$slots.icon || icon || showsIconsOnly"
        class="flex w-4 shrink-0 justify-center"
        aria-hidden="true"
      >
        <slot name="icon">
          <VibeIcon v-if="icon" :icon />
          <template v-else>{{ [...label][0] }}</template>
        </slot>
      </span>
      <span class="flex min-w-0 grow items-center gap-2" :class="{ 'sr-only': showsIconsOnly }">
        <span class="grow truncate">{{ label }}</span>
        <span v-if="badge !== undefined" class="text-xs tabular-nums">{{ badge }}</span>
        <slot />
      </span>
    </component>
  </VibeTooltip>
</template>
