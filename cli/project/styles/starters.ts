import { basename } from 'node:path'
import type { Markup } from './markup.ts'
import type { Sheet } from './sheets.ts'

/** The sample components of create-vite, create-vue, Vue CLI, Nuxt and Astro. */
const samples = /^(HelloWorld|TheWelcome|WelcomeItem|Welcome|HomeView|AboutView|Icon\w+|Layout)\./
const greeting = /<(HelloWorld|TheWelcome|NuxtWelcome)\b|You did it!|astro\.build/
const sampleSheets = /^(style|main|base)\.css$/

/** Tells what a starter came with from what its owner has written since. */
export class Starter {
  readonly #files: Set<string>
  readonly #names: Set<string>

  constructor(markups: Markup[]) {
    const isStarter = markups.some(
      ({ path, text }) => basename(path).startsWith('HelloWorld.') || greeting.test(text),
    )
    const own = markups.filter(
      ({ path, text, plain }) =>
        isStarter && (samples.test(basename(path)) || (greeting.test(text) && plain.size <= 3)),
    )
    this.#files = new Set(own.map(({ path }) => path))
    this.#names = new Set(own.flatMap(({ names }) => [...names]))
  }

  hasPage({ path }: Markup): boolean {
    return this.#files.has(path)
  }

  /** A starter's stylesheet styles its samples, and nothing else. */
  hasSheet({ path, isBlock, facts }: Sheet): boolean {
    if (isBlock) return this.#files.has(path)
    const styled = facts.rules.filter(({ reach }) => reach !== 'page').flatMap(({ names }) => names)
    const followsSystem = facts.atRules.some((rule) => rule.includes('prefers-color-scheme'))
    return (
      this.#files.size > 0 &&
      sampleSheets.test(basename(path)) &&
      (followsSystem || facts.imports.some(({ target }) => target === './base.css')) &&
      styled.every((name) => this.#names.has(name) || name === '#app')
    )
  }
}
