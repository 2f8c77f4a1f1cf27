import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import { launchOptions } from './scripts/chromium.mjs'
import * as commands from './test/support/commands/index.ts'
import { browserPackages, flavours, viteConfigFor } from './test/support/flavours.ts'

/** Lets two runs share a checkout. */
const cache = process.env.TEST_CACHE_DIR ?? 'node_modules/.vite'

const support = fileURLToPath(new URL('test/support', import.meta.url))

function inBrowser(flavour: string): TestProjectInlineConfiguration {
  const vite = viteConfigFor(flavour)

  return {
    ...vite,
    cacheDir: `${cache}/${flavour}`,
    resolve: { alias: { ...vite.resolve.alias, '#test': support } },
    // Named up front: a package found halfway through a run reloads the page.
    optimizeDeps: { include: browserPackages(flavour), entries: [] },
    server: { watch: null },
    test: {
      name: flavour,
      include: ['registry/**/*.test.ts', 'test/**/*.browser.test.ts'],
      setupFiles: ['test/support/browser-setup.ts'],
      testTimeout: 60_000,
      expect: { poll: { timeout: 10_000 } },
      browser: {
        enabled: true,
        headless: true,
        ui: false,
        screenshotFailures: false,
        // Pages share one keyboard focus and one pointer, so files take turns.
        fileParallelism: false,
        // A frame for each file would load and compile Vue, the primitives and the styles each time.
        isolate: false,
        viewport: { width: 1024, height: 768 },
        provider: playwright({ launchOptions: launchOptions(), actionTimeout: 15_000 }),
        instances: [{ browser: 'chromium' }],
        expect: {
          toMatchScreenshot: {
            timeout: 30_000,
            // The font is packaged, so one picture serves every machine, give or take anti-aliasing.
            comparatorName: 'pixelmatch',
            comparatorOptions: { threshold: 0.1, allowedMismatchedPixelRatio: 0.01 },
            resolveScreenshotPath: ({ root, arg, ext }) =>
              `${root}/test/conformance/sheets/${arg}${ext}`,
          },
        },
        commands: { ...commands },
      },
    },
  }
}

function inNode(name: string, ...include: string[]): TestProjectInlineConfiguration {
  return {
    test: {
      name,
      include,
      exclude: ['**/*.browser.test.ts'],
      // Parsing makes much short-lived garbage, which V8's small nursery collects too often.
      execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64'],
      testTimeout: 600_000,
      hookTimeout: 600_000,
      expect: { poll: { timeout: 30_000 } },
    },
  }
}

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    globalSetup: 'test/support/state-folder.ts',
    projects: [
      ...flavours.map(inBrowser),
      inNode('node', 'test/{cli,conformance}/**/*.test.ts', 'test/release/*.test.ts'),
      inNode('e2e', 'test/e2e/**/*.test.ts'),
      inNode('site', 'test/site/**/*.test.ts', 'test/release/site/*.test.ts'),
    ],
  },
})
