import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  DoughnutController,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
} from 'chart.js'
import { onActivated, onBeforeUnmount, onMounted, watch, type Ref } from 'vue'
import { useMediaQuery } from '@/composables/use-media-query'
import { useResize } from '@/composables/use-resize'
import { datasetsOf, drawnTypes, optionsOf } from './config'
import type { ChartSpec, ChartTheme, DrawnType } from './config'

interface ChartCanvas {
  /** Draws again with the colours that the probes have now. */
  repaint: () => void
  /** The category under the pointer. */
  indexAt: (event: PointerEvent) => number | undefined
  /** Marks a category, and gives its place in px from the canvas's left edge. */
  highlight: (index: number | undefined) => number | undefined
}

/** `probes` holds an element in each colour: text, grid, then every entry. */
function readTheme(probes: HTMLElement): ChartTheme {
  const [text = '', grid = '', ...entries] = Array.from(
    probes.children,
    (probe) => getComputedStyle(probe).color,
  )
  return { text, grid, entries, fontFamily: getComputedStyle(probes).fontFamily }
}

/** Keeps a Chart.js drawing in step with `spec`, for as long as the component is mounted. */
export function useChartCanvas(
  spec: () => ChartSpec,
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  probes: Readonly<Ref<HTMLElement | null>>,
): ChartCanvas {
  const isMotionReduced = useMediaQuery('(prefers-reduced-motion: reduce)')
  const areColorsForced = useMediaQuery('(forced-colors: active)')
  let chart: Chart<DrawnType, (number | null)[], string> | undefined
  let frame = 0

  function draw(duration: number): void {
    // Out of the page there are no colours to read, and a simulated DOM has nothing to draw with.
    if (!canvas.value?.isConnected || !probes.value || typeof Path2D === 'undefined') return
    const theme = readTheme(probes.value)
    const labels = [...spec().categories]
    const datasets = datasetsOf(spec(), theme)
    const options = { ...optionsOf(spec(), theme, duration), onResize: repaint }

    if (!chart) {
      chart = new Chart<DrawnType, (number | null)[], string>(canvas.value, {
        type: drawnTypes[spec().type],
        data: { labels, datasets },
        options,
      })
      return
    }
    // Chart.js animates from the old values only while a dataset stays the same object.
    const previous = chart.data.datasets
    chart.data.datasets = datasets.map((dataset, index) =>
      Object.assign(previous[index] ?? {}, dataset),
    )
    chart.data.labels = labels
    chart.options = options
    chart.update()
  }

  function repaint(): void {
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(() => draw(0))
  }

  function destroy(): void {
    cancelAnimationFrame(frame)
    chart?.destroy()
    chart = undefined
  }

  onMounted(() => {
    Chart.register(
      ArcElement,
      BarController,
      BarElement,
      CategoryScale,
      DoughnutController,
      Filler,
      LinearScale,
      LineController,
      LineElement,
      PointElement,
    )
    draw(0)
    void document.fonts?.ready.then(repaint)
  })
  watch(
    spec,
    (next, previous) => {
      const isReshaped = next.type !== previous.type || next.horizontal !== previous.horizontal
      if (isReshaped) destroy()
      draw(isReshaped || isMotionReduced.value ? 0 : 300)
    },
    { flush: 'post' },
  )
  onActivated(repaint)
  // An app may be mounted first and put in the page later.
  useResize(canvas, () => chart ?? repaint())
  watch(areColorsForced, repaint)
  onBeforeUnmount(destroy)

  function indexAt(event: PointerEvent): number | undefined {
    const { type, horizontal, categories } = spec()
    if (type === 'donut')
      return chart?.getElementsAtEventForMode(event, 'nearest', { intersect: true }, true)[0]?.index

    const index = horizontal
      ? chart?.scales.y?.getValueForPixel(event.offsetY)
      : chart?.scales.x?.getValueForPixel(event.offsetX)
    return index === undefined ? undefined : Math.min(Math.max(index, 0), categories.length - 1)
  }

  function highlight(index: number | undefined): number | undefined {
    const { type, horizontal, values } = spec()
    const marks = values.flatMap((series, datasetIndex) =>
      index === undefined || series[index] == null ? [] : [{ datasetIndex, index }],
    )
    chart?.setActiveElements(marks)
    chart?.render()

    if (index === undefined) return undefined
    if (type !== 'donut' && !horizontal) return chart?.scales.x?.getPixelForValue(index)
    return chart?.getDatasetMeta(0).data[index]?.tooltipPosition(true).x ?? undefined
  }

  return { repaint, indexAt, highlight }
}
