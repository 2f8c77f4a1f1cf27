import { withPage } from './bundle'
import { ratio, sideBySide } from './measure'

export default function () {
  return withPage('forms', async (page) => {
    const { large, small } = await sideBySide({
      large: () => page.evaluate('bench.openAndFilter(10_000)'),
      small: () => page.evaluate('bench.openAndFilter(100)'),
    })
    const { vibe, stock } = await sideBySide({
      vibe: () => page.evaluate("bench.openSelect('vibe')"),
      stock: () => page.evaluate("bench.openSelect('stock')"),
    })

    return [
      ratio('A combobox of 10,000 opens and filters, against one of 100', large, small, 2),
      ratio("A select of 400 opens, against radix-vue's Select", vibe, stock, 0.5),
      {
        label: 'A keystroke in a form of 200 fields re-renders',
        value: await page.evaluate('bench.fieldsRenderedByAKey()'),
        unit: 'field',
        atMost: 1,
      },
    ]
  })
}
