import { expect, test } from 'vitest'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { toElement } from '.'

test('it finds the element of a tag or a component, and nothing for a fragment', async () => {
  const [tag, single, several] = [ref(), ref(), ref()]
  expect(toElement(tag)).toBeUndefined()

  const root = await mount(() =>
    h('div', { ref: tag }, [
      h({ render: () => h('p') }, { ref: single }),
      h({ render: () => [h('b'), h('i')] }, { ref: several }),
    ]),
  )

  expect([tag, single, several].map(toElement)).toEqual([root, root.firstElementChild, undefined])
})
