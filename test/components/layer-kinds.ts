import { h } from 'vue'
import { VibeAlertDialog } from '@/components/vibe/alert-dialog'
import { VibeCombobox } from '@/components/vibe/combobox'
import { VibeCommandDialog } from '@/components/vibe/command'
import { VibeContextMenu } from '@/components/vibe/context-menu'
import { VibeDatePicker } from '@/components/vibe/date-picker'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibeDrawer } from '@/components/vibe/drawer'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { VibeHoverCard } from '@/components/vibe/hover-card'
import { VibeMenubar, VibeMenubarMenu } from '@/components/vibe/menubar'
import { VibeNavigationMenu, VibeNavigationMenuItem } from '@/components/vibe/navigation-menu'
import { VibePopover } from '@/components/vibe/popover'
import { VibeSelect } from '@/components/vibe/select'
import { VibeSheet } from '@/components/vibe/sheet'
import { VibeTooltip } from '@/components/vibe/tooltip'

const trigger = () => h('button', 'Open')
const withTrigger = (component, props) => (body) => h(component, props, { trigger, default: body })
const choice = { 'options': ['Accra', 'Lisbon'], 'aria-label': 'City' }
const titled = { title: 'Title' }

/**
 * Every kind of layer. `render` takes the slot that fills it, and starts with its trigger.
 *
 * - `modal`: it blocks the page.
 * - `opensBy`: what the pointer does to the trigger; a click unless set.
 * - `leaf`: nothing interactive can go in it, so it opens no other layer.
 * - `ignoresOutside`: an outside press leaves it open.
 * - `leavesFocus`: focus stays on its trigger, and goes wherever an outside press puts it.
 */
export const kinds = {
  'dialog': { modal: true, render: withTrigger(VibeDialog, titled) },
  'alert-dialog': {
    modal: true,
    ignoresOutside: true,
    render: withTrigger(VibeAlertDialog, titled),
  },
  'sheet': { modal: true, render: withTrigger(VibeSheet, titled) },
  'drawer': { modal: true, render: withTrigger(VibeDrawer, titled) },
  'command': {
    modal: true,
    render: (footer) => h(VibeCommandDialog, { items: [{ label: 'Run' }] }, { trigger, footer }),
  },
  'popover': { render: withTrigger(VibePopover) },
  'dropdown-menu': { render: withTrigger(VibeDropdownMenu) },
  'context-menu': { opensBy: 'right', render: withTrigger(VibeContextMenu) },
  'menubar': {
    render: (body) => h(VibeMenubar, () => h(VibeMenubarMenu, { label: 'Open' }, body)),
  },
  'navigation-menu': {
    leavesFocus: true,
    render: (body) =>
      h(VibeNavigationMenu, { hover: false }, () =>
        h(VibeNavigationMenuItem, { label: 'Open' }, body),
      ),
  },
  'select': { leaf: true, leavesFocus: true, render: () => h(VibeSelect, choice) },
  'combobox': { leaf: true, leavesFocus: true, render: () => h(VibeCombobox, choice) },
  'date-picker': { leaf: true, render: () => h(VibeDatePicker, { 'aria-label': 'Day' }) },
  'hover-card': {
    opensBy: 'hover',
    render: withTrigger(VibeHoverCard, { openDelay: 0, closeDelay: 60_000 }),
  },
  'tooltip': {
    leaf: true,
    opensBy: 'hover',
    render: () => h(VibeTooltip, { text: 'Hint', delay: 0, side: 'bottom' }, trigger),
  },
}
