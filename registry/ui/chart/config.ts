import type { ChartDataset, ChartOptions } from 'chart.js'
import { fading, patterned, translucent } from './paint'
import type { ChartModel } from './types'
import type { ChartCurve, ChartType } from './variants'

export type DrawnType = 'line' | 'bar' | 'doughnut'

export const drawnTypes: Record<ChartType, DrawnType> = {
  line: 'line',
  area: 'line',
  bar: 'bar',
  donut: 'doughnut',
}

/** Everything that decides the drawing, apart from the theme. */
export interface ChartSpec extends ChartModel {
  type: ChartType
  curve: ChartCurve
  stacked: boolean
  horizontal: boolean
  axes: boolean
  isRtl: boolean
  formatTick: (value: number) => string
}

/** The theme's values as a canvas can use them, with no `var()` left. */
export interface ChartTheme {
  text: string
  grid: string
  entries: string[]
  fontFamily: string
}

type Values = (number | null)[]

function lineDataset(
  spec: ChartSpec,
  data: Values,
  color: string,
  index: number,
): ChartDataset<'line', Values> {
  const isLone = (at: number): boolean => data[at - 1] == null && data[at + 1] == null
  const isOnAnother = spec.stacked && spec.entries.slice(0, index).some(({ isHidden }) => !isHidden)
  return {
    data,
    borderColor: color,
    borderWidth: 2,
    borderDash: spec.entries[index]?.dash,
    borderCapStyle: 'round',
    borderJoinStyle: 'round',
    backgroundColor: spec.stacked ? translucent(color, 20) : fading(color),
    fill: spec.type === 'area' && (isOnAnother ? '-1' : 'origin'),
    // Monotone curves never swing past a value, so they show no peak that is not in the data.
    cubicInterpolationMode: spec.curve === 'smooth' ? 'monotone' : 'default',
    stepped: spec.curve === 'step' && 'middle',
    // A value between two gaps has no line to show it.
    pointRadius: data.map((_, at) => (isLone(at) ? 3 : 0)),
    pointHoverRadius: 4,
    pointBorderWidth: 0,
    pointHoverBorderWidth: 0,
    pointBackgroundColor: color,
    pointHoverBackgroundColor: color,
    clip: false,
  }
}

export function datasetsOf(spec: ChartSpec, theme: ChartTheme): ChartDataset<DrawnType, Values>[] {
  const colorAt = (index: number): string => theme.entries[index] ?? theme.text
  const fills = (): (string | CanvasPattern)[] =>
    spec.entries.map(({ pattern }, index) => patterned(colorAt(index), pattern))

  if (spec.type === 'donut') {
    const data = (spec.values[0] ?? []).map((value, at) => (spec.entries[at]?.isHidden ? 0 : value))
    const backgroundColor = fills()
    const spacing = data.filter(Boolean).length > 1 ? 3 : 0
    return [
      {
        data,
        backgroundColor,
        hoverBackgroundColor: backgroundColor,
        borderWidth: 0,
        borderRadius: spacing,
        spacing,
        hoverOffset: 8,
      },
    ]
  }

  const barFills = spec.type === 'bar' ? fills() : undefined
  return spec.values.map((data, index) => ({
    hidden: spec.entries[index]?.isHidden,
    ...(barFills
      ? {
          data,
          backgroundColor: barFills[index],
          hoverBackgroundColor: barFills[index],
          borderRadius: 4,
          maxBarThickness: 40,
        }
      : lineDataset(spec, data, colorAt(index), index)),
  }))
}

function scalesOf(spec: ChartSpec, theme: ChartTheme): ChartOptions<'line' | 'bar'>['scales'] {
  const ticks = {
    color: theme.text,
    font: { family: theme.fontFamily, size: 12 },
    padding: 8,
    maxRotation: 0,
  }
  const axis = { display: spec.axes, stacked: spec.stacked, border: { display: false } }

  const categories = {
    ...axis,
    type: 'category',
    // On a reversed axis Chart.js leaves no room for the end label, and would cut it off.
    offset: spec.type === 'bar' || (spec.isRtl && spec.axes),
    grid: { display: false, drawTicks: false },
    ticks: { ...ticks, autoSkipPadding: spec.horizontal ? 0 : 12 },
  } as const
  const values = {
    ...axis,
    type: 'linear',
    // The size of a bar or an area is its value, so those start at zero.
    beginAtZero: spec.type !== 'line',
    grid: { color: theme.grid, drawTicks: false },
    ticks: {
      ...ticks,
      maxTicksLimit: 7,
      callback: (value: number | string) => spec.formatTick(Number(value)),
    },
  } as const

  const [x, y] = spec.horizontal ? [values, categories] : [categories, values]
  return { x: { ...x, reverse: spec.isRtl }, y: { ...y, position: spec.isRtl ? 'right' : 'left' } }
}

export function optionsOf(
  spec: ChartSpec,
  theme: ChartTheme,
  duration: number,
): ChartOptions<DrawnType> {
  return {
    maintainAspectRatio: false,
    // The component handles the pointer, so that it and the keyboard share one tooltip.
    events: [],
    animation: { duration },
    // Chart.js cannot blend modern colour syntax.
    animations: { colors: false },
    transitions: { active: { animation: { duration: 0 } } },
    // In case the app registers these for charts of its own.
    plugins: { legend: { display: false }, tooltip: { enabled: false } },
    layout: { padding: 4 },
    ...(spec.type === 'donut'
      ? { cutout: '70%' }
      : { indexAxis: spec.horizontal ? 'y' : 'x', scales: scalesOf(spec, theme) }),
  }
}
