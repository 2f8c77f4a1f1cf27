import type { ChartEntry, ChartModel, VibeChartProps } from './types'
import { chartColors, chartDashes, chartPatterns } from './variants'

/** Numbers often arrive as text from an API. Anything that is not one is a gap, never a zero. */
function toNumber(value: unknown): number | null {
  const isNumeric = typeof value === 'bigint' || (typeof value === 'string' && value.trim() !== '')
  const number = isNumeric ? Number(value) : value
  return typeof number === 'number' && Number.isFinite(number) ? number : null
}

function nameOf(value: unknown, dates: Intl.DateTimeFormat): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : dates.format(value)
  return String(value ?? '')
}

export function chartModel<Row extends object>(
  props: VibeChartProps<Row>,
  hiddenKeys: string[],
  locale: string,
): ChartModel {
  const data = props.data ?? []
  const series = props.series ?? []
  const isDonut = props.type === 'donut'
  const dates = new Intl.DateTimeFormat(locale, { month: 'short', day: 'numeric' })
  const categories = data.map(
    (row) => props.formatCategory?.(row) ?? nameOf(row[props.category], dates),
  )

  const values = (isDonut ? series.slice(0, 1) : series).map(({ key }) =>
    data.map((row) => {
      const value = toNumber(row[key])
      // A slice cannot be smaller than nothing.
      return isDonut && value !== null && value < 0 ? null : value
    }),
  )

  const named: readonly { key: string; label?: string; color?: string }[] = isDonut
    ? categories.map((key) => ({ key }))
    : series
  const entries = named.map(({ key, label = key, color }, index): ChartEntry => {
    const mark = props.patterns ? index % chartPatterns.length : 0
    return {
      key,
      label,
      color: color ?? chartColors[index % chartColors.length] ?? 'currentColor',
      dash: chartDashes[mark] ?? [],
      pattern: chartPatterns[mark] ?? '',
      isHidden: hiddenKeys.includes(key),
    }
  })

  return { categories, values, entries }
}
