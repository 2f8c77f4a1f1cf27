import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

export default defineConfig(
  globalIgnores(['**/dist', '.demo', '.tmp', '**/.vitepress/{cache,.temp}']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
      parserOptions: { parser: typescript.parser },
    },
    rules: {
      'eqeqeq': ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_' },
      ],
      // An optional prop is `undefined` by default, as its type says.
      'vue/require-default-prop': 'off',
    },
  },
  {
    files: ['{cli,registry,scripts,apps}/**/*.{ts,vue}'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['registry/**'],
    rules: {
      'vue/no-v-html': 'error',
      'vue/no-restricted-block': ['error', 'style'],
      'no-restricted-imports': ['error', { patterns: ['**/cli/**', 'reka-ui'] }],
    },
  },
  {
    // These are named by their file and never used as tags.
    files: ['**/demos/*.vue', 'templates/**'],
    rules: { 'vue/multi-word-component-names': 'off' },
  },
  {
    files: ['**/*.test.ts', 'test/**'],
    rules: { 'vue/one-component-per-file': 'off' },
  },
)
