import { autoUpdate, computePosition, type Padding, type ReferenceElement } from '@floating-ui/dom'
import { flip, limitShift, offset, shift, size } from '@floating-ui/dom'
import { toValue, watchPostEffect, type MaybeRefOrGetter } from 'vue'

/** An element, or anything else that has a `getBoundingClientRect`. */
export type PlacementAnchor = ReferenceElement

export interface PlacementOptions {
  side?: 'top' | 'right' | 'bottom' | 'left'
  align?: 'start' | 'center' | 'end'
  sideOffset?: number
  alignOffset?: number
  /** The gap to keep from the edges of the screen, in pixels. */
  collisionPadding?: Padding
  /** `false` leaves the panel where it is asked to be, even off the screen. */
  avoidCollisions?: boolean
  /** Where neither side has room, let the panel lie over its anchor. */
  prioritizePosition?: boolean
  /** Called when the anchor is hidden or gone. The panel then stays where it is. */
  onLost?: () => void
}

/** Keeps a panel beside its anchor and on the screen, for as long as there are both. */
export function usePlacement(
  panel: MaybeRefOrGetter<HTMLElement | null | undefined>,
  anchor: MaybeRefOrGetter<PlacementAnchor | null | undefined>,
  options: MaybeRefOrGetter<PlacementOptions> = {},
): void {
  watchPostEffect((onCleanup) => {
    const element = toValue(panel)
    const reference = element && toValue(anchor)
    if (!element || !reference) return
    const given = { ...toValue(options) }
    Object.assign(element.style, { position: 'fixed', inset: '0 auto auto 0' })
    onCleanup(autoUpdate(reference, element, () => place(element, reference, given)))
  })
}

async function place(
  panel: HTMLElement,
  anchor: PlacementAnchor,
  { side = 'bottom', align = 'center', prioritizePosition, ...options }: PlacementOptions,
): Promise<void> {
  if (anchor instanceof Element && anchor.checkVisibility?.() === false) return options.onLost?.()
  // Named as the primitives name them, so that one class serves a panel of either kind.
  const set = (name: string, ...lengths: number[]): void =>
    panel.style.setProperty(`--radix-${name}`, `${lengths.join('px ')}px`)
  const room = { boundary: [], padding: options.collisionPadding ?? 8 }
  const slide = shift({ ...room, crossAxis: prioritizePosition, limiter: limitShift() })
  const avoid = prioritizePosition ? [flip(room), slide] : [slide, flip(room)]
  const { x, y, placement } = await computePosition(anchor, panel, {
    strategy: 'fixed',
    placement: align === 'center' ? side : `${side}-${align}`,
    middleware: [
      offset({ mainAxis: options.sideOffset, alignmentAxis: options.alignOffset }),
      ...(options.avoidCollisions === false ? [] : avoid),
      size({
        ...room,
        apply({ availableWidth, availableHeight, rects: { reference } }) {
          set('popper-available-width', availableWidth)
          set('popper-available-height', availableHeight)
          set('popper-anchor-height', reference.height)
          for (const name of ['popper-anchor', 'popover-trigger', 'dropdown-menu-trigger'])
            set(`${name}-width`, reference.width)
        },
      }),
    ],
  })

  const { left, top, width, height } = anchor.getBoundingClientRect()
  const [placedSide, placedAlign = 'center'] = placement.split('-')
  set('popper-transform-origin', left + width / 2 - x, top + height / 2 - y)
  panel.style.translate = `${Math.round(x)}px ${Math.round(y)}px`
  Object.assign(panel.dataset, { side: placedSide, align: placedAlign })
}
