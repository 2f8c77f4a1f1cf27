<script setup lang="ts">
import { useId } from 'vue'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeDividerProps } from './types'
import { DividerOrientations, dividerVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeDividerProps>(), { orientation: 'horizontal' })

defineSlots<{
  /** A caption, with a line on each side. */
  default?: () => unknown
}>()

checkValues(props, { orientation: DividerOrientations })

// Screen readers skip what is inside a separator, so the caption has to be its name.
const captionId = useId()
</script>

<template>
  <div
    role="separator"
    :class="cn(dividerVariants({ orientation, captioned: !!$slots.default }), props.class)"
    :aria-orientation="orientation"
    :aria-label="ariaLabel"
    :aria-labelledby="$slots.default && !ariaLabel ? captionId : undefined"
    data-slot="divider"
    :data-orientation="orientation"
    v-bind="$attrs"
  >
    <span v-if="$slots.default" :id="captionId"><slot /></span>
  </div>
</template>
