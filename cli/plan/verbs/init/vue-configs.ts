import type { Draft } from '../../../project/draft.ts'
import type { Framework } from '../../../project/framework.ts'
import { readSetup } from '../../../project/setup.ts'
import { isOpen, usesPackage } from '../../../transform/config/read.ts'

/** The configs that build the app's components. One for a service worker, say, is left out. */
export function vueConfigs(draft: Draft, framework: Framework): string[] {
  const all = [framework.configFile ?? [], framework.otherConfigs].flat()
  const building = all.filter((file) => {
    const { config } = readSetup(draft, framework, file)
    return (
      isOpen(config) || usesPackage(config, /plugin-vue\b|vue-macros|unplugin-vue\/|vue-loader/)
    )
  })
  return building.length > 0 ? building : all
}
