import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { createVNode, h } from 'vue'
import { mount, settle } from '#test/browser'
import { VibeContextMenu } from '@/components/vibe/context-menu'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { VibeHoverCard } from '@/components/vibe/hover-card'
import { VibePopover } from '@/components/vibe/popover'
import { VibeTooltip } from '@/components/vibe/tooltip'

test.each(
  Object.entries({
    VibeContextMenu,
    VibeDialog,
    VibeDropdownMenu,
    VibeHoverCard,
    VibePopover,
    VibeTooltip,
  }),
)("%s leaves a trigger's static props as they are", async (name, overlay) => {
  // The template compiler hoists static props, so that every render shares one object.
  const hoisted = { class: 'mine', id: 'mine' }
  const slots = {
    [name === 'VibeTooltip' ? 'default' : 'trigger']: () => createVNode('button', hoisted, 'Open'),
  }
  const trigger = await mount(() => h(overlay, null, slots))

  expect(hoisted).toEqual({ class: 'mine', id: 'mine' })
  expect(trigger.matches('#mine.mine[class*=-trigger]')).toBe(true)
})

test('a plain button as a trigger does not submit its form', async () => {
  const overlays = [VibeDialog, VibeDropdownMenu, VibePopover]
  const trigger = () => h('button', 'Open')
  const form = await mount(() =>
    h(
      'form',
      overlays.map((overlay) => h(overlay, null, { trigger })),
    ),
  )
  expect([...form.elements].map(({ type }) => type)).toEqual(['button', 'button', 'button'])
})

test('a layer that never held focus does not move it on closing', async () => {
  const props = { onOpenAutoFocus: (event) => event.preventDefault() }
  await mount(() =>
    h(VibePopover, props, { trigger: () => h('button', 'Open'), default: () => 'Hint' }),
  )
  await page.getByRole('button').click()
  await userEvent.click(document.documentElement, { position: { x: 900, y: 0 }, force: true })
  await expect.element(page.getByText('Hint')).not.toBeInTheDocument()
  await settle()
  expect(document.activeElement).toBe(document.body)
})
