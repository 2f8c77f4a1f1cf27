<script setup lang="ts">
import { useId } from 'vue'
import { cn } from '@/lib/cn'
import type { VibeFieldsetProps } from './types'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeFieldsetProps>()

defineSlots<{
  /** The fields. */
  default?: () => unknown
}>()

const hintId = useId()
</script>

<template>
  <fieldset
    :class="cn('vibe-fieldset grid min-w-0 gap-4', props.class)"
    data-slot="fieldset"
    :disabled
    :aria-describedby="hint ? hintId : undefined"
    v-bind="$attrs"
  >
    <legend v-if="legend" class="mb-4 text-base font-semibold text-foreground">{{ legend }}</legend>
    <p
      v-if="hint"
      :id="hintId"
      :class="cn('col-span-full text-sm text-muted-foreground', { '-mt-3.5': legend })"
    >
      {{ hint }}
    </p>
    <slot />
  </fieldset>
</template>
