import type { HTMLAttributes } from 'vue'
import type { AffordanceSettings, AffordanceState } from './affordance-types'

/** What tells assistive technology, the browser and CSS about a control. */
export function affordanceAttrs(
  settings: AffordanceSettings,
  state: AffordanceState[],
  value: number,
): HTMLAttributes {
  const { isSlideable, isToggleable, disabled, min = 0, max = 100 } = settings
  const isButton = settings.isPressable || isToggleable
  const isHeld = isButton || isSlideable || settings.isPeekable
  const role = settings.role ?? (isSlideable ? 'slider' : isButton ? 'button' : undefined)
  const toggledAs =
    { button: 'pressed', option: 'selected', tab: 'selected' }[role ?? ''] ?? 'checked'
  // A long press or a drag would otherwise start selecting text.
  const userSelect = isHeld && !settings.isSelectable ? 'none' : undefined

  return {
    role,
    'tabindex': (isHeld || settings.isFocusable) && !disabled ? 0 : undefined,
    'aria-disabled': disabled || undefined,
    'style': {
      userSelect,
      WebkitUserSelect: userSelect,
      touchAction: isSlideable && !disabled ? 'none' : undefined,
    },
    ...(role === 'slider'
      ? {
          'aria-valuenow': value,
          'aria-valuemin': min,
          'aria-valuemax': max,
          'aria-orientation': settings.orientation,
        }
      : isToggleable && { [`aria-${toggledAs}`]: state.includes('toggled') }),
    ...Object.fromEntries(state.map((name) => [`data-${name}`, ''])),
  }
}
