import type { Theme } from 'vitepress'
import SiteLayout from '../../src/shell/SiteLayout.vue'
import '../../src/styles/site.css'

export default { Layout: SiteLayout } satisfies Theme
