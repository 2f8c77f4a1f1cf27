import { cva } from 'class-variance-authority'

export const ChartTypes = ['line', 'area', 'bar', 'donut'] as const
export type ChartType = (typeof ChartTypes)[number]

export const ChartCurves = ['smooth', 'linear', 'step'] as const
export type ChartCurve = (typeof ChartCurves)[number]

export const chartColors = [
  'var(--chart-1)',
  'var(--chart-2)',
  'var(--chart-3)',
  'var(--chart-4)',
  'var(--chart-5)',
]

// Six dashes and six patterns against five colours, so that a repeated colour looks different.
export const chartDashes = [[], [7, 5], [1, 5], [9, 5, 1, 5], [14, 5], [3, 4]]

/** Paths that are cut out of a square tile of `chartTileSize` px. */
export const chartPatterns = [
  '',
  'M-1 1l2-2M0 6l6-6M5 7l2-2',
  'M2 3h2',
  'M-1 5l2 2M0 0l6 6M5-1l2 2',
  'M0 2.5h6',
  'M2.5 0v6',
]
export const chartTileSize = 6

export const chartVariants = cva('vibe-chart relative flex w-full min-w-0 flex-col gap-3 text-sm')

export const chartPlotVariants = cva(
  // Contained, or the canvas would hold the width of a flex or grid parent that should shrink.
  'vibe-chart-plot relative size-full touch-pan-y touch-pinch-zoom rounded-sm contain-size focus-visible:focus-ring',
)

export const chartTooltipVariants = cva(
  'vibe-chart-tooltip pointer-events-none absolute top-0 z-10 grid w-max max-w-full gap-1.5 rounded-lg border border-border bg-popover px-3 py-2 text-xs text-popover-foreground shadow-raised',
)

export const chartLegendVariants = cva('vibe-chart-legend flex flex-wrap justify-center gap-1')

export const chartLegendItemVariants = cva(
  'vibe-chart-legend-item inline-flex h-7 cursor-pointer items-center gap-2 rounded-md px-2 text-xs text-muted-foreground transition-colors duration-fast hover:bg-accent-subtle hover:text-foreground focus-visible:focus-ring aria-[pressed=false]:line-through aria-[pressed=false]:*:opacity-30',
)
