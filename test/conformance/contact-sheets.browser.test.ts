import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { sheetOf } from '../lab/sheet'
import { mount, settle } from '../support/browser'

const sheets = {
  core: [
    'badge/VariantsAndSizes',
    'button/Basic',
    'button/SizesAndIcons',
    'panel/Basic',
    'avatar/Basic',
    'tokens/Colors',
  ],
  controls: [
    'input/Basic',
    'select/Basic',
    'checkbox/Basic',
    'switch/Basic',
    'slider/Basic',
    'tabs/Basic',
  ],
  data: ['card/Basic', 'alert/Basic', 'table/Basic', 'progress/Basic'],
}

test.for(
  Object.keys(sheets).flatMap((name) => [
    [name, 'light'],
    [name, 'dark'],
  ]),
)('%s looks as it did, in %s', async ([name, mode]) => {
  document.documentElement.className = mode
  const sheet = await mount(await sheetOf(sheets[name]))
  await settle()

  await expect.element(page.elementLocator(sheet)).toMatchScreenshot(`${name}-${mode}`)
})
