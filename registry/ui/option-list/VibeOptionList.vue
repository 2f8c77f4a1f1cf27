<script setup lang="ts" generic="Value extends string | number">
import { computed, useTemplateRef } from 'vue'
import { groupRuns, type ChoiceOption } from '@/components/vibe/control-value'
import { optionHeadingVariants, optionVariants } from '@/components/vibe/floating-surface'
import { CheckIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import { useOptionRows } from './rows'
import type { VibeOptionListProps } from './types'

const props = defineProps<VibeOptionListProps<Value>>()

defineSlots<{
  /** What a row shows. */
  option?: (props: { option: ChoiceOption<Value> }) => unknown
}>()

const { id, options, activeIndex, isPointing, isChosen, moveTo, choose } = props.list
const { rows, height, measure } = useOptionRows(props.list, useTemplateRef<HTMLElement>('scroller'))
const runs = computed(() => groupRuns(rows.value, (row) => row.option.group))

function point(event: PointerEvent, index: number): void {
  if (event.pointerType === 'touch') return
  moveTo(index)
  isPointing.value = true
}
</script>

<template>
  <div
    :id
    ref="scroller"
    role="listbox"
    tabindex="-1"
    :aria-multiselectable="multiple || undefined"
    data-slot="option-list"
    class="vibe-option-list max-h-72 overflow-y-auto overscroll-contain outline-none"
  >
    <div :class="cn('relative', { 'py-1': !height && rows.length > 0 })" :style="{ height }">
      <div
        v-for="(run, place) in runs"
        :key="place"
        :role="run.group && 'group'"
        :aria-label="run.group"
      >
        <div
          v-for="{ index, option, heading, top } in run.items"
          :key="index"
          :ref="measure"
          :data-index="index"
          :style="height && { position: 'absolute', top: `${top}px`, insetInline: 0 }"
          class="px-1"
        >
          <p v-if="heading" aria-hidden="true" :class="optionHeadingVariants()">{{ heading }}</p>
          <div
            :id="`${id}-${index}`"
            role="option"
            :aria-selected="isChosen(option.value)"
            :aria-disabled="option.disabled || undefined"
            :aria-setsize="height && options.length"
            :aria-posinset="height && index + 1"
            data-slot="option"
            :data-highlighted="index === activeIndex || undefined"
            :data-disabled="option.disabled || undefined"
            :class="
              cn('vibe-option', optionVariants(), option.class, {
                'outline-2 outline-ring outline-solid': index === activeIndex && !isPointing,
              })
            "
            @pointermove="point($event, index)"
            @click="choose(index)"
          >
            <div class="min-w-0 flex-1">
              <div
                class="flex items-center gap-2 wrap-anywhere [&>svg]:size-4 [&>svg]:shrink-0 [&>svg]:text-muted-foreground"
              >
                <component :is="option.render" v-if="option.render" />
                <slot v-else name="option" :option>{{ option.label }}</slot>
              </div>
              <div v-if="option.description" class="text-xs text-muted-foreground">
                {{ option.description }}
              </div>
            </div>
            <CheckIcon
              v-if="isChosen(option.value)"
              class="text-primary-subtle-foreground"
              aria-hidden="true"
            />
            <span v-else class="w-4 shrink-0" />
          </div>
        </div>
      </div>
    </div>
  </div>
</template>
