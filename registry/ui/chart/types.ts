import type { HTMLAttributes } from 'vue'
import type { ChartCurve, ChartType } from './variants'

export interface ChartSeries<Row> {
  /** The property that holds the values. */
  key: Extract<keyof Row, string>
  /** The series' name: its key unless set. */
  label?: string
  /** Any CSS colour, in place of the next chart token. */
  color?: string
}

export interface VibeChartProps<Row extends object> {
  /** What to draw. A donut shows the first series, with a slice for each row. */
  type?: ChartType
  /** A row for each category, in order. */
  data: readonly Row[] | null
  /** The property that names each row. */
  category: Extract<keyof Row, string>
  /** The properties to plot. */
  series: readonly ChartSeries<NoInfer<Row>>[] | null
  /** What the chart shows, for screen readers. */
  label: string
  /** The point of the chart in a sentence, for screen readers. */
  description?: string
  /** Pile the series on each other. */
  stacked?: boolean
  /** Lay bars on their side. */
  horizontal?: boolean
  /** How a line gets from one value to the next. */
  curve?: ChartCurve
  /** The plot's height in px. */
  height?: number
  /** Show the axes and the grid. Turn it off for a sparkline. */
  axes?: boolean
  /** Show the legend. Unless set, it shows when there is more than one thing to tell apart. */
  legend?: boolean
  /** Tell series apart by dashes and patterns as well as by colour. */
  patterns?: boolean
  /** How values are written: options for `Intl.NumberFormat`, or a function. */
  format?: Intl.NumberFormatOptions | ((value: number) => string)
  /** A row's name, in place of the plain value of `category`. */
  formatCategory?: (row: Row) => string
  /** The locale for numbers and dates: the app's unless set. */
  locale?: string
  /** The series keys, or slice names, that are switched off, for `v-model:hidden-keys`. */
  hiddenKeys?: string[] | null
  /** What is switched off at first when `hiddenKeys` is not bound. */
  defaultHiddenKeys?: string[] | null
  /** Shown when there is nothing to draw: "No data" unless set. */
  emptyLabel?: string
  /** Stands for a gap in the tooltip and the table: "No value" unless set. */
  missingLabel?: string
  /** Merged over the chart's own classes; yours win. */
  class?: HTMLAttributes['class']
}

/** A series, or a donut's slice: one line of the legend. */
export interface ChartEntry {
  key: string
  label: string
  color: string
  dash: number[]
  pattern: string
  isHidden: boolean
}

/** The data, cleaned. `values` has a list for each series, with `null` for a gap. */
export interface ChartModel {
  categories: string[]
  values: (number | null)[][]
  entries: ChartEntry[]
}

export interface VibeChartSwatchProps {
  /** The series or slice that it stands for. */
  entry: ChartEntry
  /** Draw a stretch of line rather than a filled square. */
  line?: boolean
}
