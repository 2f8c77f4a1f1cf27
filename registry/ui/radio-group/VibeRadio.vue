<script setup lang="ts">
import { VibeFieldChoice } from '@/components/vibe/field'
import { cn } from '@/lib/cn'
import { radioGroupContext } from './context'
import type { VibeRadioProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeRadioProps>(), { variant: 'plain' })

defineSlots<{
  /** In place of `label`. */
  default?: () => unknown
}>()

const group = radioGroupContext.inject('VibeRadio')
</script>

<template>
  <VibeFieldChoice
    type="radio"
    :checked="group?.has(value)"
    :value
    :label
    :description
    :variant
    :readonly="group?.isReadonly.value"
    :class="cn('vibe-radio', props.class)"
    input-class="size-4 rounded-full"
    data-slot="radio"
    v-bind="{ ...group?.native.value, ...$attrs }"
    :disabled="disabled || group?.native.value.disabled"
    @toggle="group?.choose(value)"
  >
    <template #mark>
      <!-- A border, because forced-colours mode removes backgrounds. -->
      <span
        class="pointer-events-none invisible absolute rounded-full border-3 border-primary-foreground peer-checked:visible"
      />
    </template>
    <template v-if="$slots.default" #default><slot /></template>
  </VibeFieldChoice>
</template>
