export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  css: ['~/style.css'],
  app: {
    head: {
      title: 'My app',
      htmlAttrs: { lang: 'en' },
      link: [{ rel: 'icon', href: 'data:,' }],
    },
  },
  // With this on, `nuxt generate` fails in Nuxt 4.4.5.
  experimental: { payloadExtraction: false },
})
