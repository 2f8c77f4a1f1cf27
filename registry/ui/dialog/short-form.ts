import { Fragment, getCurrentInstance, type VNode } from 'vue'

/** Gives the props without an undefined `title`, unless the parent wrote one. */
export function useWrittenTitle<Props extends { title?: string }>(props: Props): () => Props {
  const instance = getCurrentInstance()
  return () => {
    const { title, ...others } = props
    return title !== undefined || 'title' in (instance?.vnode.props ?? {})
      ? props
      : (others as Props)
  }
}

const partName = /^Vibe(?:Dialog(?:Trigger|Content|Surface)|(?:Sheet|Drawer)Content)$/

function isPart({ type, children }: VNode): boolean {
  if (type === Fragment) return (children as VNode[]).some(isPart)
  return partName.test((type as { __name?: string }).__name ?? '')
}

/**
 * Whether the default slot is a body to lay out. A title that is bound but not there yet counts,
 * unless the slot holds the parts, as it does when a wrapper passes on all of its props.
 */
export function isShortForm(written: { title?: string }, slot: () => unknown): boolean {
  if (written.title !== undefined || !('title' in written)) return 'title' in written
  try {
    return !(slot() as VNode[] | undefined)?.some(isPart)
  } catch {
    // Like the title, the body reads data that is not there yet.
    return true
  }
}
