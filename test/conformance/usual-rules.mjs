// Lints a folder with the rules of the usual presets, and prints as JSON what no fix would mend.
// The presets are merged, so that each file is parsed once. It imports from test/tools/linters.
import { readFileSync, readdirSync } from 'node:fs'
import { extname, join, relative } from 'node:path'
import antfu from '@antfu/eslint-config'
import js from '@eslint/js'
import { createConfigForNuxt } from '@nuxt/eslint-config'
import { defineConfigWithVueTs, vueTsConfigs } from '@vue/eslint-config-typescript'
import { ESLint, Linter } from 'eslint'
import vue from 'eslint-plugin-vue'
import { builtinRules } from 'eslint/use-at-your-own-risk'
import globals from 'globals'

const [folder, language] = process.argv.slice(2)
const typescript = language === 'ts'
const essential = vue.configs['flat/essential']

const presets = {
  antfu: await antfu(
    { vue: true, typescript, gitignore: false, pnpm: false, isInEditor: false },
    // On for every app in version 7, and for libraries since.
    { rules: { 'e18e/prefer-static-regex': 'error' } },
  ),
  nuxt: await createConfigForNuxt({ features: { stylistic: true, typescript } }),
  // Laravel's starter adds only rules that have a fix.
  createVue: typescript
    ? defineConfigWithVueTs(essential, vueTsConfigs.recommended)
    : [{ languageOptions: { globals: globals.browser } }, js.configs.recommended, ...essential],
}

const alwaysFixed = /^(perfectionist\/|antfu\/(curly|if-newline)|import\/no-duplicates)/

/** Rules that always have a fix are the slow ones, and need no check. */
function isAlwaysFixed(id, { meta = {} }) {
  return meta.fixable && (meta.type === 'layout' || alwaysFixed.test(id))
}

async function mergedConfig(extension) {
  const merged = { files: [`**/*${extension}`], plugins: {}, rules: {} }
  const seen = new Set()
  for (const [name, overrideConfig] of Object.entries(presets)) {
    const eslint = new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig })
    const config = await eslint.calculateConfigForFile(`components/vibe/a/VibeA${extension}`)
    merged.settings = { ...merged.settings, ...config.settings }
    // The last preset knows the fewest globals.
    merged.languageOptions = config.languageOptions
    merged.plugins[name] = { rules: {} }

    for (const [id, [severity, ...options]] of Object.entries(config.rules)) {
      const at = id.startsWith('@') ? id.lastIndexOf('/') : id.indexOf('/')
      const rule = builtinRules.get(id) ?? config.plugins[id.slice(0, at)]?.rules[id.slice(at + 1)]
      const key = id + JSON.stringify(options)
      if (!severity || seen.has(key) || id === 'vue/comment-directive') continue
      if (isAlwaysFixed(id, rule)) continue
      seen.add(key)
      merged.plugins[name].rules[id.replaceAll('/', ':')] = rule
      merged.rules[`${name}/${id.replaceAll('/', ':')}`] = [severity, ...options]
    }
  }
  return merged
}

const extensions = ['.vue', `.${language}`]
const config = await Promise.all(extensions.map(mergedConfig))
const linter = new Linter({ cwd: folder })
const files = readdirSync(folder, { recursive: true })
  .filter((path) => extensions.includes(extname(path)))
  .map((path) => join(folder, path))

const problems = files.flatMap((file) =>
  linter
    .verify(readFileSync(file, 'utf8'), config, { filename: file, allowInlineConfig: false })
    .filter(({ fix }) => !fix)
    .map(({ line, ruleId, message }) => `${relative(folder, file)}:${line} ${ruleId} ${message}`),
)
console.log(JSON.stringify({ files: files.length, problems }))
