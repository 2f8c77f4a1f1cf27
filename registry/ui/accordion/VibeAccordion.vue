<script setup lang="ts" generic="Value extends AccordionValue">
import { computed } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { moveFocusByKey } from '@/lib/arrow-keys'
import { cn } from '@/lib/cn'
import { checkModel, checkValues } from '@/lib/warn'
import { accordionContext, sectionValue } from './context'
import type { AccordionValue, VibeAccordionProps } from './types'
import { AccordionVariants, accordionVariants } from './variants'
import VibeAccordionItem from './VibeAccordionItem.vue'

const props = withDefaults(defineProps<VibeAccordionProps<Value>>(), { variant: 'plain', level: 3 })

const emit = defineEmits<{
  /** A section opened or closed. */
  'update:modelValue': [value: Value]
}>()

defineSlots<{
  /** Sections, as `VibeAccordionItem`. */
  default?: () => unknown
  /** The content of the item with this `value`. */
  [value: string]: (() => unknown) | undefined
}>()

checkValues(props, { variant: AccordionVariants, level: [2, 3, 4, 5, 6] })
checkModel()

const model = useControllableState<AccordionValue>({
  value: () => props.modelValue,
  defaultValue: () => props.defaultValue ?? null,
  onChange: (value) => emit('update:modelValue', value as Value),
})

const openValues = computed(() => [model.value ?? []].flat())

function setOpen(value: string, open: boolean): void {
  const others = openValues.value.filter((each) => each !== value)
  if (props.multiple) model.value = open ? [...others, value] : others
  else model.value = open ? value : null
}

accordionContext.provide({
  isOpen: (value) => openValues.value.includes(value),
  setOpen,
  level: () => props.level,
})

function move(event: KeyboardEvent): void {
  const root = event.currentTarget as Element
  const triggers = root.querySelectorAll<HTMLElement>('[data-slot=accordion-trigger]:enabled')
  moveFocusByKey(
    event,
    Array.from(triggers).filter((each) => each.closest('[data-slot=accordion]') === root),
    'vertical',
  )
}
</script>

<template>
  <div
    :class="cn(accordionVariants({ variant }), props.class)"
    data-slot="accordion"
    :data-variant="variant"
    @keydown="move"
  >
    <VibeAccordionItem
      v-for="{ content, ...item } in items"
      :key="sectionValue(item)"
      v-bind="item"
    >
      <slot :name="sectionValue(item)">{{ content }}</slot>
    </VibeAccordionItem>
    <slot />
  </div>
</template>
