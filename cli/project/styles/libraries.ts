import type { App } from '../app.ts'
import { declaredRange } from '../manifest.ts'
import { isFont } from './sheets.ts'

/** A package that gives an app its look. */
export interface Library {
  name: string
  /** It and a shared set-up spoil each other, by its rules for tags, its class names or its colours. */
  clashes: boolean
  /** It is built on the app's Tailwind, or has utilities of the same names in its place. */
  tailwind?: 'extends' | 'replaces'
  /** A stylesheet with all of its classes. */
  css?: string
}

const known: [packages: string, library: Library][] = [
  [
    'bootstrap bootstrap-vue-next bootstrap-vue-3 bootswatch @coreui/coreui @tabler/core admin-lte mdb-vue-ui-kit',
    { name: 'Bootstrap', clashes: true, css: 'bootstrap/dist/css/bootstrap.css' },
  ],
  [
    'bulma buefy @ntohq/buefy-next @oruga-ui/theme-bulma',
    { name: 'Bulma', clashes: true, css: 'bulma/css/bulma.css' },
  ],
  ['@picocss/pico', { name: 'Pico', clashes: true }],
  ['foundation-sites', { name: 'Foundation', clashes: true }],
  ['fomantic-ui fomantic-ui-css semantic-ui-css', { name: 'Semantic UI', clashes: true }],
  ['uikit', { name: 'UIkit', clashes: true }],
  ['materialize-css @materializecss/materialize', { name: 'Materialize', clashes: true }],
  ['primeflex', { name: 'PrimeFlex', clashes: true, css: 'primeflex/primeflex.css' }],
  [
    'unocss @unocss/vite @unocss/nuxt @unocss/astro @unocss/postcss @unocss/reset',
    { name: 'UnoCSS', clashes: true, tailwind: 'replaces' },
  ],
  [
    'windicss vite-plugin-windicss nuxt-windicss',
    { name: 'Windi CSS', clashes: true, tailwind: 'replaces' },
  ],
  ['daisyui', { name: 'daisyUI', clashes: true, tailwind: 'extends' }],
  ['flyonui', { name: 'FlyonUI', clashes: true, tailwind: 'extends' }],
  ['@nuxt/ui @nuxt/ui-pro', { name: 'Nuxt UI', clashes: true, tailwind: 'extends' }],
  [
    'tailwindcss-primeui',
    { name: "PrimeVue's Tailwind colours", clashes: true, tailwind: 'extends' },
  ],
  ['vuetify vuetify-nuxt-module', { name: 'Vuetify', clashes: true, css: 'vuetify/styles' }],
  ['quasar nuxt-quasar-ui', { name: 'Quasar', clashes: true, css: 'quasar/dist/quasar.css' }],
  ['@ionic/vue @nuxtjs/ionic', { name: 'Ionic', clashes: true }],
  ['primevue @primevue/nuxt-module', { name: 'PrimeVue', clashes: false }],
  ['element-plus @element-plus/nuxt', { name: 'Element Plus', clashes: false }],
  ['naive-ui', { name: 'Naive UI', clashes: false }],
  ['ant-design-vue @ant-design-vue/nuxt', { name: 'Ant Design Vue', clashes: false }],
  ['@arco-design/web-vue', { name: 'Arco Design', clashes: false }],
  ['tdesign-vue-next', { name: 'TDesign', clashes: false }],
  ['vant @vant/nuxt', { name: 'Vant', clashes: false }],
  ['vuestic-ui', { name: 'Vuestic', clashes: false }],
  ['flowbite flowbite-vue', { name: 'Flowbite', clashes: false, tailwind: 'extends' }],
  ['@oruga-ui/oruga-next', { name: 'Oruga', clashes: false }],
  ['@varlet/ui', { name: 'Varlet', clashes: false }],
]

/** The libraries that the app declares, or whose stylesheet it loads by name or from another host. */
export function findLibraries(app: App, loaded: string[]): Library[] {
  const words = new Set(
    loaded
      .filter((target) => !isFont(target))
      .flatMap((target) => target.split(/[/"' ]|@(?=\d)|\.(?=min|css)/)),
  )
  // Not those of a workspace's root, which may be there for another app.
  return known
    .filter(([names]) =>
      names.split(' ').some((name) => declaredRange(app.manifest, name) || words.has(name)),
    )
    .map(([, library]) => library)
}
