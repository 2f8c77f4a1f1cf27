import { effectScope, nextTick } from 'vue'
import { useScrollLock } from '@/composables/use-scroll-lock'

/** Where things are before, during and after locking a page and a box that both scroll. */
export default async function () {
  document.body.innerHTML = `
    <p style="height: 300vh">In flow</p>
    <p style="position: fixed; top: 0; right: 0">Fixed</p>
    <div style="height: 50px; overflow: auto; border: 2px solid"><p style="height: 200px"></p></div>`
  const edges = () =>
    [...document.querySelectorAll('p')].map((p) => p.getBoundingClientRect().right)
  const scrollbar = innerWidth - document.documentElement.clientWidth
  const before = edges()

  const scope = effectScope()
  scope.run(() => {
    useScrollLock()
    useScrollLock(true, document.querySelector('div'))
  })
  await nextTick()
  const during = edges()
  const locks = document.querySelectorAll('[data-scroll-locked]').length
  scope.stop()

  return { scrollbar, locks, before, during, after: edges() }
}
