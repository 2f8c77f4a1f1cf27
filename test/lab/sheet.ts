import { h } from 'vue'

const demos = import.meta.glob('/registry/*/*/demos/*.vue')

/** A contact sheet: a component that shows the demos of `badge`, or the one `badge/Basic`. */
export async function sheetOf(names) {
  const cells = await Promise.all(
    names.flatMap((name) => {
      const [item, demo = ''] = name.split('/')
      return Object.entries(demos)
        .filter(([path]) => path.includes(`/${item}/demos/${demo}`))
        .map(async ([path, load]) => ({
          title: `${item}/${path.split('/').at(-1).replace('.vue', '')}`,
          demo: (await load()).default,
        }))
    }),
  )
  const caption = { style: 'margin-bottom: 12px; font-size: 11px; color: var(--muted-foreground)' }
  const columns = 'repeat(auto-fit, minmax(min(100%, 440px), 1fr))'

  return () =>
    h(
      'div',
      { 'data-sheet': '', 'style': `display: grid; grid-template-columns: ${columns}` },
      cells.map(({ title, demo }) =>
        h('div', { 'data-demo': title, 'style': 'min-width: 0; padding: 16px' }, [
          h('p', caption, title),
          h(demo),
        ]),
      ),
    )
}
