<script setup lang="ts" generic="As extends BoxElement = 'div'">
import { computed, type Component } from 'vue'
import type { BoxAttributes, BoxElement, VibeBoxProps } from './types'

defineOptions({ inheritAttrs: false })

// The marker hides the attributes from Vue's compiler, so at run time they stay in `$attrs`.
const props = defineProps<VibeBoxProps<As> & /* @vue-ignore */ BoxAttributes<NoInfer<As>>>()

defineSlots<{
  /** The content. */
  default?: () => unknown
}>()

const element = computed((): string | Component => props.as ?? 'div')
</script>

<template>
  <component :is="element" class="vibe-box" data-slot="box" v-bind="$attrs">
    <slot />
  </component>
</template>
