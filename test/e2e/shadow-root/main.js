import { createApp, defineCustomElement } from 'vue'
import { createShadowStyles } from '@/lib/shadow-styles'
import css from './style.css?inline'
import Widget from './AcmeWidget.vue'

const host = document.querySelector('#app')

const ways = {
  // What the others are compared with.
  page() {
    document.head.appendChild(document.createElement('style')).textContent = css
    createApp(Widget).mount(host)
  },
  element() {
    const configureApp = (app) => app.use(createShadowStyles(css))
    customElements.define('acme-widget', defineCustomElement(Widget, { configureApp }))
    host.append(document.createElement('acme-widget'))
  },
  app() {
    const container = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))
    createApp(Widget).use(createShadowStyles(css)).mount(container)
  },
}

ways[location.search.slice(1)]?.()
