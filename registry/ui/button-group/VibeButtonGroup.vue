<script setup lang="ts">
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeButtonGroupProps } from './types'
import { ButtonGroupOrientations, buttonGroupVariants } from './variants'

const props = withDefaults(defineProps<VibeButtonGroupProps>(), { orientation: 'horizontal' })

defineSlots<{
  /** Buttons, toggles and inputs. */
  default?: () => unknown
}>()

checkValues(props, { orientation: ButtonGroupOrientations })
</script>

<template>
  <div
    role="group"
    :aria-label="label"
    :class="cn('vibe-button-group', buttonGroupVariants({ orientation }), props.class)"
    data-slot="button-group"
    :data-orientation="orientation"
  >
    <slot />
  </div>
</template>
