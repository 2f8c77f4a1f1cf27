import { computed, type ComputedRef } from 'vue'
import { useLabels } from '@/lib/labels'
import { checkModel, checkValues } from '@/lib/warn'
import type { VibeProgressProps } from './types'
import { ProgressSizes, ProgressVariants } from './variants'

interface ProgressState {
  /** From 0 to 100, or `undefined` while indeterminate. */
  percent?: number
  text?: string
  attrs: Record<string, unknown>
}

/** What the bar and the circle share: a value held within its range, and how it is announced. */
export function useProgressState(props: VibeProgressProps): ComputedRef<ProgressState> {
  checkValues(props, { variant: ProgressVariants, size: ProgressSizes })
  checkModel(':value')
  const word = useLabels('progress', { name: 'Progress', percent: '{percent}%' })

  return computed(() => {
    const { value, valueText } = props
    const max = props.max && props.max > 0 ? props.max : 100
    const common = {
      'role': 'progressbar',
      'aria-label': props.label ?? word('name'),
      'aria-valuemin': 0,
      'aria-valuemax': max,
      'aria-valuetext': valueText,
      'data-variant': props.variant,
      'data-size': props.size,
    }
    if (value == null || Number.isNaN(value)) {
      return { text: valueText, attrs: { ...common, 'data-state': 'indeterminate' } }
    }

    const now = Math.min(Math.max(value, 0), max)
    const percent = (now / max) * 100
    // "100%" is kept for when it is done.
    const rounded = now < max ? Math.min(Math.round(percent), 99) : 100
    return {
      percent,
      text: valueText ?? word('percent', { percent: rounded }),
      attrs: { ...common, 'aria-valuenow': now, 'data-state': now < max ? 'loading' : 'complete' },
    }
  })
}
