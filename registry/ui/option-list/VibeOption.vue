<script setup lang="ts">
import { computed, onBeforeUnmount, onUpdated, shallowRef, useTemplateRef } from 'vue'
import type { VNodeChild } from 'vue'
import { optionGroupContext, optionsContext, textOfNodes, type DeclaredOption } from './declared'
import type { VibeOptionProps } from './types'

const props = defineProps<VibeOptionProps>()

const slots = defineSlots<{
  /** What the row shows. */
  default?: () => VNodeChild
}>()

const declared = optionsContext.inject('VibeOption')
const group = optionGroupContext.inject()

// Slots are not reactive, so the text is read again whenever the parent passes a new one.
const content = shallowRef(slots.default)
onUpdated(() => (content.value = slots.default))

const label = computed(
  () => props.label ?? (textOfNodes(content.value?.()).trim() || String(props.value)),
)
const render = (): VNodeChild => content.value?.() ?? label.value

const self: DeclaredOption = {
  marker: useTemplateRef<HTMLElement>('marker'),
  option: computed(() => ({ ...props, label: label.value, group: group?.(), render })),
}
declared?.add(self)
onBeforeUnmount(() => declared?.delete(self))
</script>

<template>
  <span ref="marker" hidden />
</template>
