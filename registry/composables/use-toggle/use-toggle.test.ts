import { expect, test } from 'vitest'
import { useToggle } from '.'

test('each setter does what it says, whatever event it is handed', () => {
  const { value, toggle, setTrue, setFalse, setValue } = useToggle(() => true)
  const steps = [toggle, toggle, setTrue, setFalse, setFalse, () => setValue(true)]

  const seen = steps.map((step) => {
    step(new Event('click'))
    return value.value
  })

  expect(seen).toEqual([false, true, true, false, false, true])
  expect(useToggle().value.value).toBe(false)
})
