import { withPage } from './bundle'
import { ratio, sideBySide } from './measure'

export default async function () {
  const { many, few } = await withPage('overflow-row', (page) =>
    sideBySide({
      many: () => page.evaluate('bench.mountRows(10_000)'),
      few: () => page.evaluate('bench.mountRows(100)'),
    }),
  )

  return [ratio('Overflow rows of 10,000 items mount, against rows of 100', many, few, 1.25)]
}
