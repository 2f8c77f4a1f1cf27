import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { useDisclosure } from '.'

test('alone, it keeps its own state and reports real changes only', () => {
  const onOpenChange = vi.fn()
  const { isOpen, onOpen, onClose, onToggle } = useDisclosure({ defaultOpen: true, onOpenChange })

  for (const step of [onOpen, onClose, onClose, onToggle]) step()

  expect(isOpen.value).toBe(true)
  expect(onOpenChange.mock.calls).toEqual([[false], [true]])
})

test('with an owner, it asks and then follows', () => {
  const open = ref(false)
  const onOpenChange = vi.fn()
  const { isOpen, onOpen } = useDisclosure({ open, onOpenChange })

  onOpen()
  expect(onOpenChange).toHaveBeenCalledWith(true)
  expect(isOpen.value).toBe(false)

  open.value = true
  expect(isOpen.value).toBe(true)
})
