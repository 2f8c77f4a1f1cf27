<script setup lang="ts" generic="Row extends object">
import { computed } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { useDirection } from '@/composables/use-direction'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { useLocale } from '@/lib/locale'
import { checkModel, checkValues } from '@/lib/warn'
import type { ChartSpec } from './config'
import { chartModel } from './model'
import type { ChartEntry, VibeChartProps } from './types'
import {
  ChartCurves,
  chartLegendItemVariants,
  chartLegendVariants,
  ChartTypes,
  chartVariants,
} from './variants'
import VibeChartPlot from './VibeChartPlot.vue'
import VibeChartSwatch from './VibeChartSwatch.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeChartProps<Row>>(), {
  type: 'line',
  curve: 'smooth',
  height: 240,
  axes: true,
  legend: undefined,
  patterns: true,
})

const emit = defineEmits<{
  /** Something was switched on or off in the legend. */
  'update:hiddenKeys': [keys: string[]]
}>()

defineSlots<{
  /** In place of the tooltip's content. */
  tooltip?: (props: { row: Row; index: number }) => unknown
  /** In the hole of a donut. `total` is the sum of the slices that show. */
  center?: (props: { total: number }) => unknown
  /** Shown when there is nothing to draw. */
  empty?: () => unknown
}>()

checkValues(props, { type: ChartTypes, curve: ChartCurves })
checkModel('v-model:hidden-keys')

const word = useLabels('chart', { empty: 'No data', missing: 'No value', legend: 'Legend' }, props)
const dir = useDirection()
const activeLocale = useLocale(() => props.locale)

const switchedOff = useControllableState({
  value: () => (props.hiddenKeys === null ? [] : props.hiddenKeys),
  defaultValue: () => props.defaultHiddenKeys ?? [],
  onChange: (keys) => emit('update:hiddenKeys', keys),
})

function formatter(overrides?: Intl.NumberFormatOptions): (value: number) => string {
  const { format } = props
  if (typeof format === 'function') return format
  return new Intl.NumberFormat(activeLocale.value, { ...format, ...overrides }).format
}

const formatValue = computed(() => formatter())
const textOf = (value?: number | null): string =>
  value == null ? word('missing') : formatValue.value(value)

const spec = computed((): ChartSpec => ({
  ...chartModel(props, switchedOff.value, activeLocale.value),
  type: props.type,
  curve: props.curve,
  stacked: props.stacked,
  horizontal: props.horizontal && props.type === 'bar',
  axes: props.axes,
  isRtl: dir.value === 'rtl',
  formatTick: formatter({ notation: 'compact', maximumSignificantDigits: 4 }),
}))

const isDonut = computed(() => props.type === 'donut')
const isLine = computed(() => props.type === 'line' || props.type === 'area')
const isEmpty = computed(
  () => !spec.value.values.flat().some((value) => (isDonut.value ? value : value !== null)),
)

const total = computed(() => {
  const { entries, values } = spec.value
  return entries.reduce(
    (sum, { isHidden }, index) => sum + (isHidden ? 0 : (values[0]?.[index] ?? 0)),
    0,
  )
})

/** The tooltip's lines for one category. */
function readingsAt(index: number): { entry: ChartEntry; text: string }[] {
  const { entries, values } = spec.value
  return entries.flatMap((entry, at) => {
    if (isDonut.value ? at !== index : entry.isHidden) return []
    return [{ entry, text: textOf(values[isDonut.value ? 0 : at]?.[index]) }]
  })
}

function toggle({ key, isHidden }: ChartEntry): void {
  switchedOff.value = isHidden
    ? switchedOff.value.filter((each) => each !== key)
    : [...switchedOff.value, key]
}
</script>

<template>
  <figure
    :class="cn(chartVariants(), props.class)"
    :aria-label="label"
    data-slot="chart"
    :data-type="type"
    v-bind="$attrs"
  >
    <div class="relative" :style="{ height: `${height}px` }">
      <div v-if="isEmpty" class="grid size-full place-items-center text-muted-foreground">
        <slot name="empty">{{ word('empty') }}</slot>
      </div>
      <template v-else>
        <div
          v-if="isDonut && $slots.center"
          class="absolute inset-0 grid place-content-center text-center"
        >
          <slot name="center" :total />
        </div>
        <VibeChartPlot v-slot="{ index }" :spec :label="description ?? label">
          <slot v-if="data?.[index]" name="tooltip" :row="data[index]!" :index>
            <p v-if="!isDonut" class="font-medium">{{ spec.categories[index] }}</p>
            <p
              v-for="{ entry, text } in readingsAt(index)"
              :key="entry.key"
              class="flex items-center gap-2"
            >
              <VibeChartSwatch :entry :line="isLine" />
              <span class="me-auto pe-2 text-muted-foreground">{{ entry.label }}</span>
              <span class="font-medium tabular-nums">{{ text }}</span>
            </p>
          </slot>
        </VibeChartPlot>
      </template>
    </div>

    <template v-if="!isEmpty">
      <div
        v-if="legend ?? spec.entries.length > 1"
        role="group"
        :aria-label="word('legend')"
        :class="chartLegendVariants()"
        data-slot="chart-legend"
      >
        <button
          v-for="(entry, index) in spec.entries"
          :key="index"
          type="button"
          :class="chartLegendItemVariants()"
          :aria-pressed="!entry.isHidden"
          data-slot="chart-legend-item"
          @click="toggle(entry)"
        >
          <VibeChartSwatch :entry :line="isLine" />
          {{ entry.label }}
        </button>
      </div>

      <div class="sr-only">
        <table :aria-label="label">
          <thead>
            <tr>
              <td />
              <th v-for="each in series?.slice(0, spec.values.length)" :key="each.key" scope="col">
                {{ each.label ?? each.key }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(name, index) in spec.categories" :key="index">
              <th scope="row">{{ name }}</th>
              <td v-for="(values, at) in spec.values" :key="at">{{ textOf(values[index]) }}</td>
            </tr>
          </tbody>
        </table>
      </div>
    </template>
  </figure>
</template>
