<script setup lang="ts">
import { computed } from 'vue'
import { resolveIcon } from '@/components/vibe/icon'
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
  leading?: () => unknown
  /** After the text. It is hidden while only icons show. */
  trailing?: () => unknown
  /** Another name for `leading`. */
  icon?: () => unknown
  /** Another name for `trailing`. */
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
      data-slot="sidebar-item"
      v-bind="{ ...elementAttrs, ...$attrs }"
    >
      <span
        v-if="$slots.leading || $slots.icon || icon || showsIconsOnly"
        class="flex w-4 shrink-0 justify-center"
        aria-hidden="true"
      >
        <slot :name="$slots.leading ? 'leading' : 'icon'">
          <component :is="resolveIcon(icon)" v-if="icon" class="vibe-icon" data-slot="icon" />
          <template v-else>{{ [...label][0] }}</template>
        </slot>
      </span>
      <span class="flex min-w-0 grow items-center gap-2" :class="{ 'sr-only': showsIconsOnly }">
        <span class="grow truncate">{{ label }}</span>
        <span v-if="badge !== undefined" class="text-xs tabular-nums">{{ badge }}</span>
        <slot name="trailing"><slot /></slot>
      </span>
    </component>
  </VibeTooltip>
</template>
