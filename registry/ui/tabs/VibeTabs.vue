<script setup lang="ts">
import { computed, shallowReactive, useId } from 'vue'
import { resolveIcon } from '@/components/vibe/icon'
import { useControllableState } from '@/composables/use-controllable-state'
import { cn } from '@/lib/cn'
import { checkModel, checkValues } from '@/lib/warn'
import { tabsContext } from './context'
import type { VibeTabsProps } from './types'
import { tabsVariants, TabsVariants } from './variants'
import VibeTabsContent from './VibeTabsContent.vue'
import VibeTabsList from './VibeTabsList.vue'
import VibeTabsTrigger from './VibeTabsTrigger.vue'

const props = withDefaults(defineProps<VibeTabsProps>(), {
  variant: 'line',
  orientation: 'horizontal',
  panels: 'lazy',
  activation: 'automatic',
})

const emit = defineEmits<{
  /** Another tab was chosen. */
  'update:modelValue': [value: string]
}>()

defineSlots<{
  /** The list and the panels, when there are no `items`. */
  default?: () => unknown
  /** The panel of the item with this `value`. */
  [value: string]: (() => unknown) | undefined
}>()

checkValues(props, {
  variant: TabsVariants,
  orientation: ['horizontal', 'vertical'],
  panels: ['lazy', 'eager', 'unmounted'],
  activation: ['automatic', 'manual'],
})
checkModel()

const enabled = shallowReactive(new Set<string>())

const model = useControllableState({
  value: () => props.modelValue,
  defaultValue: () => props.defaultValue,
  onChange: (value) => value !== undefined && emit('update:modelValue', value),
})

const selected = computed({
  get: () => model.value ?? [...enabled][0],
  set: (value) => (model.value = value),
})

tabsContext.provide({ options: props, selected, enabled, id: useId() })
</script>

<template>
  <div
    :class="cn(tabsVariants({ orientation }), props.class)"
    data-slot="tabs"
    :data-variant="variant"
    :data-orientation="orientation"
  >
    <template v-if="items">
      <VibeTabsList :aria-label="label">
        <VibeTabsTrigger
          v-for="item in items"
          :key="item.value"
          :value="item.value"
          :disabled="item.disabled"
        >
          <component :is="resolveIcon(item.icon)" v-if="item.icon" aria-hidden="true" />
          {{ item.label }}
        </VibeTabsTrigger>
      </VibeTabsList>
      <VibeTabsContent v-for="{ value } in items" :key="value" :value
        ><slot :name="value"
      /></VibeTabsContent>
    </template>
    <slot v-else />
  </div>
</template>
