import { nodesAround } from '@/components/vibe/layer'

const modalHosts: Element[] = []
let blocked: Element[] = []

/** Toasts and live regions go on working above a dialog, and what was inert before stays so. */
const leftAlone = '[data-above-layers], [aria-live], [inert]'

/** What is beside an element, and beside each of those around it. Later layers are left out. */
function outside(host: Element): Element[] {
  const path = nodesAround(host)
  return path.slice(0, path.indexOf(document.body)).flatMap((node) => {
    const siblings = Array.from(node.parentNode?.children ?? [])
    return node === host
      ? siblings.slice(0, siblings.indexOf(host))
      : siblings.filter((each) => !path.includes(each))
  })
}

/** Worked out afresh on every change, since dialogs need not close in the order that they opened. */
function update(): void {
  for (const element of blocked) element.removeAttribute('inert')

  const [host] = modalHosts.slice(-1)
  blocked = host?.isConnected ? outside(host).filter((each) => !each.matches(leftAlone)) : []

  for (const element of blocked) element.setAttribute('inert', '')
}

/**
 * Takes everything below a layer's host out of reach of pointer, keyboard and screen reader,
 * and gives the function that undoes it. `aria-modal` would also hide the layers above.
 */
export function blockPageBelow(host: Element): () => void {
  modalHosts.push(host)
  update()
  // A layer moves out of a native dialog that closes.
  host.addEventListener('move', update)

  return () => {
    modalHosts.splice(modalHosts.indexOf(host), 1)
    update()
  }
}
