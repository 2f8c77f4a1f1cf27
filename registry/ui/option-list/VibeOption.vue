<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, onUpdated, shallowRef, useTemplateRef } from 'vue'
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
const marker = useTemplateRef<HTMLElement>('marker')

// Slots are not reactive, so the text is read again whenever the parent passes a new one.
const content = shallowRef(slots.default)
onUpdated(() => (content.value = slots.default))

// A Vapor parent's slot, which Vue marks with `vs`, has no text until the marker draws it.
const nodes = computed(() => [props.label ?? content.value?.()].flat())
const isVapor = computed(() => 'vs' in Object(nodes.value[0]))
const drawn = shallowRef<string | null>()
const read = (): unknown => (drawn.value = marker.value?.textContent)
const changes = { subtree: true, childList: true, characterData: true }
onMounted(() => {
  if (!isVapor.value || !marker.value) return
  new MutationObserver(read).observe(marker.value, changes)
  read()
})

const text = computed(() => drawn.value ?? textOfNodes(nodes.value))
const label = computed(() => props.label ?? (text.value.trim() || String(props.value)))
const render = (): VNodeChild => content.value?.() ?? label.value

const option = computed(() => ({ ...props, label: label.value, group: group?.(), render }))
const self: DeclaredOption = { marker, option }
declared?.add(self)
onBeforeUnmount(() => declared?.delete(self))
</script>

<template>
  <span ref="marker" hidden><slot v-if="isVapor" /></span>
</template>
