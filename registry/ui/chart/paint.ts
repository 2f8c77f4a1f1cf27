import type { ScriptableContext } from 'chart.js'
import { chartTileSize } from './variants'

export function translucent(color: string, percent: number): string {
  return `color-mix(in srgb, ${color} ${percent}%, transparent)`
}

/** A colour with a pattern cut out of it, which then shows whatever surface is behind the chart. */
export function patterned(color: string, pattern: string): string | CanvasPattern {
  if (!pattern) return color

  // Drawn large and scaled down, to stay sharp on a dense screen.
  const scale = 4
  const tile = document.createElement('canvas')
  tile.width = tile.height = chartTileSize * scale
  const context = tile.getContext('2d')
  if (!context) return color

  context.scale(scale, scale)
  context.fillStyle = color
  context.fillRect(0, 0, chartTileSize, chartTileSize)
  context.globalCompositeOperation = 'destination-out'
  context.globalAlpha = 0.45
  context.stroke(new Path2D(pattern))

  const fill = context.createPattern(tile, 'repeat')
  fill?.setTransform(new DOMMatrix().scale(1 / scale))
  return fill ?? color
}

/** The fill under an area, which fades towards the foot of the plot. */
export function fading(color: string): (context: ScriptableContext<'line'>) => CanvasGradient {
  return ({ chart }) => {
    const gradient = chart.ctx.createLinearGradient(0, 0, 0, chart.height)
    gradient.addColorStop(0, translucent(color, 32))
    gradient.addColorStop(1, translucent(color, 3))
    return gradient
  }
}
