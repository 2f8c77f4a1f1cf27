<script setup lang="ts" generic="Value extends string | number">
import { onDeactivated, useTemplateRef, watchPostEffect } from 'vue'
import type { ChoiceOption } from '@/components/vibe/control-value'
import { floatingSurfaceVariants } from '@/components/vibe/floating-surface'
import { usePlacement } from '@/composables/use-placement'
import { cn } from '@/lib/cn'
import { addLayer, findOpeners, listenForDismissal, returnFocus } from '@/lib/layer-stack'
import { showOnTopLayer, usePresence } from '@/lib/layer-stack'
import { fetchVirtualizer, virtual } from './rows'
import type { VibeOptionPopupProps } from './types'
import VibeOptionList from './VibeOptionList.vue'

const props = defineProps<VibeOptionPopupProps<Value>>()

defineSlots<{
  /** What a row shows. */
  option?: (props: { option: ChoiceOption<Value> }) => unknown
}>()

const { isOpen, options, close } = props.list
const anchor = useTemplateRef<HTMLElement>('anchor')
const popup = useTemplateRef<HTMLElement>('popup')
const isPresent = usePresence(isOpen, popup)

watchPostEffect((onCleanup) => {
  const [host, control] = [popup.value, anchor.value?.parentElement]
  if (!isOpen.value || !host || !control) return
  const layer = { host, openers: findOpeners(control, null) }
  const dismissal = { inside: [host, control], onEscape: close, onOutside: close }
  showOnTopLayer(host)
  onCleanup(addLayer(layer))
  // The control may be leaving the page, and focus with it.
  onCleanup(() => setTimeout(() => control.isConnected || returnFocus(layer.openers)))
  onCleanup(listenForDismissal(layer, dismissal))
})

usePlacement(popup, anchor, { align: 'start', sideOffset: 6 })
watchPostEffect(() => fetchVirtualizer(options.value.length))
onDeactivated(close)
</script>

<template>
  <span ref="anchor" class="pointer-events-none absolute -inset-px">
    <!-- Focus stays on the control, and a label or row around it must not take these for its own. -->
    <div
      v-if="isPresent"
      ref="popup"
      :class="
        cn(
          floatingSurfaceVariants(),
          'vibe-option-popup flex w-auto max-w-[min(100vw-1rem,max(24rem,var(--radix-popper-anchor-width,18rem)))] min-w-[max(9rem,var(--radix-popper-anchor-width,18rem))] flex-col overflow-hidden p-0',
          'pointer-events-auto m-0 cursor-default text-start font-normal whitespace-normal normal-case not-italic',
          props.class,
        )
      "
      data-slot="option-popup"
      data-dismissable-layer
      :data-state="isOpen ? 'open' : 'closed'"
      @mousedown.prevent
      @pointerdown.stop
      @click.prevent.stop
    >
      <VibeOptionList
        :key="Number(!!virtual)"
        :list
        :multiple
        :aria-labelledby="labelledBy"
        :aria-label="labelledBy ? undefined : label"
      >
        <template v-if="$slots.option" #option="row"><slot name="option" v-bind="row" /></template>
      </VibeOptionList>
      <p v-if="message" class="px-3.5 py-2.5 text-muted-foreground">{{ message }}</p>
    </div>
  </span>
</template>
