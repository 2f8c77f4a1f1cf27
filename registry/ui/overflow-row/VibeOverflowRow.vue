<script setup lang="ts" generic="Item extends OverflowRowItem | OverflowRowEntry">
import { computed, onMounted, shallowRef, useTemplateRef } from 'vue'
import { cn } from '@/lib/cn'
import { useRowFit } from './fit'
import type { OverflowRowEntry, OverflowRowItem, VibeOverflowRowProps } from './types'
import { overflowRowItemVariants, overflowRowVariants } from './variants'
import VibeOverflowRowCount from './VibeOverflowRowCount.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeOverflowRowProps<Item>>(), { gap: 8 })

defineSlots<{
  /** One item. */
  item?: (props: { item: Item; index: number }) => unknown
  /** The indicator for the items that do not fit: "+N" unless filled. */
  overflow?: (props: { hiddenCount: number }) => unknown
}>()

const { sample, trialCount, fitCount } = useRowFit<Item>(
  props,
  useTemplateRef('row'),
  useTemplateRef('copy'),
)

const shown = computed(() => sample.value.slice(0, fitCount.value))
const count = computed(() => props.items?.length ?? 0)
const hiddenCount = computed(() => count.value - shown.value.length)

const keyOf = (item: OverflowRowItem | OverflowRowEntry): string | number =>
  'id' in item ? item.id : item.value

// The server has nothing to measure with, so its HTML holds each item once.
const isMounted = shallowRef(false)
onMounted(() => (isMounted.value = true))
</script>

<template>
  <div
    ref="row"
    :class="cn(overflowRowVariants({ measured: fitCount !== undefined }), props.class)"
    :style="{ '--overflow-row-gap': `${gap}px` }"
    data-slot="overflow-row"
    v-bind="$attrs"
  >
    <div
      v-for="(item, index) in shown"
      :key="keyOf(item)"
      :class="overflowRowItemVariants()"
      data-slot="overflow-row-item"
    >
      <slot name="item" :item :index />
    </div>
    <div v-if="hiddenCount > 0" :class="overflowRowItemVariants()" data-slot="overflow-row-item">
      <slot name="overflow" :hidden-count>
        <VibeOverflowRowCount :count="hiddenCount" :more-label />
      </slot>
    </div>

    <div
      v-if="isMounted"
      class="invisible absolute size-0 overflow-hidden"
      aria-hidden="true"
      inert
    >
      <div ref="copy" class="flex w-max">
        <div v-for="(item, index) in sample" :key="keyOf(item)" class="flex">
          <slot name="item" :item :index />
        </div>
        <div class="flex">
          <slot v-if="count > 0" name="overflow" :hidden-count="Math.min(trialCount, count)">
            <VibeOverflowRowCount :count="trialCount" :more-label />
          </slot>
        </div>
      </div>
    </div>
  </div>
</template>
