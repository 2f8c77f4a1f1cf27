<script setup lang="ts" generic="As extends BoxElement = 'div'">
import type { BoxAttributes, BoxElement, VibeBoxProps } from './types'

defineOptions({ inheritAttrs: false })

// The marker hides the attributes from Vue's compiler, so at run time they stay in `$attrs`.
const props = defineProps<VibeBoxProps<As> & /* @vue-ignore */ BoxAttributes<NoInfer<As>>>()

defineSlots<{
  /** The content. */
  default?: () => unknown
}>()
</script>

<template>
  <component :is="props.as ?? 'div'" class="vibe-box" v-bind="$attrs">
    <slot />
  </component>
</template>
