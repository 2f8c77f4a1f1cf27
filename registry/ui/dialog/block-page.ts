const modalHosts: Element[] = []
let blocked: Element[] = []

/** Toasts and live regions go on working above a dialog, and what was inert before stays so. */
const leftAlone = '[data-above-layers], [aria-live], [inert]'

/** Worked out afresh on every change, since dialogs need not close in the order that they opened. */
function update(): void {
  for (const element of blocked) element.removeAttribute('inert')

  const children = Array.from(document.body.children)
  const [host] = modalHosts.slice(-1)
  const top = host ? children.indexOf(host) : -1
  blocked = children.filter((child, index) => index < top && !child.matches(leftAlone))

  for (const element of blocked) element.setAttribute('inert', '')
}

/**
 * Takes everything below a layer's host out of reach of pointer, keyboard and screen reader,
 * and gives the function that undoes it. `aria-modal` would also hide the layers above.
 */
export function blockPageBelow(host: Element): () => void {
  modalHosts.push(host)
  update()

  return () => {
    modalHosts.splice(modalHosts.indexOf(host), 1)
    update()
  }
}
