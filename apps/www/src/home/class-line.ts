import story from 'virtual:site/story'
import { h, type FunctionalComponent, type VNode } from 'vue'

const marks = {
  yours: 'bg-warning-subtle text-warning-subtle-foreground ring-warning/70',
  upstream: 'bg-primary-subtle text-primary-subtle-foreground ring-primary/50',
}

function markClass(name: string): VNode {
  if (story.base.split(' ').includes(name)) return h('span', name)
  const mark = story.upstream.split(' ').includes(name) ? marks.upstream : marks.yours
  return h('mark', { class: ['rounded-sm px-1 py-0.5 ring ring-inset', mark] }, name)
}

/** The story's line of source, with each class that was not there at first marked by its author. */
export const ClassLine: FunctionalComponent<{ classes: string }> = ({ classes }) =>
  h('code', { class: '*:whitespace-nowrap' }, [
    h('span', { class: 'text-muted-foreground' }, "md: '"),
    ...classes
      .split(' ')
      .flatMap((name) => [' ', markClass(name)])
      .slice(1),
    h('span', { class: 'text-muted-foreground' }, "',"),
  ])

ClassLine.props = ['classes']
