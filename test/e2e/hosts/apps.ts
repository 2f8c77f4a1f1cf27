/** Elements that a reset strips, which every app here has beside its own markup. */
const plainMarkup = `
  <h1>Sample heading</h1>
  <p>Sample text with <a href="#more">a link</a> and <code>code</code>.</p>
  <ul><li>One</li><li>Two</li></ul>
  <button>Plain</button> <input value="Plain"> <select><option>Plain</option></select>
  <table><tbody><tr><th>Key</th><td>Value</td></tr></tbody></table>
  <hr><svg width="20" height="20"><circle cx="10" cy="10" r="8" /></svg>
  <div style="position: fixed; z-index: 99999; inset: 0 0 auto; height: 12px" id="banner" />`

/**
 * Small apps, each with a look of its own. `ownClass` is a class of the app's, and `sets` what it
 * must do to a Vibe button.
 */
export const hosts = {
  'plain CSS': {
    packages: [],
    reason: 'sets --primary to "210 90% 45%"',
    imports: ["import './app.css'"],
    files: {
      'src/app.css': `@layer parts { .card { padding: 20px; border: 1px solid gray } }
html { font-size: 62.5% }
:root { --primary: 210 90% 45%; --border: 2px solid red; --radius: 30px }
body { font: 1.4rem/1.2 Georgia, serif; letter-spacing: 0.5px; text-align: center }
#app button, input:not([type=radio]) { margin: 6px; padding: 14px; border: var(--border); background: gold }
a:link, h2 { color: crimson; text-decoration: underline wavy }
.container { width: 300px }
.roomy { white-space: pre }
.pulse { animation: pulse 1s paused }
@keyframes pulse { from { opacity: 0.2 } }
`,
    },
    markup: '<div class="card container">Card</div><p class="pulse">Waiting</p>',
    ownClass: 'roomy',
    sets: ['whiteSpace', 'pre'],
  },

  'Bootstrap': {
    packages: ['bootstrap'],
    imports: ["import 'bootstrap/dist/css/bootstrap.css'"],
    markup: `<nav class="navbar navbar-expand bg-primary"><div class="container">
      <div class="collapse navbar-collapse"><a class="nav-link text-secondary" href="#a">Home</a></div>
      </div></nav><button class="btn btn-primary mt-4 border shadow">Go</button>`,
    ownClass: 'mt-5',
    sets: ['marginTop', '48px'],
  },

  'Bulma': {
    packages: ['bulma'],
    followsSystem: true,
    imports: ["import './app.css'"],
    files: { 'src/app.css': '@import "bulma/css/bulma.css" layer(framework);\n' },
    markup: `<div class="box content"><h2 class="title">Title</h2>
      <button class="button is-primary">Go</button><p class="block table">Text</p></div>`,
    ownClass: 'mt-6',
    sets: ['marginTop', '48px'],
  },

  'daisyUI': {
    packages: ['daisyui', 'tailwindcss', '@tailwindcss/vite'],
    followsSystem: true,
    plugins: { "tailwindcss from '@tailwindcss/vite'": 'tailwindcss()' },
    imports: ["import './app.css'"],
    files: { 'src/app.css': '@import "tailwindcss";\n@plugin "daisyui";\n' },
    markup: `<div class="card bg-primary rounded-lg p-4"><p class="text-secondary">Text</p>
      <button class="btn btn-accent">Go</button></div>`,
    ownClass: 'px-12',
    sets: ['paddingLeft', '48px'],
  },

  'Vuetify': {
    packages: ['vuetify'],
    imports: [
      "import 'vuetify/styles'",
      "import { createVuetify } from 'vuetify'",
      "import { VBtn, VCard, VTextField } from 'vuetify/components'",
    ],
    use: 'createVuetify({ components: { VBtn, VCard, VTextField } })',
    markup: `<VCard title="Title" class="pa-4 rounded-lg border"><VTextField label="Name" />
      <VBtn color="primary">Go</VBtn><p class="text-primary">Text</p></VCard>`,
    ownClass: 'px-12',
    sets: ['paddingLeft', '48px'],
  },

  'UnoCSS': {
    packages: ['unocss', '@unocss/reset'],
    plugins: { "unocss from 'unocss/vite'": 'unocss()' },
    imports: ["import '@unocss/reset/tailwind.css'", "import './app.css'", "import 'uno.css'"],
    files: {
      'uno.config.ts': `import { defineConfig, presetAttributify, presetWind3, transformerDirectives } from 'unocss'

export default defineConfig({
  presets: [presetWind3(), presetAttributify()],
  shortcuts: { btn: 'px-4 py-1 rounded bg-teal-700 text-white' },
  transformers: [transformerDirectives()],
  safelist: ['px-12'],
})
`,
      'src/app.css': '.note { @apply btn font-bold; }\n',
    },
    markup: '<button class="btn shadow">Go</button><p class="note" m="t-4">Text</p>',
    ownClass: 'px-12',
    sets: ['paddingLeft', '48px'],
  },

  'Nuxt UI': {
    packages: ['@nuxt/ui', 'tailwindcss', 'vue-router'],
    plugins: { "ui from '@nuxt/ui/vite'": 'ui({ router: false, dts: false, colorMode: false })' },
    imports: ["import './app.css'", "import ui from '@nuxt/ui/vue-plugin'"],
    use: 'ui',
    files: { 'src/app.css': '@import "tailwindcss";\n@import "@nuxt/ui";\n' },
    markup: `<UCard class="bg-primary rounded-lg"><p class="text-secondary bg-muted">Text</p>
      <UButton>Go</UButton><UInput model-value="Name" /></UCard>`,
    ownClass: 'px-12',
    sets: ['paddingLeft', '48px'],
  },
}

/** The files of an app. With `?vibe`, it shows `src/Sample.vue` too, once that is there. */
export function filesOf({ plugins = {}, imports = [], use, files, markup, ownClass }, versions) {
  const all = { "vue from '@vitejs/plugin-vue'": 'vue()', ...plugins }
  return {
    'package.json': { name: 'host', type: 'module', private: true, dependencies: versions },
    'tsconfig.json': { compilerOptions: { module: 'preserve' }, include: ['src'] },
    'index.html':
      '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.ts"></script>\n',
    'vite.config.ts': `import { defineConfig } from 'vite'
${Object.keys(all)
  .map((each) => `import ${each}\n`)
  .join('')}
export default defineConfig({
  cacheDir: '.cache',
  plugins: [${Object.values(all).join(', ')}],
})
`,
    'src/main.ts': `import { createApp } from 'vue'
import App from './App.vue'
${imports.join('\n')}

createApp(App)${use ? `.use(${use})` : ''}.mount('#app')
`,
    'src/App.vue': `<script setup lang="ts">
const samples = import.meta.glob('./Sample.vue', { eager: true, import: 'default' })
const sample = location.search === '?vibe' && samples['./Sample.vue']
</script>

<template>
  <main style="width: 560px">${markup === undefined ? '' : markup + plainMarkup}</main>
  <component :is="sample" v-if="sample" own-class="${ownClass ?? ''}" />
</template>
`,
    ...files,
  }
}
