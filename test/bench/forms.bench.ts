import { withPage } from './bundle'
import { ratio, sideBySide } from './measure'

export default function () {
  return withPage('forms', async (page) => {
    const { large, small } = await sideBySide({
      large: () => page.evaluate('bench.openAndFilter(10_000)'),
      small: () => page.evaluate('bench.openAndFilter(100)'),
    })
    async function selectRow(count, atMost) {
      const { vibe, stock } = await sideBySide({
        vibe: () => page.evaluate(`bench.openSelect('vibe', ${count})`),
        stock: () => page.evaluate(`bench.openSelect('stock', ${count})`),
      })
      return ratio(`A select of ${count} opens, against radix-vue's Select`, vibe, stock, atMost)
    }

    return [
      ratio('A combobox of 10,000 opens and filters, against one of 100', large, small, 2),
      await selectRow(400, 0.5),
      await selectRow(50),
      {
        label: 'A keystroke in a form of 200 fields re-renders',
        value: await page.evaluate('bench.fieldsRenderedByAKey()'),
        unit: 'field',
        atMost: 1,
      },
    ]
  })
}
